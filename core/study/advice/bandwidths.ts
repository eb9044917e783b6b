// The bandwidths worth trying. With a table of MODCODs, outage is a staircase in bandwidth: more only adds noise,
// until a more robust mode carries the rate. So the steps are worked out, not searched for.
import { modemOf } from '../../engine/links/radio-modem.ts';
import { toDb } from '../../math/units.ts';
import { isProven, isShannonLimit, modeFor, topMode, type Modem } from '../../modem/modem.ts';
import { PLANNED_RADIO_HOP } from '../../scenario/catalogue/radio-hop.ts';
import { emissionOf } from '../../scenario/hop-spectrum.ts';
import { limitOn } from '../../scenario/limits.ts';
import type { PlannedRadioHop } from '../../scenario/scenario.ts';
import type { LinkDirection } from '../../spectrum/bands.ts';
import { tidy } from '../search/tidy.ts';
import { allows } from './breaches.ts';
import type { DesignSpace } from './proposal.ts';

const BANDWIDTH = PLANNED_RADIO_HOP.bandwidthMhz;
/** A modem that offers every rate is tried at this ratio of bandwidth apart, up to 30 times the least. */
const CONTINUOUS_RATIOS = Array.from({ length: 36 }, (_, step) => 1.1 ** step);

const modemAt = (hop: PlannedRadioHop, direction: LinkDirection, bandwidthMhz: number): Modem =>
  modemOf({ ...hop, bandwidthMhz, downlinkBandwidthMhz: null }, direction === 'up');

/** Where each mode just carries a rate. One required SNR is credited with what a real modem does, not Shannon's limit. */
function edgesMhz(hop: PlannedRadioHop, direction: LinkDirection, rateMbps: number): number[] {
  const inOneMhz = modemAt(hop, direction, 1);
  const top = topMode(inOneMhz);
  if (inOneMhz.curve) return CONTINUOUS_RATIOS.map((ratio) => (ratio * rateMbps) / top.rateMbps);
  return inOneMhz.modes.map((mode) => rateMbps / (inOneMhz.provenMbps ?? mode.rateMbps));
}

/**
 * The bandwidths in which a direction carries the required rate, from the nearest to its own on, each needing less
 * power than the last. With no required rate there is only its own. An adaptive modem is narrowed only to fit.
 */
export function bandwidthSteps(
  space: DesignSpace,
  hop: PlannedRadioHop,
  direction: LinkDirection,
  mostMhz: number,
): number[] {
  const { requiredRateMbps } = space.scenario;
  const { bandwidthMhz: from } = emissionOf(hop, direction);
  if (requiredRateMbps === null) return from <= mostMhz ? [from] : [];
  const key = direction === 'up' ? 'bandwidthMhz' : 'downlinkBandwidthMhz';
  const { min, max } = limitOn(space.scenario, hop, key);
  const edges = edgesMhz(hop, direction, requiredRateMbps).map((mhz) => tidy(BANDWIDTH, mhz, Math.ceil));
  const present = modemAt(hop, direction, from);
  const mayNarrow = from > mostMhz || (present.modes.length === 1 && !isShannonLimit(present));
  const leastMhz = Math.max(BANDWIDTH.min, Math.min(...edges), mayNarrow ? 0 : from);
  const remoteness = (mhz: number): number => Math.abs(Math.log(mhz / from));
  const others = [...edges, mostMhz, min ?? from, max ?? from]
    .filter((to) => to >= leastMhz && allows(space, hop, key, { from, to }))
    .sort((a, b) => remoteness(a) - remoteness(b));
  let leastDbHz = Infinity;
  return [from, ...others].filter((mhz) => {
    const modem = modemAt(hop, direction, mhz);
    const mode =
      mhz <= mostMhz && isProven(modem, requiredRateMbps) ? modeFor(modem, requiredRateMbps) : undefined;
    const neededDbHz = (mode?.thresholdDb ?? Infinity) + toDb(mhz);
    if (neededDbHz >= leastDbHz) return false;
    leastDbHz = neededDbHz;
    return true;
  });
}

/** Several directions' steps as one ladder, on which none is further from its first than the rung allows. */
export function climbedTogether(stepsOfEach: readonly (readonly number[])[]): number[][] {
  if (stepsOfEach.some(({ length }) => length === 0)) return [];
  const heights = stepsOfEach.map((steps) => steps.map((mhz) => Math.abs(Math.log(mhz / steps[0]!))));
  return [...new Set(heights.flat())]
    .sort((a, b) => a - b)
    .map((rung) =>
      stepsOfEach.map((steps, at) => steps[heights[at]!.findLastIndex((height) => height <= rung)]!),
    );
}
