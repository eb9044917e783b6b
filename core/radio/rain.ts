// Rain fade on a slant path: ITU-R P.618-14, section 2.2.1.1. Shares of the year are in percent.
import { findRoot } from '../math/search.ts';
import { toRadians } from '../math/units.ts';
import { rainCoefficients } from './rain-coefficients.ts';

/** The shares of the year between which the fit has standing. */
export const RAIN_PERCENT_RANGE = { min: 0.001, max: 5 } as const;

export interface RainPath {
  readonly frequencyGhz: number;
  readonly elevationDeg: number;
  /** Of the polarisation: 0 horizontal, 90 vertical, 45 circular. */
  readonly tiltDeg: number;
  readonly latitudeDeg: number;
  readonly stationAltitudeKm: number;
  readonly rainHeightKm: number;
  /** Exceeded 0.01 % of the year. */
  readonly rainRateMmH: number;
}

export interface RainCurve {
  /** Where the fade is deepest. It is above 0.001 % only where the fit turns over, for deep tropical fades. */
  readonly peakPercent: number;
  /** The fade exceeded for a share of the year, as the fit gives it. */
  readonly fadeDb: (percent: number) => number;
  /** The same, held at its peak for rarer weather and 0 above the fit's range. */
  readonly envelopeDb: (percent: number) => number;
}

const { exp, log, sqrt } = Math;
const EFFECTIVE_EARTH_RADIUS_KM = 8500;
const LOG_REFERENCE_PERCENT = log(0.01);

const degreesIntoTropics = (latitudeDeg: number): number => Math.max(0, 36 - Math.abs(latitudeDeg));

/** Steps 2 to 9: the fade exceeded 0.01 % of the year. */
function referenceFadeDb(path: RainPath): number {
  const { frequencyGhz: f, elevationDeg } = path;
  const depthKm = path.rainHeightKm - path.stationAltitudeKm;
  if (depthKm <= 0) return 0;
  const elevation = toRadians(elevationDeg);
  const sin = Math.sin(elevation);
  const slantKm =
    elevationDeg >= 5
      ? depthKm / sin
      : (2 * depthKm) / (sqrt(sin * sin + (2 * depthKm) / EFFECTIVE_EARTH_RADIUS_KM) + sin);
  const groundKm = slantKm * Math.cos(elevation);
  const { k, alpha } = rainCoefficients(f, elevationDeg, path.tiltDeg);
  const dbPerKm = k * path.rainRateMmH ** alpha;
  const horizontalFactor = 1 / (1 + 0.78 * sqrt((groundKm * dbPerKm) / f) - 0.38 * (1 - exp(-2 * groundKm)));
  const leavesBySide = Math.atan2(depthKm, groundKm * horizontalFactor) > elevation;
  const wetKm = leavesBySide ? slantKm * horizontalFactor : depthKm / sin;
  const steepness = 1 - exp(-elevationDeg / (1 + degreesIntoTropics(path.latitudeDeg)));
  const verticalFactor = 1 / (1 + sqrt(sin) * ((31 * steepness * sqrt(wetKm * dbPerKm)) / (f * f) - 0.45));
  return dbPerKm * wetKm * verticalFactor;
}

/** Step 10's beta times the sine of the elevation, which applies under 1 %. */
function tropicalTerm({ latitudeDeg, elevationDeg }: RainPath): number {
  const tropicsDeg = degreesIntoTropics(latitudeDeg);
  if (tropicsDeg === 0) return 0;
  const sin = Math.sin(toRadians(elevationDeg));
  return sin * (0.005 * tropicsDeg + (elevationDeg >= 25 ? 0 : 1.8 - 4.25 * sin));
}

/** The path's rain fade over the year, or null where it has none: no rain, or a station above it. */
export function rainCurve(path: RainPath): RainCurve | null {
  const referenceDb = referenceFadeDb(path);
  if (referenceDb === 0) return null;
  const base = 0.655 - 0.045 * log(referenceDb);
  const tropical = tropicalTerm(path);
  const exponent = (percent: number, logPercent: number): number =>
    base + 0.033 * logPercent - tropical * Math.max(0, 1 - percent);

  const fadeDb = (percent: number): number => {
    const logPercent = log(percent);
    return referenceDb * exp((LOG_REFERENCE_PERCENT - logPercent) * exponent(percent, logPercent));
  };

  // Minus the slope of ln(fade) against ln(percent) under 1 %. It only rises, so the curve has one peak.
  const decline = (logPercent: number): number => {
    const percent = exp(logPercent);
    return (
      exponent(percent, logPercent) + (logPercent - LOG_REFERENCE_PERCENT) * (0.033 + tropical * percent)
    );
  };
  const { min, max } = RAIN_PERCENT_RANGE;
  const peakPercent = decline(log(min)) >= 0 ? min : exp(findRoot(decline, log(min), 0, 1e-10));

  return {
    peakPercent,
    fadeDb,
    envelopeDb: (percent) => (percent > max ? 0 : fadeDb(Math.max(percent, peakPercent))),
  };
}
