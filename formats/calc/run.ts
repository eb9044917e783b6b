import { InputError, type Problem } from '../../core/errors.ts';
import type { CsvCell, CsvRow } from '../csv-writer.ts';
import { parseNumber } from '../../core/notation/number.ts';
import { readNamedTable, type NamedTable } from '../table/named-table.ts';
import { type Cell, cellText, type TableRow } from '../table/table.ts';
import { accepts, type CalcContext, type CalcModel, describeAccepted, type CalcInput } from './model.ts';
import { cellPath, nameRows } from '../table/cells.ts';
import { quoted } from '../../core/notation/display.ts';
import { closestName } from '../../core/suggest.ts';

const MAX_PROBLEMS = 20;

/**
 * Runs a model over a table, given as a file's bytes or as text. The table's columns are kept and the outputs
 * added; one that is there from an earlier run is overwritten. Any bad row fails the whole table. `rows` start with
 * the header, and `warnings` have each distinct one once, with the rows that it concerns.
 */
export function runCalc(chosen: CalcModel, source: Uint8Array | string, context: CalcContext) {
  const names = chosen.inputs.map(({ column }) => column);
  const table = readNamedTable(source, names);
  const { withTerrain } = chosen;
  const asksForMore = withTerrain !== undefined && table.columnOf(withTerrain.column) !== undefined;
  const model = asksForMore && context.terrain ? withTerrain.model(context.terrain) : chosen;
  const problems = missingColumns(model, table);
  if (problems.length > 0) throw new InputError(problems);
  if (table.rows.length === 0)
    throw new InputError('The table has no rows under its header. Add a row of values.');

  const header = [...table.labels];
  const inputColumns = model.inputs.map((input) => ({ input, column: table.columnOf(input.column) }));
  const outputColumns = model.outputs.map((name) => table.columnOf(name) ?? header.push(name) - 1);
  const sources = header.map((_, column) => ({
    output: model.outputs[outputColumns.indexOf(column)],
    input: inputColumns.find((each) => each.column === column && 'range' in each.input)?.input.column,
  }));
  const rows: CsvRow[] = [header];
  const warnedRows = new Map<string, number[]>();

  for (const row of table.rows) {
    try {
      const inputs: Record<string, number> = {};
      for (const { input, column } of inputColumns)
        inputs[input.column] = column === undefined ? input.default! : readCell(input, table, row, column);
      const outputs = model.compute(
        inputs,
        (message) => {
          if (!warnedRows.has(message)) warnedRows.set(message, []);
          warnedRows.get(message)!.push(row.number);
        },
        context,
      );
      rows.push(
        sources.map(({ output, input }, column) => {
          if (output !== undefined) return outputs[output] ?? null;
          return input === undefined ? carriedOver(row.cells[column] ?? '') : inputs[input]!;
        }),
      );
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      problems.push(error.problems[0] ?? { path: `row ${row.number}`, message: error.message });
      if (problems.length < MAX_PROBLEMS) continue;
      problems.push({ path: '', message: `Rows after ${row.number} were not checked.` });
      break;
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  const warnings = [...warnedRows].map(([message, numbers]) => `${nameRows(numbers, 'row')}: ${message}`);
  if (asksForMore && !context.terrain)
    warnings.push(`The column ${withTerrain.column} is used only with terrain. Name tiles with --terrain.`);
  return { rows, warnings };
}

/** A column that the model does not read keeps its text, but a sign or a decimal comma must stay part of a number. */
function carriedOver(cell: Cell): CsvCell {
  return typeof cell === 'string' && /^[-+−]|,/.test(cell) ? (parseNumber(cell) ?? cell) : cell;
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
  if ('choices' in input) {
    const index = input.choices.indexOf(cellText(row, column).toLowerCase());
    if (index >= 0) return index;
  } else {
    const value = table.numberAt(row, column);
    if (accepts(input, value)) return value;
  }
  const message = `${quoted(cellText(row, column))} is not allowed. Use ${describeAccepted(input)}.`;
  throw new InputError([{ path: cellPath(row.number, column, table.labels[column]), message }]);
}
