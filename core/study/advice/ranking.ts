// Which of the changes that were found are listed, and in what order.
import type { Metric } from '../../engine/metric.ts';
import type { Figure } from '../../math/figure.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { isAlike, worsened } from '../search/trial.ts';
import type { Candidate } from './design-search.ts';
import { backedIds, type Alteration } from './proposal.ts';

export interface Change {
  readonly alteration: Alteration;
  readonly figure: Figure;
  /** The design with this change made. */
  readonly scenario: Scenario;
}

/** A search's result, with its option's place in `optionsOf`. */
export type Found = Candidate & { readonly index: number; readonly x?: number };

/** The share by which a change must better the figure to be an effect. */
export const LEAST_EFFECT = 0.001;

/** Costs that differ only by rounding keep their order, which would otherwise depend on what an engine did before. */
export const byCost = (a: Found, b: Found): number => (isAlike(a.cost, b.cost) ? 0 : a.cost - b.cost);
export const byIndex = (a: Found, b: Found): number => a.index - b.index;
const KIND_ORDER = { input: 0, capacity: 1, move: 2, insert: 3, band: 3, redundancy: 4 };
export const bySize = (a: Found, b: Found): number =>
  KIND_ORDER[a.alteration.kind] - KIND_ORDER[b.alteration.kind] || Math.abs(a.x ?? 0) - Math.abs(b.x ?? 0);

function partsOf(alteration: Alteration): string[] {
  if (alteration.kind !== 'redundancy') return alteration.settings.map((set) => JSON.stringify(set));
  return backedIds(alteration);
}

/** Of changes with the same effect the first, which alters least, stands for the others. */
export function distinct<Item extends Found>(metric: Metric, found: readonly Item[]): Item[] {
  const settings = found.map(({ alteration }) => partsOf(alteration));
  const includes = (large: number, small: number): boolean =>
    settings[small]!.length > 0 && settings[small]!.every((set) => settings[large]!.includes(set));
  return found.filter(({ cost }, index) =>
    found
      .slice(0, index)
      .every((other, at) => !includes(index, at) || cost <= worsened(metric, other.cost, -LEAST_EFFECT)),
  );
}

/** Whether a fix adds all that an earlier one adds, and so is more than is needed. */
export const addsMore = ({ alteration }: Found, index: number, fixes: readonly Found[]): boolean =>
  alteration.kind === 'redundancy' &&
  fixes
    .slice(0, index)
    .some(
      (other) =>
        other.alteration.kind === 'redundancy' &&
        partsOf(other.alteration).every((part) => partsOf(alteration).includes(part)),
    );

export const changesOf = (found: readonly Found[]): Change[] =>
  found.flatMap(({ alteration, figure, scenario }) => (scenario ? { alteration, figure, scenario } : []));

export const isOnSamePaths = ({ alteration }: Pick<Change, 'alteration'>): boolean =>
  alteration.kind !== 'redundancy';
