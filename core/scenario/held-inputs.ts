import type { NumericInput } from './inputs.ts';
import type { Scenario, StatedOpticalHop } from './scenario.ts';

/** What stays as it is while a study varies these inputs of stated lasers, although one might expect it to follow. */
export function heldInputNotes({ hops }: Scenario, varied: readonly NumericInput[]): string[] {
  const varies = ({ id }: StatedOpticalHop, ...keys: (keyof StatedOpticalHop)[]): boolean =>
    keys.some((key) => varied.some(({ path }) => path === `${id}.${key}`));
  const notes = hops.flatMap((hop) => {
    if (hop.kind !== 'optical' || hop.mode !== 'stated') return [];
    const said = {
      'The spot radius and the jitter are held fixed as the distance changes, though real ones grow with it. To let them, set “Grows with distance” (spotGrowth) on the laser.':
        varies(hop, 'distanceKm') && hop.spotGrowth === 'none',
      'The spot grows with the distance, but the jitter and the boresight error are held fixed.':
        varies(hop, 'distanceKm') && hop.spotGrowth === 'spot',
      'A given Cn² takes the place of the wind and the altitude, so they change nothing here.':
        varies(hop, 'cn2') && varies(hop, 'windMps', 'altitudeKm'),
    };
    return Object.entries(said).flatMap(([note, applies]) => (applies ? note : []));
  });
  return [...new Set(notes)];
}
