// Step 3: what the weather and fast fading do to one direction of a hop. No power and no threshold is part of it.
import { exactly, type Figure } from '../math/figure.ts';
import { DB_PER_E_FOLD } from '../math/units.ts';
import { opticalOutage, opticalOutageCurve, type OpticalFading } from '../optical/fading.ts';
import type { PathAnalysis } from '../optical/path-analysis.ts';
import { jointOutage, type Aim } from '../optical/wave/fade-distribution.ts';
import { turbulenceFades } from '../optical/wave/fast-law.ts';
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

type OutageCurve = (marginDb: number) => Figure;

const theGreater = (estimate: number, safe = 0): Figure => ({ estimate, bound: Math.max(estimate, safe) });

/** Turbulence with pointing error: the one place where a laser meets its fading law. */
function outageCurveOf({ wave, fading, saturatedFading }: PathAnalysis, aim: Aim): OutageCurve {
  if (wave) {
    const fades = turbulenceFades(wave);
    const [plain, safe] = [jointOutage(fades.plain, aim), jointOutage(fades.safe, aim)];
    return (marginDb) => theGreater(plain(marginDb / DB_PER_E_FOLD), safe(marginDb / DB_PER_E_FOLD));
  }
  const { gamma2, boresightSigmas } = aim;
  const curveOf = ({ alpha, beta }: OpticalFading) =>
    opticalOutageCurve({ alpha, beta, gamma2, boresightSigmas });
  const [plain, safe] = [curveOf(fading), saturatedFading && curveOf(saturatedFading)];
  return (marginDb) => theGreater(plain(marginDb), safe?.(marginDb));
}

const PERFECT_AIM: Aim = { gamma2: Infinity, boresightSigmas: 0 };

/** The chance that turbulence alone takes more than a margin. */
export const turbulenceCurveOf = (analysis: PathAnalysis): OutageCurve =>
  outageCurveOf(analysis, PERFECT_AIM);

export class OpticalChannel<Analysis extends PathAnalysis = PathAnalysis> implements Channel {
  readonly #analyse: () => Analysis;
  #analysis: Analysis | undefined;
  #outageAt: OutageCurve | undefined;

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
    const { analysis } = this;
    return (this.#outageAt ??= outageCurveOf(analysis, analysis.fading))(lossDb - analysis.pathLossDb);
  }

  /** With one cause taken away, which shows how much it is to blame. */
  exceedsWithout(cause: 'extinction' | 'turbulence' | 'pointing', lossDb: number): Figure {
    const { fading, pathLossDb, extinctionDb, pointing } = this.analysis;
    if (cause === 'extinction') return this.exceeds(lossDb + extinctionDb);
    if (cause === 'turbulence')
      return exactly(opticalOutage({ ...fading, alpha: Infinity, beta: Infinity }, lossDb - pathLossDb));
    return turbulenceCurveOf(this.analysis)(lossDb - extinctionDb - pointing.collectionLossDb);
  }
}
