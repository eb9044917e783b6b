// A ground station's horizon in the document: putting one in, and what it must be clear of.
import { InputError } from '../errors.ts';
import { moveBy } from '../geometry/geodesic.ts';
import type { StationKeepingBox } from '../geometry/skyline.ts';
import {
  groundAt,
  NEEDED_REACH_KM,
  srtmTileName,
  terrainHorizon,
  type Terrain,
} from '../geometry/terrain.ts';
import { formatCount, formatNumber, listOf } from '../notation/display.ts';
import { heldWithin } from '../places/look-up.ts';
import { GROUND_POSITION } from './catalogue/sites.ts';
import { withSourcedValue } from './look-ups.ts';
import type { NumberParameter } from './parameter.ts';
import {
  toPosition,
  type GroundNode,
  type GroundPosition,
  type Horizon,
  type PlatformPosition,
  type Scenario,
  type SourceNote,
} from './scenario.ts';
import { horizonLeftKm, isGroundSite, noteIn, SITE_INPUTS, type GroundSite } from './site-values.ts';

export const ANTENNA_HEIGHT = {
  label: 'Antenna above ground',
  unit: 'm',
  min: 0,
  max: 1000,
  default: 2,
  help: 'The station’s height becomes the ground’s, from the tiles, plus this.',
} as const satisfies NumberParameter;

export interface NamedSite extends GroundSite {
  readonly name: string;
}

export interface SeenPlatform {
  readonly id: string;
  readonly name: string;
  readonly position: PlatformPosition;
}

export function boxOf(position: PlatformPosition): StationKeepingBox {
  const { altitudeKm, sinkKm, climbKm, stationKeepingKm } = position;
  return {
    centre: toPosition(position),
    radiusKm: stationKeepingKm,
    bottomKm: altitudeKm - sinkKm,
    topKm: altitudeKm + climbKm,
  };
}

/** Those that a station's planned hops lead to. */
export function platformsSeenFrom(
  { nodes, hops }: Pick<Scenario, 'nodes' | 'hops'>,
  stationId: string,
): SeenPlatform[] {
  const ids = hops.flatMap(({ mode, from, to }) =>
    mode === 'planned' && (from === stationId || to === stationId) ? [from, to] : [],
  );
  return nodes.flatMap((node) =>
    node.kind === 'platform' && node.position && ids.includes(node.id)
      ? { ...node, position: node.position }
      : [],
  );
}

/** Those that a planned hop uses. */
export function stationsInUse({
  nodes,
  hops,
}: Pick<Scenario, 'nodes' | 'hops'>): (GroundNode & GroundSite)[] {
  const isUsed = ({ id }: GroundNode) =>
    hops.some(({ mode, from, to }) => mode === 'planned' && (from === id || to === id));
  return nodes
    .filter((node) => node.kind === 'ground')
    .filter(isGroundSite)
    .filter(isUsed);
}

export function withHorizon<Site extends Pick<GroundSite, 'position'>>(
  site: Site,
  horizon: Horizon | undefined,
): Site {
  const { horizon: old, ...position } = site.position;
  return { ...site, position: horizon ? { ...position, horizon } : position };
}

export const hasEnteredHeight = (position: GroundPosition): boolean =>
  noteIn(position, 'heightM') === undefined;

export interface TerrainRequest {
  readonly name: string;
  readonly position: GroundPosition;
  readonly antennaHeightM: number;
  /** Otherwise a height that was entered stays, and the horizon is seen from it. */
  readonly replacesHeight: boolean;
}

/** What the tiles gave for a station. */
export interface TerrainSurvey {
  readonly horizon: Horizon;
  /** Null where the entered one stays. */
  readonly height: SourceNote | null;
  readonly warnings: readonly string[];
}

const MOST_TILES_NAMED = 4;
/** Tiles differ from a surveyed height by a few metres. */
const SAME_HEIGHT_M = 1;
const TALL_MAST_M = 100;

const metres = (heightM: number): string => `${formatCount(Math.round(heightM))} m`;
const toTenths = (value: number): number => Math.round(10 * value) / 10;

function enteredHeightWarnings({ name, position: { heightM } }: TerrainRequest, groundM: number): string[] {
  const entered = `The entered height of ${name}, ${metres(heightM)}, is ${metres(Math.abs(heightM - groundM))}`;
  const cure = 'If that is not so, work it out again and replace the height.';
  if (heightM < groundM - SAME_HEIGHT_M)
    return [`${entered} under the ground in the tiles, so the horizon comes out too high. ${cure}`];
  return heightM > groundM + TALL_MAST_M ? [`${entered} above the ground in the tiles. ${cure}`] : [];
}

export function surveyTerrain(
  terrain: Terrain,
  request: TerrainRequest,
  onDegree?: (azimuthDeg: number) => void,
): TerrainSurvey {
  const { name, position, antennaHeightM, replacesHeight } = request;
  const { latitudeDeg, longitudeDeg } = position;
  const ground = groundAt(terrain, latitudeDeg, longitudeDeg);
  if (ground === 'outside')
    throw new InputError(`${name} is outside the tiles. It lies in ${srtmTileName(position)}: add that one.`);
  const keepsHeight = hasEnteredHeight(position) && !replacesHeight;
  if (ground === 'void' && !keepsHeight)
    throw new InputError(
      `${name} is on a void in the tiles. Enter its height first, or add a tile with its voids filled.`,
    );

  const height =
    keepsHeight || ground === 'void'
      ? null
      : heldWithin(
          {
            source: 'mapped',
            basis: `the terrain tile ${ground.tile.name}, plus ${antennaHeightM} m`,
            value: toTenths(ground.heightM + antennaHeightM),
          },
          GROUND_POSITION.heightM,
        );
  const heightM = height?.value ?? position.heightM;
  const antenna = { latitudeDeg, longitudeDeg, altitudeKm: heightM / 1000 };
  const { mask, reachKm, shortAzimuthsDeg, voidShare, tiles } = terrainHorizon(terrain, antenna, onDegree);
  if (tiles.length === 0)
    throw new InputError(
      `The tiles hold no ground round ${name}. Use ones that reach ${NEEDED_REACH_KM} km from it.`,
    );
  const names = [...new Set(tiles.map((tile) => tile.name))];
  const basis = names.length > MOST_TILES_NAMED ? `${names.length} tiles` : listOf(names);
  const lacking = new Set(
    shortAzimuthsDeg.map((azimuthDeg) => srtmTileName(moveBy(antenna, azimuthDeg, NEEDED_REACH_KM))),
  );
  const missing = [...lacking].filter((tile) => !terrain.some((held) => held.name === tile));
  const warnings = [
    ...(ground !== 'void' && keepsHeight ? enteredHeightWarnings(request, ground.heightM) : []),
    ...(reachKm < NEEDED_REACH_KM
      ? [
          `The tiles end ${formatNumber(reachKm, 2)} km from ${name}, so a ridge beyond may be missing.${missing.length > 0 ? ` To reach ${NEEDED_REACH_KM} km, add ${listOf(missing)}, unless that is open sea.` : ''}`,
        ]
      : []),
    ...(voidShare > 0
      ? [
          `Voids in the tiles were skipped at ${formatNumber(100 * voidShare, 2)} % of the azimuths from ${name}, where the horizon may be higher.`,
        ]
      : []),
  ];
  return {
    horizon: {
      mask,
      terrain: { at: [latitudeDeg, longitudeDeg, heightM], basis, reachKm: Math.floor(10 * reachKm) / 10 },
    },
    height: height && { ...height, at: [latitudeDeg, longitudeDeg] },
    warnings,
  };
}

export function withSurvey<Site extends GroundSite>(site: Site, { horizon, height }: TerrainSurvey): Site {
  const [heightInput] = SITE_INPUTS;
  return withHorizon(height && heightInput ? withSourcedValue(site, heightInput, height) : site, horizon);
}

/** Why a horizon from terrain no longer fits its station. At another height it is still used, as the best there is. */
export function horizonMisfit({ name, position }: NamedSite): { code: string; message: string } | undefined {
  const cure = 'Work it out again from the terrain.';
  const leftKm = horizonLeftKm(position);
  if (leftKm !== undefined)
    return {
      code: 'horizon-of-another-place',
      message: `The horizon of ${name} was worked out ${formatNumber(leftKm, 3)} km from where it is now, so it is not used. ${cure}`,
    };
  const [, , heightM = position.heightM] = position.horizon?.terrain?.at ?? [];
  const riseM = position.heightM - heightM;
  if (Math.abs(riseM) <= SAME_HEIGHT_M) return undefined;
  const [now, truth] = riseM > 0 ? ['higher', 'lower'] : ['lower', 'higher'];
  return {
    code: 'horizon-of-another-height',
    message: `${name} is ${metres(Math.abs(riseM))} ${now} than when its horizon was worked out. That is still used, though the true one is ${truth}. ${cure}`,
  };
}
