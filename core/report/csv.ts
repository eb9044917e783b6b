// Tidy tables: one header, one kind of thing to a row, and numbers as numbers.
import { InputError } from '../errors.ts';
import type { CsvCell, CsvRow } from '../formats/csv-writer.ts';
import { tableValues, type TableView } from '../formats/table-view.ts';
import { MINUTES_PER_YEAR } from '../math/units.ts';
import {
  CAUSE_LABELS,
  VERDICT_LABELS,
  type BudgetLine,
  type Cause,
  type OutageFigure,
} from '../scenario/result.ts';
import { NONE } from '../views/cells.ts';
import { inputsTable } from '../views/inputs.ts';
import { describeHop, warningPlace } from '../views/summary.ts';
import type { CsvTableId } from './choices.ts';
import type { Member, Subject } from './subject.ts';

interface TidyTable {
  readonly header: readonly string[];
  readonly rowsOf: (member: Member) => CsvRow[];
}

const BUDGET_UNITS: readonly BudgetLine['unit'][] = ['dBm', 'dBi', 'dB'];
const OUTAGE_HEADER = ['Outage', 'Upper bound', 'Plain-model outage', 'Availability (%)'];

function outageCells({ outage, isBound, plainOutage }: OutageFigure): CsvCell[] {
  return [outage, isBound ? 'yes' : 'no', plainOutage, 100 * (1 - outage)];
}

const causeLabel = (cause: Cause | null | undefined): CsvCell => (cause ? CAUSE_LABELS[cause] : null);

function resultRows({ result }: Member): CsvRow[] {
  const { limit, targetOutage, verdict, worstCase } = result;
  const figures = (figure: OutageFigure & { slowShare: number }): CsvCell[] => [
    ...outageCells(figure),
    figure.outage * MINUTES_PER_YEAR,
    figure.slowShare,
  ];
  const hopRows = result.hops.map((hop) => {
    const cause = causeLabel(hop.outage > 0 ? hop.causes[0]?.cause : null);
    return [hop.name, describeHop(hop), ...figures(hop), hop.marginDb, cause, null, null, null, null];
  });
  const judgement = [limit.hopName, targetOutage, VERDICT_LABELS[verdict], worstCase?.outage ?? null];
  return [
    ...hopRows,
    ['End to end', 'Chain', ...figures(result), null, causeLabel(limit.cause), ...judgement],
  ];
}

/** A view's rows, with the heading that each stands under as a first column. */
function flattened(table: TableView): CsvRow[] {
  let part: CsvCell = null;
  return tableValues(table)
    .slice(1)
    .flatMap((cells, index) => {
      if (table.rows[index]!.emphasis !== 'heading')
        return [[part, ...cells.map((cell) => (cell === NONE ? null : cell))]];
      part = cells[0]!;
      return [];
    });
}

const TIDY_TABLES: Readonly<Record<Exclude<CsvTableId, 'differences'>, TidyTable>> = {
  results: {
    header: [
      ...['Hop', 'Kind', ...OUTAGE_HEADER],
      ...['Downtime (min a year)', 'Slow share', 'Margin (dB)', 'Main cause'],
      ...['Limiting hop', 'Target outage', 'Verdict', 'Outage at worst positions'],
    ],
    rowsOf: resultRows,
  },
  budget: {
    header: [
      'Hop',
      'Direction',
      'Upper-air state',
      'Line',
      'Role',
      ...BUDGET_UNITS.map((unit) => `Value (${unit})`),
    ],
    rowsOf: ({ result }) =>
      result.hops.flatMap((hop) =>
        hop.directions.flatMap(({ name, budget }) =>
          budget.map(({ label, role, value, unit }) => [
            hop.name,
            name,
            hop.budgetState,
            label,
            role,
            ...BUDGET_UNITS.map((each) => (each === unit ? value : null)),
          ]),
        ),
      ),
  },
  causes: {
    header: ['Hop', 'Rank', 'Cause', 'Outage of the hop', 'Outage left without it'],
    rowsOf: ({ result }) =>
      result.hops.flatMap(({ name, outage, causes }) =>
        causes.map(({ cause, outageWithout }, index) => [
          name,
          index + 1,
          causeLabel(cause),
          outage,
          outageWithout,
        ]),
      ),
  },
  values: {
    header: ['Hop', 'Direction', 'Quantity', 'Value', 'Unit'],
    rowsOf: ({ result }) =>
      result.hops.flatMap((hop) =>
        [{ name: 'Both', values: hop.values }, ...hop.directions].flatMap(({ name, values }) =>
          values.map(({ label, value, unit }) => [hop.name, name, label, value, unit]),
        ),
      ),
  },
  months: {
    header: ['Month', 'Soundings', ...OUTAGE_HEADER],
    rowsOf: ({ name, result: { soundings } }) => {
      if (soundings === null) throw new InputError(`“${name}” uses no soundings, so it has no months.`);
      return soundings.months.map((month) => [month.month, month.count, ...outageCells(month)]);
    },
  },
  warnings: {
    header: ['Where', 'Code', 'Warning'],
    rowsOf: ({ result }) =>
      result.warnings.map(({ hopId, code, message }) => [warningPlace(result, hopId), code, message]),
  },
  inputs: {
    header: ['Part', 'Input', 'Value', 'Unit', 'Name'],
    rowsOf: ({ scenario }) => flattened(inputsTable(scenario)),
  },
};

/** The header, then the rows of every scenario. */
export function csvRows({ members, comparison }: Subject, table: CsvTableId): CsvRow[] {
  if (table === 'differences') {
    if (comparison === null) throw new InputError('The table of differences takes two or more scenarios.');
    return [['Part', 'Input', ...comparison.names], ...flattened(comparison.differences)];
  }
  const { header, rowsOf } = TIDY_TABLES[table];
  return [
    ['Scenario', ...header],
    ...members.flatMap((member) => rowsOf(member).map((row) => [member.name, ...row])),
  ];
}
