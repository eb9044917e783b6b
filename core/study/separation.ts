// What a second gateway gains at each distance from the first, and the least distance that meets the target.
import { isGroundLink, type Link } from '../engine/links/link-cache.ts';
import { OUTAGE } from '../engine/metric.ts';
import { rainResponsesOf } from '../engine/outage.ts';
import { InputError } from '../errors.ts';
import type { Figure } from '../math/figure.ts';
import { clamp } from '../math/interpolate.ts';
import { findRoot } from '../math/search.ts';
import { listOf, quoted } from '../notation/display.ts';
import { rainCells, straightKm } from '../radio/joint-rain/cells.ts';
import { JointRain } from '../radio/joint-rain/joint-rain.ts';
import { gatewayPairs, separationKm, withSeparation, type GatewayPair } from '../scenario/gateways.ts';
import type { Scenario } from '../scenario/scenario.ts';
import { looseName } from '../suggest.ts';
import { runJobs, type Study, type StudyContext } from './search/jobs.ts';
import { solveStudy, type Solution } from './solve.ts';

export interface SeparationPoint {
  readonly separationKm: number;
  /** From end to end. */
  readonly outage: Figure;
  /** For each gateway that moves; null where the first gateway never carries the rate. */
  readonly gainsDb: readonly (number | null)[];
}

export interface Separation {
  readonly gateways: readonly { readonly id: string; readonly name: string; readonly presentKm: number }[];
  /** Of the average year, at which the gain is taken. */
  readonly gainShare: number;
  readonly points: readonly SeparationPoint[];
  /** The input that was solved for. */
  readonly name: string;
  readonly solution: Solution;
}

const SEPARATIONS_KM = [0, 1.5, 3, 5, 7.5, 10, 15, 20, 25, 30, 40, 50, 60, 70, 80, 90, 100];
/** One gateway alone must be well within the rain model there. */
const GAIN_SHARES = { min: 1e-4, max: 0.01 };
/** More than any margin or fade. */
const WIDEST_DB = 2000;
const GAIN_TOLERANCE_DB = 1e-3;

const gainShareOf = ({ targetOutage }: Scenario): number =>
  clamp(targetOutage, GAIN_SHARES.min, GAIN_SHARES.max);

function chosenPairs(scenario: Scenario, gatewayId?: string): GatewayPair[] {
  const all = gatewayPairs(scenario);
  const chosen = all.filter(({ second }) =>
    [second.id, second.name].map(looseName).includes(looseName(gatewayId ?? second.id)),
  );
  if (chosen.length > 0) return chosen;
  const names = all.map(({ second }) => `${second.id} (${second.name})`);
  throw new InputError(
    gatewayId === undefined || all.length === 0
      ? `${quoted(scenario.name)} has no second gateway with a place. Add one first.`
      : `${quoted(gatewayId)} is not a second gateway of this scenario. Choose ${listOf(names, 'or')}.`,
  );
}

/** The margin that some stations' hops would all need beyond their own, to be out together for no more than a share. */
function addedMarginDb(links: readonly Link[], stationIds: readonly string[], share: number): number | null {
  const hops = links.filter(isGroundLink).filter(({ station }) => stationIds.includes(station.id));
  const cells = rainCells(hops.length, (a, b) =>
    straightKm(hops[a]!.station.position, hops[b]!.station.position),
  );
  function excess(extraMarginDb: number): number {
    const responses = hops.map((link) => rainResponsesOf(link, { extraMarginDb }).estimate);
    return Math.log(new JointRain(responses, cells).allOut([...hops.keys()]) / share);
  }
  return excess(WIDEST_DB) > 0 ? null : findRoot(excess, -WIDEST_DB, WIDEST_DB, GAIN_TOLERANCE_DB);
}

export function separationPoint(
  { engine, scenario, soundings }: StudyContext,
  { gatewayId, km }: { gatewayId?: string; km: number },
): SeparationPoint {
  const pairs = chosenPairs(scenario, gatewayId);
  const design = pairs.reduce((moved, { second }) => withSeparation(moved, second.id, km), scenario);
  const links = engine.links(design, soundings);
  const { estimate, bound } = OUTAGE.measure(links, design);
  const gainsDb = pairs.map(({ main, second }) => {
    const aloneDb = addedMarginDb(links, [main.id], gainShareOf(scenario));
    return aloneDb === null
      ? null
      : aloneDb - addedMarginDb(links, [main.id, second.id], gainShareOf(scenario))!;
  });
  return { separationKm: km, outage: { estimate, bound }, gainsDb };
}

/** Without a gateway's id, all second gateways move together. */
export function* separationStudy(scenario: Scenario, gatewayId?: string): Study<Separation> {
  const pairs = chosenPairs(scenario, gatewayId);
  const points = yield* runJobs({
    job: separationPoint,
    inputs: SEPARATIONS_KM.map((km) => ({ gatewayId, km })),
  });
  const name = gatewayId === undefined ? 'separationKm' : `${pairs[0]!.second.id}.separationKm`;
  return {
    gateways: pairs.map((pair) => ({
      id: pair.second.id,
      name: pair.second.name,
      presentKm: separationKm(pair),
    })),
    gainShare: gainShareOf(scenario),
    points,
    name,
    solution: yield* solveStudy(scenario, { name, from: 0, to: SEPARATIONS_KM.at(-1) }),
  };
}
