// From a position to a site's values: out of ITU's maps where the user has added them, and estimated otherwise.
import { clamp } from '../math/interpolate.ts';
import type { Coordinates } from '../notation/coordinate.ts';
import { formatNumber } from '../notation/display.ts';
import { surfaceHumidity } from '../weather/humidity.ts';
import { referenceAtmosphere } from '../weather/reference-atmosphere.ts';
import { estimateClimate, type RadioClimate, type Site } from './climate-estimate.ts';
import { estimateHeight } from './height-estimate.ts';
import type { PlaceData } from './place-data.ts';

export interface ClimateMap {
  /** Such as "ITU-R P.837-7". */
  readonly title: string;
  /** In the unit of the quantity that it is listed under, whatever that of ITU's file. */
  valueAt(place: Coordinates): number;
}

export type ClimateMaps = Readonly<Partial<Record<keyof RadioClimate, ClimateMap>>>;

/** All that a look-up draws on. Nothing is read before it is needed. */
export interface Places {
  readonly data: PlaceData;
  /** Those that the user has now. */
  readonly maps: () => ClimateMaps;
}

export interface LookedUp {
  readonly source: 'mapped' | 'estimated';
  /** Follows "from": "ITU-R P.837-7", "the height of Nairobi". */
  readonly basis: string;
  readonly value: number;
  /** Where the true value most likely lies. */
  readonly likelyRange?: readonly [low: number, high: number];
}

export type LookedUpClimate = Readonly<
  Record<keyof RadioClimate | 'humidityPercent' | 'cloudWaterKgM2', LookedUp>
>;

export function lookUpHeight({ data }: Places, place: Coordinates): LookedUp {
  const { heightM, likelyRangeM, basis } = estimateHeight(data, place);
  return { source: 'estimated', basis, value: heightM, likelyRange: likelyRangeM };
}

/** The humidity is that which gives the N_wet at this temperature. In the cold it can come out over 100 %. */
function humidityOf(wetRefractivity: LookedUp, temperatureC: number, heightM: number): LookedUp {
  const saturated = surfaceHumidity({
    temperatureC,
    relativeHumidityPercent: 100,
    pressureHpa: referenceAtmosphere(heightM / 1000).pressureHpa,
  });
  return { ...wetRefractivity, value: (100 * wetRefractivity.value) / saturated.wetRefractivity };
}

/** Within what an input may be, and saying so if that changed it. */
export function heldWithin(found: LookedUp, { min, max }: { min: number; max: number }): LookedUp {
  const value = clamp(found.value, min, max);
  if (value === found.value) return found;
  return {
    ...found,
    value,
    basis: `${found.basis}; ${formatNumber(found.value, 3)} is beyond the models’ range`,
  };
}

/** P.453's humidity formulas stop here. */
const COLDEST_C = -40;

export function lookUpClimate({ data, maps }: Places, site: Site): LookedUpClimate {
  const estimate = estimateClimate(data, site);
  const held = maps();
  const basis = `the position (${estimate.description})`;
  const found = (quantity: keyof RadioClimate): LookedUp => {
    const map = held[quantity];
    return map
      ? { source: 'mapped', basis: map.title, value: map.valueAt(site) }
      : { source: 'estimated', basis, value: estimate[quantity] };
  };
  const [rain, temperatureC, wetRefractivity] = [
    found('rainRateMmH'),
    found('temperatureC'),
    found('wetRefractivity'),
  ];
  return {
    rainRateMmH:
      rain.source === 'mapped' ? rain : { ...rain, likelyRange: rangeAround(rain.value, estimate.rainError) },
    rainHeightKm: found('rainHeightKm'),
    temperatureC,
    wetRefractivity,
    humidityPercent: humidityOf(wetRefractivity, Math.max(COLDEST_C, temperatureC.value), site.heightM),
    cloudWaterKgM2: { source: 'estimated', basis, value: estimate.cloudWaterKgM2 },
  };
}

export const rangeAround = (value: number, error: number): [low: number, high: number] => [
  value * (1 - error),
  value * (1 + error),
];
