// One hop's workings. A view that has nothing to show is null.
import type { WaterfallChart } from '../charts/chart.ts';
import { formatDb } from '../../core/notation/display.ts';
import { tableOf, type TableCell, type TableRow, type TableView } from './table-view.ts';
import type { BudgetLine, DirectionResult, HopResult, NamedValue } from '../../core/engine/result.ts';
import { alignLists } from './align.ts';
import { marginCell, NONE, numberCell, numberColumn, outageCell } from './cells.ts';

function directionColumns({ directions }: HopResult) {
  return directions.map(({ name }) => numberColumn(directions.length > 1 ? name : 'Value'));
}

function budgetCell(line: BudgetLine | undefined): TableCell {
  if (line === undefined) return NONE;
  if (line.role === 'margin') return marginCell(line.value);
  const text = formatDb(line.value);
  return { text: line.role === 'change' && Number(text) > 0 ? `+${text}` : text, value: line.value };
}

/** In signal order, with the directions side by side. Null with no line of sight. */
export function budgetTable(hop: HopResult): TableView | null {
  const budgets = hop.directions.map(({ budget }) => budget);
  // One label can stand on both sides of a subtotal, so a line is known by its place among the levels too.
  const keyOf = ({ label }: BudgetLine, index: number, lines: readonly BudgetLine[]): string =>
    `${lines.slice(0, index).filter(({ role }) => role === 'level').length} ${label}`;
  const rows = alignLists(budgets, keyOf).map(({ first: { label, role, unit }, items }): TableRow => ({
    cells: [label, ...items.map(budgetCell), unit],
    ...((role === 'level' || role === 'margin') && { emphasis: 'total' }),
  }));
  if (rows.length === 0) return null;
  const state = hop.budgetState === null ? '' : `, in the state “${hop.budgetState}”`;
  const outageLabel = hop.budgetState === null ? 'Outage' : 'Outage, over all states';
  return {
    title: `Budget: ${hop.name}${state}`,
    columns: [{ label: 'Line' }, ...directionColumns(hop), { label: 'Unit' }],
    rows: [...rows, { cells: [outageLabel, ...hop.directions.map(outageCell), ''] }],
  };
}

export function budgetChart({ name, budget }: DirectionResult): WaterfallChart | null {
  const threshold = budget.find(({ role }) => role === 'threshold');
  if (threshold === undefined) return null;
  return {
    kind: 'waterfall',
    title: `Signal level: ${name}`,
    level: { label: threshold.unit === 'dBm' ? 'Power' : 'SNR', unit: threshold.unit },
    steps: budget.flatMap(({ role, label, value }) =>
      role === 'level' || role === 'change' ? [{ kind: role, label, value }] : [],
    ),
    threshold: { label: threshold.label, value: threshold.value },
  };
}

/** A waterfall for each direction, or one for both where they are the same to the digits shown. */
export function budgetCharts({ directions }: HopResult): WaterfallChart[] {
  const charts = directions.flatMap((direction) => budgetChart(direction) ?? []);
  const shown = directions.map(({ budget }) =>
    budget.map(({ label, value }) => label + formatDb(value)).join(),
  );
  return charts.length > 1 && shown[0] === shown[1]
    ? [{ ...charts[0]!, title: 'Signal level, either way' }]
    : charts;
}

/** What each direction works out on the way from its inputs to its outage. */
export function valuesTable(hop: HopResult): TableView | null {
  const lists = hop.directions.map(({ values }) => values);
  const rows = alignLists(lists, ({ label }) => label).map(({ first, items }) => ({
    cells: [
      first.label,
      first.symbol ?? '',
      ...items.map((item) => numberCell(item?.value ?? null)),
      first.unit,
    ],
  }));
  if (rows.length === 0) return null;
  return {
    title: `Intermediate values: ${hop.name}`,
    columns: [{ label: 'Quantity' }, { label: 'Symbol' }, ...directionColumns(hop), { label: 'Unit' }],
    rows,
  };
}

export function quantitiesTable(title: string, values: readonly Omit<NamedValue, 'key'>[]): TableView {
  return tableOf(title, values, [
    ['Quantity', ({ label }) => label],
    [numberColumn('Value'), ({ value }) => numberCell(value)],
    ['Unit', ({ unit }) => unit],
  ]);
}

/** What both directions of a planned hop share: geometry and climate. */
export function pathTable({ name, values }: HopResult): TableView | null {
  return values.length === 0 ? null : quantitiesTable(`Path: ${name}`, values);
}

export function statesTable({ name, states }: HopResult): TableView | null {
  if (states.length === 0) return null;
  return tableOf(`States of the upper air: ${name}`, states, [
    ['State', (state) => state.name],
    [numberColumn('Share of the year', '%'), ({ share }) => numberCell(100 * share)],
    [numberColumn('Margin', 'dB'), ({ marginDb }) => marginCell(marginDb)],
    [numberColumn('Outage in this state'), outageCell],
    ['Ray', ({ isUnderCloud }) => (isUnderCloud ? { text: 'Under the cloud top', tone: 'bad' } : 'Clear')],
  ]);
}

/** Every table of a hop's workings, in the order to read them. */
export function hopTables(hop: HopResult): TableView[] {
  return [budgetTable(hop), statesTable(hop), pathTable(hop), valuesTable(hop)].filter(
    (table) => table !== null,
  );
}
