import type { ScenarioFile } from '../../scenario/scenario.ts';
import { evenPlaces, Scan } from '../search/scan.ts';
import { bestOf, invalidTrial, tryChange, type Trial } from '../search/trial.ts';
import type { Lever, Proposal } from './lever.ts';

export interface Tried extends Trial {
  readonly proposal: Proposal;
}

const STEPS_EACH_WAY = 6;
const ZOOM_ROUNDS = 5;
/** In fair steps: well under the rounding of any input. */
const AMOUNT_TOLERANCE = 2e-3;
/** A partial step stops where going on would gain less than this ratio. */
const NEARLY_BEST = 1.02;

/** Tries proposals on one design, each only once. */
export class Workbench {
  readonly #file: ScenarioFile;
  readonly #doubtfulHops: number;
  readonly #known = new Map<string, Tried>();

  constructor(file: ScenarioFile) {
    this.#file = file;
    this.#doubtfulHops = tryChange(file, (same) => same).doubtfulHops;
  }

  try(proposal: Proposal): Tried {
    const key = `${proposal.kind} ${JSON.stringify(proposal.settings)}`;
    let tried = this.#known.get(key);
    if (tried === undefined) {
      const trial = tryChange(this.#file, proposal.apply);
      const isSound = trial.doubtfulHops <= this.#doubtfulHops;
      tried = { ...(isSound ? trial : invalidTrial(trial.scenario)), proposal };
      this.#known.set(key, tried);
    }
    return { ...tried, proposal };
  }

  /** The better of one fair step each way. */
  step({ turn }: Lever): Tried {
    return bestOf([this.try(turn(1)), this.try(turn(-1))]);
  }

  /** The smallest turn that meets the target or, if none does, the smallest that gains nearly all there is. */
  search({ least, most, turn }: Lever): Tried & { readonly steps: number } {
    const target = this.#file.scenario.targetOutage;
    const shares = evenPlaces(0, 1, STEPS_EACH_WAY).map((share) => share ** 1.5);
    const amounts = shares.flatMap((share) => [share * least, share * most]);
    const scan = new Scan((amount) => this.try(turn(amount)), amounts);
    const coarse = bestOf(scan.samples);
    const isInterior = coarse.x > least && coarse.x < most;
    const best = coarse.outage > target && isInterior ? scan.zoom(coarse, ZOOM_ROUNDS) : coarse;
    const limit = best.outage <= target ? target : NEARLY_BEST * best.outage;

    const firstUnderLimit = (outwards: typeof scan.samples) => {
      const index = outwards.findIndex(({ outage }) => outage <= limit);
      if (index <= 0) return outwards[index] ?? [];
      return scan.edge(outwards[index]!, outwards[index - 1]!, limit, AMOUNT_TOLERANCE);
    };
    const ways = [scan.samples.filter(({ x }) => x >= 0), scan.samples.filter(({ x }) => x <= 0).reverse()];
    const [smallest = best] = ways.flatMap(firstUnderLimit).sort((a, b) => Math.abs(a.x) - Math.abs(b.x));
    return { ...smallest, steps: Math.abs(smallest.x) };
  }

  /** The first of some alternatives that meets the target, or else the best. */
  choose(proposals: readonly Proposal[]): Tried {
    const tried = proposals.map((proposal) => this.try(proposal));
    return tried.find(({ outage }) => outage <= this.#file.scenario.targetOutage) ?? bestOf(tried);
  }
}
