import type { NominalResult } from '../../core/engine/result.ts';
import { toPosition, type Scenario } from '../../core/scenario/scenario.ts';
import type { Evaluated } from '../state/evaluation.svelte.ts';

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

/** All that the side view's air depends on, so that most edits need not ask for it again. */
export function airInputs({ scenario: { upperAir, nodes }, result }: Evaluated): string {
  const altitudesKm = nodes.map(({ position }) => position && toPosition(position).altitudeKm);
  // A budget names its state, and a name tells preset states apart unless two share it.
  const states = upperAir?.source === 'states' ? upperAir.states : undefined;
  const isKnownByName = new Set(states?.map(({ name }) => name)).size === states?.length;
  const hops = result.hops.map((hop) => (isKnownByName ? [hop.id, hop.budgetState] : hop));
  return JSON.stringify([upperAir, altitudesKm, hops]);
}
