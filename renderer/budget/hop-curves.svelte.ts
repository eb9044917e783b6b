import type { LineChart } from '../../presentation/charts/chart.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { LatestAnswer } from '../state/latest-answer.svelte.ts';
import { workOut } from '../state/work-out.ts';

/** Null for a hop with no line of sight; undefined until it has been worked out. */
export type Curve = LineChart | null | undefined;

/** Each hop's outage against its signal level, following the edits to one scenario. */
export class HopCurves extends LatestAnswer<Scenario, { scenario: Scenario; charts: readonly Curve[] }> {
  constructor() {
    super(async (scenario, options) => ({
      scenario,
      charts: await workOut('outageCurves', scenario, options),
    }));
  }

  of(hopId: string): Curve {
    if (this.lastGood === undefined || this.failure !== undefined) return undefined;
    const { scenario, charts } = this.lastGood;
    return charts[scenario.hops.findIndex(({ id }) => id === hopId)];
  }
}
