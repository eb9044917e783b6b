// Cn² along each laser, as colour.
import { scaleLinear } from 'd3-scale';
import { boxPath, linePath, textBlock, type Point, type Shape } from '../charts/shapes.ts';
import { formatNumber } from '../../core/notation/display.ts';
import { PROFILE_STEP_KM, type RouteAir } from './route-air.ts';
import { fractions, type SectionScale, type DrawnHop } from './section.ts';
import { SMALL_TEXT, type SideSheet } from './side-scenery.ts';

export interface Beam {
  readonly span: DrawnHop;
  readonly stateName: string;
  /** In the middle of each of the ray's equal segments. */
  readonly cn2: readonly number[];
}

export const KEY_WIDTH = 250;
const BAR_WIDTH = 63;
const BAR_STEPS = 21;
const SEGMENT_PIXELS = 5;
/** Weaker turbulence than this, or none, takes the calmest colour. */
const LEAST_CN2 = 1e-22;
/** A narrower range of colours would make much of nothing. */
const LEAST_RATIO = 2;

export function beamsOf(spans: readonly DrawnHop[], { profiles }: RouteAir, scale: SectionScale): Beam[] {
  return spans.flatMap((span) => {
    const { ray, hop, from, to, obstruction } = span;
    const profile = profiles.find(({ hopId }) => hopId === hop.id);
    if (!ray || !profile || obstruction) return [];
    const length = 1 + Math.ceil(((to.alongKm - from.alongKm) * scale.acrossPixelsPerKm) / SEGMENT_PIXELS);
    const cn2 = Array.from({ length }, (_, segment) => {
      const step = Math.round(ray.heightKmAt((segment + 0.5) / length) / PROFILE_STEP_KM);
      return Math.max(LEAST_CN2, profile.cn2[step] ?? 0);
    });
    return [{ span, stateName: profile.stateName, cn2 }];
  });
}

/** The beams, and a key to their colours whose right end is at `keyEnd`. */
export function turbulenceShapes(
  beams: readonly Beam[],
  [right, y]: Point,
  { scale, colours }: SideSheet,
): Shape[] {
  if (beams.length === 0) return [];
  const all = beams.flatMap(({ cn2 }) => cn2);
  const least = Math.min(...all);
  const most = Math.max(LEAST_RATIO * least, ...all);
  const ramp = scaleLinear(fractions(colours.turbulence.length - 1), colours.turbulence);

  const segments = beams.flatMap(({ span, cn2 }) =>
    cn2.map((value, segment) => ({
      // Each runs on under the next, so that no gap shows between them.
      path: linePath([segment, segment + 2].map((at) => scale.onSpan(span, Math.min(1, at / cn2.length)))),
      stroke: ramp(Math.log(value / least) / Math.log(most / least)),
      strokeWidth: 4,
    })),
  );
  const barLeft = right - 46 - BAR_WIDTH;
  const bar = fractions(BAR_STEPS)
    .slice(0, -1)
    .map((share) => ({
      path: boxPath({
        left: barLeft + share * BAR_WIDTH,
        top: y - 3,
        width: (1 - share) * BAR_WIDTH,
        height: 6,
      }),
      fill: ramp((share * BAR_STEPS) / (BAR_STEPS - 1)),
    }));
  const style = { fill: colours.muted, size: SMALL_TEXT };
  return [
    ...segments,
    ...bar,
    ...textBlock([`Cn² in m^(-2/3): ${formatNumber(least, 2)}`], [barLeft - 5, y], {
      ...style,
      anchor: 'end',
    }),
    ...textBlock([formatNumber(most, 2)], [barLeft + BAR_WIDTH + 5, y], style),
  ];
}
