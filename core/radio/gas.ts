import { ConvergenceError } from '../errors.ts';
import { BoundedCache } from '../math/memo.ts';
import { gasLayers, traceGasLayers, type GasColumn, type GasLayer } from './gas-layers.ts';

export interface GasPath extends GasColumn {
  /** Of the straight line to the platform, from 0 to 90. */
  readonly elevationDeg: number;
}

const ELEVATION_TOLERANCE_DEG = 1e-7;
const MAX_PASSES = 20;
const LEAST_COLUMN_KM = 1e-6;

/** Layers do not depend on elevation, so moving a station or a platform sideways reuses them. */
const layerCache = new BoundedCache<string, readonly GasLayer[]>(256);

/**
 * The loss to oxygen and water vapour along the refracted ray that reaches the platform.
 * A station below sea level counts as at sea level, and an elevation under 0 as 0.
 */
export function slantGasLossDb(path: GasPath): number {
  const { frequencyGhz, platformAltitudeKm, seaLevelVapourDensityGM3 } = path;
  const stationAltitudeKm = Math.max(0, path.stationAltitudeKm);
  if (platformAltitudeKm - stationAltitudeKm < LEAST_COLUMN_KM) return 0;
  const key = `${frequencyGhz} ${stationAltitudeKm} ${platformAltitudeKm} ${seaLevelVapourDensityGM3}`;
  const layers = layerCache.get(key, () => gasLayers({ ...path, stationAltitudeKm }));
  return aimedLossDb(layers, Math.max(0, path.elevationDeg));
}

/** Refraction bends the ray down, so it must leave above the straight line. The secant method finds by how much. */
function aimedLossDb(layers: readonly GasLayer[], elevationDeg: number): number {
  let apparentDeg = elevationDeg;
  let stepDeg = 0;
  let lastMissDeg = 0;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const { lossDb, geometricElevationDeg } = traceGasLayers(layers, apparentDeg);
    const missDeg = elevationDeg - geometricElevationDeg;
    if (Math.abs(missDeg) < ELEVATION_TOLERANCE_DEG) return lossDb;
    stepDeg = pass === 0 ? missDeg : (stepDeg * missDeg) / (lastMissDeg - missDeg);
    apparentDeg += stepDeg;
    lastMissDeg = missDeg;
  }
  throw new ConvergenceError('The search for the apparent elevation', { elevationDeg });
}
