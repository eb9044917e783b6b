import { InputError } from '../../errors.ts';
import { clamp } from '../../math/interpolate.ts';
import { findInputs, type NumericInput } from '../../scenario/inputs.ts';
import { valueProblem, type Bounds, type NumberParameter } from '../../scenario/parameter.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { evenPlaces } from '../search/scan.ts';

export interface SolveRequest {
  /** An input's name, as `findInputs` takes it. */
  readonly name: string;
  /** Find the metric's best figure, and not the edge of the target. */
  readonly optimise?: boolean;
  /** In place of the scenario's. */
  readonly target?: number;
  readonly from?: number;
  readonly to?: number;
}

/** What is solved for: one input, or the same one wherever it occurs. A place is its value, or the logarithm of it. */
export interface Variable {
  readonly parameter: NumberParameter;
  readonly inputs: readonly [NumericInput, ...NumericInput[]];
  readonly bounds: Bounds;
  /** Null where the inputs are empty, differ, or lie outside the bounds. */
  readonly present: number | null;
  readonly placeOf: (value: number) => number;
  readonly valueAt: (place: number) => number;
  /** As it is stored: a longitude west of -180° comes round again. */
  readonly stored: (value: number) => number;
  /** The scenario with this value. */
  readonly set: (value: number) => Scenario;
}

const WHOLE_RANGE_STEPS = 48;
const PRACTICAL_STEPS = 24;
/** Shares of the range on each side of the present value, from a quarter down to about 1e-4. */
const NEAR_SHARES = Array.from({ length: 20 }, (_, step) => 0.25 / 1.5 ** step);
const NEAR_ZERO_SHARES = Array.from({ length: 12 }, (_, step) => 0.01 / 2.5 ** step);
const NEAR_NODE_DEG = [-3, -1, -0.3, 0, 0.3, 1, 3];

function acceptedBounds(inputs: readonly NumericInput[]): Bounds {
  const { parameter, value } = inputs[0]!;
  // Once round the Earth, with the seam on the far side.
  if (parameter.coordinate === 'longitude') return { min: value! - 180, max: value! + 180 };
  return {
    min: Math.max(...inputs.map((input) => input.parameter.min)),
    max: Math.min(...inputs.map((input) => input.parameter.max)),
  };
}

function boundsOf(inputs: readonly NumericInput[], from?: number, to?: number): Bounds {
  for (const { parameter, path } of inputs) {
    for (const bound of [from, to]) {
      const message = bound === undefined ? undefined : valueProblem(parameter, bound);
      if (message !== undefined) throw new InputError([{ path, message }]);
    }
  }
  const accepted = acceptedBounds(inputs);
  const [one, other] = [from ?? accepted.min, to ?? accepted.max];
  if (one === other) throw new InputError(`The search starts and ends at ${one}; give it a range.`);
  return { min: Math.min(one, other), max: Math.max(one, other) };
}

export function variableOf(scenario: Scenario, { name, from, to }: SolveRequest): Variable {
  const inputs = findInputs(scenario, name);
  const [{ parameter, value: first }] = inputs;
  const bounds = boundsOf(inputs, from, to);
  const { min, max } = bounds;
  const isPresent =
    first !== null && first >= min && first <= max && inputs.every(({ value }) => value === first);
  const stored = (value: number): number => {
    const isRound =
      parameter.coordinate === 'longitude' && (value < -180 || value > Math.max(180, to ?? 0, first!));
    return isRound ? Number((value - 360 * Math.sign(value)).toPrecision(14)) : value;
  };
  // Fourteen figures undo the rounding of a logarithm, so that 80 comes back as 80.
  const fromLog = (place: number): number => clamp(Number(Math.exp(place).toPrecision(14)), min, max);
  return {
    parameter,
    inputs,
    bounds,
    present: isPresent ? first : null,
    placeOf: parameter.logarithmic ? Math.log : (value) => value,
    valueAt: parameter.logarithmic ? fromLog : (place) => place,
    stored,
    set: (value) => inputs.reduce((changed, input) => input.set(changed, stored(value)), scenario),
  };
}

/** A link works only near the other nodes, wherever this one is now. */
function nearOtherNodes({ nodes }: Scenario, { coordinate }: NumberParameter): number[] {
  if (coordinate === undefined) return [];
  const wrapsDeg = coordinate === 'longitude' ? [-360, 0, 360] : [0];
  return nodes
    .flatMap(({ position }) => position?.[`${coordinate}Deg`] ?? [])
    .flatMap((nodeDeg) => wrapsDeg.flatMap((wrapDeg) => NEAR_NODE_DEG.map((deg) => nodeDeg + wrapDeg + deg)));
}

/** The first look: the whole range, and closer together wherever a narrow window is likely. */
export function firstPlaces(scenario: Scenario, { inputs, parameter, bounds, placeOf }: Variable): number[] {
  const [low, high] = [placeOf(bounds.min), placeOf(bounds.max)];
  const { value, practical } = inputs[0];
  const offsets = [0, ...NEAR_SHARES.flatMap((share) => [-share, share])].map(
    (share) => share * (high - low),
  );
  const places = [
    ...evenPlaces(low, high, WHOLE_RANGE_STEPS),
    ...(practical ? evenPlaces(placeOf(practical.min), placeOf(practical.max), PRACTICAL_STEPS) : []),
    ...(value === null ? [] : offsets.map((offset) => placeOf(value) + offset)),
    ...(bounds.min === 0 ? NEAR_ZERO_SHARES.map((share) => share * high) : []),
    ...nearOtherNodes(scenario, parameter),
  ];
  return [...new Set(places)].filter((place) => place >= low && place <= high);
}
