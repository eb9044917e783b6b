import { SHARE } from '../notation/quantity.ts';

interface Described {
  readonly label: string;
  readonly help: string;
  /** A file may leave it out, because its default changes nothing. */
  readonly optional?: true;
  /** In effect only while another input of its group has one of these values. A file may leave it out otherwise. */
  readonly when?: readonly [key: string, ...values: string[]];
  /** Seldom changed, so a form folds it away while it has its default. */
  readonly isDetail?: true;
  readonly platformOnly?: true;
  /** Another input of its group, without which it means nothing. An update takes both from one side. */
  readonly goesWith?: string;
  /** It can be looked up from a station's position, and so has a source. */
  readonly isSiteValue?: true;
  /** Asked for whenever soundings are imported. */
  readonly askedOnImport?: true;
}

export interface Bounds {
  readonly min: number;
  readonly max: number;
}

export interface NumberParameter extends Described, Bounds {
  readonly symbol?: string;
  /** Empty for a pure number. */
  readonly unit: string;
  readonly default: number | null;
  /** What `null` means, where it is allowed. */
  readonly whenEmpty?: string;
  /** The practical bounds of an input that the engineer can choose. Weather has none. */
  readonly choose?: Bounds;
  /** Those on a platform, where weight and power leave less choice than on the ground. */
  readonly chooseAloft?: Bounds;
  /** Of the values that meet a target, the one to solve for: the least of what costs, the most of what is borne. */
  readonly seek?: 'least' | 'most';
  /** How far advice moves an input whose zero is arbitrary. Others move by 1 dB, or by a like ratio. */
  readonly step?: number;
  /** It moves only a signal level or a threshold, and leaves the channel as it is. Sweeps are quicker for knowing. */
  readonly isLevel?: true;
  /** Best varied by ratios rather than by steps. */
  readonly logarithmic?: true;
  /** Sweeps and the solver first offer the input of the lowest rank. */
  readonly offerRank?: number;
  readonly coordinate?: 'latitude' | 'longitude';
  /** Names the likely mistake behind a value that is out of range. */
  readonly slip?: (value: number) => string | undefined;
}

export interface ChoiceParameter extends Described {
  /** Stored value to label. */
  readonly options: Readonly<Record<string, string>>;
  readonly default: string;
}

/** A few numbers, or none. */
export interface ListParameter extends Described, Bounds {
  readonly unit: string;
  readonly maxCount: number;
  readonly default: readonly number[];
}

export type Parameter = NumberParameter | ChoiceParameter | ListParameter;

export const isChoice = (parameter: Parameter): parameter is ChoiceParameter => 'options' in parameter;
export const isList = (parameter: Parameter): parameter is ListParameter => 'maxCount' in parameter;
export const isNumber = (parameter: Parameter): parameter is NumberParameter =>
  !isChoice(parameter) && !isList(parameter);

/** The inputs of one thing, by key, in the order that forms and reports show them. */
export type Group = Readonly<Record<string, Parameter>>;

export type Value = number | string | readonly number[] | null;

type ValueOf<P> = P extends { options: infer Options }
  ? keyof Options & string
  : P extends { maxCount: number }
    ? readonly number[]
    : P extends { whenEmpty: string }
      ? number | null
      : number;

export type Values<G extends Group> = { readonly [Key in keyof G]: ValueOf<G[Key]> };

export function defaultsOf<G extends Group>(group: G): Values<G> {
  const entries = Object.entries(group).map(([key, parameter]) => [key, parameter.default]);
  return Object.fromEntries(entries) as Values<G>;
}

export const siteValueKeys = (group: Group): string[] =>
  Object.keys(group).filter((key) => group[key]?.isSiteValue);

export function isInEffect({ when }: Parameter, values: Readonly<Record<string, unknown>>): boolean {
  return when === undefined || when.includes(String(values[when[0]]), 1);
}

export function withUnit(value: number | string, unit: string): string {
  if (unit === '') return String(value);
  return unit === '°' ? `${value}°` : `${value} ${unit}`;
}

/** The unit that `parseQuantity` reads an input's text in. */
export function typedUnitOf({ unit, min, max }: NumberParameter): string {
  return unit === '' && min >= 0 && max <= 1 ? SHARE : unit;
}

function describeAllowed(parameter: Parameter): string {
  if (isChoice(parameter)) {
    const quoted = Object.keys(parameter.options).map((option) => `"${option}"`);
    return `one of ${quoted.join(', ')}`;
  }
  const range = `from ${parameter.min} to ${withUnit(parameter.max, parameter.unit)}`;
  return isList(parameter) ? `a list of up to ${parameter.maxCount} numbers ${range}` : `a number ${range}`;
}

const QUOTED_LENGTH = 60;

/** A value from a file, as it was written there and cut to fit a message. */
export function quote(value: unknown): string {
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'a list' : 'an object';
  const text = typeof value === 'string' ? JSON.stringify(value) : String(value);
  return text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text;
}

function listProblem({ min, max, maxCount }: ListParameter, value: unknown): string | undefined {
  if (!Array.isArray(value)) return `${quote(value)} is not a list`;
  if (value.length > maxCount) return `Found ${value.length} numbers`;
  const index = value.findIndex((each) => typeof each !== 'number' || !(each >= min && each <= max));
  return index < 0 ? undefined : `${quote(value[index])} does not fit`;
}

/** Why a value cannot be this input, or undefined if it can. Files, fields and sweeps all ask here. */
export function valueProblem(parameter: Parameter, value: unknown): string | undefined {
  const allowed = (): string => describeAllowed(parameter);
  if (value === undefined) return `Missing; give ${allowed()}.`;
  if (isChoice(parameter)) {
    const known = typeof value === 'string' && Object.hasOwn(parameter.options, value);
    return known ? undefined : `${quote(value)} is not ${allowed()}.`;
  }
  if (isList(parameter)) {
    const problem = listProblem(parameter, value);
    return problem && `${problem}; give ${allowed()}.`;
  }
  if (value === null && parameter.whenEmpty !== undefined) return undefined;
  if (typeof value !== 'number') return `${quote(value)} is not a number; give ${allowed()}.`;
  if (value >= parameter.min && value <= parameter.max) return undefined;
  const slip = parameter.slip?.(value);
  return `${value} is out of range; give ${allowed()}.${slip === undefined ? '' : ` ${slip}`}`;
}
