// What the Solve tab has been asked and has found. It outlasts a visit to another tab.
import { SvelteSet } from 'svelte/reactivity';
import { isSameData } from '../../core/scenario/changes.ts';
import { FADE_STUDY } from '../../core/scenario/catalogue/fades.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import type { FadeStudy } from '../../core/study/fades.ts';
import { type Simulation, DEFAULT_SAMPLES, DEFAULT_SEED } from '../../core/study/simulate.ts';
import type { AdviceAnswer } from '../../presentation/views/advice.ts';
import type { PlaceAnswer } from '../../presentation/views/placement.ts';
import type { SeparationAnswer } from '../../presentation/views/separation.ts';
import type { SolveAnswer } from '../../presentation/views/solution.ts';
import type { ClientOptions } from '../client/host.ts';
import { planner, type ArgsOf } from '../client/index.ts';
import { settled } from '../state/look-ups.ts';
import { session } from '../state/session.svelte.ts';
import { inputsOf } from '../state/study-inputs.ts';
import { view } from '../state/view.svelte.ts';
import type { Draft } from '../ui/field.ts';
import { Job } from '../ui/job.svelte.ts';

type Work<Request, Found> = (
  args: Request & { source: { scenario: Scenario } },
  options: ClientOptions,
) => Promise<Found>;

/**
 * Work on the open scenario, which remembers the inputs and the request that its answer belongs to.
 * It outlives the tab that made it, so it has getters: a `$derived` would stop with that tab.
 */
class Study<Request extends object, Found> {
  readonly job = new Job<{ found: Found; scenario: Scenario; request: Request }>();
  /** What the form asks now. An empty target means the scenario's own. */
  readonly request: Request;
  /** The form's fields that hold text which has not been taken. */
  readonly drafts = new SvelteSet<Draft>();
  readonly #work: Work<Request, Found>;

  constructor(request: Request, work: Work<Request, Found>) {
    this.request = $state(request);
    this.#work = work;
  }

  get found(): Found | undefined {
    return this.job.result?.found;
  }

  /** The scenario that gave the answer. */
  get studied(): Scenario | undefined {
    return this.job.result?.scenario;
  }

  get isOutOfDate(): boolean {
    const hasOtherText = this.drafts.size > 0 || session.editor?.hasRefusedText === true;
    return this.job.result !== undefined && (hasOtherText || !this.answersTo(session.preview));
  }

  answersTo(scenario: Scenario | undefined): boolean {
    const { result } = this.job;
    return isSameData([inputsOf(result?.scenario), result?.request], [inputsOf(scenario), this.request]);
  }

  run(): void {
    const { scenario: asked } = session;
    if (!asked) return;
    const request = { ...this.request };
    void this.job.run(async (options) => {
      const scenario = await settled(asked);
      const found = await this.#work({ ...request, source: { scenario } }, options);
      return { found, scenario, request };
    });
  }
}

type RequestOf<Name extends 'solve' | 'place' | 'simulate' | 'fades' | 'separation'> = Omit<
  ArgsOf<Name>,
  'source'
>;

/** The studies of one scenario. */
class Studies {
  readonly scenarioId: string | undefined;
  readonly advice = new Study<object, AdviceAnswer>({}, planner.advise);
  readonly solution = new Study<RequestOf<'solve'>, SolveAnswer>(
    { name: '', metric: 'outage', minimise: false },
    planner.solve,
  );
  readonly placement = new Study<RequestOf<'place'>, PlaceAnswer>({}, planner.place);
  readonly separation = new Study<RequestOf<'separation'>, SeparationAnswer>({}, planner.separation);
  readonly simulation = new Study<RequestOf<'simulate'>, Simulation>(
    { samples: DEFAULT_SAMPLES, seed: DEFAULT_SEED },
    planner.simulate,
  );
  readonly fades = new Study<RequestOf<'fades'>, FadeStudy>(
    {
      seed: DEFAULT_SEED,
      repairableShare: FADE_STUDY.repairableShare.default,
      jitterBandwidthHz: FADE_STUDY.jitterBandwidthHz.default,
    },
    planner.fades,
  );
  /** Of the series that `fades` has studied. */
  readonly seriesExport = new Job<boolean>();

  constructor(scenarioId: string | undefined) {
    this.scenarioId = scenarioId;
  }

  cancel(): void {
    for (const { job } of [
      this.advice,
      this.solution,
      this.placement,
      this.separation,
      this.simulation,
      this.fades,
    ])
      job.cancel();
    this.seriesExport.cancel();
  }
}

export type StudyKind = 'advice' | 'solve' | 'place' | 'separation' | 'simulate' | 'fades';

export interface PanelProps {
  scenario: Scenario;
  studies: Studies;
}

class SolveTabState {
  shown = $state<StudyKind>('advice');
  studies = $state.raw(new Studies(undefined));

  /** Opening another scenario drops the studies of the last. */
  turnTo(scenarioId: string | undefined): void {
    if (scenarioId === this.studies.scenarioId) return;
    this.studies.cancel();
    this.studies = new Studies(scenarioId);
  }

  /** Opens the study of fades, with a laser of the open scenario chosen. */
  askFadesOf(hopId: string, from: string): void {
    this.turnTo(session.id);
    Object.assign(this.studies.fades.request, { hopId, from });
    this.shown = 'fades';
    view.show('solve');
  }
}

export const solveTab = new SolveTabState();
