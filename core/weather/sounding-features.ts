import { interpolateLinear } from '../math/interpolate.ts';
import type { Sounding } from './sounding.ts';

// Heights in this file are geopotential metres. Null means that the sounding cannot tell: nothing is extrapolated.

const RMS_WIND_BOTTOM_M = 5000;
const RMS_WIND_TOP_M = 20_000;

const TROPOPAUSE_DEPTH_M = 2000;
const TROPOPAUSE_MAX_PRESSURE_HPA = 500;
/** 2 K/km, and a little more so that rounding cannot fail a lapse rate of exactly that. */
const TROPOPAUSE_MAX_LAPSE_K_PER_M = 0.002 + 1e-9;

function valueAt(heightsM: readonly number[], values: readonly number[], heightM: number): number | null {
  const isInside = heightsM.length > 1 && heightM >= heightsM[0]! && heightM <= heightsM.at(-1)!;
  return isInside ? interpolateLinear(heightsM, values, heightM) : null;
}

export function windSpeedMpsAt({ wind }: Sounding, heightM: number): number | null {
  return valueAt(wind.geopotentialHeightsM, wind.speedsMps, heightM);
}

/** The Hufnagel-Valley pseudo-wind: the rms speed from 5 to 20 km, by the trapezoid rule on its square. */
export function rmsWindMps(sounding: Sounding): number | null {
  const bottomMps = windSpeedMpsAt(sounding, RMS_WIND_BOTTOM_M);
  const topMps = windSpeedMpsAt(sounding, RMS_WIND_TOP_M);
  if (bottomMps === null || topMps === null) return null;

  let integral = 0;
  let lastM = RMS_WIND_BOTTOM_M;
  let lastMps = bottomMps;
  const stepTo = (heightM: number, speedMps: number): void => {
    integral += ((lastMps * lastMps + speedMps * speedMps) / 2) * (heightM - lastM);
    lastM = heightM;
    lastMps = speedMps;
  };
  sounding.wind.geopotentialHeightsM.forEach((heightM, level) => {
    if (heightM > RMS_WIND_BOTTOM_M && heightM < RMS_WIND_TOP_M)
      stepTo(heightM, sounding.wind.speedsMps[level]!);
  });
  stepTo(RMS_WIND_TOP_M, topMps);
  return Math.sqrt(integral / (RMS_WIND_TOP_M - RMS_WIND_BOTTOM_M));
}

/** The lowest crossing of 0 °C from warm to cold. */
export function freezingHeightM({ air }: Sounding): number | null {
  const { geopotentialHeightsM: heightsM, temperaturesC } = air;
  const upper = temperaturesC.findIndex(
    (value, level) => level > 0 && temperaturesC[level - 1]! > 0 && value <= 0,
  );
  if (upper < 0) return null;
  const fraction = temperaturesC[upper - 1]! / (temperaturesC[upper - 1]! - temperaturesC[upper]!);
  return heightsM[upper - 1]! + fraction * (heightsM[upper]! - heightsM[upper - 1]!);
}

function staysStableAbove(
  { geopotentialHeightsM: heightsM, temperaturesC }: Sounding['air'],
  level: number,
): boolean {
  const baseM = heightsM[level]!;
  const topM = baseM + TROPOPAUSE_DEPTH_M;
  const isStableTo = (heightM: number, temperatureC: number): boolean =>
    (temperaturesC[level]! - temperatureC) / (heightM - baseM) <= TROPOPAUSE_MAX_LAPSE_K_PER_M;
  for (let above = level + 1; above < heightsM.length && heightsM[above]! < topM; above++) {
    if (!isStableTo(heightsM[above]!, temperaturesC[above]!)) return false;
  }
  const topC = valueAt(heightsM, temperaturesC, topM);
  return topC !== null && isStableTo(topM, topC);
}

/** The WMO first tropopause: the lowest level from which the air cools by at most 2 K/km throughout the next 2 km. */
export function tropopauseHeightM({ air }: Sounding): number | null {
  const found = air.geopotentialHeightsM.find(
    (_, level) => air.pressuresHpa[level]! <= TROPOPAUSE_MAX_PRESSURE_HPA && staysStableAbove(air, level),
  );
  return found ?? null;
}
