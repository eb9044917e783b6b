import type { Engine } from '../engine/engine.ts';
import type { Link } from '../engine/links/link-cache.ts';
import type { Measurement, Metric } from '../engine/metric.ts';
import type { Result } from '../engine/result.ts';
import { InputError } from '../errors.ts';
import type { Scenario, ScenarioFile } from '../scenario/scenario.ts';

export const LEAST_COMPARED = 2;
/** As many as the palette has colours, and as fit across a page. */
export const MOST_COMPARED = 8;

const REACH_DB = 15;
/** Transmit power is the one change that means the same on every kind of hop, stated or planned. */
export const POWER_CHANGES_DB = Array.from({ length: 2 * REACH_DB + 1 }, (_, index) => index - REACH_DB);

export interface ComparedScenario {
  readonly scenario: Scenario;
  readonly result: Result;
  /** The metric at each of `POWER_CHANGES_DB`. */
  readonly curve: readonly Measurement[];
}

export function checkComparedCount(count: number): void {
  if (count >= LEAST_COMPARED && count <= MOST_COMPARED) return;
  throw new InputError(`A comparison takes ${LEAST_COMPARED} to ${MOST_COMPARED} scenarios, not ${count}.`);
}

function withPowerChange<Changed extends Link>(link: Changed, changeDb: number): Changed {
  const directions = link.directions.map((way) => ({ ...way, levelDb: way.levelDb + changeDb }));
  return { ...link, directions, outage: null, outagesByThreshold: undefined };
}

export function compare(engine: Engine, metric: Metric, files: readonly ScenarioFile[]): ComparedScenario[] {
  checkComparedCount(files.length);
  return files.map(({ scenario, soundings }) => {
    const result = engine.evaluate(scenario, soundings);
    const links = engine.links(scenario, soundings);
    const curve =
      metric.atPowerChanges?.(links, POWER_CHANGES_DB, scenario) ??
      POWER_CHANGES_DB.map((changeDb) =>
        metric.measure(
          links.map((link) => withPowerChange(link, changeDb)),
          scenario,
        ),
      );
    return { scenario, result, curve };
  });
}
