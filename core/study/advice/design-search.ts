import { resolve } from '../../engine/network.ts';
import { isSameData } from '../../scenario/changes.ts';
import type { Hop, Scenario } from '../../scenario/scenario.ts';
import type { StudyContext } from '../search/jobs.ts';
import { evenPlaces, Scan, type Sample } from '../search/scan.ts';
import {
  bestOf,
  INVALID,
  movesOutOfView,
  scaleOf,
  targetCost,
  tryDesign,
  worsened,
  type Trial,
} from '../search/trial.ts';
import type { Alteration, DesignOption, DesignVariable, Proposal } from './proposal.ts';
import { sampledTrial } from './sounding-sample.ts';

/** A change with what was found of it. */
export interface Candidate extends Trial {
  readonly alteration: Alteration;
  /** The design with the change made. Null while the figures are those of a sample of the soundings. */
  readonly scenario: Scenario | null;
}

const STEPS_EACH_WAY = 6;
const ZOOM_ROUNDS = 5;
/** Well under the rounding of any input. */
const STEP_TOLERANCE = 2e-3;
/** A partial step stops where going on would gain less than this share. */
const NEARLY_BEST = 0.02;
/** The share by which a sample of the soundings is allowed to be wrong. */
export const SAMPLE_ERROR = 0.3;
/** After this many a sample has shown itself a poor guide, and the search runs on all the soundings. */
const MOST_CORRECTIONS = 10;

type Basis = 'exact' | 'sampled';

const keyOf = ({ alteration }: Pick<Proposal, 'alteration'>, basis: Basis) =>
  basis + JSON.stringify(alteration);

function hopsChangedBy({ least, most, propose }: DesignVariable): string[] {
  const [now, ...ends] = [0, least, most].map((steps) => resolve(propose(steps).build()));
  return now!
    .filter((resolved, index) => ends.some((end) => !isSameData(end[index], resolved)))
    .map(({ hop }) => hop.id);
}

/** Tries changes to one design. A sample of the soundings steers, and what is offered is confirmed on all. */
export class DesignSearch {
  readonly present: Trial;
  readonly #context: StudyContext;
  readonly #sampled: ReturnType<typeof sampledTrial>;
  readonly #known = new Map<string, Candidate>();

  constructor(context: StudyContext) {
    this.#context = context;
    this.present = tryDesign(context, () => context.scenario);
    this.#sampled = sampledTrial(context);
  }

  /** Whether an option could bring the cost down to a limit: at best, the hops that it changes are never out. */
  canReach(option: DesignOption, limit: number): boolean {
    const { scenario } = this.#context;
    const hopIds = 'hopIds' in option ? option.hopIds : hopsChangedBy(option);
    const isKept = ({ id }: Hop): boolean => !hopIds.includes(id);
    return !scenario.hops.some(isKept) || tryDesign(this.#context, () => scenario, isKept).cost <= limit;
  }

  /** Whether a variable seems to meet the target at either of its bounds. */
  meetsAtBound({ least, most, propose }: DesignVariable): boolean {
    const limit = worsened(this.#context.metric, targetCost(this.#context), this.#sampled ? SAMPLE_ERROR : 0);
    return [most, least].some((steps) => this.#estimate(propose(steps)).cost <= limit);
  }

  /** The better of one step each way. */
  step({ propose }: DesignVariable): Candidate {
    const ways = [1, -1].map((steps) => ({ ...this.#estimate(propose(steps)), steps }));
    return this.confirm(propose(bestOf(ways).steps));
  }

  /**
   * On the first ladder whose top meets the target, the lowest rung that does. If none does, the lowest on the best
   * ladder that gains nearly all there is.
   */
  choose(ladders: readonly (readonly Proposal[])[]): Candidate | undefined {
    const target = targetCost(this.#context);
    const tried = [];
    for (const rungs of ladders.filter(({ length }) => length > 0)) {
      tried.push({ rungs, cost: this.confirm(rungs.at(-1)!).cost });
      if (tried.at(-1)!.cost <= target) break;
    }
    if (tried.length === 0) return undefined;
    const { rungs, cost } = bestOf(tried);
    const limit = cost <= target ? target : worsened(this.#context.metric, cost, NEARLY_BEST);
    let [short, enough] = [-1, rungs.length - 1];
    while (enough - short > 1) {
      const middle = (short + enough) >> 1;
      if (this.confirm(rungs[middle]!).cost <= limit) enough = middle;
      else short = middle;
    }
    return this.confirm(rungs[enough]!);
  }

  /**
   * The smallest change that meets the target or, if none does, the smallest that gains nearly all there is. The
   * search is repeated, with the sample corrected by the last exact figure, until all that decides it is exact.
   * It is left unconfirmed if it is clearly over `wanted`.
   */
  search({ propose, ...bounds }: DesignVariable, wanted = Infinity): Sample<Candidate> {
    for (let round = 0, correction = 1; ; round++) {
      const probe = (steps: number): Candidate => {
        if (round >= MOST_CORRECTIONS) return this.confirm(propose(steps));
        const found = this.#estimate(propose(steps));
        return this.#known.get(keyOf(found, 'exact')) ?? { ...found, cost: correction * found.cost };
      };
      const decisive = this.#smallestChange(probe, bounds);
      const open = decisive.find(({ isValid, scenario }) => isValid && scenario === null);
      const isUnwanted = bestOf(decisive).cost > worsened(this.#context.metric, wanted, SAMPLE_ERROR);
      if (open === undefined || isUnwanted) return decisive[0];
      const proposal = propose(open.x);
      const ratio = this.confirm(proposal).cost / this.#estimate(proposal).cost;
      if (ratio > 0 && ratio < Infinity) correction = ratio;
    }
  }

  /** The answer, then the samples that show it to be so. */
  #smallestChange(
    probe: (steps: number) => Candidate,
    { least, most }: Omit<DesignVariable, 'propose'>,
  ): [Sample<Candidate>, ...Sample<Candidate>[]] {
    const { metric } = this.#context;
    const target = targetCost(this.#context);
    const shares = evenPlaces(0, 1, STEPS_EACH_WAY).map((share) => share ** 1.5);
    const scan = new Scan(
      probe,
      shares.flatMap((share) => [share * least, share * most]),
    );
    const coarse = bestOf(scan.samples);
    const isInterior = coarse.x > least && coarse.x < most;
    const best = coarse.cost > target && isInterior ? scan.zoom(coarse, ZOOM_ROUNDS) : coarse;
    const limit = best.cost <= target ? target : worsened(metric, best.cost, NEARLY_BEST);

    const ways = [scan.samples.filter(({ x }) => x >= 0), scan.samples.filter(({ x }) => x <= 0).reverse()];
    const edges = ways.flatMap((outwards) => {
      const index = outwards.findIndex(({ cost }) => cost <= limit);
      const [inside, outside] = [outwards[index], outwards[index - 1]];
      return inside
        ? [scan.edge([inside, outside ?? inside], limit, scaleOf(metric, limit), STEP_TOLERANCE)]
        : [];
    });
    const [smallest = [best]] = edges.sort(([a], [b]) => Math.abs(a.x) - Math.abs(b.x));
    return best.cost <= target ? smallest : [...smallest, best];
  }

  #estimate(proposal: Proposal): Candidate {
    const sampled = this.#sampled;
    if (sampled === null) return this.confirm(proposal);
    return this.#once(proposal, 'sampled', () => ({ ...sampled(proposal.build), scenario: null }));
  }

  /** On all the soundings. */
  confirm(proposal: Proposal): Candidate {
    return this.#once(proposal, 'exact', () => {
      const trial = tryDesign(this.#context, proposal.build);
      return { ...trial, scenario: trial.isValid ? proposal.build() : null };
    });
  }

  #once(proposal: Proposal, basis: Basis, work: () => Omit<Candidate, 'alteration'>): Candidate {
    const key = keyOf(proposal, basis);
    let found = this.#known.get(key);
    if (found === undefined) {
      const trial = work();
      const isSound =
        trial.isValid &&
        trial.doubtfulHops <= this.present.doubtfulHops &&
        !movesOutOfView(this.#context.scenario, trial.scenario ?? proposal.build());
      found = { ...trial, ...(!isSound && INVALID), alteration: proposal.alteration };
      this.#known.set(key, found);
    }
    return found;
  }
}
