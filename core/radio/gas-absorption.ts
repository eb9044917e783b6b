// Absorption by oxygen and water vapour, line by line: ITU-R P.676-13, Annex 1, section 1 (1 to 1000 GHz).
import type { Air } from '../weather/reference-atmosphere.ts';
import { OXYGEN_LINES, VAPOUR_LINES } from './gas-lines.ts';

const { exp, log, sqrt } = Math;

/** Turns the imaginary refractivity (N-units) times the frequency (GHz) into dB/km. */
const DB_PER_KM_GHZ = 0.182;

// Named fields are read faster than tuples are unpacked.
const OXYGEN = OXYGEN_LINES.map(([lineGhz, a1, a2, a3, a5, a6]) => ({ lineGhz, a1, a2, a3, a5, a6 }));
const VAPOUR = VAPOUR_LINES.map(([lineGhz, b1, b2, b3, b4, b5, b6]) => ({ lineGhz, b1, b2, b3, b4, b5, b6 }));

function lineShape(f: number, lineGhz: number, widthGhz: number, interference: number): number {
  const below = lineGhz - f;
  const above = lineGhz + f;
  const widthSquared = widthGhz * widthGhz;
  return (
    (f / lineGhz) *
    ((widthGhz - interference * below) / (below * below + widthSquared) +
      (widthGhz - interference * above) / (above * above + widthSquared))
  );
}

/** Oxygen's lines and the continuum of dry air. */
export function oxygenDbPerKm(
  frequencyGhz: number,
  { temperatureK, pressureHpa, vapourPressureHpa }: Air,
): number {
  const f = frequencyGhz;
  const theta = 300 / temperatureK;
  const dryHpa = pressureHpa - vapourPressureHpa;
  const collisions = theta ** 0.8;
  const broadening = 1e-4 * (dryHpa * collisions + 1.1 * vapourPressureHpa * theta);
  let lines = 0;
  for (const { lineGhz, a1, a2, a3, a5, a6 } of OXYGEN) {
    const widthGhz = sqrt((a3 * broadening) ** 2 + 2.25e-6); // With Zeeman splitting
    const interference = (a5 + a6 * theta) * 1e-4 * pressureHpa * collisions;
    lines += a1 * exp(a2 * (1 - theta)) * lineShape(f, lineGhz, widthGhz, interference);
  }
  const debyeWidthGhz = 5.6e-4 * pressureHpa * collisions;
  const debye = 6.14e-5 / (debyeWidthGhz * (1 + (f / debyeWidthGhz) ** 2));
  const nitrogen = (1.4e-12 * dryHpa * theta ** 1.5) / (1 + 1.9e-5 * f ** 1.5);
  return DB_PER_KM_GHZ * f * dryHpa * theta ** 2 * (1e-7 * theta * lines + f * (debye + nitrogen));
}

export function vapourDbPerKm(
  frequencyGhz: number,
  { temperatureK, pressureHpa, vapourPressureHpa }: Air,
): number {
  const theta = 300 / temperatureK;
  const logTheta = log(theta);
  const dryHpa = pressureHpa - vapourPressureHpa;
  let lines = 0;
  for (const { lineGhz, b1, b2, b3, b4, b5, b6 } of VAPOUR) {
    const collisionGhz =
      b3 * 1e-4 * (dryHpa * exp(b4 * logTheta) + b5 * vapourPressureHpa * exp(b6 * logTheta));
    const dopplerSquared = (2.1316e-12 * lineGhz * lineGhz) / theta;
    const widthGhz = 0.535 * collisionGhz + sqrt(0.217 * collisionGhz * collisionGhz + dopplerSquared);
    lines += b1 * exp(b2 * (1 - theta)) * lineShape(frequencyGhz, lineGhz, widthGhz, 0);
  }
  return DB_PER_KM_GHZ * frequencyGhz * 0.1 * vapourPressureHpa * theta ** 3.5 * lines;
}
