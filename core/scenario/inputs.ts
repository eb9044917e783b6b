import { InputError } from '../errors.ts';
import { closestName, looseName } from '../suggest.ts';
import { GOAL } from './catalogue/goal.ts';
import { HOP_LENGTH } from './catalogue/optical.ts';
import { GATEWAY_SEPARATION } from './catalogue/redundancy.ts';
import { pairOf, separationKm, withSeparation } from './gateways.ts';
import { hopLengthKm, withHopLength } from './hop-length.ts';
import { ownerOf, practicalBounds } from './limits.ts';
import { type Bounds, type NumberParameter, type Value, isNumber } from './parameter.ts';
import type { Scenario } from './scenario.ts';
import { listSections, replaceAt, type Field, type Section } from './sections.ts';
import { withEnteredValue } from './site-values.ts';

/** One input at one place in a scenario. */
export interface Input extends Field {
  /** Made of ids, so it outlasts the insertion of a platform: `hapA.optical.laserPowerDbm`. */
  readonly path: string;
  readonly section: Section;
  /** A copy of a scenario with the same chain, with this input changed. The value is not checked. */
  readonly set: (scenario: Scenario, value: Value) => Scenario;
}

export interface NumericInput extends Input {
  readonly parameter: NumberParameter;
  readonly value: number | null;
  /** What an engineer can choose here: on a platform or on the ground, under the scenario's own limits. */
  readonly practical?: Bounds;
}

export function inputsOf(section: Section): Input[] {
  return section.fields.map((field) => {
    const location = [...section.location, field.key];
    const path = section.path === '' ? field.key : `${section.path}.${field.key}`;
    const set: Input['set'] = field.parameter.isSiteValue
      ? (scenario, value) => withEnteredValue(scenario, section.location, field.key, value)
      : (scenario, value) => replaceAt(scenario, location, value);
    return { ...field, path, section, set };
  });
}

/** Every stored input that is in effect. */
export function listInputs(scenario: Scenario): Input[] {
  return listSections(scenario).flatMap(inputsOf);
}

const PLANNED_LENGTH: NumberParameter = {
  ...HOP_LENGTH,
  help: 'Moves the far platform along the hop’s bearing, and the rest of the chain with it.',
};

/** A planned optical hop's length is not stored, but can be varied as if it were. */
function lengthInputs(scenario: Scenario, section: Section): NumericInput[] {
  const index = scenario.hops.findIndex(({ id }) => id === section.ownerId);
  const hop = scenario.hops[index];
  if (hop?.kind !== 'optical' || hop.mode !== 'planned') return [];
  return [
    {
      key: 'distanceKm',
      parameter: PLANNED_LENGTH,
      value: hopLengthKm(scenario, hop),
      path: `${hop.id}.distanceKm`,
      section,
      set: (changing, value) => withHopLength(changing, index, Number(value)),
    },
  ];
}

/** Nor is a second gateway's distance from the first. */
function separationInputs(scenario: Scenario, section: Section): NumericInput[] {
  const pair = section.location[2] === 'position' ? pairOf(scenario, section.ownerId) : undefined;
  if (pair === undefined) return [];
  const { id } = pair.second;
  const field = { key: 'separationKm', parameter: GATEWAY_SEPARATION };
  return [
    {
      ...field,
      value: separationKm(pair),
      path: `${id}.separationKm`,
      section,
      practical: practicalBounds(scenario, pair.second, field),
      set: (changing, value) => withSeparation(changing, id, Number(value)),
    },
  ];
}

const isNumeric = (input: Input): input is NumericInput => isNumber(input.parameter);

function numericInputs(scenario: Scenario, section: Section): NumericInput[] {
  const owner = ownerOf(scenario, section.ownerId);
  return inputsOf(section)
    .filter(isNumeric)
    .map((input) => ({ ...input, practical: owner && practicalBounds(scenario, owner, input) }));
}

/** What sweeps and solvers can vary. The target outage is what they are measured against. */
export function variableInputs(scenario: Scenario): NumericInput[] {
  return listSections(scenario)
    .flatMap((section) => [
      ...lengthInputs(scenario, section),
      ...separationInputs(scenario, section),
      ...numericInputs(scenario, section),
    ])
    .filter(({ parameter }) => parameter !== GOAL.targetOutage);
}

const stepsOf = (name: string): string[] =>
  looseName(name.trim())
    .split(/[.[\]]+/)
    .filter((step) => step !== '');

/** The name ends as the path does, and its other steps are in the path in the same order. */
function abbreviates(steps: readonly string[], { path }: Input): boolean {
  const full = stepsOf(path);
  let matched = 0;
  for (const step of full.slice(0, -1)) if (step === steps[matched] && matched < steps.length - 1) matched++;
  return matched === steps.length - 1 && steps.at(-1) === full.at(-1);
}

function named<Found extends Input>(inputs: readonly Found[], name: string): Found[] {
  const steps = stepsOf(name);
  const spells = (path: string): boolean => stepsOf(path).join() === steps.join();
  const exact = inputs.filter(
    ({ path, section, key }) => spells(path) || spells([...section.location, key].join('.')),
  );
  return exact.length > 0 ? exact : inputs.filter((input) => abbreviates(steps, input));
}

/**
 * The inputs that a name stands for: a path (`laser.windMps`, `hops[1].windMps`), a shortened one
 * (`hapA.altitudeKm`), or a bare key for that input wherever it occurs (`k_db`).
 */
export function findInputs(scenario: Scenario, name: string): [NumericInput, ...NumericInput[]] {
  const inputs = variableInputs(scenario);
  const [first, ...rest] = named(inputs, name);
  if (first !== undefined) return [first, ...rest];
  if (named(listInputs(scenario), name).length > 0) {
    throw new InputError(
      `"${name}" cannot be varied: only the required rate and the numbers of nodes, hops and weather can.`,
    );
  }
  const names = inputs.map((input) => (name.includes('.') ? input.path : input.key));
  const closest = closestName(name, names);
  const hint = closest === undefined ? '' : ` Did you mean ${closest}?`;
  throw new InputError(
    `This scenario has no input "${name}" in effect.${hint} "stratoplan parameters FILE" lists the names.`,
  );
}

/** As `findInputs`, but the target and the inputs that are choices count too. */
export function findSettableInputs(scenario: Scenario, name: string): Input[] {
  const stored = named(listInputs(scenario), name);
  const isVariable = named(variableInputs(scenario), name).length > 0;
  return stored.length > 0 && !isVariable ? stored : findInputs(scenario, name);
}

/** Names an input for a person: "HAP A: Laser power". */
export function inputLabel({ section, parameter }: Input): string {
  if (section.ownerId === null) return parameter.label;
  const isState = section.location[1] === 'states';
  return `${isState ? section.title : section.ownerName}: ${parameter.label}`;
}

/** What sweeps and solvers can vary, with those that engineers ask about most at the front. */
export function inputsToOffer(scenario: Scenario): NumericInput[] {
  const rankOf = ({ parameter }: NumericInput) => parameter.offerRank ?? Number.MAX_SAFE_INTEGER;
  return variableInputs(scenario).sort((a, b) => rankOf(a) - rankOf(b));
}
