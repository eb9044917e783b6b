import { InputError } from '../errors.ts';
import { formatNumber } from '../notation/display.ts';
import { lookAngles } from '../geometry/look-angles.ts';
import { equipped, freeId, plannedChain } from '../scenario/edit-chain.ts';
import { apartKm } from '../scenario/hop-length.ts';
import {
  MAX_NAME_LENGTH,
  toPosition,
  type ChainNode,
  type OpticalTerminal,
  type RadioTerminal,
  type Scenario,
  type UpperAir,
  type PlatformPosition,
  type PresetAir,
} from '../scenario/scenario.ts';
import { parseScenario } from '../scenario/parse.ts';
import { copyOf } from './copies.ts';
import type { Platform, SavedItem, Station } from './item.ts';
import { withoutExampleMark, PLATFORM_BAND, TROPIC_LATITUDE_DEG } from './presets.ts';
import { orientedPair } from './uses.ts';
import { groundDistanceKm, pointBetween } from '../geometry/geodesic.ts';
import { MEAN_EARTH_RADIUS_KM, type Position } from '../geometry/wgs84.ts';
import { clamp } from '../math/interpolate.ts';
import { PLATFORM_POSITION } from '../scenario/catalogue/sites.ts';

const SHORTEST_ROUTE_KM = 0.1;
/** Lower than this, rain and gas losses climb steeply. */
const LOW_ELEVATION_DEG = 10;
/** From its station, towards the other: 45° of elevation at 20 km. */
const STANDOFF_KM = 20;
/** Up to here, one platform half way is at least 25° above both stations' horizons. */
const ONE_PLATFORM_ROUTE_KM = 80;
/** About what the illustrative terminals span with margin to spare. */
const LONGEST_HOP_KM = 330;
/** Between the cloud top and a ray whose platforms have both sunk. */
const CLEARANCE_KM = 1;
/** The platforms climb until their rays have this much room to dip, which allows hops of 320 km. */
const DIP_KM = 2;
const TYPICAL_TROPOPAUSE_KM = { tropics: 17, elsewhere: 12 };

interface RoutePlan {
  readonly from: Station;
  readonly to: Station;
  /** From the library, or else the terminals for platforms that are to be placed. */
  readonly platforms: SavedItem<'pair' | 'platform'> | Pick<Platform, 'radio' | 'optical'>;
  /** Each replaces the terminal that a station or platform came with. */
  readonly terminals?: {
    readonly ground?: RadioTerminal;
    readonly platform?: RadioTerminal;
    readonly optical?: OpticalTerminal;
  };
  readonly upperAir: UpperAir;
  readonly targetOutage?: number;
  readonly name?: string;
}

export interface NewRoute {
  readonly scenario: Scenario;
  /** Over the ground, from station to station. */
  readonly distanceKm: number;
  readonly warnings: readonly string[];
}

/** A platform that is placed has no name until it has an id. */
type ChosenPlatform = Omit<Platform, 'name'> & { readonly name?: string };

function platformsFor({ from, to, platforms, upperAir }: RoutePlan): ChosenPlatform[] {
  if ('kind' in platforms)
    return platforms.kind === 'pair' ? orientedPair(platforms, from, to) : [copyOf(platforms)];
  const positions = firstPlacement(toPosition(from.position), toPosition(to.position), upperAir);
  const { radio, optical } = platforms;
  return positions.map((position) => ({ position, radio, optical }));
}

function farWarnings(station: ChainNode, platform: ChainNode): string[] {
  const { elevationDeg } = lookAngles(toPosition(station.position!), toPosition(platform.position!));
  if (elevationDeg >= LOW_ELEVATION_DEG) return [];
  const seen =
    elevationDeg <= 0 ? 'below its horizon' : `only ${formatNumber(elevationDeg, 2)}° above its horizon`;
  const distanceKm = Math.round(apartKm(station, platform));
  return [
    `${platform.name} is ${distanceKm} km from ${station.name}, ${seen}. Choose nearer platforms, or have them placed automatically.`,
  ];
}

/** A planned chain between two stations, ready to evaluate. */
export function newRoute(plan: RoutePlan): NewRoute {
  const distanceKm = apartKm(plan.from, plan.to);
  if (distanceKm < SHORTEST_ROUTE_KM)
    throw new InputError('The two stations are in the same place; choose two that are apart.');

  const { terminals } = plan;
  const ground = (id: string, station: Station): ChainNode => ({
    id,
    kind: 'ground',
    ...station,
    name: withoutExampleMark(station.name),
    radio: terminals?.ground ?? station.radio,
  });
  const [from, to] = [ground('groundA', plan.from), ground('groundB', plan.to)];
  const platforms: ChainNode[] = [];
  for (const { name, ...parts } of platformsFor(plan)) {
    const id = freeId('hap', platforms);
    platforms.push({
      id,
      kind: 'platform',
      name: withoutExampleMark(name ?? id.replace('hap', 'HAP ')),
      ...parts,
      radio: terminals?.platform ?? parts.radio,
      optical: terminals?.optical ?? parts.optical,
    });
  }
  const name = plan.name ?? `${from.name} to ${to.name}`.slice(0, MAX_NAME_LENGTH);
  const chain = equipped(plannedChain(name, [from, ...platforms, to], plan.upperAir));
  return {
    scenario: parseScenario({ ...chain, targetOutage: plan.targetOutage ?? chain.targetOutage }),
    distanceKm,
    warnings: [...farWarnings(from, platforms[0]!), ...farWarnings(to, platforms.at(-1)!)],
  };
}

/** Zero where no state that ever occurs has cloud. */
export function highestCloudTopKm({ states }: PresetAir): number {
  return Math.max(0, ...states.map(({ weight, cloudTopKm }) => (weight > 0 ? (cloudTopKm ?? 0) : 0)));
}

function cloudToClearKm(air: UpperAir, route: readonly Position[]): number {
  if (air.source === 'states') return highestCloudTopKm(air);
  const isTropical = route.some(({ latitudeDeg }) => Math.abs(latitudeDeg) <= TROPIC_LATITUDE_DEG);
  return TYPICAL_TROPOPAUSE_KM[isTropical ? 'tropics' : 'elsewhere'] + air.cloudAboveTropopauseKm;
}

const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));

/** Platforms for a route by rule of thumb, with no search: near each station, and evenly between them. */
function firstPlacement(from: Position, to: Position, air: UpperAir): PlatformPosition[] {
  const routeKm = groundDistanceKm(from, to);
  const { default: usualKm, choose } = PLATFORM_POSITION.altitudeKm;
  const at = (alongKm: number, altitudeKm: number): PlatformPosition => {
    const { latitudeDeg, longitudeDeg } = pointBetween(from, to, alongKm / routeKm);
    return {
      latitudeDeg: rounded(latitudeDeg, 4),
      longitudeDeg: rounded(longitudeDeg, 4),
      altitudeKm,
      ...PLATFORM_BAND,
    };
  };
  if (routeKm <= ONE_PLATFORM_ROUTE_KM) return [at(routeKm / 2, usualKm)];

  const floorKm =
    cloudToClearKm(air, [from, pointBetween(from, to, 0.5), to]) + CLEARANCE_KM + PLATFORM_BAND.sinkKm;
  const altitudeKm = clamp(usualKm, Math.ceil(floorKm + DIP_KM), choose.max);
  // A chord of length L dips L² / 8R under its ends.
  const clearKm = Math.sqrt(8 * MEAN_EARTH_RADIUS_KM * Math.max(altitudeKm - floorKm, DIP_KM / 2));
  const spanKm = routeKm - 2 * STANDOFF_KM;
  const hops = Math.ceil(spanKm / Math.min(clearKm, LONGEST_HOP_KM));
  return Array.from({ length: hops + 1 }, (_, index) =>
    at(STANDOFF_KM + (spanKm * index) / hops, altitudeKm),
  );
}
