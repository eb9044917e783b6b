import { InputError } from '../../errors.ts';
import { anyOut } from '../../math/figure.ts';
import type { OnProgress } from '../../progress.ts';
import { airConditions, linksOf } from '../../engine/transitional.ts';
import { defaultHop, equipped } from '../../scenario/edit-chain.ts';
import { MAX_NODES, type Soundings } from '../../scenario/scenario.ts';
import { bestOf } from '../search/trial.ts';
import { withPlatformCount, type Span } from './chain.ts';
import { polish, roughLayout, type Layout } from './layout.ts';
import { Route } from './route.ts';

const SHORTEST_LASER_KM = 5;
/** For the estimate of time left only. */
const USUAL_LASER_KM = 250;
/** A rough layout within this ratio of the target may meet it once polished. */
const PROMISING = 1.5;
/** More platforms are worth trying while they could leave less than this share of the best outage. */
const WORTH_MORE = 0.99;

/** What more platforms cannot cure: the radio hops, cloud above the platforms, and the Sun, which each laser adds to. */
function incurableOutage(route: Route, { scenario }: Layout, soundings: Soundings): number {
  const lasers = linksOf(scenario, soundings).filter((link) => link.kind === 'optical');
  if (lasers.length === 0) return route.radioFloor;
  const lowestKm = Math.min(
    ...scenario.nodes.map((node) => (node.kind === 'platform' ? node.position!.altitudeKm : Infinity)),
  );
  const cloud = airConditions(scenario.upperAir!, soundings)
    .filter(({ cloudTopKm }) => cloudTopKm !== null && cloudTopKm >= lowestKm)
    .reduce((sum, { share, cloudProbability }) => sum + share * cloudProbability, 0);
  const suns = lasers.map(({ directions }) => directions.reduce((sum, { sunShare }) => sum + sunShare, 0));
  return anyOut([route.radioFloor, cloud, ...suns]);
}

function requireStations({ scenario, platforms }: Span): void {
  const { nodes, hops } = scenario;
  const hasEnds =
    nodes.length === platforms.length + 2 &&
    [nodes[0]!, nodes.at(-1)!].every(({ kind }) => kind === 'ground');
  if (!hasEnds || hops.some(({ mode }) => mode === 'stated')) {
    throw new InputError(
      'Placing needs a distance to span: a ground station on a planned radio hop at each end, or a stated laser.',
    );
  }
}

/** The best layout of one platform, of two, and so on, until one meets the target or more cannot help. */
export function placePlanned(span: Span, soundings: Soundings, onProgress?: OnProgress): Layout[] {
  requireStations(span);
  const { scenario, platforms, lasers } = span;
  const { targetOutage } = scenario;
  const route = new Route({ scenario, soundings });
  const laser = lasers[0] ?? defaultHop('planned', platforms[0]!, platforms[0]!, []);
  const mostPlatforms = Math.min(MAX_NODES - 2, 1 + route.lengthKm / SHORTEST_LASER_KM);
  const expected = 2 + route.lengthKm / USUAL_LASER_KM;

  const layouts: Layout[] = [];
  const polished = new Set<Layout>();
  const polishAt = (index: number): Layout => {
    if (!polished.has(layouts[index]!)) polished.add((layouts[index] = polish(route, layouts[index]!)));
    return layouts[index]!;
  };
  for (let count = 1; count <= mostPlatforms; count++) {
    // The work of a count grows with it.
    onProgress?.({ done: (count - 1) ** 2, total: Math.max(expected, count + 1) ** 2 });
    const rough = roughLayout(route, equipped(withPlatformCount(span, count, laser)));
    layouts.push(rough);
    if (rough.outage <= PROMISING * targetOutage && polishAt(count - 1).outage <= targetOutage) break;
    const floor = incurableOutage(route, rough, soundings);
    if (floor > targetOutage && floor >= WORTH_MORE * bestOf(layouts).outage) break;
  }

  // One fewer may do as well once its hops are allowed to differ.
  let index = layouts.indexOf(bestOf(layouts));
  if (polishAt(index).outage > targetOutage) return layouts;
  while (index > 0 && polishAt(index - 1).outage <= targetOutage) index--;
  return layouts.slice(0, index + 1);
}
