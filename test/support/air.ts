import { sphericalRay } from '../../core/geometry/ray.ts';
import { samplePath } from '../../core/optical/planned-path.ts';
import { layeredAir } from '../../core/optical/wave/layered-air.ts';

export const WAVENUMBER_PER_M = (2 * Math.PI) / 1550e-9;
export const LENGTH_M = 300e3;

/** A spherical wave's Rytov variance is 0.4962 Cn² k^(7/6) L^(11/6) in uniform air: 2.25 B(11/6, 11/6). */
export const cn2For = (rytovVariance) =>
  rytovVariance / (0.4962 * WAVENUMBER_PER_M ** (7 / 6) * LENGTH_M ** (11 / 6));

/** 300 km of air that is the same all the way, at 1550 nm. */
export function uniformAir(rytovVariance, innerScaleM = 0) {
  const path = samplePath(sphericalRay(LENGTH_M / 1000, 20, 20));
  const cn2 = path.heightsKm.map(() => cn2For(rytovVariance));
  return layeredAir(path, cn2, { lengthM: LENGTH_M, wavenumberPerM: WAVENUMBER_PER_M, innerScaleM });
}
