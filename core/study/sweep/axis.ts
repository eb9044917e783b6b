import { InputError } from '../../errors.ts';
import { countOf, formatCount, quoted } from '../../notation/display.ts';
import { isAmbiguousNumber, parseNumber } from '../../notation/number.ts';
import type { NumericInput } from '../../scenario/inputs.ts';
import type { Bounds } from '../../scenario/parameter.ts';

const MAX_POINTS = 10_000_000;

export interface Range {
  readonly from: number;
  readonly to: number;
  readonly count: number;
  readonly spacing: 'linear' | 'log';
}

interface Listed {
  readonly values: readonly number[];
  /** Charts label a stated hop's lengths as multiples of its aperture radius, as the paper does. */
  readonly inApertureRadii?: boolean;
}

/** One input and the values it takes. The name is any that `findInputs` resolves. */
export type SweepAxis = { readonly name: string } & (Range | Listed);

/** One fewer than a double can always hold, which leaves room for the rounding in a step. */
const KEPT_DIGITS = 14;
/** Larger powers of ten are not exact as doubles. */
const MOST_EXACT_DECIMALS = 22;
const POWERS_OF_TEN = Array.from({ length: MOST_EXACT_DECIMALS + 1 }, (_, power) => Number(`1e${power}`));
const MOST_QUOTED_VALUES = 6;
const FORMS = 'Write NAME=FROM:TO:COUNT, NAME=FROM:TO:COUNT:log or NAME=A,B,C.';

export function axisLength(axis: Range | Listed): number {
  return 'values' in axis ? axis.values.length : axis.count;
}

export function pointCount(axes: readonly SweepAxis[]): number {
  return axes.reduce((count, axis) => count * axisLength(axis), 1);
}

/** Sheds the binary error of a step, so that 0.1 + 0.2 is 0.3. `size` is that of the numbers it came from. */
function tidy(value: number, size: number): number {
  const decimals = KEPT_DIGITS - Math.ceil(Math.log10(size));
  if (decimals < 0 || decimals > MOST_EXACT_DECIMALS) return Number(value.toPrecision(KEPT_DIGITS));
  // Adding 0 turns -0 into 0.
  return Math.round(value * POWERS_OF_TEN[decimals]!) / POWERS_OF_TEN[decimals]! + 0;
}

/** Worked out on demand, since an axis may have millions. */
export function axisValue(axis: Range | Listed, index: number): number {
  if ('values' in axis) return axis.values[index]!;
  const { from, to, count, spacing } = axis;
  if (index === 0) return from;
  if (index === count - 1) return to;
  const share = index / (count - 1);
  if (spacing === 'linear') {
    return tidy(from * (1 - share) + to * share, Math.max(Math.abs(from), Math.abs(to)));
  }
  const value = 10 ** (Math.log10(from) * (1 - share) + Math.log10(to) * share);
  return tidy(value, 10 * value);
}

/** At most `most` indices into an axis, evenly spread and with both ends. */
export function spread(length: number, most: number): number[] {
  const count = Math.min(length, most);
  return Array.from({ length: count }, (_, index) =>
    Math.round((index * (length - 1)) / Math.max(1, count - 1)),
  );
}

/** What is wrong with an axis's values, whatever the scenario. */
export function axisProblem(axis: Range | Listed): string | undefined {
  if ('values' in axis) return axis.values.length === 0 ? 'The list is empty; give a value.' : undefined;
  const { from, to, count, spacing } = axis;
  if (!Number.isInteger(count) || count < 1) {
    return `${count} is not a number of points; give a whole number, 1 or more, and not the size of a step.`;
  }
  if (count === 1 && from !== to) {
    return `One point cannot run from ${from} to ${to}; give the number of points, and not the size of a step.`;
  }
  if (spacing === 'log' && !(from > 0 && to > 0)) {
    return `A logarithmic axis cannot run from ${from} to ${to}; both ends must be above 0.`;
  }
  return undefined;
}

export function sizeProblem(axes: readonly SweepAxis[]): string | undefined {
  const count = pointCount(axes);
  if (count <= MAX_POINTS) return undefined;
  const size = Number.isSafeInteger(count) ? countOf(count, 'point') : 'far too many points';
  return `This sweep has ${size}, and the limit is 10 million (${formatCount(MAX_POINTS)}). Use fewer points or fewer inputs.`;
}

function readNumber(text: string, place: string): number {
  const value = parseNumber(text);
  if (value !== undefined) return value;
  const fault = text.trim() === '' ? 'A value is missing' : `${quoted(text.trim())} is not a number`;
  throw new InputError([
    { path: place, message: `${fault}; give numbers such as 12.5 or 1e-3, with no unit.` },
  ]);
}

const hasRepeats = (values: readonly unknown[]): boolean => new Set(values).size < values.length;

/** The items of `0,1, 0,2` or `0,1 0,2`; undefined if no comma of the list can be a decimal one. */
function decimalCommaItems(text: string): string[] | undefined {
  const items = text.trim().split(/,?\s+/);
  const fits = items.every((item) => !item.includes('.') && parseNumber(item, ',') !== undefined);
  return fits && items.length > 1 && items.some((item) => item.includes(',')) ? items : undefined;
}

/**
 * `1,2.5` and `1, 2.5`, or with decimal commas `1; 2,5`. Where only some commas have a space after them, the others
 * are decimal if they cannot well be separators, as in `0,1, 0,2`. A list with two good readings is refused,
 * unless there is an `onDoubt` to tell: then every comma separates, as scripts expect.
 */
export function parseList(text: string, place = '', onDoubt?: (warning: string) => void): number[] {
  const read = (items: readonly string[]): number[] => items.map((item) => readNumber(item, place));
  if (text.includes(';')) return read(text.split(';'));
  const pieces = text.split(',').map((piece) => piece.trim());
  const items = decimalCommaItems(text);
  const isPlainList = pieces.every((piece) => parseNumber(piece) !== undefined);
  if (items === undefined || (isPlainList && !/,\s/.test(text))) return read(pieces);

  const hasDecimals = !isPlainList || hasRepeats(pieces) || /,0\d/.test(text);
  if (hasDecimals && !hasRepeats(items) && !items.some(isAmbiguousNumber)) return read(items);
  const example = (values: readonly string[]): string =>
    quoted(values.slice(0, MOST_QUOTED_VALUES).join('; '));
  const message = `Some of these commas could be decimal ones. Put semicolons between the values: ${example(items)} or ${example(pieces)}.`;
  if (!onDoubt || !isPlainList) throw new InputError([{ path: place, message }]);
  onDoubt(`${place} is read as ${countOf(pieces.length, 'value')}. ${message}`);
  return read(pieces);
}

export const parseAxis = (text: string): SweepAxis => parseAxisWarning(text, () => undefined);

/** An axis as the command line writes it. */
export function parseAxisWarning(text: string, onDoubt: (warning: string) => void): SweepAxis {
  const malformed = (): InputError => new InputError(`${quoted(text)} is not an axis. ${FORMS}`);
  const [, name, values] = /^\s*([^=]*[^=\s])\s*=(.*\S.*)$/.exec(text) ?? [];
  if (name === undefined || values === undefined) throw malformed();
  if (!values.includes(':')) return { name, values: parseList(values, name, onDoubt) };

  const [, from, to, count, log] = /^([^:]*):([^:]*):([^:]*)(:\s*log\s*)?$/i.exec(values) ?? [];
  if (from === undefined || to === undefined || count === undefined) throw malformed();
  return {
    name,
    from: readNumber(from, name),
    to: readNumber(to, name),
    count: readNumber(count, name),
    spacing: log === undefined ? 'linear' : 'log',
  };
}

/** Some 50 km, which keeps a platform within sight of its station. */
const COORDINATE_REACH_DEG = 0.5;

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

function reachOf({ parameter, value, practical }: NumericInput): Bounds {
  const { min, max, unit, coordinate, logarithmic } = parameter;
  if (practical && practical.min < practical.max)
    return {
      min: Math.min(practical.min, value ?? Infinity),
      max: Math.max(practical.max, value ?? -Infinity),
    };
  if (value === null) return { min, max };
  if (coordinate) {
    const centre = Number(value.toFixed(1));
    return { min: rounded(centre - COORDINATE_REACH_DEG, 6), max: rounded(centre + COORDINATE_REACH_DEG, 6) };
  }
  if (unit === 'dB') return { min: Math.round(value) - 10, max: Math.round(value) + 10 };
  if (value <= 0) return { min, max: min + (max - min) / (min < 0 ? 1 : 10) };
  if (logarithmic) return { min: rounded(value / 10, 2), max: rounded(value * 10, 2) };
  return { min: min > 0 ? rounded(value / 2, 2) : 0, max: rounded(value * 2, 2) };
}

/** A range worth looking at: the catalogue's practical bounds, or else the neighbourhood of the present value. */
export function suggestedRange(input: NumericInput): Omit<Range, 'count'> {
  const { min, max, logarithmic } = input.parameter;
  const reach = reachOf(input);
  const [from, to] = [Math.max(min, reach.min), Math.min(max, reach.max)];
  return { from, to, spacing: logarithmic && from > 0 ? 'log' : 'linear' };
}
