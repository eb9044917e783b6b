import { groundDistanceKm, pointBetween } from '../../geometry/geodesic.ts';
import { clamp, interpolateLinear } from '../../math/interpolate.ts';
import { eitherOut } from '../../math/figure.ts';
import {
  type ScenarioFile,
  toPosition,
  type ChainNode,
  type Scenario,
  type Soundings,
} from '../../scenario/scenario.ts';
import { movedTo } from '../../scenario/hop-length.ts';
import { evenPlaces } from '../search/scan.ts';
import { tidyPlace } from '../search/tidy.ts';
import { bestOf, tryChange, type Trial } from '../search/trial.ts';

/** From a station to the point under its platform. At 500 km a platform at 20 km is on the horizon. */
export const OFFSETS_KM = [
  0, 3, 6, 10, 15, 20, 30, 40, 50, 65, 80, 100, 130, 160, 200, 250, 320, 400, 500, 620,
];
const SPLIT_STEPS = 40;
const LEAST_OUTAGE = 1e-300;

/** How far each end platform stands from its station, and the outage of the two radio hops then. */
export interface Ends {
  readonly startKm: number;
  readonly endKm: number;
  readonly outage: number;
}

/** The geodesic between a scenario's two stations. Platforms are placed by their distance along it. */
export class Route {
  readonly lengthKm: number;
  readonly #scenario: Scenario;
  readonly #soundings: Soundings;
  /** The logarithm of each radio hop's outage at `OFFSETS_KM`: it does not depend on the lasers. */
  readonly #radioTables: readonly number[][];

  constructor({ scenario, soundings }: ScenarioFile) {
    this.#scenario = scenario;
    this.#soundings = soundings;
    const { nodes, hops } = scenario;
    this.lengthKm = groundDistanceKm(toPosition(nodes[0]!.position!), toPosition(nodes.at(-1)!.position!));
    const start = { ...scenario, nodes: nodes.slice(0, 2), hops: hops.slice(0, 1) };
    const end = { ...scenario, nodes: nodes.slice(-2), hops: hops.slice(-1) };
    const logOutage = (part: Scenario, km: number): number =>
      Math.log(clamp(this.try(part, [km]).outage, LEAST_OUTAGE, 1));
    this.#radioTables = [
      OFFSETS_KM.map((km) => logOutage(start, km)),
      OFFSETS_KM.map((km) => logOutage(end, this.lengthKm - km)),
    ];
  }

  /** A chain, or part of one, with its platforms at these distances from the first station. */
  try(chain: Scenario, placesKm: readonly number[]): Trial {
    let next = 0;
    const nodes = chain.nodes.map((node) =>
      node.kind === 'platform' ? this.#put(node, placesKm[next++]!) : node,
    );
    return tryChange({ scenario: { ...chain, nodes }, soundings: this.#soundings }, (same) => same);
  }

  /** The best way to share an offset between the two ends, judged from the tables. */
  ends(totalKm: number): Ends {
    const radioAt = (end: 0 | 1, km: number): number =>
      Math.exp(interpolateLinear(OFFSETS_KM, this.#radioTables[end]!, km));
    const splits = [totalKm / 2, ...evenPlaces(0, totalKm, SPLIT_STEPS)].map((startKm) => {
      const endKm = totalKm - startKm;
      return { startKm, endKm, outage: eitherOut(radioAt(0, startKm), radioAt(1, endKm)) };
    });
    return bestOf(splits);
  }

  /** The least that the radio hops take together, wherever their platforms are. */
  get radioFloor(): number {
    const [start = 0, end = 0] = this.#radioTables.map((table) => Math.exp(Math.min(...table)));
    return eitherOut(start, end);
  }

  #put(platform: ChainNode, km: number): ChainNode {
    const [first, last] = [this.#scenario.nodes[0]!, this.#scenario.nodes.at(-1)!];
    const share = this.lengthKm === 0 ? 0 : km / this.lengthKm;
    return movedTo(
      platform,
      tidyPlace(pointBetween(toPosition(first.position!), toPosition(last.position!), share)),
    );
  }
}
