// One shared engine, for callers that do not yet pass their own.
import type { Scenario, Soundings, UpperAir } from '../scenario/scenario.ts';
import { Engine } from './engine.ts';
import { linkOutage, seriesOutage } from './outage.ts';

export const sharedEngine = new Engine();
export const linksOf = (scenario: Scenario, soundings?: Soundings) => sharedEngine.links(scenario, soundings);
export const evaluate = (scenario: Scenario, soundings?: Soundings) =>
  sharedEngine.evaluate(scenario, soundings);
export const airConditions = (air: UpperAir, soundings: Soundings) =>
  sharedEngine.airConditions(air, soundings);

export function outageOf(scenario: Scenario, soundings?: Soundings) {
  const hops = linksOf(scenario, soundings).map((link) => linkOutage(link));
  return { ...seriesOutage(hops), hops };
}
