import { formatNumber } from '../../notation/display.ts';
import { clamp } from '../../math/interpolate.ts';
import { isRelay } from '../../scenario/edit-chain.ts';
import { inputLabel, variableInputs, type NumericInput } from '../../scenario/inputs.ts';
import { withUnit, type Bounds, type NumberParameter } from '../../scenario/parameter.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { isInDecibels, tidy } from '../search/tidy.ts';
import { together, type Lever } from './lever.ts';

/** About one decibel, so that sizes and powers compete on equal terms. */
const STEP_RATIO = 1.25;
/** A ratio means nothing for these, whose zero is arbitrary. */
const STEPS_BY_KEY: Readonly<Record<string, number>> = {
  altitudeKm: 1,
  aimOffNadirDeg: 5,
  aimAzimuthDeg: 10,
};
/** A ratio never reaches 0, so a bound of 0 is taken as reached at this share of the present value. */
const AS_GOOD_AS_ZERO = 1e-3;

export const FAIR_STEP_NOTE =
  'Each is moved one step the way that helps, within its practical bounds: 1 dB, a ratio of 1.25 (about 1 dB), 1 km of altitude, 5° of tilt or 10° of azimuth.';

interface Dial {
  readonly input: NumericInput;
  readonly from: number;
  readonly amounts: Bounds;
  readonly valueAt: (amount: number) => number;
}

function dialOf(input: NumericInput): Dial[] {
  const { key, parameter, value: from } = input;
  const step = isInDecibels(parameter) ? 1 : STEPS_BY_KEY[key];
  if (parameter.choose === undefined || from === null || (step === undefined && from === 0)) return [];
  // A design that is already outside the practical bounds may come back, but go no further.
  const [min, max] = [Math.min(from, parameter.choose.min), Math.max(from, parameter.choose.max)];
  const amountOf = (value: number): number =>
    step
      ? (value - from) / step
      : Math.log(value === 0 ? AS_GOOD_AS_ZERO : value / from) / Math.log(STEP_RATIO);
  const amounts = { min: amountOf(min), max: amountOf(max) };
  const valueAt = (amount: number): number => {
    if (amount === 0) return from;
    if (amount <= amounts.min) return min;
    if (amount >= amounts.max) return max;
    const value = tidy(parameter, step ? from + amount * step : from * STEP_RATIO ** amount);
    return clamp(value, min, max);
  };
  return [{ input, from, amounts, valueAt }];
}

function leverOf(subject: string, dials: readonly Dial[]): Lever {
  return {
    ownerIds: dials.map(({ input }) => input.section.ownerId!),
    least: Math.min(...dials.map(({ amounts }) => amounts.min)),
    most: Math.max(...dials.map(({ amounts }) => amounts.max)),
    turn(amount) {
      const moves = dials.map(({ input, from, valueAt }) => ({ input, from, to: valueAt(amount) }));
      const steps = new Set(moves.map(({ from, to }) => `${formatNumber(from, 6)} → ${formatNumber(to, 6)}`));
      return {
        kind: 'input',
        subject,
        action: withUnit([...steps].join(', '), dials[0]!.input.parameter.unit),
        settings: moves.map(({ input, from, to }) => ({ path: input.path, from, to })),
        apply: (scenario) => moves.reduce((changed, { input, to }) => input.set(changed, to), scenario),
      };
    },
  };
}

function ownersOf({ nodes, hops }: Scenario, { input }: Dial): string {
  const [list, index, part] = input.section.location;
  if (list === 'hops') return hops[Number(index)]!.kind === 'radio' ? 'radio hops' : 'lasers';
  if (nodes[Number(index)]!.kind === 'ground') return 'stations';
  const hasRelays = nodes.some((_node, at) => isRelay({ hops }, at));
  return part === 'radio' && hasRelays ? 'end platforms' : 'platforms';
}

/** One end alone often cannot mend a two-way link, so like inputs are also turned together. */
function likeLevers(scenario: Scenario, { label }: NumberParameter, dials: readonly Dial[]): Lever[] {
  const groups = [...Map.groupBy(dials, (dial) => ownersOf(scenario, dial))];
  const everyOwner = dials[0]!.input.section.location[0] === 'hops' ? 'hops' : 'terminals';
  if (groups.length > 1) groups.push([everyOwner, [...dials]]);
  return groups
    .filter(([, like]) => like.length > 1)
    .map(([owners, like]) => leverOf(`${together(like.length, owners)}: ${label}`, like));
}

/** Every input that an engineer can choose: alone, and with the others of its kind. */
export function inputLevers(scenario: Scenario): { alone: Lever[]; joint: Lever[] } {
  const isIdleRadio = ({ section: { location } }: NumericInput): boolean =>
    location[2] === 'radio' && isRelay(scenario, Number(location[1]));
  const dials = variableInputs(scenario)
    .filter((input) => !isIdleRadio(input))
    .flatMap(dialOf);
  const kinds = Map.groupBy(dials, ({ input }) => input.parameter);
  return {
    alone: dials.map((dial) => leverOf(inputLabel(dial.input), [dial])),
    joint: [...kinds].flatMap(([parameter, like]) => likeLevers(scenario, parameter, like)),
  };
}
