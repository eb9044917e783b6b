import { formatNumber } from '../notation/display.ts';

export const NTN_ENVIRONMENTS = ['dense-urban', 'urban', 'suburban', 'rural'] as const;
export type NtnEnvironment = (typeof NTN_ENVIRONMENTS)[number];
type NtnBand = 'S' | 'Ka';

/** The channel of a low, wide-beam terminal among buildings or trees. It does not describe a dish with a clear view. */
export interface NtnChannel {
  readonly band: NtnBand;
  /** The elevation of the table's row that was used. */
  readonly tabulatedElevationDeg: number;
  /** The mean Rician K, given line of sight. */
  readonly kDb: number;
  readonly lineOfSightProbability: number;
  /** False for a frequency outside both bands, or an elevation under the first row. */
  readonly isWithinTable: boolean;
}

const ROW_STEP_DEG = 10;
const BAND_DIVIDE_GHZ = 13;
const BANDS_GHZ = { S: { min: 2, max: 4 }, Ka: { min: 20, max: 40 } };

/**
 * Line-of-sight probability, and mean K in dB for each band, at 10, 20 ... 90 degrees:
 * 3GPP TR 38.811, tables 6.6.1-1 and 6.7.2, as transcribed in ns-3.
 */
const TABLE: Record<NtnEnvironment, Record<'lineOfSight' | NtnBand, readonly number[]>> = {
  'dense-urban': {
    lineOfSight: [0.282, 0.331, 0.398, 0.468, 0.537, 0.612, 0.738, 0.82, 0.981],
    S: [4.4, 9, 9.3, 7.9, 7.4, 7, 6.9, 6.5, 6.8],
    Ka: [6.1, 13.7, 12.9, 10.3, 9.2, 8.4, 8, 7.4, 7.6],
  },
  urban: {
    lineOfSight: [0.246, 0.386, 0.493, 0.613, 0.726, 0.805, 0.919, 0.968, 0.992],
    S: [31.83, 18.78, 10.49, 7.46, 6.52, 5.47, 4.54, 4.03, 3.68],
    Ka: [40.18, 23.62, 12.48, 8.56, 7.42, 5.97, 4.88, 4.22, 3.81],
  },
  suburban: {
    lineOfSight: [0.782, 0.869, 0.919, 0.929, 0.935, 0.94, 0.949, 0.952, 0.998],
    S: [11.4, 19.45, 20.8, 21.2, 21.6, 19.75, 12, 12.85, 12.85],
    Ka: [8.9, 14, 11.3, 9, 7.5, 6.6, 5.9, 5.5, 5.4],
  },
  rural: {
    lineOfSight: [0.782, 0.869, 0.919, 0.929, 0.935, 0.94, 0.949, 0.952, 0.998],
    S: [24.72, 12.31, 8.05, 6.21, 5.04, 4.42, 3.92, 3.65, 3.59],
    Ka: [25.43, 12.72, 8.4, 6.52, 5.24, 4.57, 4.02, 3.7, 3.62],
  },
};

/** The table's row for the nearer band and the nearest elevation. */
export function ntnChannel(
  environment: NtnEnvironment,
  frequencyGhz: number,
  elevationDeg: number,
): NtnChannel {
  const band = frequencyGhz < BAND_DIVIDE_GHZ ? 'S' : 'Ka';
  const row = Math.max(0, Math.round(elevationDeg / ROW_STEP_DEG) - 1);
  const { min, max } = BANDS_GHZ[band];
  return {
    band,
    tabulatedElevationDeg: (row + 1) * ROW_STEP_DEG,
    kDb: TABLE[environment][band][row]!,
    lineOfSightProbability: TABLE[environment].lineOfSight[row]!,
    isWithinTable: frequencyGhz >= min && frequencyGhz <= max && elevationDeg >= ROW_STEP_DEG,
  };
}

export const formatPlaceShare = (share: number): string => `${formatNumber(100 * share, 3)} %`;

/** `what` follows "of places". */
export function describeLineOfSight(
  share: number,
  environments: readonly NtnEnvironment[],
  what: string,
): string {
  const names = [...new Set(environments)].map((environment) => environment.replace('-', ' '));
  return `${formatPlaceShare(share)} of places ${what} (3GPP ${names.join(', ')}); the figures hold only there.`;
}
