import { fromDb, toDb } from '../math/units.ts';
import { radioWavelengthM } from './free-space.ts';

/** A tapered dish has a half-power beamwidth of about this many degrees times wavelength over diameter. */
const BEAMWIDTH_FACTOR_DEG = 70;
const TYPICAL_EFFICIENCY = 0.6;

/** How far under its peak a fixed beam is taken to level out. Real side lobes have nulls that go deeper. */
export const SIDE_LOBE_FLOOR_DB = 30;

export function dishGainDbi(diameterM: number, efficiency: number, frequencyGhz: number): number {
  return toDb(efficiency * ((Math.PI * diameterM) / radioWavelengthM(frequencyGhz)) ** 2);
}

/** How far away an antenna must be to have its full gain: 2 D² / λ. */
export function farFieldKm(diameterM: number, frequencyGhz: number): number {
  return (2e-3 * diameterM ** 2) / radioWavelengthM(frequencyGhz);
}

/** The diameter of the smallest dish that could have this gain. */
export function leastDiameterM(gainDbi: number, frequencyGhz: number): number {
  return (Math.sqrt(fromDb(gainDbi)) * radioWavelengthM(frequencyGhz)) / Math.PI;
}

/** The peak gain of a round beam with this full width at half power. */
export function gainFromBeamwidthDbi(beamwidthDeg: number, efficiency = TYPICAL_EFFICIENCY): number {
  return toDb(efficiency * ((Math.PI * BEAMWIDTH_FACTOR_DEG) / beamwidthDeg) ** 2);
}

/** The full width at half power of a round beam with this peak gain. */
export function beamwidthFromGainDeg(gainDbi: number, efficiency = TYPICAL_EFFICIENCY): number {
  return Math.PI * BEAMWIDTH_FACTOR_DEG * Math.sqrt(efficiency / fromDb(gainDbi));
}

/** The loss from peak gain: a parabola in dB that is 3 dB down at half the beamwidth, as far as the floor. */
export function offAxisLossDb(offAxisDeg: number, beamwidthDeg: number): number {
  return Math.min(12 * (offAxisDeg / beamwidthDeg) ** 2, SIDE_LOBE_FLOOR_DB);
}
