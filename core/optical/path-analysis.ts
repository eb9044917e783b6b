import type { GaussianBeam } from './beam.ts';
import type { OpticalFading } from './fading.ts';
import type { Pointing } from './pointing.ts';
import type { GammaShapes, Scintillation, TurbulenceStrength } from './turbulence.ts';
import type { WavePath } from './wave/layered-air.ts';

/** What stated and planned paths both work out. Losses are in optical dB. */
export interface PathAnalysis {
  readonly fading: OpticalFading;
  /** On a planned path past the saturation peak, a second law: the greater of the two outages is the safe one. */
  readonly saturatedFading?: OpticalFading | null;
  /** On a planned path that follows wave optics, what takes the place of the shapes in both of those. */
  readonly wave?: WavePath | null;
  /** Every loss that the fading law leaves out. */
  readonly pathLossDb: number;
  readonly extinctionDb: number;
  readonly beam: GaussianBeam;
  readonly turbulence: TurbulenceStrength;
  readonly scintillation: Scintillation;
  readonly pointing: Pointing;
}

/** The fading law of turbulence and pointing error together. */
export function fadingOf({ alpha, beta }: GammaShapes, { gamma2, boresightSigmas }: Pointing): OpticalFading {
  return { alpha, beta, gamma2, boresightSigmas };
}
