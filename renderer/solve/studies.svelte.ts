// What the Solve tab has been asked and has found. It outlasts a visit to another tab.
import type { Scenario } from '../../core/scenario/scenario.ts';
import type { Advice } from '../../core/study/advice.ts';
import type { Placement } from '../../core/study/place.ts';
import type { Simulation } from '../../core/study/simulate.ts';
import { DEFAULT_SAMPLES, DEFAULT_SEED } from '../../core/study/simulate/limits.ts';
import type { Solved } from '../../core/study/solve.ts';
import type { ClientOptions } from '../client/host.ts';
import { session } from '../state/session.svelte.ts';
import { Job } from '../ui/job.svelte.ts';

/** Work on the open scenario, which remembers the scenario that its answer belongs to. */
class Study<Found> {
  readonly job = new Job<{ found: Found; scenario: Scenario }>();
  readonly found: Found | undefined = $derived(this.job.result?.found);
  readonly isOutOfDate: boolean = $derived(
    this.job.result !== undefined && this.job.result.scenario !== session.scenario,
  );

  run(work: (source: { scenario: Scenario }, options: ClientOptions) => Promise<Found>): void {
    const { scenario } = session;
    if (scenario)
      void this.job.run(async (options) => ({ found: await work({ scenario }, options), scenario }));
  }
}

/** The studies of one scenario, with their forms. An empty target means the scenario's own. */
class Studies {
  readonly scenarioId: string | undefined;
  readonly advice = new Study<Advice>();
  readonly solution = new Study<Solved>();
  readonly placement = new Study<Placement>();
  readonly simulation = new Study<Simulation>();
  readonly solveForm = $state<{
    name?: string;
    minimise: boolean;
    targetOutage?: number;
    from?: number;
    to?: number;
  }>({
    minimise: false,
  });
  readonly placeForm = $state<{ targetOutage?: number }>({});
  readonly simulateForm = $state({ samples: DEFAULT_SAMPLES, seed: DEFAULT_SEED });

  constructor(scenarioId: string | undefined) {
    this.scenarioId = scenarioId;
  }

  cancel(): void {
    for (const { job } of [this.advice, this.solution, this.placement, this.simulation]) job.cancel();
  }
}

export type StudyKind = 'advice' | 'solve' | 'place' | 'simulate';

export interface PanelProps {
  scenario: Scenario;
  studies: Studies;
}

class Desk {
  shown = $state<StudyKind>('advice');
  studies = $state.raw(new Studies(undefined));

  /** Opening another scenario drops the studies of the last. */
  turnTo(scenarioId: string | undefined): void {
    if (scenarioId === this.studies.scenarioId) return;
    this.studies.cancel();
    this.studies = new Studies(scenarioId);
  }
}

export const desk = new Desk();
