// Step 3: what the weather and fast fading do to one direction of a hop. No power and no threshold is part of it.
import { exactly, type Figure } from '../math/figure.ts';
import { opticalOutage, opticalOutageCurve, type OpticalFading } from '../optical/fading.ts';
import type { PathAnalysis } from '../optical/path-analysis.ts';
import { ricianOutage } from '../radio/rician.ts';

/** The distribution of a direction's level in one state of the weather, as a loss from its `levelDb`. */
export interface Channel {
  /** Before fast fading. */
  readonly steadyLossDb: number;
  /** The chance that the loss, fast fading included, is more than this. */
  exceeds(lossDb: number): Figure;
}

/** Rician fading under one state's rain, cloud and scintillation. Past the rain model's end nothing is safe. */
export function radioChannel(kLinear: number, steadyLossDb: number, isModelled = true): Channel {
  return {
    steadyLossDb,
    exceeds(lossDb) {
      const estimate = ricianOutage(kLinear, lossDb - steadyLossDb);
      return { estimate, bound: isModelled ? estimate : 1 };
    },
  };
}

const withSaturation = (estimate: number, saturated = 0): Figure => ({
  estimate,
  bound: Math.max(estimate, saturated),
});

/** Gamma-Gamma turbulence with pointing error: the one place where a laser meets its fading law. */
export class OpticalChannel<Analysis extends PathAnalysis = PathAnalysis> implements Channel {
  readonly #analyse: () => Analysis;
  #analysis: Analysis | undefined;
  #outageAt: ((marginDb: number) => number) | undefined;
  #saturatedOutageAt: ((marginDb: number) => number) | undefined;

  /** Nothing is worked out until it is asked for. */
  constructor(analyse: () => Analysis) {
    this.#analyse = analyse;
  }

  get analysis(): Analysis {
    return (this.#analysis ??= this.#analyse());
  }

  /** A boresight error lasts, so it counts even where there is jitter. */
  get steadyLossDb(): number {
    const { extinctionDb, pointing } = this.analysis;
    return extinctionDb + pointing.collectionLossDb + pointing.boresightLossDb;
  }

  exceeds(lossDb: number): Figure {
    const { fading, saturatedFading, pathLossDb } = this.analysis;
    this.#outageAt ??= opticalOutageCurve(fading);
    if (saturatedFading) this.#saturatedOutageAt ??= opticalOutageCurve(saturatedFading);
    const marginDb = lossDb - pathLossDb;
    return withSaturation(this.#outageAt(marginDb), this.#saturatedOutageAt?.(marginDb));
  }

  /** With one cause taken away, which shows how much it is to blame. */
  exceedsWithout(cause: 'extinction' | 'turbulence' | 'pointing', lossDb: number): Figure {
    const { fading, saturatedFading, pathLossDb, extinctionDb, pointing } = this.analysis;
    if (cause === 'extinction') return this.exceeds(lossDb + extinctionDb);
    if (cause === 'turbulence')
      return exactly(opticalOutage({ ...fading, alpha: Infinity, beta: Infinity }, lossDb - pathLossDb));
    const marginDb = lossDb - extinctionDb - pointing.collectionLossDb;
    const wellAimed = ({ alpha, beta }: OpticalFading): number =>
      opticalOutage({ alpha, beta, gamma2: Infinity, boresightSigmas: 0 }, marginDb);
    return withSaturation(wellAimed(fading), saturatedFading ? wellAimed(saturatedFading) : 0);
  }
}
