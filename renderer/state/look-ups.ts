// The window has no place data, so it asks the Planner for the values of a station that has moved.
import { hasDueStations } from '../../core/scenario/look-ups.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { planner } from '../client/index.ts';

/** The very same scenario if none of its stations is due. */
export async function settled(scenario: Scenario): Promise<Scenario> {
  return hasDueStations(scenario) ? planner.settleStations({ scenario }) : scenario;
}
