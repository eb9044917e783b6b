// The ground's height from the towns around it.
import type { Coordinates } from '../notation/coordinate.ts';
import { formatCount } from '../notation/display.ts';
import { isIceCap } from './climate-estimate.ts';
import { nearestTowns, townAt } from './gazetteer.ts';
import type { PlaceData } from './place-data.ts';
import { isOnLand } from './surface.ts';

export interface HeightEstimate {
  readonly heightM: number;
  /** Where the true height most likely lies. */
  readonly likelyRangeM: readonly [low: number, high: number];
  readonly basis: string;
}

/** The coasts are known to about this, so a nearer town says more than they do. */
const SHORE_KM = 3;
const IN_TOWN_KM = 0.5;
const NEARBY_KM = 25;
const FARTHEST_KM = 1500;
const TOWNS_CONSULTED = 8;
/** Added to the spread of those towns' heights: in a town, near one, and far from any. */
const SLACK_M = { inTown: 50, nearby: 100, far: 500 };
/** Towns lie in valleys. Each kilometre from the nearest, the ground may climb by this share of the spread of their heights. */
const CLIMB = { sharePerKm: 0.3, mostM: 3000 };
/** About the mean of Antarctica and of Greenland's ice. */
const ICE_CAP: HeightEstimate = {
  heightM: 2200,
  likelyRangeM: [0, 4000],
  basis: 'the usual height of an ice cap',
};
const SEA: HeightEstimate = { heightM: 0, likelyRangeM: [0, 0], basis: 'sea level, as the place is at sea' };
const UNKNOWN: HeightEstimate = {
  heightM: 0,
  likelyRangeM: [0, 2000],
  basis: 'sea level, as no town is near',
};

/** It knows nothing of a mountain between two towns. */
export function estimateHeight(data: PlaceData, place: Coordinates): HeightEstimate {
  const isLand = isOnLand(data, place);
  const towns = nearestTowns(data, place, TOWNS_CONSULTED, isLand ? FARTHEST_KM : SHORE_KM);
  const [nearest] = towns;
  if (isLand && (nearest?.distanceKm ?? Infinity) > NEARBY_KM && isIceCap(data, place)) return ICE_CAP;
  if (!nearest) return isLand ? UNKNOWN : SEA;

  const { distanceKm } = nearest;
  const { name, heightM } = townAt(data, nearest.rank);
  if (distanceKm <= IN_TOWN_KM)
    return {
      heightM,
      likelyRangeM: [heightM - SLACK_M.inTown, heightM + SLACK_M.inTown],
      basis: `the height of ${name}`,
    };
  const heightsM = towns.map(({ rank }) => data('townHeightsM')[rank]!);
  const slackM = distanceKm <= NEARBY_KM ? SLACK_M.nearby : SLACK_M.far;
  const [lowestM, highestM] = [Math.min(...heightsM), Math.max(...heightsM)];
  const climbM = Math.round(Math.min(CLIMB.mostM, CLIMB.sharePerKm * (highestM - lowestM) * distanceKm));
  return {
    heightM,
    likelyRangeM: [Math.max(Math.min(0, heightM), lowestM - slackM), highestM + slackM + climbM],
    basis: `the height of ${name}, ${formatCount(Math.round(distanceKm))} km away`,
  };
}
