// A downlink's power flux-density over a round Earth, with no loss to the air, and its margin under a mask.
import { MEAN_EARTH_RADIUS_KM } from '../geometry/wgs84.ts';
import { findMinimum, findRoot } from '../math/search.ts';
import { toDb, toDegrees, toRadians } from '../math/units.ts';
import { offAxisLossDb } from '../radio/antenna.ts';
import { limitDbwM2Mhz, type Mask } from './masks.ts';

export interface Heights {
  readonly platformAltitudeKm: number;
  /** Of the ground everywhere, and under the platform's. */
  readonly groundAltitudeKm: number;
}

export interface DownlinkBeam extends Heights {
  /** On the axis, and of all polarisations together. */
  readonly eirpDbw: number;
  /** What the power is spread over. */
  readonly spreadMhz: number;
  readonly aimOffNadirDeg: number;
  /** Null where it is not known. The EIRP on the axis is then taken in every direction. */
  readonly beamwidthDeg: number | null;
}

export interface MaskMargin {
  readonly protects: string;
  /** The least, over all arrival angles. Negative where the limit is exceeded. */
  readonly marginDb: number;
  readonly arrivalDeg: number;
  readonly fluxDbwM2Mhz: number;
  readonly limitDbwM2Mhz: number;
  /** From under the platform to the farthest ground where the limit is exceeded; null if it is nowhere. */
  readonly exceededOutToKm: number | null;
}

const GRID_STEP_DEG = 0.5;
/** The main lobe meets the side-lobe floor within this many beamwidths of its axis. */
const MAIN_LOBE_WIDTHS = 1.6;
const STEPS_A_BEAMWIDTH = 10;
const ANGLE_TOLERANCE_DEG = 1e-7;

const radiusRatio = ({ platformAltitudeKm, groundAltitudeKm }: Heights): number =>
  (MEAN_EARTH_RADIUS_KM + groundAltitudeKm) / (MEAN_EARTH_RADIUS_KM + platformAltitudeKm);

/** At the platform, of the ray that arrives at this angle: the law of sines. */
export function offNadirDeg(heights: Heights, arrivalDeg: number): number {
  return toDegrees(Math.asin(radiusRatio(heights) * Math.cos(toRadians(arrivalDeg))));
}

function slantRangeKm({ platformAltitudeKm, groundAltitudeKm }: Heights, arrivalDeg: number): number {
  const [groundKm, heightKm] = [
    MEAN_EARTH_RADIUS_KM + groundAltitudeKm,
    platformAltitudeKm - groundAltitudeKm,
  ];
  const alongKm = groundKm * Math.sin(toRadians(arrivalDeg));
  const horizonSquared = heightKm * (2 * groundKm + heightKm);
  return horizonSquared / (Math.sqrt(alongKm ** 2 + horizonSquared) + alongKm);
}

/** At the worst azimuth, which is that of the beam's axis. */
export function fluxDbwM2Mhz(beam: DownlinkBeam, arrivalDeg: number): number {
  const { eirpDbw, spreadMhz, aimOffNadirDeg, beamwidthDeg } = beam;
  const offAxisDb =
    beamwidthDeg === null ? 0 : offAxisLossDb(offNadirDeg(beam, arrivalDeg) - aimOffNadirDeg, beamwidthDeg);
  const sphereM2 = 4 * Math.PI * (1000 * slantRangeKm(beam, arrivalDeg)) ** 2;
  return eirpDbw - offAxisDb - toDb(Math.max(spreadMhz, 1) * sphereM2);
}

const multiples = (step: number, from: number, to: number): number[] =>
  Array.from({ length: Math.round((to - from) / step) + 1 }, (_, index) => from + index * step);

/** Ascending: an even grid, the masks' joints, and the main lobe in steps of its own, however narrow it is. */
export function arrivalAnglesDeg(beam: DownlinkBeam, masks: readonly Mask[]): number[] {
  const { aimOffNadirDeg, beamwidthDeg } = beam;
  const horizonDeg = offNadirDeg(beam, 0);
  const mainLobe = multiples(1 / STEPS_A_BEAMWIDTH, -MAIN_LOBE_WIDTHS, MAIN_LOBE_WIDTHS)
    .map((widths) => aimOffNadirDeg + widths * (beamwidthDeg ?? 0))
    .filter((nadirDeg) => nadirDeg > 0 && nadirDeg < horizonDeg)
    .map((nadirDeg) => toDegrees(Math.acos(Math.min(1, Math.sin(toRadians(nadirDeg)) / radiusRatio(beam)))));
  const joints = masks.flatMap(({ pieces }) => pieces.map(([toDeg]) => toDeg));
  return [...new Set([...multiples(GRID_STEP_DEG, 0, 90), ...joints, ...mainLobe])].sort((a, b) => a - b);
}

export function maskMargin(beam: DownlinkBeam, mask: Mask): MaskMargin {
  const marginAt = (arrivalDeg: number) => limitDbwM2Mhz(mask, arrivalDeg) - fluxDbwM2Mhz(beam, arrivalDeg);
  const pointAt = (arrivalDeg: number) => ({ arrivalDeg, marginDb: marginAt(arrivalDeg) });
  const samples = arrivalAnglesDeg(beam, [mask]).map(pointAt);
  // The margin is smooth between samples, so each dip is followed down on either side of its lowest one.
  const points = samples.flatMap((sample, index) => {
    const [before = sample, after = sample] = [samples[index - 1], samples[index + 1]];
    if (before.marginDb < sample.marginDb || after.marginDb < sample.marginDb) return sample;
    const lowestTo = ({ arrivalDeg }: typeof sample) =>
      pointAt(findMinimum(marginAt, sample.arrivalDeg, arrivalDeg, ANGLE_TOLERANCE_DEG));
    return [lowestTo(before), sample, lowestTo(after)];
  });
  const { arrivalDeg, marginDb } = points.reduce((least, point) =>
    point.marginDb < least.marginDb ? point : least,
  );

  const first = points.findIndex((point) => point.marginDb < 0);
  const [clear, exceeding] = [points[first - 1], points[first]];
  const edgeDeg =
    clear && exceeding ? findRoot(marginAt, clear.arrivalDeg, exceeding.arrivalDeg, ANGLE_TOLERANCE_DEG) : 0;
  const edgeKm = MEAN_EARTH_RADIUS_KM * toRadians(90 - edgeDeg - offNadirDeg(beam, edgeDeg));
  return {
    protects: mask.protects,
    marginDb,
    arrivalDeg,
    fluxDbwM2Mhz: fluxDbwM2Mhz(beam, arrivalDeg),
    limitDbwM2Mhz: limitDbwM2Mhz(mask, arrivalDeg),
    exceededOutToKm: exceeding ? edgeKm : null,
  };
}
