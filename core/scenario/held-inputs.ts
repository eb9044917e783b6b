import type { NumericInput } from './inputs.ts';
import type { ChainNode, RadioTerminal, Scenario, StatedOpticalHop } from './scenario.ts';
import { terminalIn } from './sections.ts';
import { terminalOn } from './terminals.ts';

const ANTENNA_KEYS = ['dishDiameterM', 'dishEfficiency', 'gainDbi', 'radioLossDb'];

/** These already hold the antenna and its losses, so they do not follow a change to either. */
function statedFigures(radio: RadioTerminal | undefined): string[] {
  return [
    ...(radio?.transmitGivenAs === 'eirp' ? ['EIRP'] : []),
    ...(radio?.receiveGivenAs === 'g-over-t' ? ['G/T'] : []),
  ];
}

export const isHeldByStatedFigure = (radio: RadioTerminal | undefined, key: string): boolean =>
  ANTENNA_KEYS.includes(key) && statedFigures(radio).length > 0;

function heldFigureNotes({ nodes, hops }: Scenario, varied: readonly NumericInput[]): string[] {
  const touchedAt = (node: ChainNode) =>
    varied.map(({ key, section }) => {
      const hop = hops.find(
        ({ id, from, to }) => id === section.ownerId && (from === node.id || to === node.id),
      );
      if (hop && key.endsWith('linkFrequencyGhz')) return terminalOn(node, 'radio', hop.id);
      return section.ownerId === node.id && ANTENNA_KEYS.includes(key)
        ? terminalIn(node, 'radio', section)
        : undefined;
    });
  const held = nodes.flatMap((node) => {
    const figures = new Set(touchedAt(node).flatMap(statedFigures));
    return figures.size > 0 ? `the ${[...figures].join(' and ')} of ${node.name}` : [];
  });
  if (held.length === 0) return [];
  return [
    `This holds ${held.join(', and ')} as stated, whatever the antenna, its losses or the frequency. Give a power and a noise figure to see those count.`,
  ];
}

function statedLaserNotes({ hops }: Scenario, varied: readonly NumericInput[]): string[] {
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

/** What stays as it is while a study varies these inputs, although one might expect it to follow. */
export function heldInputNotes(scenario: Scenario, varied: readonly NumericInput[]): string[] {
  return [...heldFigureNotes(scenario, varied), ...statedLaserNotes(scenario, varied)];
}
