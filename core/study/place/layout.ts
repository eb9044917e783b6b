// Where a given number of platforms should stand on the geodesic between the two stations. A trial's cost is its outage.
import { groundDistanceKm, pointBetween } from '../../geometry/geodesic.ts';
import { anyOut, eitherOut } from '../../math/figure.ts';
import { clamp, interpolateLinear } from '../../math/interpolate.ts';
import { movedTo } from '../../scenario/hop-length.ts';
import { toPosition, type Hop, type Scenario } from '../../scenario/scenario.ts';
import { runJobs, type Study, type StudyContext } from '../search/jobs.ts';
import { evenPlaces, Scan } from '../search/scan.ts';
import { tidyPlace } from '../search/tidy.ts';
import { bestOf, INVALID, movesOutOfView, tryDesign, type Trial } from '../search/trial.ts';

interface Placed {
  readonly scenario: Scenario;
  /** Of each platform, from the first station. */
  readonly placesKm: readonly number[];
}

export type Layout = Placed & Trial;

/** From a station to the point under its platform. At 500 km a platform at 20 km is on the horizon. */
const OFFSETS_KM = [0, 3, 6, 10, 15, 20, 30, 40, 50, 65, 80, 100, 130, 160, 200, 250, 320, 400, 500, 620];
const SPLIT_STEPS = 40;
const LEAST_OUTAGE = 1e-300;
const SINGLE_STEPS = 12;
const ZOOM_ROUNDS = 8;
const POLISH_STEPS_KM = [16, 8, 4, 2, 1, 0.5, 0.25];
const PASSES_A_STEP = 6;
/** A move must leave no more than this share of the outage. */
const GAINS = 0.9995;
/** How much longer or shorter than the others the two end lasers are tried. */
const END_STRETCHES = [0.6, 0.8, 1.25, 1.6];

function routeOf({ nodes }: Scenario) {
  const [start, end] = [toPosition(nodes[0]!.position!), toPosition(nodes.at(-1)!.position!)];
  return { start, end, lengthKm: groundDistanceKm(start, end) };
}

export const routeLengthKm = (scenario: Scenario): number => routeOf(scenario).lengthKm;

/** Puts a chain's platforms at their places, and measures it. */
function measureLayout(
  context: StudyContext,
  { scenario: chain, placesKm }: Placed,
  counts?: (hop: Hop) => boolean,
): Layout {
  const { start, end, lengthKm } = routeOf(context.scenario);
  let next = 0;
  const nodes = chain.nodes.map((node) => {
    if (node.kind !== 'platform') return node;
    return movedTo(
      node,
      tidyPlace(pointBetween(start, end, lengthKm === 0 ? 0 : placesKm[next++]! / lengthKm)),
    );
  });
  const scenario = { ...chain, nodes };
  const trial = movesOutOfView(context.scenario, scenario)
    ? INVALID
    : tryDesign(context, () => scenario, counts);
  return { ...trial, scenario, placesKm };
}

export const tryLayout = (context: StudyContext, placed: Placed): Layout => measureLayout(context, placed);

/** The outage of the two radio hops, which does not depend on the lasers, from a table of each against its offset. */
function radioTables(context: StudyContext) {
  const { scenario } = context;
  const lengthKm = routeLengthKm(scenario);
  const [startTable, endTable] = [scenario.hops[0]!, scenario.hops.at(-1)!].map((hop, end) => {
    const part = {
      ...scenario,
      nodes: scenario.nodes.filter(({ id }) => id === hop.from || id === hop.to),
      hops: [hop],
    };
    return OFFSETS_KM.map((km) => {
      const { cost } = tryLayout(context, { scenario: part, placesKm: [end === 0 ? km : lengthKm - km] });
      return Math.log(clamp(cost, LEAST_OUTAGE, 1));
    });
  }) as [number[], number[]];
  const outageAt = (table: number[], km: number): number =>
    Math.exp(interpolateLinear(OFFSETS_KM, table, km));
  return {
    /** Wherever their platforms are. */
    leastOutage: eitherOut(Math.exp(Math.min(...startTable)), Math.exp(Math.min(...endTable))),
    /** The best way to share an offset between the two ends. */
    bestSplit: (totalKm: number) =>
      bestOf(
        [totalKm / 2, ...evenPlaces(0, totalKm, SPLIT_STEPS)].map((startKm) => {
          const endKm = totalKm - startKm;
          return {
            startKm,
            endKm,
            cost: eitherOut(outageAt(startTable, startKm), outageAt(endTable, endKm)),
          };
        }),
      ),
  };
}

/** Where the platforms differ, equal hops need not be best. */
function hasUnlikePlatforms({ nodes }: Scenario): boolean {
  const kinds = nodes.flatMap((node) =>
    node.kind === 'platform' ? JSON.stringify([node.position?.altitudeKm, node.optical]) : [],
  );
  return new Set(kinds).size > 1;
}

/** Equal hops, except that the two end ones are `stretch` times the others. */
function spaced(firstKm: number, lastKm: number, count: number, stretch: number): number[] {
  if (stretch === 1) return evenPlaces(firstKm, lastKm, count - 1);
  const endKm = ((lastKm - firstKm) * stretch) / (count - 3 + 2 * stretch);
  return [firstKm, ...evenPlaces(firstKm + endKm, lastKm - endKm, count - 3), lastKm];
}

/** What more platforms cannot cure in the lasers: too slow a rate, cloud above them, and the Sun, which each adds to. */
function incurableLaserOutages({ engine, soundings }: StudyContext, layout: Scenario): number[] {
  const lasers = engine.links(layout, soundings).filter((link) => link.kind === 'optical');
  if (lasers.length === 0) return [];
  if (lasers.some(({ directions }) => directions.some(({ isTooSlow }) => isTooSlow))) return [1];
  const lowestKm = Math.min(
    ...layout.nodes.map((node) => (node.kind === 'platform' ? node.position!.altitudeKm : Infinity)),
  );
  const cloud = engine
    .airConditions(layout.upperAir!, soundings)
    .filter(({ cloudTopKm }) => cloudTopKm !== null && cloudTopKm >= lowestKm)
    .reduce((sum, { share, cloudProbability }) => sum + share * cloudProbability, 0);
  return [
    cloud,
    ...lasers.map(({ directions }) => directions.reduce((sum, { sunShare }) => sum + sunShare, 0)),
  ];
}

/** The best layout of a simple shape, and the outage that no longer chain can go under. */
export function roughLayout(
  context: StudyContext,
  chain: Scenario,
): Layout & { readonly leastOutage: number } {
  const lengthKm = routeLengthKm(chain);
  const count = chain.nodes.length - 2;
  const radios = radioTables(context);
  const alone = () => {
    const probe = (km: number) => tryLayout(context, { scenario: chain, placesKm: [km] });
    const scan = new Scan(probe, evenPlaces(0, lengthKm, SINGLE_STEPS));
    return scan.zoom(bestOf(scan.samples), ZOOM_ROUNDS);
  };
  const shaped = (stretch: number) => {
    let least = 1;
    const probe = (offsetKm: number) => {
      const { startKm, endKm, cost: radio } = radios.bestSplit(offsetKm);
      const placesKm = spaced(startKm, lengthKm - endKm, count, stretch);
      // The lasers are the costly part, and cannot make up for radio hops that are worse than the best so far.
      if (radio >= least) return { placesKm, cost: radio };
      const cost = eitherOut(
        radio,
        Math.min(
          1,
          measureLayout(context, { scenario: chain, placesKm }, ({ kind }) => kind === 'optical').cost,
        ),
      );
      least = Math.min(least, cost);
      return { placesKm, cost };
    };
    const offsetsKm = OFFSETS_KM.map((km) => 2 * km).filter((km) => km < lengthKm);
    const scan = new Scan(probe, [...offsetsKm, 0.95 * lengthKm]);
    return least === 1 ? scan.samples[0]! : scan.zoom(bestOf(scan.samples), ZOOM_ROUNDS);
  };
  const stretches = count > 3 && hasUnlikePlatforms(chain) ? [1, ...END_STRETCHES] : [1];
  const { placesKm } = count === 1 ? alone() : bestOf(stretches.map(shaped));
  const layout = tryLayout(context, { scenario: chain, placesKm });
  return {
    ...layout,
    leastOutage: anyOut([radios.leastOutage, ...incurableLaserOutages(context, layout.scenario)]),
  };
}

/** Ways to shift the platforms, in km for each km of step. The ends take the rest along in proportion. */
function movesFor(chain: Scenario): number[][] {
  const count = chain.nodes.length - 2;
  if (count === 1) return [];
  const ends = [evenPlaces(1, 0, count - 1), evenPlaces(0, 1, count - 1), evenPlaces(1, 1, count - 1)];
  const alone = Array.from({ length: count }, (_, moved) =>
    ends[0]!.map((_, index) => Number(index === moved)),
  );
  const moves = count > 2 && hasUnlikePlatforms(chain) ? [...ends, ...alone] : ends;
  return moves.flatMap((move) => [move, move.map((km) => -km)]);
}

/** A pattern search on the exact outage, with ever smaller steps. Most moves fail, so several are tried at once. */
export function* polish(start: Layout): Study<Layout> {
  const moves = start.cost < 1 ? movesFor(start.scenario) : [];
  const lengthKm = routeLengthKm(start.scenario);
  const isInOrder = ({ placesKm }: Placed): boolean =>
    placesKm.every((km, index) => km >= (placesKm[index - 1] ?? 0) && km <= lengthKm);
  let best = start;
  const gains = ({ cost }: Layout): boolean => cost < GAINS * best.cost;
  for (const stepKm of POLISH_STEPS_KM) {
    for (let pass = 0, before; pass < PASSES_A_STEP && best !== before; pass++) {
      before = best;
      for (let next = 0; next < moves.length;) {
        const { scenario, placesKm } = best;
        const shifted = moves.map((move, at) => ({
          at,
          scenario,
          placesKm: placesKm.map((km, i) => km + stepKm * move[i]!),
        }));
        const inputs = shifted.slice(next).filter(isInOrder);
        const tried = yield* runJobs({ job: tryLayout, inputs, isEnough: gains });
        const gained = tried.find(gains);
        if (gained === undefined) break;
        [best, next] = [gained, inputs[tried.length - 1]!.at + 1];
      }
    }
  }
  return best;
}
