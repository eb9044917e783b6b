// The intensity at the receiver as pixels: black where there is no light, and white at over six times the mean.
import { scaleLinear } from 'd3-scale';
import { SPECKLE_PIXELS, SPECKLE_UNIT } from '../../core/optical/wave/moving-air.ts';

/** At these roots of the intensity over its mean. Lightness rises throughout, so it reads without colour too. */
const STOPS = [
  [0, [0, 0, 4]],
  [0.5, [66, 12, 104]],
  [1, [188, 55, 84]],
  [1.5, [249, 142, 9]],
  [2.55, [255, 255, 225]],
] as const;

const colourAt = scaleLinear<readonly number[]>(
  STOPS.map(([root]) => root * SPECKLE_UNIT),
  STOPS.map(([, rgb]) => rgb),
);

const COLOURS = Array.from({ length: 256 }, (_, value) => [...colourAt(value), 255]);

/** For a key: where along it each intensity lies, in percent, and its colours as a CSS gradient. */
export const SPECKLE_KEY = {
  ticks: [0, 1, 4].map((intensity) => ({
    intensity,
    percent: (100 * SPECKLE_UNIT * Math.sqrt(intensity)) / 255,
  })),
  gradient: `linear-gradient(to right, ${STOPS.map(([root, rgb]) => `rgb(${rgb.join(' ')}) ${(100 * SPECKLE_UNIT * root) / 255}%`).join(', ')})`,
};

export function speckleRgba(frames: Uint8Array, frame: number): Uint8ClampedArray<ArrayBuffer> {
  const area = SPECKLE_PIXELS ** 2;
  const rgba = new Uint8ClampedArray(4 * area);
  frames
    .subarray(frame * area, (frame + 1) * area)
    .forEach((value, pixel) => rgba.set(COLOURS[value]!, 4 * pixel));
  return rgba;
}
