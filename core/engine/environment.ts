// Step 2: the weighted states of the weather that hops share.
import { BoundedCache } from '../math/bounded-cache.ts';
import { gaussLegendre } from '../math/quadrature.ts';
import { DB_PER_E_FOLD } from '../math/units.ts';
import type { PathWeather } from '../optical/planned-path.ts';
import { FADE_BREAKS_PERCENT } from '../radio/annual-outage.ts';
import { RAIN_PERCENT_RANGE } from '../radio/rain.ts';
import type { PRESET_AIR } from '../scenario/catalogue/weather.ts';
import type { Values } from '../scenario/parameter.ts';
import {
  requireSounding,
  type MeasuredAir,
  type PresetAir,
  type Soundings,
  type UpperAir,
} from '../scenario/scenario.ts';
import { aerosolProfile, rayleighPerKm } from '../weather/extinction.ts';
import { sampleGrid, toGeopotentialM } from '../weather/height-grid.ts';
import { referenceAtmosphere } from '../weather/reference-atmosphere.ts';
import { soundingProfile, type SoundingModel, type SoundingProfile } from '../weather/sounding-profile.ts';
import { soundingName, type Sounding } from '../weather/sounding.ts';
import { clearOneCn2, hufnagelValleyCn2 } from '../weather/turbulence-presets.ts';

/** One state of the weather at a station: the fade that is exceeded for `percent` of the year. */
export interface RainState {
  readonly percent: number;
  readonly share: number;
}

const RAIN_PANELS_PER_DECADE = 8;

/** A quadrature over the year, worst weather first, with a break wherever the fade jumps. */
export function rainStates(): RainState[] {
  const rule = gaussLegendre(5);
  const spans = FADE_BREAKS_PERCENT.slice(1).flatMap((to, span) => {
    const from = FADE_BREAKS_PERCENT[span]!;
    const panels = Math.ceil(RAIN_PANELS_PER_DECADE * Math.log10(to / from));
    const width = Math.log(to / from) / panels;
    return Array.from({ length: panels * rule.nodes.length }, (_, index) => {
      const node = index % rule.nodes.length;
      const percent = from * Math.exp(width * (Math.floor(index / rule.nodes.length) + rule.nodes[node]!));
      return { percent, share: (rule.weights[node]! * width * percent) / 100 };
    });
  });
  const rarest = { percent: RAIN_PERCENT_RANGE.min, share: RAIN_PERCENT_RANGE.min / 100 };
  return [rarest, ...spans, { percent: 100, share: 1 - Math.max(...FADE_BREAKS_PERCENT) / 100 }];
}

type Preset = Values<typeof PRESET_AIR>;

/** One state of the upper air, whether it was typed in or measured. */
export interface AirCondition {
  /** Of the state or the sounding. */
  readonly id: string;
  readonly name: string;
  /** Of the year; the shares add up to 1. */
  readonly share: number;
  readonly cloudTopKm: number | null;
  /** How much of this state's time the cloud is there. */
  readonly cloudProbability: number;
  /** Gives the aerosol, and whatever a sounding does not reach. */
  readonly preset: Preset;
  readonly measured: { readonly sounding: Sounding; readonly profile: SoundingProfile } | null;
}

export interface Air {
  /** Equal keys mean equal conditions. */
  readonly key: string;
  readonly conditions: readonly AirCondition[];
}

/** Stands in where no sounding of a set shows a tropopause: it is seldom higher anywhere. */
const TROPICAL_TROPOPAUSE_KM = 17;

/** The full set, the worst few of it, and those of a few scenarios that are being compared. */
const MEASURED_AIRS_KEPT = 8;

function presetConditions({ states }: PresetAir): AirCondition[] {
  const totalWeight = states.reduce((sum, { weight }) => sum + weight, 0);
  return states.map((state) => ({
    id: state.id,
    name: state.name,
    share: state.weight / totalWeight,
    cloudTopKm: state.cloudTopKm,
    cloudProbability: 1,
    preset: { ...state },
    measured: null,
  }));
}

/** Turns a scenario's upper air into its states. Gridding a sounding is costly, so each is done once. */
export class AirCache {
  readonly #presets = new BoundedCache<Air>(64);
  /** Newest first. Thousands of ids would make a slow key, so these are compared one by one. */
  #measured: (Air & { readonly settings: string })[] = [];
  readonly #profiles = new WeakMap<Sounding, Partial<Record<SoundingModel, SoundingProfile>>>();
  #count = 0;

  get(air: UpperAir, soundings: Soundings): Air {
    if (air.source === 'states') {
      const build = () => ({ key: `air ${++this.#count}`, conditions: presetConditions(air) });
      return this.#presets.get(JSON.stringify(air.states), build);
    }
    const { soundingIds: ids, ...values } = air;
    const settings = JSON.stringify(values);
    const isSame = ({ id, measured }: AirCondition, index: number): boolean =>
      id === ids[index] && measured?.sounding === soundings.get(id);
    const found = this.#measured.find(
      (known) =>
        known.settings === settings &&
        known.conditions.length === ids.length &&
        known.conditions.every(isSame),
    ) ?? {
      key: `air ${++this.#count}`,
      settings,
      conditions: this.#measuredConditions({ ...air }, soundings),
    };
    this.#measured = [found, ...this.#measured.filter((known) => known !== found)].slice(
      0,
      MEASURED_AIRS_KEPT,
    );
    return found;
  }

  #measuredConditions(air: MeasuredAir, soundings: Soundings): AirCondition[] {
    const { soundingIds, soundingModel, cloudProbability, cloudAboveTropopauseKm } = air;
    const all = soundingIds.map((id) => {
      const sounding = requireSounding(soundings, id);
      const profiles = this.#profiles.get(sounding) ?? {};
      this.#profiles.set(sounding, profiles);
      return {
        id,
        sounding,
        profile: (profiles[soundingModel] ??= soundingProfile(sounding, soundingModel)),
      };
    });
    const highestKm = all.reduce((km, { profile }) => Math.max(km, profile.tropopauseKm ?? 0), 0);
    const unknownKm = highestKm > 0 ? highestKm : TROPICAL_TROPOPAUSE_KM;
    return all.map(({ id, sounding, profile }) => ({
      id,
      name: soundingName(sounding),
      share: 1 / all.length,
      cloudTopKm: cloudProbability > 0 ? (profile.tropopauseKm ?? unknownKm) + cloudAboveTropopauseKm : null,
      cloudProbability,
      preset: air,
      measured: { sounding, profile },
    }));
  }
}

function presetCn2({ turbulence, windMps }: Preset, heightKm: number): number {
  return turbulence === 'clear-1' ? clearOneCn2(heightKm) : hufnagelValleyCn2(heightKm, windMps);
}

export function cn2At({ measured, preset }: AirCondition, heightKm: number): number {
  return measured?.profile.cn2At(heightKm) ?? presetCn2(preset, heightKm);
}

/** Samples one condition after another at fixed heights, working out only once what they share. Each overwrites the last. */
export function weatherSampler(
  heightsKm: Float64Array,
  wavelengthNm: number,
): (condition: AirCondition) => PathWeather {
  // Rayleigh scattering is in proportion to pressure over temperature.
  const rayleighFactor = rayleighPerKm(wavelengthNm, 1, 1);
  const standardHpaPerK = heightsKm.map((heightKm) => {
    const { pressureHpa, temperatureK } = referenceAtmosphere(heightKm);
    return pressureHpa / temperatureK;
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
      extinctionPerKm: standardHpaPerK.map(
        (ratio, i) => rayleighFactor * ratio + aerosolPerKm[i]! + addedPerKm,
      ),
    };
  };

  const geopotentialsM = heightsKm.map(toGeopotentialM);
  const hpaPerK = heightsKm.slice();
  const weather = { cn2: heightsKm.slice(), extinctionPerKm: heightsKm.slice() };
  let base: ReturnType<typeof samplePreset> | undefined;
  return ({ preset, measured }) => {
    if (base?.preset !== preset) base = samplePreset(preset);
    if (measured === null) return base;
    const { air, sampleCn2 } = measured.profile;
    const { cn2, extinctionPerKm } = weather;
    cn2.set(base.cn2);
    sampleCn2(heightsKm, geopotentialsM, cn2);
    hpaPerK.set(standardHpaPerK);
    sampleGrid(air.pressureHpa, geopotentialsM, hpaPerK, air.temperatureK.values);
    const presetPerKm = base.extinctionPerKm;
    for (let i = 0; i < hpaPerK.length; i++)
      extinctionPerKm[i] = presetPerKm[i]! + rayleighFactor * (hpaPerK[i]! - standardHpaPerK[i]!);
    return weather;
  };
}
