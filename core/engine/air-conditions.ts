import { DB_PER_E_FOLD } from '../math/units.ts';
import type { PathWeather } from '../optical/planned-path.ts';
import { aerosolProfile, rayleighPerKm } from '../weather/extinction.ts';
import { referenceAtmosphere } from '../weather/reference-atmosphere.ts';
import { soundingProfile, type SoundingProfile } from '../weather/sounding-profile.ts';
import type { Sounding } from '../weather/sounding.ts';
import { clearOneCn2, hufnagelValleyCn2 } from '../weather/turbulence-presets.ts';
import type { PRESET_AIR } from '../scenario/catalogue/weather.ts';
import type { Values } from '../scenario/parameter.ts';
import { requireSounding, type MeasuredAir, type Soundings, type UpperAir } from '../scenario/scenario.ts';

type Preset = Values<typeof PRESET_AIR>;

/** One state of the upper air, whether it was typed in or measured. */
export interface AirCondition {
  readonly name: string;
  /** Of the year; the shares add up to 1. */
  readonly share: number;
  readonly cloudTopKm: number | null;
  /** How much of this state's time the cloud is there. */
  readonly cloudProbability: number;
  /** Gives the aerosol, and whatever a sounding does not reach. */
  readonly preset: Preset;
  readonly measured: {
    readonly id: string;
    readonly sounding: Sounding;
    readonly profile: SoundingProfile;
  } | null;
}

/** Stands in where no sounding of a set shows a tropopause: it is seldom higher anywhere. */
const TROPICAL_TROPOPAUSE_KM = 17;

export function soundingName({ station, time }: Pick<Sounding, 'station' | 'time'>): string {
  const when = time === null ? 'undated' : `${time.slice(0, 10)} ${time.slice(11, 16)} UTC`;
  return station === null ? when : `${when}, ${station}`;
}

function measuredConditions(air: MeasuredAir, soundings: Soundings): AirCondition[] {
  const all = air.soundingIds.map((id) => {
    const sounding = requireSounding(soundings, id);
    return { id, sounding, profile: soundingProfile(sounding, air.soundingModel) };
  });
  const highestKm = all.reduce((km, { profile }) => Math.max(km, profile.tropopauseKm ?? 0), 0);
  const unknownKm = highestKm > 0 ? highestKm : TROPICAL_TROPOPAUSE_KM;
  return all.map((measured) => ({
    name: soundingName(measured.sounding),
    share: 1 / all.length,
    cloudTopKm:
      air.cloudProbability > 0
        ? (measured.profile.tropopauseKm ?? unknownKm) + air.cloudAboveTropopauseKm
        : null,
    cloudProbability: air.cloudProbability,
    preset: air,
    measured,
  }));
}

export function airConditions(air: UpperAir, soundings: Soundings): AirCondition[] {
  if (air.source === 'soundings') return measuredConditions(air, soundings);
  const totalWeight = air.states.reduce((sum, { weight }) => sum + weight, 0);
  return air.states.map((state) => ({
    name: state.name,
    share: state.weight / totalWeight,
    cloudTopKm: state.cloudTopKm,
    cloudProbability: 1,
    preset: state,
    measured: null,
  }));
}

function presetCn2({ turbulence, windMps }: Preset, heightKm: number): number {
  return turbulence === 'clear-1' ? clearOneCn2(heightKm) : hufnagelValleyCn2(heightKm, windMps);
}

export function cn2At({ measured, preset }: AirCondition, heightKm: number): number {
  return measured?.profile.cn2At(heightKm) ?? presetCn2(preset, heightKm);
}

/** Samples one condition after another at fixed heights, working out only once what they share. */
export function weatherSampler(
  heightsKm: Float64Array,
  wavelengthNm: number,
): (condition: AirCondition) => PathWeather {
  // Rayleigh scattering is in proportion to pressure over temperature.
  const rayleighFactor = rayleighPerKm(wavelengthNm, 1, 1);
  const standardRayleigh = heightsKm.map((heightKm) => {
    const { pressureHpa, temperatureK } = referenceAtmosphere(heightKm);
    return (rayleighFactor * pressureHpa) / temperatureK;
  });
  const aerosols = new Map<string, Float64Array>();
  const sampleAerosol = ({ aerosol, season }: Preset): Float64Array => {
    const key = `${aerosol} ${season}`;
    if (!aerosols.has(key)) aerosols.set(key, heightsKm.map(aerosolProfile(aerosol, season, wavelengthNm)));
    return aerosols.get(key)!;
  };
  const samplePreset = (preset: Preset) => {
    const aerosolPerKm = sampleAerosol(preset);
    const addedPerKm = preset.addedLossDbPerKm / DB_PER_E_FOLD;
    return {
      preset,
      cn2: heightsKm.map((heightKm) => presetCn2(preset, heightKm)),
      extinctionPerKm: standardRayleigh.map((rayleigh, i) => rayleigh + aerosolPerKm[i]! + addedPerKm),
    };
  };

  let base: ReturnType<typeof samplePreset> | undefined;
  return ({ preset, measured }) => {
    if (base?.preset !== preset) base = samplePreset(preset);
    if (measured === null) return base;
    const { profile } = measured;
    const cn2 = base.cn2.slice();
    const extinctionPerKm = base.extinctionPerKm.slice();
    for (let i = 0; i < heightsKm.length; i++) {
      const heightKm = heightsKm[i]!;
      cn2[i] = profile.cn2At(heightKm) ?? cn2[i]!;
      const pressureHpa = profile.pressureHpaAt(heightKm);
      if (pressureHpa === undefined) continue;
      extinctionPerKm[i]! +=
        (rayleighFactor * pressureHpa) / profile.temperatureKAt(heightKm)! - standardRayleigh[i]!;
    }
    return { cn2, extinctionPerKm };
  };
}
