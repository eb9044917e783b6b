import { clamp } from '../../math/interpolate.ts';
import { variableInputs, type NumericInput } from '../../scenario/inputs.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { isInDecibels, tidy } from '../search/tidy.ts';
import type { DesignVariable, OwnerGroup } from './proposal.ts';

/** About one decibel, so that sizes and powers compete on equal terms. */
const STEP_RATIO = 1.25;
/** A ratio never reaches 0, so a bound of 0 is taken as reached at this share of the present value. */
const AS_GOOD_AS_ZERO = 1e-3;

interface SteppedInput extends Pick<DesignVariable, 'least' | 'most'> {
  readonly input: NumericInput;
  readonly from: number;
  readonly valueAt: (steps: number) => number;
}

function stepped(input: NumericInput): SteppedInput[] {
  const { parameter, value: from } = input;
  const step = isInDecibels(parameter) ? 1 : parameter.step;
  if (parameter.choose === undefined || from === null || (step === undefined && from === 0)) return [];
  // A design that is already outside the practical bounds may come back, but go no further.
  const [min, max] = [Math.min(from, parameter.choose.min), Math.max(from, parameter.choose.max)];
  const stepsTo = (value: number): number =>
    step
      ? (value - from) / step
      : Math.log(value === 0 ? AS_GOOD_AS_ZERO : value / from) / Math.log(STEP_RATIO);
  const [least, most] = [stepsTo(min), stepsTo(max)];
  const valueAt = (steps: number): number => {
    if (steps === 0) return from;
    if (steps <= least) return min;
    if (steps >= most) return max;
    return clamp(tidy(parameter, step ? from + steps * step : from * STEP_RATIO ** steps), min, max);
  };
  return [{ input, from, least, most, valueAt }];
}

function variableOf(
  scenario: Scenario,
  inputs: readonly SteppedInput[],
  owners: OwnerGroup | null,
): DesignVariable {
  return {
    parameter: inputs[0]!.input.parameter,
    least: Math.min(...inputs.map(({ least }) => least)),
    most: Math.max(...inputs.map(({ most }) => most)),
    propose(steps) {
      const settings = inputs.map(({ input, from, valueAt }) => ({
        path: input.path,
        from,
        to: valueAt(steps),
      }));
      return {
        alteration: { kind: 'input', owners, settings },
        build: () =>
          inputs.reduce((design, { input, valueAt }) => input.set(design, valueAt(steps)), scenario),
      };
    },
  };
}

/** Platforms with a laser on each side, whose radios are idle. */
function relayIds({ nodes, hops }: Scenario): string[] {
  const lasers = hops.filter(({ kind }) => kind === 'optical');
  const isRelay = (id: string) =>
    lasers.some(({ from }) => from === id) && lasers.some(({ to }) => to === id);
  return nodes.map(({ id }) => id).filter(isRelay);
}

/**
 * Every input that an engineer can choose. Then like inputs together, since one end alone often cannot mend a
 * two-way link.
 */
export function inputVariables(scenario: Scenario): DesignVariable[] {
  const relays = relayIds(scenario);
  const isOfRadio = ({ section }: NumericInput): boolean => section.location[2] === 'radio';
  const inputs = variableInputs(scenario)
    .filter((input) => !(isOfRadio(input) && relays.includes(input.section.ownerId!)))
    .flatMap(stepped);
  const ownersOf = ({ input }: SteppedInput): OwnerGroup => {
    const { kind } = [...scenario.nodes, ...scenario.hops].find(({ id }) => id === input.section.ownerId)!;
    if (kind === 'platform') return isOfRadio(input) && relays.length > 0 ? 'end-platforms' : 'platforms';
    return ({ ground: 'stations', radio: 'radio-hops', optical: 'lasers' } as const)[kind];
  };
  const joint = [...Map.groupBy(inputs, ({ input }) => input.parameter).values()].flatMap((like) => {
    const groups = [...Map.groupBy(like, ownersOf)];
    if (groups.length > 1)
      groups.push([like[0]!.input.section.location[0] === 'hops' ? 'hops' : 'terminals', like]);
    return groups.flatMap(([owners, group]) => (group.length > 1 ? variableOf(scenario, group, owners) : []));
  });
  return [...inputs.map((input) => variableOf(scenario, [input], null)), ...joint];
}
