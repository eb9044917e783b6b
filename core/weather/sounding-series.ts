import { gridBetween, gridHeightM, toGeometricKm, toGeopotentialM } from './height-grid.ts';
import { soundingProfile, type SoundingModel } from './sounding-profile.ts';
import type { Sounding } from './sounding.ts';

/** Values against geometric height. */
export interface HeightSeries {
  readonly heightsKm: readonly number[];
  readonly values: readonly number[];
}

/** Cn² is zero in a dry-adiabatic layer, which a logarithmic axis cannot show. */
const SMALLEST_PLOTTED_CN2 = 1e-22;

function cn2Series(sounding: Sounding, model: SoundingModel): HeightSeries {
  const { cn2Range, cn2At } = soundingProfile(sounding, model);
  if (!cn2Range) return { heightsKm: [], values: [] };
  const grid = gridBetween(
    Math.round(toGeopotentialM(cn2Range.bottomKm)),
    Math.round(toGeopotentialM(cn2Range.topKm)),
  );
  const heightsKm = Array.from({ length: grid.count }, (_, index) =>
    toGeometricKm(gridHeightM(grid, index)),
  ).filter((heightKm) => cn2At(heightKm) !== undefined);
  return { heightsKm, values: heightsKm.map((heightKm) => Math.max(cn2At(heightKm)!, SMALLEST_PLOTTED_CN2)) };
}

/** Plain data for plots: temperature and wind at the measured levels, and Cn² every 100 m. */
export function soundingSeries(sounding: Sounding, model: SoundingModel) {
  const { air, wind } = sounding;
  return {
    temperatureC: { heightsKm: air.geopotentialHeightsM.map(toGeometricKm), values: air.temperaturesC },
    windSpeedMps: { heightsKm: wind.geopotentialHeightsM.map(toGeometricKm), values: wind.speedsMps },
    cn2: cn2Series(sounding, model),
  };
}
