import type { Figure } from '../../math/figure.ts';
import { isGroundLink, type Link } from '../links/link-cache.ts';
import { allowedLossDb } from '../links/link.ts';
import { linkOutage } from '../outage.ts';
import type { HopResult } from '../result.ts';

/** The Earth's flattening makes a level ray a little lopsided, which must not decide between a laser's directions. */
const differ = (first: number, second: number): boolean =>
  first !== second && Math.abs(first - second) > 1e-3 * Math.min(Math.abs(first), Math.abs(second));

/**
 * The direction with more outage: rain can take more from the one that has more margin in clear sky. Between
 * equals it is the one with too little capacity, and then the one that can bear less loss.
 */
export function limitOfHop(link: Link, outages?: readonly Figure[]): HopResult['limit'] {
  if (link.mode === 'stated' || !link.hasLineOfSight) return { direction: 0, name: null };
  const [out, back] = link.directions.map((way, direction) => {
    const { bound, estimate } = outages?.[direction] ?? linkOutage(link, { direction });
    return [-bound, way.isTooSlow ? way.mode.rateMbps : Infinity, -estimate, allowedLossDb(way)];
  });
  const rank = out!.findIndex((value, index) => differ(value, back![index]!));
  if (rank < 0) return { direction: 0, name: 'either way' };
  const direction = back![rank]! < out![rank]! ? 1 : 0;
  const sender = direction === 0 ? link.from : link.to;
  if (!isGroundLink(link)) return { direction, name: `from ${sender.name}` };
  return { direction, name: sender.kind === 'ground' ? 'uplink' : 'downlink' };
}
