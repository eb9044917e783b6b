import { InputError } from '../../core/errors.ts';
import { quote } from '../../core/scenario/parameter.ts';
import { describeAccepted, type CalcInput } from './model.ts';
import { findCalcModel } from './models.ts';

export interface CalcRow {
  /** By column name. Null is an output that does not exist for these inputs. */
  readonly outputs: Readonly<Record<string, number | null>>;
  /** Where the inputs are outside the method's range. */
  readonly warnings: readonly string[];
}

function valueOf(input: CalcInput, given: unknown): number {
  if (given === undefined && input.default !== undefined) return input.default;
  if ('choices' in input) {
    if (typeof given === 'string' && input.choices.includes(given)) return input.choices.indexOf(given);
  } else if (typeof given === 'number') {
    const [min, max] = input.range;
    if ((given >= min && given <= max) || (given === Infinity && input.allowsInfinity)) return given;
  }
  const fault = given === undefined ? 'Missing' : `${quote(given)} is not allowed`;
  throw new InputError([{ path: input.column, message: `${fault}. Use ${describeAccepted(input)}.` }]);
}

/** One of the models of `stratoplan calc` on values given by column name, with the checks that a table's row gets. */
export function calcRow(name: string, given: Readonly<Record<string, unknown>>): CalcRow {
  const model = findCalcModel(name);
  const columns = model.inputs.map(({ column }) => column);
  const stray = Object.keys(given).find((key) => !columns.includes(key));
  if (stray !== undefined)
    throw new InputError([
      { path: stray, message: `${name} has no such input. It takes ${columns.join(', ')}.` },
    ]);
  const row = Object.fromEntries(
    model.inputs.map((input) => [input.column, valueOf(input, given[input.column])]),
  );
  const warnings: string[] = [];
  return { outputs: model.compute(row, (message) => warnings.push(message)), warnings };
}
