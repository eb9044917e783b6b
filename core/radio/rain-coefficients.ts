import { toRadians } from '../math/units.ts';

/** A straight line plus bell curves, in log10 of the frequency. */
interface Fit {
  readonly slope: number;
  readonly offset: number;
  readonly bells: readonly (readonly [height: number, centre: number, width: number])[];
}

// ITU-R P.838-3, tables 1 to 4, as transcribed in ITU-Rpy (Inigo del Portillo).
const LOG_K_HORIZONTAL: Fit = {
  slope: -0.18961,
  offset: 0.71147,
  bells: [
    [-5.3398, -0.10008, 1.13098],
    [-0.35351, 1.2697, 0.454],
    [-0.23789, 0.86036, 0.15354],
    [-0.94158, 0.64552, 0.16817],
  ],
};
const LOG_K_VERTICAL: Fit = {
  slope: -0.16398,
  offset: 0.63297,
  bells: [
    [-3.80595, 0.56934, 0.81061],
    [-3.44965, -0.22911, 0.51059],
    [-0.39902, 0.73042, 0.11899],
    [0.50167, 1.07319, 0.27195],
  ],
};
const ALPHA_HORIZONTAL: Fit = {
  slope: 0.67849,
  offset: -1.95537,
  bells: [
    [-0.14318, 1.82442, -0.55187],
    [0.29591, 0.77564, 0.19822],
    [0.32177, 0.63773, 0.13164],
    [-5.3761, -0.9623, 1.47828],
    [16.1721, -3.2998, 3.4399],
  ],
};
const ALPHA_VERTICAL: Fit = {
  slope: -0.053739,
  offset: 0.83433,
  bells: [
    [-0.07771, 2.3384, -0.76284],
    [0.56727, 0.95545, 0.54039],
    [-0.20238, 1.1452, 0.26809],
    [-48.2991, 0.791669, 0.116226],
    [48.5833, 0.791459, 0.116479],
  ],
};

function evaluate({ slope, offset, bells }: Fit, x: number): number {
  let sum = slope * x + offset;
  for (const [height, centre, width] of bells) sum += height * Math.exp(-(((x - centre) / width) ** 2));
  return sum;
}

/**
 * Rain of R mm/h takes k R^alpha dB/km: ITU-R P.838-3, 1 to 1000 GHz.
 * The polarisation's tilt is 0 for horizontal, 90 for vertical and 45 for circular.
 */
export function rainCoefficients(frequencyGhz: number, elevationDeg: number, tiltDeg: number) {
  const x = Math.log10(frequencyGhz);
  const horizontalShare = (1 + Math.cos(toRadians(elevationDeg)) ** 2 * Math.cos(toRadians(2 * tiltDeg))) / 2;
  const horizontal = horizontalShare * 10 ** evaluate(LOG_K_HORIZONTAL, x);
  const vertical = (1 - horizontalShare) * 10 ** evaluate(LOG_K_VERTICAL, x);
  const k = horizontal + vertical;
  return {
    k,
    alpha: (horizontal * evaluate(ALPHA_HORIZONTAL, x) + vertical * evaluate(ALPHA_VERTICAL, x)) / k,
  };
}
