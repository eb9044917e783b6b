import { InputError } from '../errors.ts';
import { formatNumber } from '../notation/display.ts';
import { lookAngles } from '../geometry/look-angles.ts';
import { equipped, freeId, plannedChain } from '../scenario/edit-chain.ts';
import {
  MAX_NAME_LENGTH,
  toPosition,
  type ChainNode,
  type OpticalTerminal,
  type RadioTerminal,
  type Scenario,
  type UpperAir,
} from '../scenario/scenario.ts';
import { parseScenario } from '../scenario/parse.ts';
import { copyOf } from './copies.ts';
import { firstPlacement } from './first-placement.ts';
import type { Platform, SavedItem, Station } from './item.ts';
import { withoutExampleMark } from './presets.ts';
import { apartKm, orientedPair } from './uses.ts';

const SHORTEST_ROUTE_KM = 0.1;
/** Lower than this, rain and gas losses climb steeply. */
const LOW_ELEVATION_DEG = 10;

export interface RoutePlan {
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
type Flying = Omit<Platform, 'name'> & { readonly name?: string };

function platformsFor({ from, to, platforms, upperAir }: RoutePlan): Flying[] {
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
