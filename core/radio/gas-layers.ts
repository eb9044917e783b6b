// The air between a station and a platform as spherical shells: ITU-R P.676-13, Annex 1, section 2.2.1.
import { InputError } from '../errors.ts';
import { MEAN_EARTH_RADIUS_KM } from '../geometry/wgs84.ts';
import { sampleSmooth } from '../math/interpolate.ts';
import { toDegrees, toRadians } from '../math/units.ts';
import {
  referenceAtmosphere,
  referenceAtmosphereCornersKm,
  refractivity,
} from '../weather/reference-atmosphere.ts';
import { oxygenDbPerKm, vapourDbPerKm } from './gas-absorption.ts';

export interface GasColumn {
  readonly frequencyGhz: number;
  readonly stationAltitudeKm: number;
  readonly platformAltitudeKm: number;
  readonly seaLevelVapourDensityGM3: number;
}

export interface AirShell {
  /** Of its bottom, from the Earth's centre. */
  readonly radiusKm: number;
  readonly thicknessKm: number;
  /** One over the refractive index. */
  readonly inverseIndex: number;
  /** Above sea level. */
  readonly middleKm: number;
}

export interface GasLayer extends Omit<AirShell, 'middleKm'> {
  readonly dbPerKm: number;
}

/** Each layer is thicker than the one below by this share. */
const GROWTH = Math.expm1(0.01);

/** Where a height falls in the Recommendation's numbering, whose first layer is 0.1 m thick. */
const layerNumber = (heightKm: number): number => 100 * Math.log(1e4 * heightKm * GROWTH + 1) + 1;

/** From a station at or above sea level to a platform above it. They serve every frequency. */
export function airShells(column: Omit<GasColumn, 'frequencyGhz'>): AirShell[] {
  const { stationAltitudeKm, platformAltitudeKm, seaLevelVapourDensityGM3 } = column;
  const count = Math.ceil(layerNumber(platformAltitudeKm)) - Math.floor(layerNumber(stationAltitudeKm));
  const scaleKm = (platformAltitudeKm - stationAltitudeKm) / Math.expm1(count / 100);
  return Array.from({ length: count }, (_, index) => {
    const riseKm = scaleKm * Math.expm1(index / 100);
    const thicknessKm = GROWTH * (scaleKm + riseKm);
    const bottomKm = stationAltitudeKm + riseKm;
    const middleKm = bottomKm + thicknessKm / 2;
    const inverseIndex =
      1 / (1 + 1e-6 * refractivity(referenceAtmosphere(middleKm, seaLevelVapourDensityGM3)));
    return { radiusKm: MEAN_EARTH_RADIUS_KM + bottomKm, thicknessKm, middleKm, inverseIndex };
  });
}

export function gasLayers(column: GasColumn, shells: readonly AirShell[] = airShells(column)): GasLayer[] {
  const absorption = absorptionDbPerKm(
    column,
    shells.map(({ middleKm }) => middleKm),
  );
  return shells.map(({ radiusKm, thicknessKm, inverseIndex }, index) => ({
    radiusKm,
    thicknessKm,
    inverseIndex,
    dbPerKm: absorption[index]!,
  }));
}

/** Between the atmosphere's corners absorption is smooth in height, so the lines need summing at few of the heights. */
function absorptionDbPerKm(column: GasColumn, heightsKm: readonly number[]): number[] {
  const { frequencyGhz, seaLevelVapourDensityGM3 } = column;
  const sumLinesAt = (heightKm: number): number => {
    const air = referenceAtmosphere(heightKm, seaLevelVapourDensityGM3);
    return oxygenDbPerKm(frequencyGhz, air) + vapourDbPerKm(frequencyGhz, air);
  };
  const values: number[] = [];
  for (const cornerKm of [...referenceAtmosphereCornersKm(seaLevelVapourDensityGM3), Infinity]) {
    const stretchKm = heightsKm.slice(values.length).filter((heightKm) => heightKm <= cornerKm);
    values.push(...sampleSmooth(sumLinesAt, stretchKm));
  }
  return values;
}

/** Follows a refracted ray up from the station: its loss, and the elevation of the straight line to where it ends. */
export function traceGasLayers(
  layers: readonly GasLayer[],
  apparentElevationDeg: number,
): { lossDb: number; geometricElevationDeg: number } {
  const first = layers[0]!;
  const last = layers.at(-1)!;
  const snellKm = (first.radiusKm * Math.cos(toRadians(apparentElevationDeg))) / first.inverseIndex;
  let lossDb = 0;
  let centralAngle = 0;
  for (const { radiusKm, thicknessKm, inverseIndex, dbPerKm } of layers) {
    const closestKm = snellKm * inverseIndex;
    if (closestKm > radiusKm + 1e-9) {
      throw new InputError(
        'Air this humid traps a low ray, and ducting is not modelled. Lower the humidity.',
      );
    }
    const topKm = radiusKm + thicknessKm;
    const bottomSquared = Math.max(0, (radiusKm - closestKm) * (radiusKm + closestKm));
    const gainSquared = thicknessKm * (radiusKm + topKm);
    const pathKm = gainSquared / (Math.sqrt(bottomSquared + gainSquared) + Math.sqrt(bottomSquared));
    lossDb += pathKm * dbPerKm;
    // The law of sines gives the angle at the Earth's centre, so small that two terms of asin are enough.
    const sine = (pathKm * closestKm) / (radiusKm * topKm);
    centralAngle += sine * (1 + sine * sine * (1 / 6));
  }
  const endKm = last.radiusKm + last.thicknessKm;
  const elevation = Math.atan2(
    endKm * Math.cos(centralAngle) - first.radiusKm,
    endKm * Math.sin(centralAngle),
  );
  return { lossDb, geometricElevationDeg: toDegrees(elevation) };
}
