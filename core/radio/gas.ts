import { ConvergenceError } from '../errors.ts';
import type { Ray } from '../geometry/ray.ts';
import { BoundedCache } from '../math/bounded-cache.ts';
import { gaussLegendre } from '../math/quadrature.ts';
import { referenceAtmosphere } from '../weather/reference-atmosphere.ts';
import { oxygenDbPerKm, vapourDbPerKm } from './gas-absorption.ts';
import {
  airShells,
  gasLayers,
  traceGasLayers,
  type AirShell,
  type GasColumn,
  type GasLayer,
} from './gas-layers.ts';

export interface GasPath extends GasColumn {
  /** Of the straight line to the platform, from 0 to 90. */
  readonly elevationDeg: number;
}

const ELEVATION_TOLERANCE_DEG = 1e-7;
const MAX_PASSES = 20;
const LEAST_COLUMN_KM = 1e-6;

/** The loss to oxygen and water vapour along the refracted ray that reaches the platform. It remembers its work. */
export class SlantGas {
  /** Layers do not depend on elevation, so moving a station or a platform sideways reuses them. */
  readonly #layers = new BoundedCache<readonly GasLayer[]>(256);
  /** A hop's two directions come one after the other. */
  readonly #shells = new BoundedCache<readonly AirShell[]>(2);
  /** Tracing the ray is the costliest part of a budget, and no power or antenna changes it. */
  readonly #losses = new BoundedCache<number>(256);

  /** A station below sea level counts as at sea level, and an elevation under 0 as 0. */
  lossDb(path: GasPath): number {
    const { frequencyGhz, platformAltitudeKm, seaLevelVapourDensityGM3, elevationDeg } = path;
    const stationAltitudeKm = Math.max(0, path.stationAltitudeKm);
    if (platformAltitudeKm - stationAltitudeKm < LEAST_COLUMN_KM) return 0;
    const air = `${stationAltitudeKm} ${platformAltitudeKm} ${seaLevelVapourDensityGM3}`;
    return this.#losses.get(`${frequencyGhz} ${air} ${elevationDeg}`, () => {
      const column = { ...path, stationAltitudeKm };
      const layers = this.#layers.get(`${frequencyGhz} ${air}`, () =>
        gasLayers(
          column,
          this.#shells.get(air, () => airShells(column)),
        ),
      );
      return aimedLossDb(layers, Math.max(0, elevationDeg));
    });
  }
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

/** On each side of the lowest point. The atmosphere's corners keep it from better than 1e-3. */
const RAY_RULE = gaussLegendre(16);

/** Along a straight ray between platforms, in the reference atmosphere. The weather near the ground does not reach it. */
export function rayGasLossDb({ lengthKm, lowestFraction, heightKmAt }: Ray, frequencyGhz: number): number {
  const meanOver = (from: number, to: number): number =>
    RAY_RULE.nodes.reduce((sum, node, index) => {
      const air = referenceAtmosphere(heightKmAt(from + (to - from) * node));
      const dbPerKm = oxygenDbPerKm(frequencyGhz, air) + vapourDbPerKm(frequencyGhz, air);
      return sum + (to - from) * RAY_RULE.weights[index]! * dbPerKm;
    }, 0);
  return lengthKm * (meanOver(0, lowestFraction) + meanOver(lowestFraction, 1));
}
