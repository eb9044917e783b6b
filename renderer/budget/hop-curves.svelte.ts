import type { LineChart } from '../../core/charts/chart.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { planner } from '../client/index.ts';
import { LatestAnswer } from '../state/latest-answer.svelte.ts';

/** Null for a hop with no line of sight; undefined until it has been worked out. */
export type Curve = LineChart | null | undefined;

/** Each hop's outage against its signal level, following the edits to a saved scenario. */
export class HopCurves {
  readonly #latest = new LatestAnswer(async ({ id, scenario }: { id: string; scenario: Scenario }) => ({
    id,
    hopIds: scenario.hops.map((hop) => hop.id),
    charts: await planner.outageCurves({ source: { scenario } }),
  }));

  get failure(): string | undefined {
    return this.#latest.failure;
  }

  request(id: string, scenario: Scenario): void {
    void this.#latest.request({ id, scenario });
  }

  /** A curve may be an edit behind, but is never that of another scenario. */
  of(scenarioId: string | undefined, hopId: string): Curve {
    const { lastGood, failure } = this.#latest;
    if (lastGood === undefined || lastGood.id !== scenarioId || failure !== undefined) return undefined;
    return lastGood.charts[lastGood.hopIds.indexOf(hopId)];
  }
}
