import type { Terrain } from '../../core/geometry/terrain.ts';
import type { FadeQuestion, SimulatedFades } from '../../core/optical/wave/settled-fades.ts';
import type { Places } from '../../core/places/look-up.ts';

/** What a model may draw on beside its row. */
export interface CalcContext {
  readonly places: Places;
  readonly terrain?: Terrain;
  /** Undefined while the questions are only being gathered, to be simulated together. */
  readonly simulated?: (question: FadeQuestion) => SimulatedFades | undefined;
}

interface InputColumn<Column extends string> {
  readonly column: Column;
  readonly help: string;
  /** Used where the table has no such column. It never fills an empty cell. */
  readonly default?: number;
}

/** A column of numbers. Both ends of the range are allowed. */
export interface NumberInput<Column extends string = string> extends InputColumn<Column> {
  readonly range: readonly [min: number, max: number];
  /** Whether `inf` is accepted beside the range. */
  readonly allowsInfinity?: boolean;
}

/** A column of words. The model is given the word's index. */
interface ChoiceInput<Column extends string> extends InputColumn<Column> {
  readonly choices: readonly string[];
}

export type CalcInput<Column extends string = string> = NumberInput<Column> | ChoiceInput<Column>;

/** One of the engine's models, as a function from a table's row to further columns. */
export interface CalcModel<Input extends string = string, Output extends string = string> {
  readonly name: string;
  readonly summary: string;
  readonly inputs: readonly CalcInput<Input>[];
  readonly outputs: readonly Output[];
  /** Null is an output that does not exist for this row. `warn` is told when the row is outside the method. */
  compute(
    row: Readonly<Record<NoInfer<Input>, number>>,
    warn: (message: string) => void,
    context: CalcContext,
  ): Record<NoInfer<Output>, number | null>;
  /** For a model that takes terrain: what it becomes when the table also has this column. */
  readonly withTerrain?: {
    readonly help: string;
    readonly column: string;
    readonly model: (terrain: Terrain) => CalcModel;
  };
}

/** Has the compiler check `compute` against the declared columns. */
export function defineModel<Input extends string, Output extends string>(
  model: CalcModel<Input, Output>,
): CalcModel {
  return model;
}

/** What a column accepts, for help and for errors: `0 to 90`, `up or down`. */
export function describeAccepted(input: CalcInput): string {
  if ('choices' in input) return input.choices.join(' or ');
  const [min, max] = input.range.map((end) =>
    end >= 1e5 ? end.toExponential().replace('+', '') : String(end),
  );
  return `${min} to ${max}${input.allowsInfinity ? ', or inf' : ''}`;
}

export const accepts = ({ range: [min, max], allowsInfinity = false }: NumberInput, value: number): boolean =>
  (value >= min && value <= max) || (value === Infinity && allowsInfinity);

export function numberInput<Column extends string>(
  column: Column,
  min: number,
  max: number,
  help: string,
): NumberInput<Column> {
  return { column, help, range: [min, max] };
}

export const RICIAN_K = numberInput('k_db', -300, 60, 'Rician K: direct over scattered power');
