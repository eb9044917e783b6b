import type { Link } from '../../engine/links/link-cache.ts';
import { requireTarget, type Metric } from '../../engine/metric.ts';
import { ConvergenceError, InputError } from '../../errors.ts';
import { isPartlyHidden } from '../../geometry/skyline.ts';
import { exactly, type Figure } from '../../math/figure.ts';
import { isSameData } from '../../scenario/changes.ts';
import { boxOf, platformsSeenFrom, stationsInUse } from '../../scenario/horizon.ts';
import { physicalProblems } from '../../scenario/physical-rules.ts';
import { toPosition, type Hop, type Scenario } from '../../scenario/scenario.ts';
import { skylineOf } from '../../scenario/site-values.ts';
import type { Goal, StudyContext } from './jobs.ts';

/** What a search has found of one design. */
export interface Trial {
  readonly isValid: boolean;
  readonly figure: Figure;
  /** The safe bound, signed so that less is better. It is infinite for an invalid design, which is never chosen. */
  readonly cost: number;
  /** Stated lasers in a range where their formulas improve for no physical reason. */
  readonly doubtfulHops: number;
}

export const INVALID: Trial = {
  isValid: false,
  figure: exactly(NaN),
  cost: Infinity,
  doubtfulHops: Infinity,
};

/** Under this, the pointing model says that a narrower spot forgives more jitter. */
const LEAST_SPOT_APERTURE_RADII = 2;

export const costOf = ({ better }: Metric, value: number): number => (better === 'lower' ? value : -value);

export const targetCost = ({ metric, scenario }: Goal): number =>
  costOf(metric, requireTarget(metric, scenario));

/** What a difference of costs is a share of: a probability's distance from perfect, or else at least one unit. */
export function scaleOf({ scale, better }: Metric, cost: number): number {
  if (scale === 'linear') return Math.max(1, Math.abs(cost));
  return better === 'lower' ? cost : 1 + cost;
}

/** A cost made worse by a share of its scale, or better by a negative one. */
export function worsened(metric: Metric, cost: number, share: number): number {
  return Number.isFinite(cost) ? cost + share * scaleOf(metric, cost) : cost;
}

/** Whether two costs differ by no more than the integrators' error. */
export const isAlike = (cost: number, other: number): boolean =>
  Math.abs(cost - other) < 1e-12 * Math.abs(cost);

/** Past the peak of scintillation a gale seems to help. A planned hop has a safe bound there; a stated one has none. */
function isDoubtful(link: Link): boolean {
  if (link.mode !== 'stated' || link.kind !== 'optical') return false;
  const { scintillation, pointing } = link.channel.analysis;
  return scintillation.saturated !== null || pointing.spotApertureRadii < LEAST_SPOT_APERTURE_RADII;
}

/** Measures the design that `build` gives, which must keep every input within its range. A hop that does not count is never out. */
export function tryDesign(
  { engine, metric, soundings }: StudyContext,
  build: () => Scenario,
  counts?: (hop: Hop) => boolean,
): Trial {
  try {
    const design = build();
    if (physicalProblems(design).length > 0) return INVALID;
    const links = engine.links(counts ? { ...design, hops: design.hops.filter(counts) } : design, soundings);
    const { estimate, bound } = metric.measure(links, design);
    const doubtfulHops = links.filter(isDoubtful).length;
    return { isValid: true, figure: { estimate, bound }, cost: costOf(metric, bound), doubtfulHops };
  } catch (error) {
    if (error instanceof InputError || error instanceof ConvergenceError) return INVALID;
    throw error;
  }
}

/**
 * Whether a design moves a platform to where some of its station-keeping box is behind a ridge or under the least
 * elevation. The nominal figures do not show that, and the smallest change would stop right at the edge.
 */
export function movesOutOfView(present: Scenario, design: Scenario): boolean {
  return stationsInUse(design).some(({ id, position }) => {
    const skyline = skylineOf(position);
    if (skyline.mask === null && skyline.leastElevationDeg === 0) return false;
    return platformsSeenFrom(design, id).some(
      (platform) =>
        !present.nodes.some(
          (node) => node.id === platform.id && isSameData(node.position, platform.position),
        ) && isPartlyHidden(toPosition(position), skyline, boxOf(platform.position)),
    );
  });
}

/** The first of those with the least cost. */
export function bestOf<Item extends { readonly cost: number }>(items: readonly Item[]): Item {
  return items.reduce((best, item) => (item.cost < best.cost ? item : best));
}
