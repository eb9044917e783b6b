import { InputError, type Problem } from '../../core/errors.ts';
import { cellPath } from '../table/cells.ts';
import type { NamedTable } from '../table/named-table.ts';
import { cellText, type TableRow } from '../table/table.ts';
import { quoted } from '../../core/notation/display.ts';
import { closestName } from '../../core/suggest.ts';
import { describeAccepted, type CalcInput, type CalcModel } from './model.ts';

/** Reads one row's inputs by column name. Throws an InputError at the first bad cell. */
export type InputReader = (row: TableRow) => Record<string, number>;

/** Throws an InputError that names every missing column. */
export function inputReader(model: CalcModel, table: NamedTable): InputReader {
  const problems = missingColumns(model, table);
  if (problems.length > 0) throw new InputError(problems);
  const columns = model.inputs.map((input) => table.columnOf(input.column));
  return (row) => {
    const values: Record<string, number> = {};
    model.inputs.forEach((input, index) => {
      const column = columns[index];
      values[input.column] = column === undefined ? input.default! : readCell(input, table, row, column);
    });
    return values;
  };
}

/** An optional column counts too where a near miss suggests that it was meant: its default would hide the slip. */
function missingColumns({ inputs, outputs }: CalcModel, { labels, columnOf }: NamedTable): Problem[] {
  const known = new Set([...inputs.map(({ column }) => column), ...outputs].map(columnOf));
  const absent = inputs.filter(({ column }) => columnOf(column) === undefined);
  const absentNames = absent.map(({ column }) => column);
  const strays = labels.filter((label, column) => !known.has(column) && label.length > 2);
  return absent.flatMap((input) => {
    const likely = strays.find((label) => closestName(label, absentNames) === input.column);
    if (likely === undefined && input.default !== undefined) return [];
    const cure = likely === undefined ? 'Add it' : `If ${quoted(likely)} is meant for it, rename that column`;
    const message = `It is missing. ${cure}. ${input.help}: ${describeAccepted(input)}.`;
    return [{ path: `column ${quoted(input.column)}`, message }];
  });
}

function readCell(input: CalcInput, table: NamedTable, row: TableRow, column: number): number {
  const text = cellText(row, column);
  if ('choices' in input) {
    const index = input.choices.indexOf(text.toLowerCase());
    if (index >= 0) return index;
  } else {
    const value = table.numberAt(row, column);
    const [min, max] = input.range;
    if ((value >= min && value <= max) || (value === Infinity && input.allowsInfinity)) return value;
  }
  const message = `${quoted(text)} is not allowed. Use ${describeAccepted(input)}.`;
  throw new InputError([{ path: cellPath(row.number, column, table.labels[column]), message }]);
}
