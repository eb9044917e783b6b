import { ConvergenceError, InputError } from '../../errors.ts';
import type { ScenarioFile, Scenario } from '../../scenario/scenario.ts';
import type { Link } from '../../engine/links/link-cache.ts';
import { linksOf, outageOf } from '../../engine/transitional.ts';
import { physicalProblems } from '../../scenario/physical-rules.ts';
import { type OutageFigure, outageFields } from '../../engine/result.ts';

/** One design that a search has tried. An invalid one has an infinite outage, so that it is never chosen. */
export interface Trial extends OutageFigure {
  readonly scenario: Scenario;
  /** Stated lasers in a range where their formulas improve for no physical reason. */
  readonly doubtfulHops: number;
}

/** Under this, the pointing model says that a narrower spot forgives more jitter. */
const LEAST_SPOT_APERTURE_RADII = 2;

/** Past the peak of scintillation a gale seems to help. A planned hop has a safe bound there; a stated one has none. */
function isDoubtful(link: Link): boolean {
  if (link.mode !== 'stated' || link.kind !== 'optical') return false;
  const { scintillation, pointing } = link.channel.analysis;
  return scintillation.saturated !== null || pointing.spotApertureRadii < LEAST_SPOT_APERTURE_RADII;
}

export function invalidTrial(scenario: Scenario): Trial {
  return { scenario, outage: Infinity, plainOutage: Infinity, isBound: false, doubtfulHops: Infinity };
}

export function isValid({ outage }: Pick<Trial, 'outage'>): boolean {
  return outage <= 1;
}

/** The outage after a change, which must keep every input within its range. */
export function tryChange(
  { scenario, soundings }: ScenarioFile,
  change: (from: Scenario) => Scenario,
): Trial {
  try {
    const changed = change(scenario);
    if (physicalProblems(changed).length > 0) return invalidTrial(scenario);
    const doubtfulHops = linksOf(changed, soundings).filter(isDoubtful).length;
    return { scenario: changed, ...outageFields(outageOf(changed, soundings)), doubtfulHops };
  } catch (error) {
    if (error instanceof InputError || error instanceof ConvergenceError) return invalidTrial(scenario);
    throw error;
  }
}

/** The outage alone, without whatever else came with it. */
export function figureIn({ outage, plainOutage, isBound }: OutageFigure): OutageFigure {
  return { outage, plainOutage, isBound };
}

/** The first of those with the least outage. */
export function bestOf<Item extends { readonly outage: number }>(items: readonly Item[]): Item {
  return items.reduce((best, item) => (item.outage < best.outage ? item : best));
}
