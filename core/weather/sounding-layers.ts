// Plain loops throughout: a year of soundings passes through here while the user waits.
import { toRadians, ZERO_CELSIUS_K } from '../math/units.ts';
import { GRID_STEP_M, gridBetween, gridHeightM, resample, type HeightGrid } from './height-grid.ts';
import type { Sounding } from './sounding.ts';

/** The models that take the outer scale of turbulence from a sounding's gradients. */
export type OuterScaleModel = 'hmnsp99' | 'dewan';

export interface AirGrids {
  readonly pressureHpa: HeightGrid;
  readonly temperatureK: HeightGrid;
}

/** A 300 m layer centred on each grid height, wherever both temperature and wind span it. */
export interface Layers {
  readonly bottomM: number;
  readonly temperatureGradientsKPerM: readonly number[];
  readonly shearsPerS: readonly number[];
}

/** Shear sits in an exponent, and the fits say nothing about more than this. */
export const MAX_SHEAR_PER_S = 0.04;
export const DRY_LAPSE_K_PER_M = 0.0098;
/** Where the stratospheric fit takes over if the sounding shows no tropopause. */
export const FALLBACK_TROPOPAUSE_HPA = 200;

/** The depth over which Dewan's fit was made. */
const LAYER_DEPTH_M = 300;
const STEPS_PER_LAYER = LAYER_DEPTH_M / GRID_STEP_M;
const REFRACTIVITY_K_PER_HPA = 79e-6;
const TATARSKI_FACTOR = 2.8 * 0.1 ** (4 / 3);

/** Y in L0^(4/3) = 0.1^(4/3) 10^Y. Dewan et al. 1993; Ruggiero and DeBenedictis 2002 for HMNSP99. */
const OUTER_SCALE_FITS = {
  dewan: {
    troposphere: { constant: 1.64, shear: 42, gradient: 0 },
    stratosphere: { constant: 0.506, shear: 50, gradient: 0 },
  },
  hmnsp99: {
    troposphere: { constant: 0.362, shear: 16.728, gradient: -192.347 },
    stratosphere: { constant: 0.757, shear: 13.819, gradient: -57.784 },
  },
} as const;

export function gridAir({ air }: Sounding): AirGrids {
  const heightsM = air.geopotentialHeightsM;
  const { bottomM, count } = gridBetween(heightsM[0]!, heightsM.at(-1)!);
  const logPressures = air.pressuresHpa.slice();
  for (let level = 0; level < logPressures.length; level++)
    logPressures[level] = Math.log(logPressures[level]!);
  const pressuresHpa = resample(heightsM, logPressures, bottomM, count);
  const temperaturesK = resample(heightsM, air.temperaturesC, bottomM, count);
  for (let index = 0; index < count; index++) {
    pressuresHpa[index] = Math.exp(pressuresHpa[index]!);
    temperaturesK[index]! += ZERO_CELSIUS_K;
  }
  return { pressureHpa: { bottomM, values: pressuresHpa }, temperatureK: { bottomM, values: temperaturesK } };
}

function windComponents({ directionsDeg, speedsMps }: Sounding['wind']) {
  const eastMps = speedsMps.slice();
  const northMps = speedsMps.slice();
  for (let level = 0; level < speedsMps.length; level++) {
    const direction = toRadians(directionsDeg[level]!);
    eastMps[level]! *= -Math.sin(direction);
    northMps[level]! *= -Math.cos(direction);
  }
  return { eastMps, northMps };
}

/** Layers centred no lower than `lowestM`. */
export function gridLayers({ air, wind }: Sounding, lowestM = -Infinity): Layers {
  const airM = air.geopotentialHeightsM;
  const windM = wind.geopotentialHeightsM;
  if (windM.length === 0) return { bottomM: 0, temperatureGradientsKPerM: [], shearsPerS: [] };

  const halfM = LAYER_DEPTH_M / 2;
  const { bottomM, count } = gridBetween(
    Math.max(airM[0]! + halfM, windM[0]! + halfM, lowestM),
    Math.min(airM.at(-1)!, windM.at(-1)!) - halfM,
  );
  const atEdges = (heightsM: readonly number[], values: readonly number[]): number[] =>
    resample(heightsM, values, bottomM - halfM, count + STEPS_PER_LAYER);
  const { eastMps, northMps } = windComponents(wind);
  const temperatures = atEdges(airM, air.temperaturesC);
  const east = atEdges(windM, eastMps);
  const north = atEdges(windM, northMps);

  const temperatureGradientsKPerM = new Array<number>(count);
  const shearsPerS = new Array<number>(count);
  for (let low = 0; low < count; low++) {
    const high = low + STEPS_PER_LAYER;
    const du = east[high]! - east[low]!;
    const dv = north[high]! - north[low]!;
    temperatureGradientsKPerM[low] = (temperatures[high]! - temperatures[low]!) / LAYER_DEPTH_M;
    shearsPerS[low] = Math.sqrt(du * du + dv * dv) / LAYER_DEPTH_M;
  }
  return { bottomM, temperatureGradientsKPerM, shearsPerS };
}

/** Tatarski's Cn² = 2.8 M² L0^(4/3) in m^(-2/3), for dry air and visible light. */
export function gridCn2(
  air: AirGrids,
  layers: Layers,
  tropopauseM: number | null,
  model: OuterScaleModel,
): HeightGrid {
  const airOffset = (layers.bottomM - air.pressureHpa.bottomM) / GRID_STEP_M;
  const { troposphere, stratosphere } = OUTER_SCALE_FITS[model];
  const values = layers.shearsPerS.slice();
  for (let index = 0; index < values.length; index++) {
    const gradient = layers.temperatureGradientsKPerM[index]!;
    const pressureHpa = air.pressureHpa.values[index + airOffset]!;
    const temperatureK = air.temperatureK.values[index + airOffset]!;
    const isStratosphere =
      tropopauseM === null
        ? pressureHpa <= FALLBACK_TROPOPAUSE_HPA
        : gridHeightM(layers, index) >= tropopauseM;
    const fit = isStratosphere ? stratosphere : troposphere;
    const shear = Math.min(layers.shearsPerS[index]!, MAX_SHEAR_PER_S);
    const y = fit.constant + fit.shear * shear + fit.gradient * gradient;
    const m =
      ((REFRACTIVITY_K_PER_HPA * pressureHpa) / (temperatureK * temperatureK)) *
      (gradient + DRY_LAPSE_K_PER_M);
    values[index] = TATARSKI_FACTOR * m * m * Math.exp(Math.LN10 * y);
  }
  return { bottomM: layers.bottomM, values };
}
