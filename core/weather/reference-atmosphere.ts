import { findRoot } from '../math/search.ts';
import { toGeometricKm, toGeopotentialM } from './height-grid.ts';
import { VAPOUR_SCALE_HEIGHT_KM, vapourPressureFromDensityHpa, wetRefractivity } from './humidity.ts';

/** The state of the air at one height. */
export interface Air {
  readonly temperatureK: number;
  /** Dry air and water vapour together. */
  readonly pressureHpa: number;
  readonly vapourPressureHpa: number;
}

const HYDROSTATIC_K_PER_KM = 34.1632;
const LEAST_VAPOUR_MIXING_RATIO = 2e-6;

/** Layers by geopotential height. The last is carried on above its top at 51 km, where little air is left. */
const LAYERS = [
  { baseKm: 0, baseK: 288.15, baseHpa: 1013.25, gradientKPerKm: -6.5 },
  { baseKm: 11, baseK: 216.65, baseHpa: 226.3226, gradientKPerKm: 0 },
  { baseKm: 20, baseK: 216.65, baseHpa: 54.7498, gradientKPerKm: 1 },
  { baseKm: 32, baseK: 228.65, baseHpa: 8.680422, gradientKPerKm: 2.8 },
  { baseKm: 47, baseK: 270.65, baseHpa: 1.109106, gradientKPerKm: 0 },
] as const;

/** The mean annual global atmosphere of ITU-R P.835-6. Below sea level its lowest layer is continued. */
export function referenceAtmosphere(heightKm: number, seaLevelVapourDensityGM3 = 7.5): Air {
  const geopotentialKm = toGeopotentialM(heightKm) / 1000;
  const { baseKm, baseK, baseHpa, gradientKPerKm } =
    LAYERS.findLast((layer) => geopotentialKm > layer.baseKm) ?? LAYERS[0];
  const riseKm = geopotentialKm - baseKm;
  const temperatureK = baseK + gradientKPerKm * riseKm;
  const pressureHpa =
    gradientKPerKm === 0
      ? baseHpa * Math.exp((-HYDROSTATIC_K_PER_KM * riseKm) / baseK)
      : baseHpa * (baseK / temperatureK) ** (HYDROSTATIC_K_PER_KM / gradientKPerKm);
  const vapourDensityGM3 = seaLevelVapourDensityGM3 * Math.exp(-heightKm / VAPOUR_SCALE_HEIGHT_KM);
  const vapourPressureHpa = Math.max(
    vapourPressureFromDensityHpa(vapourDensityGM3, temperatureK),
    LEAST_VAPOUR_MIXING_RATIO * pressureHpa,
  );
  return { temperatureK, pressureHpa, vapourPressureHpa };
}

/** The heights, ascending, between which that atmosphere is smooth: its layers' bases, and where vapour meets its floor. */
export function referenceAtmosphereCornersKm(seaLevelVapourDensityGM3: number): number[] {
  const cornersKm = LAYERS.slice(1).map(({ baseKm }) => toGeometricKm(1000 * baseKm));
  const overFloorHpa = (heightKm: number): number => {
    const { temperatureK, pressureHpa } = referenceAtmosphere(heightKm);
    const densityGM3 = seaLevelVapourDensityGM3 * Math.exp(-heightKm / VAPOUR_SCALE_HEIGHT_KM);
    return vapourPressureFromDensityHpa(densityGM3, temperatureK) - LEAST_VAPOUR_MIXING_RATIO * pressureHpa;
  };
  if (overFloorHpa(0) > 0) cornersKm.push(findRoot(overFloorHpa, 0, 100, 1e-10));
  return cornersKm.sort((a, b) => a - b);
}

/** Radio refractivity in N-units: ITU-R P.453-14. */
export function refractivity({ temperatureK, pressureHpa, vapourPressureHpa }: Air): number {
  const dry = (77.6 * (pressureHpa - vapourPressureHpa)) / temperatureK;
  return dry + wetRefractivity(vapourPressureHpa, temperatureK);
}
