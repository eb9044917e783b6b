// Where a given number of platforms should stand.
import { eitherOut } from '../../math/figure.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { evenPlaces, Scan } from '../search/scan.ts';
import { bestOf, type Trial } from '../search/trial.ts';
import { OFFSETS_KM, type Route } from './route.ts';

export interface Layout extends Trial {
  /** Of each platform, from the first station. */
  readonly placesKm: readonly number[];
}

const SINGLE_STEPS = 12;
const ZOOM_ROUNDS = 8;
const POLISH_STEPS_KM = [16, 8, 4, 2, 1, 0.5, 0.25];
const PASSES_A_STEP = 6;
/** A move must leave no more than this share of the outage. */
const GAINS = 0.9995;
/** Of the lasers' total length, how much more or less the two end ones are tried with. */
const END_STRETCHES = [0.6, 0.8, 1.25, 1.6];

function layoutAt(route: Route, chain: Scenario, placesKm: readonly number[]): Layout {
  return { ...route.try(chain, placesKm), placesKm };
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

/** The best layout of a simple shape. The radio hops come from the route's tables until the last step. */
export function roughLayout(route: Route, chain: Scenario): Layout {
  const { lengthKm } = route;
  const count = chain.nodes.length - 2;
  if (count === 1) {
    const scan = new Scan((km) => layoutAt(route, chain, [km]), evenPlaces(0, lengthKm, SINGLE_STEPS));
    return scan.zoom(bestOf(scan.samples), ZOOM_ROUNDS);
  }

  const lasers = { ...chain, nodes: chain.nodes.slice(1, -1), hops: chain.hops.slice(1, -1) };
  const stretches = count > 3 && hasUnlikePlatforms(chain) ? [1, ...END_STRETCHES] : [1];
  const shapes = stretches.map((stretch) => {
    let least = 1;
    const probe = (offsetKm: number) => {
      const { startKm, endKm, outage: radio } = route.ends(offsetKm);
      const placesKm = spaced(startKm, lengthKm - endKm, count, stretch);
      // The lasers are the costly part, and cannot make up for radio hops that are worse than the best so far.
      const outage =
        radio >= least ? radio : eitherOut(radio, Math.min(1, route.try(lasers, placesKm).outage));
      least = Math.min(least, outage);
      return { placesKm, outage };
    };
    const offsetsKm = OFFSETS_KM.map((km) => 2 * km).filter((km) => km < lengthKm);
    const scan = new Scan(probe, [...offsetsKm, 0.95 * lengthKm]);
    return least === 1 ? scan.samples[0]! : scan.zoom(bestOf(scan.samples), ZOOM_ROUNDS);
  });
  return layoutAt(route, chain, bestOf(shapes).placesKm);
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

/** A pattern search on the exact outage, with ever smaller steps. */
export function polish(route: Route, start: Layout): Layout {
  const moves = start.outage < 1 ? movesFor(start.scenario) : [];
  const isInOrder = (placesKm: readonly number[]): boolean =>
    placesKm.every((km, index) => km >= (placesKm[index - 1] ?? 0) && km <= route.lengthKm);
  let best = start;
  for (const stepKm of POLISH_STEPS_KM) {
    for (let pass = 0, before; pass < PASSES_A_STEP && best !== before; pass++) {
      before = best;
      for (const move of moves) {
        const placesKm = best.placesKm.map((km, index) => km + stepKm * move[index]!);
        const moved = isInOrder(placesKm) ? layoutAt(route, best.scenario, placesKm) : best;
        if (moved.outage < GAINS * best.outage) best = moved;
      }
    }
  }
  return best;
}
