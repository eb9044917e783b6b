// The ground's height from terrain tiles, and the horizon that it makes. The method and its error: docs/reference/horizons.md.
import { clamp } from '../math/interpolate.ts';
import { toDegrees } from '../math/units.ts';
import { moveBy } from './geodesic.ts';
import type { HorizonMask } from './skyline.ts';
import { MEAN_EARTH_RADIUS_KM, type Position } from './wgs84.ts';

export interface TerrainTile {
  readonly name: string;
  readonly columns: number;
  readonly rows: number;
  /** Row by row, above sea level. NaN is a void. */
  readonly heightsM: Float32Array;
  readonly spacingM: number;
  /** How far the tile reaches past its outermost heights, in cells: ½ where the next tile does not repeat them. */
  readonly marginCells: number;
  /** Whole numbers are where the heights were taken. */
  cellAt(latitudeDeg: number, longitudeDeg: number): readonly [column: number, row: number];
}

/** The finest tile first. */
export type Terrain = readonly TerrainTile[];

/** Nearer ground is within a few cells of the station, where a tile cannot tell a slope from its own error. */
const NEAREST_GROUND_KM = 0.25;
/** Tiles that end sooner may leave out the ridge that matters. */
export const NEEDED_REACH_KM = 30;
/** From farther off, even the highest mountains stand under 5°. */
export const FARTHEST_GROUND_KM = 100;

/** The distance grows by a quarter from each exact point of the geodesic to the next, and by 1/300 from each height. */
const LEG_RATIO = 1.25;
const STEPS_PER_LEG = 75;
const RAYS_PER_DEGREE = 10;
/** How far the stored mask may lie under and over the rays. */
const MASK_TOLERANCE_DEG = { under: 0.05, over: 0.15 };

/** NaN beside a void, and undefined outside the tile. */
function heightOn(tile: TerrainTile, latitudeDeg: number, longitudeDeg: number): number | undefined {
  const { columns, rows, heightsM } = tile;
  const [column, row] = tile.cellAt(latitudeDeg, longitudeDeg);
  const margin = tile.marginCells + 1e-6;
  if (!(column >= -margin && column <= columns - 1 + margin && row >= -margin && row <= rows - 1 + margin))
    return undefined;
  const [x, y] = [clamp(column, 0, columns - 1), clamp(row, 0, rows - 1)];
  const [left, right, across] = [Math.floor(x), Math.ceil(x), x % 1];
  const [top, bottom] = [Math.floor(y) * columns, Math.ceil(y) * columns];
  const upper = heightsM[top + left]! * (1 - across) + heightsM[top + right]! * across;
  const lower = heightsM[bottom + left]! * (1 - across) + heightsM[bottom + right]! * across;
  return upper + (lower - upper) * (y % 1);
}

export type Ground = { readonly heightM: number; readonly tile: TerrainTile } | 'void' | 'outside';

/** Bilinear, from the finest tile that has no void there. */
export function groundAt(terrain: Terrain, latitudeDeg: number, longitudeDeg: number): Ground {
  let lack: Ground = 'outside';
  for (const tile of terrain) {
    const heightM = heightOn(tile, latitudeDeg, longitudeDeg);
    if (heightM === undefined) continue;
    if (!Number.isNaN(heightM)) return { heightM, tile };
    lack = 'void';
  }
  return lack;
}

export interface HorizonRay {
  /** Null where the tiles hold no ground that way. */
  readonly elevationDeg: number | null;
  /** Where the tiles first end, or their last height lies. */
  readonly reachKm: number;
  /** Whether a void was skipped within `NEEDED_REACH_KM`. */
  readonly hasVoids: boolean;
}

/** The greatest geometric elevation of the ground at an azimuth. The tiles that it crosses are added to `used`. */
export function horizonRay(
  terrain: Terrain,
  antenna: Position,
  azimuthDeg: number,
  rangeKm: number,
  used?: Set<TerrainTile>,
): HorizonRay {
  let [slope, edgeKm, lastKm, firstVoidKm] = [-Infinity, rangeKm, 0, Infinity];
  let from = moveBy(antenna, azimuthDeg, NEAREST_GROUND_KM);
  for (let fromKm = NEAREST_GROUND_KM; fromKm < rangeKm; fromKm *= LEG_RATIO) {
    const toKm = Math.min(rangeKm, fromKm * LEG_RATIO);
    const to = moveBy(antenna, azimuthDeg, toKm);
    const northDeg = to.latitudeDeg - from.latitudeDeg;
    const eastDeg = ((to.longitudeDeg - from.longitudeDeg + 540) % 360) - 180;
    for (let step = 0; step <= STEPS_PER_LEG; step++) {
      const share = step / STEPS_PER_LEG;
      const km = fromKm + share * (toKm - fromKm);
      const ground = groundAt(
        terrain,
        from.latitudeDeg + share * northDeg,
        from.longitudeDeg + share * eastDeg,
      );
      if (ground === 'outside') edgeKm = Math.min(edgeKm, km);
      else if (ground === 'void') firstVoidKm = Math.min(firstVoidKm, km);
      else {
        const [radiusKm, turn] = [MEAN_EARTH_RADIUS_KM + ground.heightM / 1000, km / MEAN_EARTH_RADIUS_KM];
        const upKm = radiusKm * Math.cos(turn) - MEAN_EARTH_RADIUS_KM - antenna.altitudeKm;
        slope = Math.max(slope, upKm / (radiusKm * Math.sin(turn)));
        lastKm = km;
        if (step === 0) used?.add(ground.tile);
      }
    }
    from = to;
  }
  const reachKm = Math.min(edgeKm, lastKm);
  return {
    elevationDeg: lastKm === 0 ? null : toDegrees(Math.atan(slope)),
    reachKm,
    hasVoids: firstVoidKm < Math.min(reachKm, NEEDED_REACH_KM),
  };
}

/** Of evenly spaced elevations round the compass, those that straight lines need to follow them all (Douglas and Peucker). */
export function simplifiedMask(elevationsDeg: readonly number[]): HorizonMask {
  const count = elevationsDeg.length;
  const at = (index: number): number => elevationsDeg[index % count]!;
  function keptFrom(first: number, last: number): number[] {
    let [worst, worstExcess] = [first, 1];
    for (let index = first + 1; index < last; index++) {
      const aboveDeg = at(index) - at(first) - ((at(last) - at(first)) * (index - first)) / (last - first);
      const excess = Math.max(aboveDeg / MASK_TOLERANCE_DEG.under, -aboveDeg / MASK_TOLERANCE_DEG.over);
      if (excess > worstExcess) [worst, worstExcess] = [index, excess];
    }
    return worst === first ? [first] : [...keptFrom(first, worst), ...keptFrom(worst, last)];
  }
  return keptFrom(0, count).map((index) => [(360 * index) / count, Math.ceil(100 * at(index)) / 100 || 0]);
}

export interface TerrainHorizon {
  readonly mask: HorizonMask;
  /** The least over all azimuths. */
  readonly reachKm: number;
  /** The azimuths in which the tiles end within `NEEDED_REACH_KM`. */
  readonly shortAzimuthsDeg: readonly number[];
  /** Of the azimuths. */
  readonly voidShare: number;
  readonly tiles: readonly TerrainTile[];
}

/** The whole horizon. Where the tiles hold no ground it is that of the open sea, and the reach is 0. */
export function terrainHorizon(
  terrain: Terrain,
  antenna: Position,
  onDegree: (azimuthDeg: number) => void = () => undefined,
): TerrainHorizon {
  const used = new Set<TerrainTile>();
  const rays = Array.from({ length: 360 * RAYS_PER_DEGREE }, (_, index) => {
    if (index % RAYS_PER_DEGREE === 0) onDegree(index / RAYS_PER_DEGREE);
    return horizonRay(terrain, antenna, index / RAYS_PER_DEGREE, FARTHEST_GROUND_KM, used);
  });
  const seaDeg = -toDegrees(Math.sqrt((2 * Math.max(0, antenna.altitudeKm)) / MEAN_EARTH_RADIUS_KM));
  return {
    mask: simplifiedMask(rays.map(({ elevationDeg }) => elevationDeg ?? seaDeg)),
    reachKm: Math.min(...rays.map(({ reachKm }) => reachKm)),
    shortAzimuthsDeg: rays.flatMap(({ reachKm }, index) =>
      reachKm < NEEDED_REACH_KM ? index / RAYS_PER_DEGREE : [],
    ),
    voidShare: rays.filter(({ hasVoids }) => hasVoids).length / rays.length,
    tiles: terrain.filter((tile) => used.has(tile)),
  };
}

/** That of the SRTM tile that holds a place, such as N42E001. */
export function srtmTileName({ latitudeDeg, longitudeDeg }: Omit<Position, 'altitudeKm'>): string {
  const [south, west] = [Math.floor(latitudeDeg), Math.floor(((longitudeDeg + 540) % 360) - 180)];
  const digits = (degrees: number, count: number) => String(Math.abs(degrees)).padStart(count, '0');
  return `${south < 0 ? 'S' : 'N'}${digits(south, 2)}${west < 0 ? 'W' : 'E'}${digits(west, 3)}`;
}
