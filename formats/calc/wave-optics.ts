// Turbulence's fades on a ray through Hufnagel-Valley air: from the table, and from the simulator that made it.
import { InputError } from '../../core/errors.ts';
import { DB_PER_E_FOLD } from '../../core/math/units.ts';
import { samplePath } from '../../core/optical/planned-path.ts';
import { depthExceeded } from '../../core/optical/wave/fade-distribution.ts';
import { scintillationIndexOf } from '../../core/optical/wave/fade-tally.ts';
import {
  fadeLengthAtShareM,
  scintillationIndexAt,
  tableLimitsPassed,
  turbulenceFades,
} from '../../core/optical/wave/fast-law.ts';
import { gridFor } from '../../core/optical/wave/grid.ts';
import { layeredAir, wavePathAlong } from '../../core/optical/wave/layered-air.ts';
import { RAREST_TABULATED_SHARE } from '../../core/optical/wave/table-axes.ts';
import { hufnagelValleyCn2 } from '../../core/weather/turbulence-presets.ts';
import { defineModel, numberInput, type NumberInput } from './model.ts';
import { APERTURE, BLOCKED_WARNING, RAY, rayOf, WAVELENGTH, WIND } from './optical.ts';

const INPUTS = [
  ...RAY,
  WIND,
  WAVELENGTH,
  numberInput('inner_scale_m', 0, 1, 'Inner scale of the turbulence'),
  numberInput(APERTURE.column, 0, APERTURE.range[1], `${APERTURE.help}; 0 for a point`),
  numberInput('share', 1e-15, 0.9, 'Share of the time for which the fade is exceeded'),
] as const;

const SEED: NumberInput<'seed'> = {
  ...numberInput('seed', 0, 1e15, 'The same seed and table give the same answer'),
  default: 1,
};

type Row = Readonly<Record<(typeof INPUTS)[number]['column'], number>>;

const NO_FADE = { fade_db: null, fade_length_m: null, scintillation_index: null, rytov_variance: null };

/** Undefined, with a warning, where no light arrives. */
function airOf(row: Row, warn: (message: string) => void) {
  const ray = rayOf(row);
  if (ray.lowestAltitudeKm < 0) {
    warn(BLOCKED_WARNING);
    return undefined;
  }
  const path = samplePath(ray);
  const cn2 = path.heightsKm.map((heightKm) => hufnagelValleyCn2(heightKm, row.wind_mps));
  const wave = {
    lengthM: 1000 * row.distance_km,
    wavenumberPerM: (2e9 * Math.PI) / row.wavelength_nm,
    innerScaleM: row.inner_scale_m,
  };
  return [path, cn2, wave] as const;
}

export const turbulenceFadeModel = defineModel({
  name: 'turbulence-fade',
  summary: 'A spread beam’s fades by turbulence alone, by the fast law of wave optics',
  inputs: INPUTS,
  outputs: ['fade_db', 'fade_at_most_db', 'fade_length_m', 'scintillation_index', 'rytov_variance'],
  compute(row, warn) {
    const along = airOf(row, warn);
    if (!along) return { ...NO_FADE, fade_at_most_db: null };
    const path = wavePathAlong(...along, row.aperture_diameter_m);
    const { plain, safe } = turbulenceFades(path);
    for (const { message } of tableLimitsPassed([path])) warn(message);
    if (row.share < RAREST_TABULATED_SHARE)
      warn(
        `The table ends at a share of ${RAREST_TABULATED_SHARE.toExponential()}, so the fade is extrapolated and its length held. Use fade_at_most_db.`,
      );
    return {
      fade_db: DB_PER_E_FOLD * depthExceeded(plain, row.share),
      fade_at_most_db: DB_PER_E_FOLD * depthExceeded(safe, row.share),
      fade_length_m: fadeLengthAtShareM(path, row.share),
      scintillation_index: scintillationIndexAt(path),
      rytov_variance: path.rytovVariance,
    };
  },
});

export const waveOpticsModel = defineModel({
  name: 'wave-optics',
  summary: 'The same by the split-step simulator, which takes seconds to minutes for each air',
  inputs: [...INPUTS, SEED],
  outputs: ['fade_db', 'fade_uncertainty_db', 'fade_length_m', 'scintillation_index', 'rytov_variance'],
  compute(row, warn, { simulated }) {
    if (!simulated)
      throw new InputError(
        'The simulator runs on worker threads, so use it through the command: stratoplan calc wave-optics.',
      );
    const { aperture_diameter_m: apertureDiameterM, share, seed } = row;
    const along = airOf(row, warn);
    if (!along) return { ...NO_FADE, fade_uncertainty_db: null };
    const air = layeredAir(...along);
    const fades = simulated({ air, grid: gridFor(air, apertureDiameterM), seed, apertureDiameterM, share });
    const fade = fades?.at(share);
    if (!fade) warn('This share is rarer than the simulator could see. Use turbulence-fade.');
    else if (!fade.isKnown)
      warn('Few fades this deep were seen, so the fade is rougher than its uncertainty says.');
    return {
      fade_db: fade?.fadeDb ?? null,
      fade_uncertainty_db: fade?.uncertaintyDb ?? null,
      fade_length_m: fade?.fadeLengthM ?? null,
      scintillation_index: fades ? scintillationIndexOf(fades.total) : null,
      rytov_variance: air.rytovVariance,
    };
  },
});
