// What the terrain readers share.
import { InputError } from '../../core/errors.ts';
import { formatCount } from '../../core/notation/display.ts';

export const TERRAIN_LIMITS = {
  fileBytes: 500e6,
  /** In all the tiles together: nine of the finer SRTM tiles, or 480 MB of memory. */
  heights: 120e6,
} as const;

export const METRES_PER_DEGREE = 111_200;

/** A little beyond the Dead Sea's shore and Everest. */
const GROUND_M = { lowest: -500, highest: 9000 };
/** Marks for a void that files use without declaring them. Those under the lowest ground need no list. */
const UNDECLARED_VOIDS = [9999, 32_767, 65_535];
const LEAST_FLOAT_VOID = 1e30;
/** Radar leaves a few spikes in a tile. */
const MOST_SPIKES = 1e-3;

/** Is told a tile's size before its heights are read, and throws if they are too many. */
export type Reserve = (heights: number) => void;

export function heightBudget(): Reserve {
  let total = 0;
  return (heights) => {
    if ((total += heights) <= TERRAIN_LIMITS.heights) return;
    throw new InputError(
      `The tiles are over the limit of ${formatCount(TERRAIN_LIMITS.heights)} heights in all. Take only those round the station, or crop them or make them coarser in a GIS.`,
    );
  };
}

/** Makes a void of whatever no ground can be, in place. */
export function checkedHeights(heightsM: Float32Array): Float32Array {
  let [valid, spikes] = [0, 0];
  for (let index = 0; index < heightsM.length; index++) {
    const heightM = heightsM[index]!;
    if (heightM >= GROUND_M.lowest && heightM <= GROUND_M.highest) valid++;
    else {
      if (heightM > 0 && heightM < LEAST_FLOAT_VOID && !UNDECLARED_VOIDS.includes(heightM)) spikes++;
      heightsM[index] = NaN;
    }
  }
  if (spikes > MOST_SPIKES * valid)
    throw new InputError(
      `Its values go over ${formatCount(GROUND_M.highest)}, so they are not heights in metres. Use an elevation model, such as SRTM or Copernicus DEM.`,
    );
  return heightsM;
}

/** Eastwards from one longitude to another, the short way round. */
export function eastOfDeg(longitudeDeg: number, fromDeg: number): number {
  const turnDeg = longitudeDeg - fromDeg;
  return turnDeg - 360 * Math.round(turnDeg / 360);
}
