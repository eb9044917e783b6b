import type { MetricId } from '../../core/engine/metric.ts';
import { moveNode } from '../../core/scenario/edit-chain.ts';
import { withoutLookUps } from '../../core/scenario/site-moves.ts';
import { type Coverage, groundHops } from '../../core/study/coverage/coverage.ts';
import type { Measure } from '../../presentation/views/coverage.ts';
import { planner } from '../client/index.ts';
import { session } from '../state/session.svelte.ts';
import { previewedScenario } from '../state/study-inputs.ts';
import { Job } from '../ui/job.svelte.ts';

/** Which coverage the map shows. It outlasts a visit to another tab, but not a change of scenario. */
class CoverageState {
  measure = $state<Measure>('chain');
  metric = $state<MetricId>('outage');
  /** The values that ITU's maps give, with which each point is looked up. */
  mapped = $state.raw<readonly string[]>([]);
  readonly job = new Job<{ readonly coverage: Coverage; readonly question: string }>();
  #choice = $state.raw<{ readonly scenarioId: string | undefined; readonly hopId: string }>();

  readonly #scenario = $derived(previewedScenario());
  readonly hop = $derived(
    this.#scenario && this.#choice?.scenarioId === session.id
      ? groundHops(this.#scenario).find(({ hopId }) => hopId === this.#choice?.hopId)
      : undefined,
  );
  /** All that the coverage depends on, which leaves out where the station itself stands and what was looked up there. */
  readonly question = $derived(
    this.#scenario &&
      this.hop &&
      JSON.stringify([
        this.hop.hopId,
        this.metric,
        this.mapped,
        withoutLookUps(
          moveNode({ ...this.#scenario, name: '', notes: '' }, this.hop.station.id, {
            latitudeDeg: 0,
            longitudeDeg: 0,
          }),
        ),
      ]),
  );
  readonly shown = $derived(this.hop && !session.isUnfinished ? this.job.result?.coverage : undefined);
  readonly isStale = $derived(this.job.result?.question !== this.question);

  /** Gives the coverage once it is worked out, unless that fails or is cancelled. */
  async show(hopId: string): Promise<Coverage | undefined> {
    this.job.reset();
    this.#choice = { scenarioId: session.id, hopId };
    await this.refresh();
    return this.shown;
  }

  hide(): void {
    this.job.reset();
    this.#choice = undefined;
    this.metric = 'outage';
  }

  async refresh(): Promise<void> {
    const [scenario, { question, hop, metric }] = [this.#scenario, this];
    if (!scenario || !question || !hop) return;
    await this.job.run(async (call) => ({
      question,
      coverage: await planner.coverage({ source: { scenario }, hopId: hop.hopId, metric }, call),
    }));
  }
}

export const coverage = new CoverageState();
