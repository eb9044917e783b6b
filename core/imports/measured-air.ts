import { InputError } from '../errors.ts';
import { MEASURED_AIR } from '../scenario/catalogue/weather.ts';
import { defaultsOf } from '../scenario/parameter.ts';
import type { MeasuredAir, Scenario, Soundings } from '../scenario/scenario.ts';

export function measuredAir(name: string, soundings: Soundings): MeasuredAir {
  return { source: 'soundings', name, ...defaultsOf(MEASURED_AIR), soundingIds: [...soundings.keys()] };
}

export const crossesUpperAir = ({ hops }: Scenario): boolean =>
  hops.some(({ kind, mode }) => kind === 'optical' && mode === 'planned');

/** The scenario in other air. One that already has soundings keeps its model, cloud and aerosol. */
export function withSoundings(scenario: Scenario, name: string, soundings: Soundings): Scenario {
  if (!crossesUpperAir(scenario)) {
    throw new InputError(
      'Soundings act on planned laser hops, and this scenario has none: a stated hop has its turbulence typed in.',
    );
  }
  const air = measuredAir(name, soundings);
  const before = scenario.upperAir;
  if (before?.source !== 'soundings') return { ...scenario, upperAir: air };
  return { ...scenario, upperAir: { ...before, name, origin: undefined, soundingIds: air.soundingIds } };
}
