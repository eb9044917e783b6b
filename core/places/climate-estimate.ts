// A site's climate from its position alone: our own regressions on the Köppen classes around it, latitude and height.
// docs/models/places.md has their measured errors.
import { clamp } from '../math/interpolate.ts';
import type { Coordinates } from '../notation/coordinate.ts';
import { CLIMATE_FITS, type ClimateFits } from './climate-fits.ts';
import { KOPPEN_CLASSES, type PlaceData } from './place-data.ts';
import { koppenShares } from './surface.ts';

export interface Site extends Coordinates {
  /** Above sea level. */
  readonly heightM: number;
}

/** What ITU's maps give. */
export interface RadioClimate {
  /** Exceeded 0.01 % of the year. */
  readonly rainRateMmH: number;
  readonly rainHeightKm: number;
  readonly temperatureC: number;
  /** The median N_wet. */
  readonly wetRefractivity: number;
}

export interface ClimateEstimate extends RadioClimate {
  /** The share of itself by which the rain rate may well be out. */
  readonly rainError: number;
  /** That of the illustrative climate which is most like this one. */
  readonly cloudWaterKgM2: number;
  /** Such as "oceanic climate" or "open sea". */
  readonly description: string;
}

/** The 90th percentile of the rain rate's relative error, over cities in regions that were left out of the fit. */
export const FITTED_RAIN_ERROR = 0.34;
/** The same for a climate that is picked by latitude alone. It is assumed at sea and near the poles, where no city tests the fit. */
export const GUESSED_RAIN_ERROR = 0.77;

/** The fit is to the logarithm of the rain rate plus this, so that deserts do not outweigh the rest. */
export const RAIN_OFFSET_MM_H = 10;

/** Classes with few cities are joined to their nearest kin. */
const CLASS_GROUPS = [
  ['Af', 'rainforest', 0.3],
  ['Am', 'monsoon', 0.3],
  ['As Aw', 'savanna', 0.3],
  ['BSh', 'hot steppe', 0.2],
  ['BSk', 'cold steppe', 0.2],
  ['BWh', 'hot desert', 0.1],
  ['BWk', 'cold desert', 0.1],
  ['Cfa', 'humid subtropical', 0.4],
  ['Cfb Cfc', 'oceanic', 0.4],
  ['Csa', 'hot Mediterranean', 0.2],
  ['Csb Csc', 'mild Mediterranean', 0.2],
  ['Cwa', 'subtropical monsoon', 0.4],
  ['Cwb Cwc', 'subtropical highland', 0.3],
  ['Dfa', 'hot-summer continental', 0.4],
  ['Dfb', 'warm-summer continental', 0.4],
  ['Dfc Dfd Dsc Dsd Dwc Dwd', 'subarctic', 0.4],
  ['Dsa Dsb', 'dry-summer continental', 0.2],
  ['Dwa Dwb', 'dry-winter continental', 0.4],
  ['ET', 'tundra', 0.2],
  ['EF', 'ice-cap', 0.1],
] as const satisfies readonly (readonly [classes: string, name: string, cloudWaterKgM2: number])[];

const groupOf = (name: string): number =>
  CLASS_GROUPS.findIndex(([classes]) => classes.split(' ').includes(name));
const GROUP_OF_CLASS = KOPPEN_CLASSES.map(groupOf);

/** The open sea has no class, so it takes the one that islands have at its latitude. */
const MARINE = { latitudesDeg: [5, 20, 35, 50, 70], groups: ['Af', 'Aw', 'Cfa', 'Cfb', 'ET'].map(groupOf) };
/** Beside the land's shares, of which 2 is the most. */
const MARINE_WEIGHT = 0.02;

const NEAR_DEG = 0.75;
const REGION_DEG = 2;
const LATITUDE_KNOTS_DEG = [0, 15, 30, 45, 60, 90];

/** Too few cities lie beyond these to say anything of rain. */
const LAST_CITIES = { latitudeDeg: 60, temperatureC: -5 };
/** In colder air, rain is taken to thin as the vapour that air can hold does. */
const VAPOUR_RISE_PER_K = 0.07;

/** The weight of each knot in a linear interpolation, which is level beyond the last. */
function knotWeights(knots: readonly number[], x: number): number[] {
  return knots.map((knot, index) => {
    const neighbour = knots[x < knot ? index - 1 : index + 1];
    return neighbour === undefined ? 1 : Math.max(0, (neighbour - x) / (neighbour - knot));
  });
}

function surroundingsOf(data: PlaceData, place: Coordinates) {
  const [near, region] = [koppenShares(data, place, NEAR_DEG), koppenShares(data, place, REGION_DEG)];
  const weights = CLASS_GROUPS.map(() => 0);
  let [total, seaShare] = [MARINE_WEIGHT, 1];
  GROUP_OF_CLASS.forEach((group, index) => {
    weights[group]! += near[index]! + region[index]!;
    total += near[index]! + region[index]!;
    seaShare -= region[index]!;
  });
  knotWeights(MARINE.latitudesDeg, Math.abs(place.latitudeDeg)).forEach((weight, index) => {
    weights[MARINE.groups[index]!]! += MARINE_WEIGHT * weight;
  });
  return { shares: weights.map((weight) => weight / total), seaShare, openShare: MARINE_WEIGHT / total };
}

type Surroundings = ReturnType<typeof surroundingsOf>;

function termsOf({ shares, seaShare }: Surroundings, latitudeDeg: number, heightM: number): number[] {
  const [poleward, heightKm] = [Math.abs(latitudeDeg) / 45, heightM / 1000];
  const southward = latitudeDeg < 0 ? poleward : 0;
  return [
    ...shares,
    ...knotWeights(LATITUDE_KNOTS_DEG, Math.abs(latitudeDeg)),
    ...[southward, southward ** 2],
    ...[heightKm, heightKm * poleward],
    ...[seaShare, seaShare * poleward, seaShare * poleward ** 2],
  ];
}

/** What each fit's coefficients multiply. */
export function climateTerms(
  data: PlaceData,
  site: Site,
  around = surroundingsOf(data, site),
): Record<keyof ClimateFits, number[]> {
  const { latitudeDeg, heightM } = site;
  const terms = termsOf(around, latitudeDeg, heightM);
  const rainLatitudeDeg = clamp(latitudeDeg, -LAST_CITIES.latitudeDeg, LAST_CITIES.latitudeDeg);
  return {
    logRain: rainLatitudeDeg === latitudeDeg ? terms : termsOf(around, rainLatitudeDeg, heightM),
    rainHeightKm: terms,
    temperatureC: terms,
    logWetRefractivity: terms,
  };
}

const weightedSum = (weights: readonly number[], values: readonly number[]): number =>
  weights.reduce((sum, weight, index) => sum + weight * values[index]!, 0);

const CLOUD_WATER_KG_M2 = CLASS_GROUPS.map(([, , kgM2]) => kgM2);

export function estimateClimate(data: PlaceData, site: Site, fits = CLIMATE_FITS): ClimateEstimate {
  const around = surroundingsOf(data, site);
  const terms = climateTerms(data, site, around);
  const fitted = (name: keyof ClimateFits): number => weightedSum(fits[name], terms[name]);
  const temperatureC = fitted('temperatureC');
  const coldShare = Math.exp(VAPOUR_RISE_PER_K * Math.min(0, temperatureC - LAST_CITIES.temperatureC));
  const isOpenSea = around.openShare > 0.5;
  const isUntested = isOpenSea || coldShare < 1;
  const [, name] = CLASS_GROUPS[around.shares.indexOf(Math.max(...around.shares))]!;
  return {
    rainRateMmH: coldShare * Math.max(1, Math.exp(fitted('logRain')) - RAIN_OFFSET_MM_H),
    rainHeightKm: fitted('rainHeightKm'),
    temperatureC,
    wetRefractivity: Math.exp(fitted('logWetRefractivity')),
    rainError: isUntested ? GUESSED_RAIN_ERROR : FITTED_RAIN_ERROR,
    cloudWaterKgM2: weightedSum(around.shares, CLOUD_WATER_KG_M2),
    description: isOpenSea ? 'open sea' : `${name} climate`,
  };
}

export const isIceCap = (data: PlaceData, place: Coordinates): boolean =>
  koppenShares(data, place, NEAR_DEG)[KOPPEN_CLASSES.indexOf('EF')]! > 0.5;
