import { InputError } from '../../core/errors.ts';
import { MEASURED_AIR, PRESET_AIR } from '../../core/scenario/catalogue/weather.ts';
import { isSameData } from '../../core/scenario/changes.ts';
import { defaultsOf, type Values } from '../../core/scenario/parameter.ts';
import {
  type MeasuredAir,
  type PresetAir,
  type Scenario,
  type Soundings,
  type UpperAir,
  crossesUpperAir,
} from '../../core/scenario/scenario.ts';

export type AirInputs = Values<typeof MEASURED_AIR>;

/** What all the states that occur agree on. Failing that, the commonest aerosol and the mean added loss. */
function sharedByStates({ states }: PresetAir): Partial<AirInputs> {
  const occurring = states.filter(({ weight }) => weight > 0).sort((a, b) => b.weight - a.weight);
  const [commonest] = occurring;
  if (!commonest) return {};
  const agreed = (Object.keys(PRESET_AIR) as (keyof typeof PRESET_AIR)[])
    .filter((key) => occurring.every((state) => state[key] === commonest[key]))
    .map((key) => [key, commonest[key]] as const);
  const totalWeight = occurring.reduce((sum, { weight }) => sum + weight, 0);
  const meanLoss =
    occurring.reduce((sum, state) => sum + state.weight * state.addedLossDbPerKm, 0) / totalWeight;
  return {
    aerosol: commonest.aerosol,
    addedLossDbPerKm: Number(meanLoss.toPrecision(6)),
    ...Object.fromEntries(agreed),
  };
}

/** What soundings do not measure, and so take over from the air that they replace. */
export function inputsKeptFrom(air: UpperAir | undefined): AirInputs {
  if (air?.source !== 'soundings') return { ...defaultsOf(MEASURED_AIR), ...(air && sharedByStates(air)) };
  const { source, name, origin, soundingIds, ...inputs } = air;
  return inputs;
}

export function measuredAir(name: string, soundings: Soundings, replacing?: UpperAir): MeasuredAir {
  return { source: 'soundings', name, ...inputsKeptFrom(replacing), soundingIds: [...soundings.keys()] };
}

/** The air that soundings would replace. */
export function airCrossedBy(scenario: Scenario): UpperAir {
  if (crossesUpperAir(scenario) && scenario.upperAir) return scenario.upperAir;
  throw new InputError(
    'Soundings act on planned laser hops, and this scenario has none: a stated hop has its turbulence typed in.',
  );
}

export function withSoundings(scenario: Scenario, name: string, soundings: Soundings): Scenario {
  return { ...scenario, upperAir: measuredAir(name, soundings, airCrossedBy(scenario)) };
}

/**
 * `wanted` in place of `given`, with the edits made to that since, as far as they fit. Undefined if `now` is no
 * longer that air: it has other soundings, or states that were edited.
 */
export function withAirExchanged(now: UpperAir, given: UpperAir, wanted: UpperAir): UpperAir | undefined {
  if (now.source !== 'soundings' || given.source !== 'soundings')
    return isSameData(now, given) ? wanted : undefined;
  if (!isSameData(now.soundingIds, given.soundingIds)) return undefined;
  const edited = Object.entries(inputsKeptFrom(now)).filter(
    ([key, value]) => value !== Reflect.get(given, key),
  );
  if (wanted.source === 'soundings') return { ...wanted, ...Object.fromEntries(edited) };
  const ofStates = Object.fromEntries(edited.filter(([key]) => key in PRESET_AIR));
  return { ...wanted, states: wanted.states.map((state) => ({ ...state, ...ofStates })) };
}
