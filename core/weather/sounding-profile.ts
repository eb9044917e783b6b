import {
  gridHeightM,
  gridValueAt,
  sampleGrid,
  toGeometricKm,
  toGeopotentialM,
  type HeightGrid,
} from './height-grid.ts';
import { rmsWindMps, tropopauseHeightM } from './sounding-features.ts';
import { gridAir, gridCn2, gridLayers, type AirGrids, type OuterScaleModel } from './sounding-layers.ts';
import { layerNotes, type SoundingNote } from './sounding-notes.ts';
import type { Sounding } from './sounding.ts';
import { hufnagelValleyCn2 } from './turbulence-presets.ts';

export type SoundingModel = OuterScaleModel | 'hufnagel-valley';

interface HeightRange {
  readonly bottomKm: number;
  readonly topKm: number;
}

interface Turbulence {
  /** Where `cn2At` has values; null if nowhere. */
  readonly cn2Range: HeightRange | null;
  /** In m^(-2/3). */
  readonly cn2At: (heightKm: number) => number | undefined;
  /** `cn2At` for many heights, given also as geopotential ones. Outside the data, `cn2` keeps what it held. */
  readonly sampleCn2: (heightsKm: Float64Array, geopotentialsM: Float64Array, cn2: Float64Array) => void;
  readonly notes: readonly SoundingNote[];
}

/**
 * A sounding ready to be sampled along a ray, at geometric heights above sea level. A lookup outside the data
 * gives undefined. `bottomKm` and `topKm` bound the pressure and temperature.
 */
export interface SoundingProfile extends HeightRange, Turbulence {
  readonly tropopauseKm: number | null;
  readonly rmsWindMps: number | null;
  readonly air: AirGrids;
}

/** The outer-scale fits are for the free atmosphere, so they start this far above the lowest level. */
const BOUNDARY_LAYER_DEPTH_M = 1000;

const rangeOf = (grid: HeightGrid): HeightRange => ({
  bottomKm: toGeometricKm(grid.bottomM),
  topKm: toGeometricKm(gridHeightM(grid, Math.max(grid.values.length - 1, 0))),
});

const noTurbulence = (kind: SoundingNote['kind'], air: AirGrids): Turbulence => ({
  cn2Range: null,
  cn2At: () => undefined,
  sampleCn2: () => undefined,
  notes: [{ kind, ...rangeOf(air.pressureHpa) }],
});

function fromRmsWind({ wind }: Sounding, air: AirGrids, windMps: number | null): Turbulence {
  if (windMps === null) return noTurbulence('no-rms-wind', air);
  const bottomKm = toGeometricKm(wind.geopotentialHeightsM[0]!);
  const topKm = toGeometricKm(wind.geopotentialHeightsM.at(-1)!);
  const cn2At = (heightKm: number) =>
    heightKm >= bottomKm && heightKm <= topKm ? hufnagelValleyCn2(heightKm, windMps) : undefined;
  return {
    cn2Range: { bottomKm, topKm },
    cn2At,
    sampleCn2: (heightsKm, _, cn2) =>
      heightsKm.forEach((km, index) => (cn2[index] = cn2At(km) ?? cn2[index]!)),
    notes: [],
  };
}

function fromGradients(
  sounding: Sounding,
  air: AirGrids,
  tropopauseM: number | null,
  model: OuterScaleModel,
): Turbulence {
  const layers = gridLayers(sounding, sounding.air.geopotentialHeightsM[0]! + BOUNDARY_LAYER_DEPTH_M);
  if (layers.shearsPerS.length === 0) return noTurbulence('no-winds', air);
  const cn2 = gridCn2(air, layers, tropopauseM, model);
  const cn2Range = rangeOf(cn2);
  const notes = layerNotes(sounding, layers);
  if (tropopauseM === null) notes.push({ kind: 'no-tropopause', ...cn2Range });
  return {
    cn2Range,
    cn2At: (heightKm) => gridValueAt(cn2, toGeopotentialM(heightKm)),
    sampleCn2: (_, geopotentialsM, samples) => sampleGrid(cn2, geopotentialsM, samples),
    notes,
  };
}

export function soundingProfile(sounding: Sounding, model: SoundingModel): SoundingProfile {
  const air = gridAir(sounding);
  const tropopauseM = tropopauseHeightM(sounding);
  const windMps = rmsWindMps(sounding);
  const turbulence =
    model === 'hufnagel-valley'
      ? fromRmsWind(sounding, air, windMps)
      : fromGradients(sounding, air, tropopauseM, model);
  const tropopauseKm = tropopauseM === null ? null : toGeometricKm(tropopauseM);
  return { tropopauseKm, rmsWindMps: windMps, air, ...rangeOf(air.pressureHpa), ...turbulence };
}
