import { allowedLossDb } from '../../core/engine/links/link.ts';
import type { Metric } from '../../core/engine/metric.ts';

const withBound = (estimate: number) => ({ estimate, bound: estimate - 3 });

/** A metric unlike outage in every way: the level over the threshold before any loss, bounded 3 dB lower. */
export const LEAST_MARGIN: Metric = {
  id: 'margin',
  label: 'Least margin',
  unit: 'dB',
  scale: 'linear',
  better: 'higher',
  target: () => 10,
  measure(links) {
    const marginsDb = links.map(({ hasLineOfSight, directions }) =>
      hasLineOfSight ? Math.min(...directions.map(allowedLossDb)) : -Infinity,
    );
    return { ...withBound(Math.min(...marginsDb)), hops: marginsDb.map(withBound) };
  },
};
