// Whether a model, an assumption or an omission bears on a scenario.
import { failingUnits } from '../../../core/engine/paths/equipment.ts';
import { stationsInUse } from '../../../core/scenario/horizon.ts';
import {
  groundRadioHops,
  isCrosslink,
  type GroundClimate,
  type Hop,
  type Scenario,
} from '../../../core/scenario/scenario.ts';
import { skylineOf } from '../../../core/scenario/site-values.ts';
import { isChain, isStatedChain } from '../../../core/scenario/topology.ts';

export type Applies = (scenario: Scenario) => boolean;

const hasHop =
  (matches: (hop: Hop) => boolean): Applies =>
  ({ hops }) =>
    hops.some(matches);

export const not =
  (applies: Applies): Applies =>
  (scenario) =>
    !applies(scenario);
export const both =
  (first: Applies, second: Applies): Applies =>
  (scenario) =>
    first(scenario) && second(scenario);

export const always: Applies = () => true;
export const radio = hasHop(({ kind }) => kind === 'radio');
export const optical = hasHop(({ kind }) => kind === 'optical');
export const stated = hasHop(({ mode }) => mode === 'stated');
export const planned = hasHop(({ mode }) => mode === 'planned');
export const amplified: Applies = (scenario) => scenario.relaying === 'amplify' && isStatedChain(scenario);
export const network: Applies = (scenario) => !isChain(scenario);
export const failing: Applies = (scenario) => failingUnits(scenario).length > 0;
export const crosslink: Applies = (scenario) => scenario.hops.some((hop) => isCrosslink(scenario, hop));
export const statedOptical = hasHop(({ kind, mode }) => kind === 'optical' && mode === 'stated');
/** To the ground. */
export const plannedRadio: Applies = (scenario) => groundRadioHops(scenario).length > 0;
export const plannedOptical = hasHop(({ kind, mode }) => kind === 'optical' && mode === 'planned');
export const waveOptics = hasHop((hop) => 'fadingLaw' in hop && hop.fadingLaw === 'wave-optics');
export const plannedGammaGamma = hasHop((hop) => 'fadingLaw' in hop && hop.fadingLaw === 'gamma-gamma');
export const clutter = hasHop(
  (hop) => hop.kind === 'radio' && hop.mode === 'planned' && hop.kSource === '3gpp',
);

export const hasModem = (...modems: string[]): Applies =>
  hasHop(
    (hop) =>
      hop.kind === 'radio' &&
      hop.mode === 'planned' &&
      [hop.modem, hop.downlinkModem].some((modem) => modems.includes(modem)),
  );
export const dualPolarised = hasHop(
  (hop) => hop.kind === 'radio' && hop.mode === 'planned' && hop.polarisation.startsWith('dual'),
);

/** A station has no mask that holds where it is. */
export const lacksHorizon: Applies = (scenario) =>
  stationsInUse(scenario).some(({ position }) => skylineOf(position).mask === null);
export const hasHorizon: Applies = (scenario) =>
  stationsInUse(scenario).some(({ position }) => skylineOf(position).mask !== null);

export const hasClimate =
  (matches: (climate: GroundClimate) => boolean): Applies =>
  (scenario) =>
    plannedRadio(scenario) &&
    scenario.nodes.some((node) => node.kind === 'ground' && node.climate && matches(node.climate));

export const measured: Applies = (scenario) =>
  plannedOptical(scenario) && scenario.upperAir?.source === 'soundings';

export const hasProfile =
  (profile: string): Applies =>
  (scenario) => {
    const air = plannedOptical(scenario) ? scenario.upperAir : undefined;
    if (air?.source === 'states') return air.states.some(({ turbulence }) => turbulence === profile);
    return air?.soundingModel === profile || air?.turbulence === profile;
  };

/** The entries of a list that bear on any of the scenarios. */
export function bearingOn<Entry extends readonly [Applies, ...unknown[]]>(
  members: readonly { scenario: Scenario }[],
  entries: readonly Entry[],
): Entry[] {
  return entries.filter(([applies]) => members.some(({ scenario }) => applies(scenario)));
}
