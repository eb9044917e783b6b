// The air as it blows across the beam, seen frame by frame from many receivers at once.
import { RandomSource } from '../../math/random.ts';
import { SAMPLE_SPACING, widthM, type Grid } from './grid.ts';
import { coherenceDriftM, scalesOf, type LayeredAir } from './layered-air.ts';
import type { Shift, SplitStep } from './split-step.ts';

/** The wind is askew to the grid, so that a screen that has crossed it does not come back to where it was. */
const WIND_DIRECTION = [Math.cos(0.4), Math.sin(0.4)] as const;

/** Where the screens are when the air has moved. A metre near the transmitter is many at the receiver. */
export const blown = ({ fractions }: LayeredAir, driftM: number, from?: readonly Shift[]): Shift[] =>
  fractions.map((fraction, layer) => [
    (from?.[layer]?.[0] ?? 0) + (WIND_DIRECTION[0] * driftM) / fraction,
    (from?.[layer]?.[1] ?? 0) + (WIND_DIRECTION[1] * driftM) / fraction,
  ]);

/** The drift of the air over which the received power changes. */
export const changeDriftM = (air: LayeredAir): number => Math.min(scalesOf(air).eddyM, coherenceDriftM(air));

/** Of one set of screens. Over so many, the air at the middle of the path crosses a third of the grid. */
export const FRAMES_PER_RUN = 256;
export const FRAMES_PER_CHANGE = 12;
/** In shadows of eddies: about where the power at two receivers stops being alike. */
const RECEIVER_SPACING = 1.5;

export const SPECKLE_PIXELS = 96;
const LEAST_APERTURES_IN_VIEW = 3;
/** A pixel holds the root of the intensity over its mean, in so many steps to 1. */
export const SPECKLE_UNIT = 100;

export function frameLayoutOf(air: LayeredAir, grid: Grid, apertureDiameterM: number) {
  const spacingM = Math.max(RECEIVER_SPACING * scalesOf(air).shadowM, apertureDiameterM);
  const stepsPerPixel = Math.ceil(
    (LEAST_APERTURES_IN_VIEW * apertureDiameterM) / (SPECKLE_PIXELS * grid.stepM),
  );
  return {
    frameDriftM: changeDriftM(air) / FRAMES_PER_CHANGE,
    receiversPerSide: Math.floor(widthM(grid) / spacingM),
    stepsPerPixel,
    speckleWidthM: SPECKLE_PIXELS * stepsPerPixel * grid.stepM,
  };
}

export interface FrameRange {
  readonly apertureDiameterM: number;
  readonly seed: number;
  /** Each has screens of its own. */
  readonly run: number;
  readonly from: number;
  readonly to: number;
  readonly withSpeckle: boolean;
}

export interface Frame {
  /** At each receiver, over the mean. */
  readonly powers: Float32Array;
  /** Row by row, with the first receiver at its centre. */
  readonly speckle: Uint8ClampedArray;
}

export function framesOf(wave: SplitStep, range: FrameRange): Frame[] {
  const { apertureDiameterM, seed, run, from, to, withSpeckle } = range;
  const { frameDriftM, receiversPerSide, stepsPerPixel } = frameLayoutOf(
    wave.air,
    wave.grid,
    apertureDiameterM,
  );
  const side = wave.grid.size / SAMPLE_SPACING;
  const placeOf = (receiver: number) => Math.floor((receiver * side) / receiversPerSide);
  const stepOf = (pixel: number) => stepsPerPixel * (pixel - SPECKLE_PIXELS / 2);
  const plane = new Float32Array(side ** 2);
  // Streams under zero, so that these screens are none of the tally's.
  wave.drawScreens(new RandomSource(seed, -1 - run));
  return Array.from({ length: to - from }, (_, index) => {
    const speckle = new Uint8ClampedArray(withSpeckle ? SPECKLE_PIXELS ** 2 : 0);
    wave.propagate(blown(wave.air, (from + index) * frameDriftM), (intensityAt) => {
      for (let at = 0; at < speckle.length; at++)
        speckle[at] =
          SPECKLE_UNIT *
          Math.sqrt(intensityAt(stepOf(Math.floor(at / SPECKLE_PIXELS)), stepOf(at % SPECKLE_PIXELS)));
    });
    wave.receivedPower(apertureDiameterM, plane);
    const powers = Float32Array.from(
      { length: receiversPerSide ** 2 },
      (_, at) => plane[side * placeOf(Math.floor(at / receiversPerSide)) + placeOf(at % receiversPerSide)]!,
    );
    return { powers, speckle };
  });
}
