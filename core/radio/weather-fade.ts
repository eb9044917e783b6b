import { DB_PER_E_FOLD } from '../math/units.ts';
import { RAIN_PERCENT_RANGE, rainCurve, type RainPath } from './rain.ts';
import { scintillationFadeDb, scintillationSigmaDb, type ScintillationPath } from './scintillation.ts';

/** One direction of a hop between a station and a platform. */
export interface FadePath extends RainPath, ScintillationPath {
  /** Already in the clear-sky budget. Here it only sets how warm the clear sky is. */
  readonly gasDb: number;
  /** Taken to last all year. */
  readonly cloudDb: number;
  /**
   * The clear-sky system noise temperature of a receiver on the ground, the sky's share included.
   * Null on an uplink: a platform looks at the warm Earth, and rain adds nothing to that.
   */
  readonly groundSystemTemperatureK: number | null;
}

export type FadeCause = 'rain' | 'cloud' | 'scintillation';

/** How far weather takes C/N below its clear-sky value. Both functions never rise with the percentage. */
export type WeatherFade = Readonly<ReturnType<typeof weatherFade>>;

/** The attenuation beyond that of the gases: ITU-R P.618-14, section 2.5. */
export function combinedAttenuationDb(rainDb: number, cloudDb: number, scintillationDb: number): number {
  return Math.sqrt((rainDb + cloudDb) ** 2 + scintillationDb ** 2);
}

/** The path's fade over an average year. Leaving one cause out shows how much it is to blame. */
export function weatherFade(path: FadePath, without?: FadeCause) {
  const { gasDb, groundSystemTemperatureK } = path;
  const rain =
    without === 'rain' ? null : rainCurve({ ...path, elevationDeg: Math.max(0, path.elevationDeg) });
  const cloudDb = without === 'cloud' ? 0 : path.cloudDb;
  const sigmaDb = without === 'scintillation' ? 0 : scintillationSigmaDb(path);
  const clearSkyK = skyTemperatureK(gasDb);

  function noiseRiseAtDb(rainDb: number): number {
    if (groundSystemTemperatureK === null) return 0;
    const riseK = skyTemperatureK(gasDb + cloudDb + rainDb) - clearSkyK;
    return DB_PER_E_FOLD * Math.log1p(riseK / groundSystemTemperatureK);
  }

  /** The first three parts combine into `attenuationDb`; they do not simply add. */
  function partsAt(percent: number) {
    const rainDb = rain?.envelopeDb(percent) ?? 0;
    const scintillationDb = scintillationFadeDb(sigmaDb, Math.max(percent, RAIN_PERCENT_RANGE.min));
    const attenuationDb = combinedAttenuationDb(rainDb, cloudDb, scintillationDb);
    const noiseRiseDb = noiseRiseAtDb(rainDb);
    const dropDb = attenuationDb + noiseRiseDb;
    return { rainDb, cloudDb, scintillationDb, attenuationDb, noiseRiseDb, dropDb };
  }

  return {
    hasRain: rain !== null,
    /** The rain model says nothing of weather rarer than this share of the year. */
    peakPercent: rain?.peakPercent ?? RAIN_PERCENT_RANGE.min,
    /** The drop exceeded for a share of the year. Under `peakPercent` it is only a lower bound. */
    dropDb: (percent: number) => partsAt(percent).dropDb,
    partsAt,
  };
}

const MEAN_RADIATING_TEMPERATURE_K = 275;
const COSMIC_BACKGROUND_K = 2.7;

/** What a ground antenna sees through a path that absorbs this much in all: ITU-R P.618-14, section 3. */
export function skyTemperatureK(absorptionDb: number): number {
  const transmittance = Math.exp(-absorptionDb / DB_PER_E_FOLD);
  return MEAN_RADIATING_TEMPERATURE_K * (1 - transmittance) + COSMIC_BACKGROUND_K * transmittance;
}
