// One hop's workings. A view that has nothing to show is null.
import type { WaterfallChart, WaterfallStep } from '../charts/chart.ts';
import { capitalised, formatDb, formatNumber, SMALLEST_OUTAGE } from '../../core/notation/display.ts';
import { formatWatts } from '../../core/notation/power.ts';
import { tableOf, type TableCell, type TableRow, type TableView } from './table-view.ts';
import {
  limitingDirection,
  type BudgetLine,
  type ContinuationLine,
  type DirectionResult,
  type HopResult,
  type NamedValue,
} from '../../core/engine/result.ts';
import { alignLists } from './align.ts';
import { marginCell, NONE, numberCell, numberColumn, outageCell } from './cells.ts';

type Line = Omit<ContinuationLine, 'role' | 'unit'> & {
  readonly role: (BudgetLine | ContinuationLine)['role'];
  readonly unit: ContinuationLine['unit'] | 'dBW';
};

const isTooSlow = ({ budget, marginDb }: DirectionResult): boolean => budget.length > 0 && marginDb === null;

/** A budget and its continuation as one, in the order to read them. */
export function wholeBudget({ budget, continuation }: DirectionResult): Line[] {
  return [
    ...budget.flatMap((line): Line[] =>
      line.role === 'threshold' ? [...continuation.toThreshold, line] : [line],
    ),
    ...continuation.toTarget,
  ];
}

function directionColumns({ directions }: HopResult) {
  return directions.map(({ name }) => numberColumn(directions.length > 1 ? name : 'Value'));
}

/** A target is exact, and the timing of fades is rough. */
const DIGITS: Partial<Record<Line['unit'], number>> = { '%': 15, ms: 2, '1/s': 2 };

function lineText({ role, value, unit, text }: Line): string {
  if (value === null) return text ?? NONE;
  if (!unit.startsWith('dB')) return formatNumber(value, DIGITS[unit] ?? 4);
  const figure = formatDb(value);
  if (role === 'detail' && unit === 'dB') return `(${figure})`;
  return (role === 'change' || role === 'fade') && Number(figure) > 0 ? `+${figure}` : figure;
}

function budgetCell(line: Line | undefined): TableCell {
  if (line === undefined) return NONE;
  const { role, value, isBound } = line;
  const isShort = (role === 'margin' || role === 'left') && (value === null || value < 0);
  return {
    text: (isBound ? '≤ ' : '') + lineText(line),
    ...(value !== null && { value }),
    ...(isBound && { bound: 'upper' }),
    ...(isShort && { tone: 'bad' }),
  };
}

/** The powers again as data sheets give them. */
function withOtherUnits(line: Line): Line[] {
  const { label, value } = line;
  if (value === null) return [line];
  if (label === 'EIRP')
    return [line, { role: 'detail', label: 'The same in dBW', value: value - 30, unit: 'dBW' }];
  if (label !== 'Transmit power' && label !== 'Laser power') return [line];
  return [
    line,
    { role: 'detail', label: 'The same in watts', value: null, unit: '', text: formatWatts(value) },
  ];
}

const EMPHASES: Partial<Record<Line['role'], TableRow['emphasis']>> = {
  level: 'total',
  margin: 'total',
  left: 'total',
  detail: 'muted',
};

/** In signal order, with the directions side by side. Null with no line of sight. */
export function budgetTable(hop: HopResult): TableView | null {
  const budgets = hop.directions.map((direction) => wholeBudget(direction).flatMap(withOtherUnits));
  // One label can stand on both sides of a subtotal, so a line is known by its place among the levels too.
  const keyOf = ({ label }: Line, index: number, lines: readonly Line[]): string =>
    `${lines.slice(0, index).filter(({ role }) => role === 'level').length} ${label}`;
  const rows = alignLists(budgets, keyOf).map(({ first: { label, role, unit }, items }): TableRow => ({
    cells: [label, ...items.map(budgetCell), unit],
    ...(EMPHASES[role] && { emphasis: EMPHASES[role] }),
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

const STEP_KINDS: Partial<Record<Line['role'], WaterfallStep['kind']>> = {
  level: 'level',
  change: 'change',
  fade: 'change',
  margin: 'margin',
  left: 'margin',
};

/** Of the direction that limits the hop. One that is too slow has no threshold: no level would do. */
export function budgetChart(hop: HopResult): WaterfallChart | null {
  const direction = limitingDirection(hop);
  const threshold = direction.budget.find(({ role }) => role === 'threshold');
  if (threshold === undefined) return null;
  const { toTarget } = direction.continuation;
  // A bar cannot show that it is only a bound.
  const fades = toTarget.some(({ isBound }) => isBound) ? [] : toTarget;
  return {
    kind: 'waterfall',
    title: `Signal level: ${direction.name}${isTooSlow(direction) ? ', too slow at any level' : ''}`,
    level: { label: threshold.unit === 'dBm' ? 'Power' : 'SNR', unit: threshold.unit },
    steps: [...direction.budget, ...fades].flatMap(({ role, label, value }) => {
      const kind = STEP_KINDS[role];
      return kind && value !== null ? { kind, label, value } : [];
    }),
    ...(!isTooSlow(direction) && { threshold: { label: threshold.label, value: threshold.value } }),
  };
}

const marginLeftOf = ({ continuation }: DirectionResult) =>
  continuation.toTarget.find(({ role }) => role === 'left');

/** What a hop's summary quotes: the margins of the direction that limits it. */
export function limitCells(hop: HopResult): {
  direction?: string;
  margin: TableCell;
  marginLeft?: TableCell;
} {
  const direction = limitingDirection(hop);
  const [name, left] = [hop.limit.name, marginLeftOf(direction)];
  if (name === null) return { margin: marginCell(direction.marginDb) };
  const named = { direction: capitalised(name) };
  if (isTooSlow(direction)) return { ...named, margin: budgetCell(left) };
  return { ...named, margin: marginCell(direction.marginDb), ...(left && { marginLeft: budgetCell(left) }) };
}

const TIMING_NOTE =
  'Wind along the beam makes fades far longer. They are timed with the aim held still, and no shorter than at a share of 1e-5: quick jitter and deeper fades give more and shorter ones.';

/** How to read the lines that follow a budget's margin. */
export function targetNotes({ kind, directions }: HopResult): string[] {
  const lines = directions.flatMap(({ continuation }) => continuation.toTarget);
  if (lines.every(({ role }) => role === 'left')) return [];
  if (kind === 'optical') return [TIMING_NOTE];
  const isPastRainModel = lines.some(({ isBound }) => isBound);
  return [
    'The margin left is how far the signal could fall before this direction alone misses the target. That target is for the whole link: each hop can have margin left and the link still miss it, or have none and another path meet it. Figures in brackets are combined, not added. SNRs are over the whole bandwidth.',
    ...(isPastRainModel
      ? [
          'The target is beyond the rain model. The fades are those at its end, and real ones are deeper, so no margin can be shown to be enough.',
        ]
      : []),
  ];
}

/** Of a whole, times `scale`. Its digits are dropped where an outage's would be. */
function shareCell(share: number, scale = 1): TableCell {
  const isNegligible = share > 0 && share < SMALLEST_OUTAGE;
  return isNegligible
    ? { text: `< ${formatNumber(scale * SMALLEST_OUTAGE)}`, value: scale * share }
    : numberCell(scale * share);
}

const SHARE_KEYS = ['sunShare', 'collectedShare'];

/** The budget has a G/T too, and this one must not be taken for it. */
const shownLabel = ({ key, label }: NamedValue): string =>
  key === 'gainOverTemperatureDbK' ? `${label}, without the losses` : label;

function valueCell(named: NamedValue | undefined): TableCell {
  if (named === undefined || named.value === null) return NONE;
  return SHARE_KEYS.includes(named.key) ? shareCell(named.value) : numberCell(named.value);
}

/** What each direction works out on the way from its inputs to its outage. */
export function valuesTable(hop: HopResult): TableView | null {
  const lists = hop.directions.map(({ values }) => values);
  const rows = alignLists(lists, ({ label }) => label).map(({ first, items }) => ({
    cells: [shownLabel(first), first.symbol ?? '', ...items.map(valueCell), first.unit],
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

export function statesTable({ name, states, directions }: HopResult): TableView | null {
  if (states.length === 0) return null;
  return tableOf(`States of the upper air: ${name}`, states, [
    ['State', (state) => state.name],
    [numberColumn('Share of the year', '%'), ({ share }) => shareCell(share, 100)],
    [
      numberColumn('Margin', 'dB'),
      ({ marginDb }) => marginCell(directions.some(isTooSlow) ? null : marginDb),
    ],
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
