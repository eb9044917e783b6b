import { gridHeightM, toGeometricKm } from './height-grid.ts';
import {
  DRY_LAPSE_K_PER_M,
  FALLBACK_TROPOPAUSE_HPA,
  MAX_SHEAR_PER_S,
  type Layers,
} from './sounding-layers.ts';
import type { Sounding } from './sounding.ts';

export const SOUNDING_NOTE_TEXTS = {
  'coarse-levels':
    'Levels are a kilometre or more apart, which smooths the shear away and makes Cn² too low.',
  'shear-capped': `Wind shear is beyond the model's range and is taken as ${MAX_SHEAR_PER_S} per second.`,
  superadiabatic:
    'The air cools with height faster than free air can, so the temperatures and Cn² are doubtful.',
  'no-tropopause': `No tropopause was found, so the stratosphere is taken to begin at ${FALLBACK_TROPOPAUSE_HPA} hPa.`,
  'no-rms-wind': 'The winds do not span 5 to 20 km, so there is no rms wind for Hufnagel-Valley.',
  'no-winds':
    'No winds were measured alongside the temperatures above the boundary layer, so there is no Cn².',
} as const;

/** A doubt about Cn² in a band of geometric heights. It matters only to a ray that enters the band. */
export interface SoundingNote {
  readonly kind: keyof typeof SOUNDING_NOTE_TEXTS;
  readonly bottomKm: number;
  readonly topKm: number;
}

const COARSE_SPACING_M = 1000;
/** Rounding and sensor lag take real 300 m layers a little past the dry adiabat, but not this far. */
const STEEPEST_CREDIBLE_GRADIENT_K_PER_M = -1.25 * DRY_LAPSE_K_PER_M;

type Band = [bottomM: number, topM: number];

function mergedNotes(kind: SoundingNote['kind'], bands: Band[]): SoundingNote[] {
  const merged: Band[] = [];
  for (const band of bands.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && band[0] <= last[1]) last[1] = Math.max(last[1], band[1]);
    else merged.push(band);
  }
  return merged.map(([bottomM, topM]) => ({
    kind,
    bottomKm: toGeometricKm(bottomM),
    topKm: toGeometricKm(topM),
  }));
}

function coarseBands(heightsM: readonly number[]): Band[] {
  const bands: Band[] = [];
  for (let level = 1; level < heightsM.length; level++) {
    if (heightsM[level]! - heightsM[level - 1]! >= COARSE_SPACING_M)
      bands.push([heightsM[level - 1]!, heightsM[level]!]);
  }
  return bands;
}

/** What limits trust in a Cn² computed from these layers. */
export function layerNotes({ air, wind }: Sounding, layers: Layers): SoundingNote[] {
  const capped: Band[] = [];
  const superadiabatic: Band[] = [];
  // A grid value enters every lookup out to its two neighbours.
  const reach = (index: number): Band => [gridHeightM(layers, index - 1), gridHeightM(layers, index + 1)];
  for (let index = 0; index < layers.shearsPerS.length; index++) {
    if (layers.shearsPerS[index]! > MAX_SHEAR_PER_S) capped.push(reach(index));
    if (layers.temperatureGradientsKPerM[index]! < STEEPEST_CREDIBLE_GRADIENT_K_PER_M)
      superadiabatic.push(reach(index));
  }
  const coarse = [...coarseBands(air.geopotentialHeightsM), ...coarseBands(wind.geopotentialHeightsM)];
  return [
    ...mergedNotes('coarse-levels', coarse),
    ...mergedNotes('shear-capped', capped),
    ...mergedNotes('superadiabatic', superadiabatic),
  ];
}
