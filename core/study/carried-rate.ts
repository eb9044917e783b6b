import type { RateCurve } from '../engine/rate-result.ts';

/** Where nothing is carried, as behind the horizon, the first presets' equipment would carry this. */
const FALLBACK_MBPS = 100;
/** Where no rate meets the target, a rate may cost this much more outage than the slowest does. */
const OUTAGE_ALLOWANCE = 1.25;

/** A round rate to require of a new scenario: one that it carries at its target or, failing that, nearly as often as any. */
export function roundRateCarriedMbps({ atTargetMbps, points }: RateCurve): number {
  const allowed = Math.min(0.5, OUTAGE_ALLOWANCE * (points[0]?.outage ?? 1));
  const carriedMbps =
    atTargetMbps || points.findLast(({ outage }) => outage <= allowed)?.rateMbps || points[0]?.rateMbps;
  if (carriedMbps === undefined) return FALLBACK_MBPS;
  const exponent = Math.floor(Math.log10(carriedMbps));
  return (
    [5, 2, 1].map((digit) => Number(`${digit}e${exponent}`)).find((round) => round <= carriedMbps) ??
    carriedMbps
  );
}
