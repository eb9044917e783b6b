import type { NominalResult } from '../../core/engine/result.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';

/** The states that the side view can show: every preset one, or the worst of the soundings. */
export function airChoices(
  { upperAir, hops }: Scenario,
  result: NominalResult | undefined,
): { id: string; name: string }[] {
  if (!upperAir || !hops.some(({ kind, mode }) => kind === 'optical' && mode === 'planned')) return [];
  if (upperAir.source === 'states') return [...upperAir.states];
  return (result?.soundings?.worst ?? [])
    .filter(({ soundingId }) => upperAir.soundingIds.includes(soundingId))
    .map(({ soundingId, name }) => ({ id: soundingId, name }));
}
