import { Engine } from '../../core/engine/engine.ts';
import { hasDueStations } from '../../core/scenario/look-ups.ts';
import { NO_SOUNDINGS, type Scenario } from '../../core/scenario/scenario.ts';
import { isChain } from '../../core/scenario/topology.ts';
import { evaluations } from '../../presentation/evaluations.ts';
import { planner } from '../client/index.ts';

export type Name = 'nominalResult' | 'outageCurves' | 'rateCurves' | 'spectrum' | 'resilience';
export type Answer<Asked extends Name> = ReturnType<(typeof evaluations)[Asked]>;

const MOST_HOPS = 8;
const MOST_AIR_STATES = 8;

const engine = new Engine();

function isSmall(scenario: Scenario): boolean {
  const { hops, upperAir, relaying } = scenario;
  // Only the Planner can look a station up.
  if (hasDueStations(scenario)) return false;
  if (!isChain(scenario)) return false;
  if (upperAir?.source === 'soundings' || relaying === 'amplify') return false;
  return hops.length <= MOST_HOPS && (upperAir?.states.length ?? 0) <= MOST_AIR_STATES;
}

/** A small scenario takes a few milliseconds, less than a call to the Planner, and is drawn in the key's own frame. */
export async function workOut<Asked extends Name>(
  name: Asked,
  scenario: Scenario,
  options: { signal: AbortSignal },
): Promise<Answer<Asked>> {
  const asked: Name = name;
  const answer = isSmall(scenario)
    ? evaluations[asked](engine, { scenario, soundings: NO_SOUNDINGS })
    : await planner[asked]({ source: { scenario } }, options);
  return answer as Answer<Asked>;
}
