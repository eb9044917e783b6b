import type { Figure } from '../../math/figure.ts';
import type { Precision } from '../../radio/joint-rain/storms.ts';
import type { Link } from '../links/link-cache.ts';
import type { OutageQuery } from '../outage.ts';

export interface JoinedQuery extends OutageQuery {
  /** Of what a network has to sample. By default, that of a verdict. */
  readonly precision?: Precision;
}

/** Links joined from end to end, with the equipment that can fail. A hop whose link is not given is never out. */
export interface Joined {
  readonly links: readonly Link[];
  /** Of a network, in which a path of stated hops alone is taken to carry it. */
  readonly requiredMbps?: number | null;
  /** A network is asked only both ways at once. */
  outage(query?: JoinedQuery): Figure;
  /** The greatest, over the paths, of the least `capacityOf` along one. */
  widest(capacityOf: (link: Link) => number): number;
}
