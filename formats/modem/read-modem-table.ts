import { catchInputError, ignoringFailure, InputError, type Problem } from '../../core/errors.ts';
import { toDb } from '../../core/math/units.ts';
import type { Modcod } from '../../core/modem/dvb-s2.ts';
import { formatCount, formatNumber, listOf, quoted } from '../../core/notation/display.ts';
import { numberReadings, plainTypography } from '../../core/notation/number.ts';
import { parseQuantity, SHARE } from '../../core/notation/quantity.ts';
import { MODCOD, MODEM_TABLE } from '../../core/scenario/catalogue/modem.ts';
import { modcodProblems } from '../../core/scenario/modem-tables.ts';
import { valueProblem, type NumberParameter } from '../../core/scenario/parameter.ts';
import { MAX_MODCODS, MAX_NAME_LENGTH, type ModemTable } from '../../core/scenario/scenario.ts';
import { alignmentCheck, cellPath, nameRows } from '../table/cells.ts';
import { cellText, isComment, type TableRow } from '../table/table.ts';
import {
  codedBitsOf,
  codeRateFromDate,
  EFFICIENCIES,
  efficiencyUnitOf,
  roleOf,
  THRESHOLDS,
  type EfficiencyUnit,
  type Role,
  type Threshold,
} from './columns.ts';
import { findLayout, type Layout } from './layout.ts';
import { unguarded } from './modem-text.ts';

export interface ModemTableOptions {
  /** Overrides any that the table states. */
  readonly rollOff?: number;
  readonly sheet?: string;
}

export interface ModemTableReading {
  /** Null if there is any problem. */
  readonly table: Pick<ModemTable, 'rollOff' | 'modcods'> | null;
  readonly problems: readonly Problem[];
  /** How the table was understood. */
  readonly notes: readonly string[];
}

interface Column<Held extends Role = Role> {
  readonly role: Held;
  readonly index: number;
  readonly label: string;
}

type Columns = ReturnType<typeof columnsOf>;

/** A row in the table's own units. */
interface Entry {
  readonly row: TableRow;
  readonly name: string;
  readonly efficiency: number;
  readonly thresholdDb: number;
}

/** "25 % roll-off", "Roll-off factor (α): 0.25" or "roll-offs of 0.2 and 0.35". */
const ROLL_OFF_REMARK =
  /(\b0[.,]\d+|\b\d\d? ?%)? ?roll[- ]?offs?\b(?:factors?|alpha|of|is|[ :=(α)]){0,20}((?:[\d.,%/ ]|or|and|to){0,100})/i;
/** An efficiency may have been rounded up to one decimal. */
const ROUNDING_BITS = 0.05;
/** Drops the binary residue of a conversion. */
const tidy = (value: number): number => Number(value.toPrecision(14));

function refuse(row: TableRow, column: Column | undefined, message: string): never {
  const path = column ? cellPath(row.number, column.index, column.label) : `row ${row.number}`;
  throw new InputError([{ path, message }]);
}

/** Reports every item that is at fault, not only the first. */
function mapAll<Item, Read>(items: readonly Item[], read: (item: Item) => Read): Read[] {
  const problems: Problem[] = [];
  const results = items.flatMap((item) =>
    catchInputError(
      () => [read(item)],
      (error) => (problems.push(...error.problems), []),
    ),
  );
  if (problems.length > 0) throw new InputError(problems);
  return results;
}

function columnsOf({ header, labels }: Layout) {
  const roles = labels.map(roleOf);
  function find<Held extends Role>(...wanted: Held[]): Column<Held> | undefined {
    const role = wanted.find((each) => roles.includes(each));
    if (role === undefined) return undefined;
    const [first, second] = labels.flatMap((label, index) =>
      roles[index] === role ? { role, index, label } : [],
    );
    if (first && second)
      refuse(header, second, `${quoted(first.label)} gives the ${role} too. Keep only one.`);
    return first;
  }
  const [name, modulation, codeRate] = [find('name'), find('modulation'), find('code rate')];
  const naming = [name ?? (modulation && codeRate ? undefined : find('index')), modulation, codeRate];
  return {
    naming: naming.filter((column) => column !== undefined),
    efficiency: find(...EFFICIENCIES)!,
    threshold: find(...THRESHOLDS)!,
    rollOff: find('roll-off'),
  };
}

function filledText(row: TableRow, column: Column): string {
  const text = cellText(row, column.index).replace(/\s+/g, ' ');
  return plainTypography(text) === ''
    ? refuse(row, column, 'The cell is empty. Fill it in, or remove the row.')
    : text;
}

const splitUnit = (text: string): string[] => /^(.*?\d[.,]?) ?([bd].*)$/i.exec(text)?.slice(1) ?? [text];

/** No figure here reaches a thousand, so a point or a comma is always the decimal mark. */
function numberIn(row: TableRow, column: Column, isUnit: (unit: string) => boolean): number {
  const text = filledText(row, column);
  const [figure = '', unit] = splitUnit(unguarded(plainTypography(text)));
  const value = numberReadings(figure)[figure.includes(',') ? ',' : '.'];
  if (value === undefined) refuse(row, column, `${quoted(text)} is not a number. Write it like 2.23.`);
  if (unit !== undefined && !isUnit(unit))
    refuse(row, column, `${quoted(text)} is not in the column’s unit. Give the whole column in one.`);
  return value;
}

function inRange(value: number, parameter: NumberParameter, row: TableRow, column?: Column): number {
  const problem = valueProblem(parameter, value);
  return problem === undefined ? value : refuse(row, column, problem);
}

function nameIn(row: TableRow, { naming }: Columns, position: number): string {
  const parts = naming.map((column) => {
    const text = unguarded(filledText(row, column));
    if (/^#(?:N\/A|[A-Z/0]+[!?]|#+)$|^\(a formula/.test(text))
      refuse(row, column, `${quoted(text)} is not a name. Format the cell as text, and type it again.`);
    if (column.role === 'index' && /^\d+$/.test(text)) return `${column.label} ${text}`;
    return codeRateFromDate(text) ?? text;
  });
  const name = parts.reduce((sofar, part) => (sofar.includes(part) ? sofar : `${sofar} ${part}`), '').trim();
  if (name.length > MAX_NAME_LENGTH)
    refuse(row, naming[0], `Shorten the name to ${MAX_NAME_LENGTH} characters.`);
  if (/^(?:(?:grand |sub)?totals?|sum|average|mean):?$/i.test(name))
    refuse(
      row,
      undefined,
      `${quoted(name)} looks like a sum of the other rows. Remove it, or rename it if it is a mode.`,
    );
  return name || `Mode ${position + 1}`;
}

function entriesOf(layout: Layout, columns: Columns, unit: EfficiencyUnit | undefined): Entry[] {
  const { header, rows, separator } = layout;
  const misalignment = alignmentCheck(header, rows, separator);
  return mapAll(rows, (row) => {
    const [width, expected] = [row.cells.length, header.cells.length];
    if (separator === ' ' && width > expected)
      refuse(
        row,
        undefined,
        `It has ${width} cells, but the header has ${expected}. Put two spaces between cells, and no more than one within a name.`,
      );
    const problem = misalignment(row);
    if (problem) throw new InputError([problem]);
    return {
      row,
      name: nameIn(row, columns, rows.indexOf(row)),
      efficiency: numberIn(
        row,
        columns.efficiency,
        (given) => unit !== undefined && efficiencyUnitOf(given) === unit,
      ),
      thresholdDb: numberIn(row, columns.threshold, (given) => /^dB$/i.test(given)),
    };
  });
}

/** From a column or from a title. Two that differ are refused. */
function statedRollOff({ rows, remarks }: Layout, column: Column | undefined): number | undefined {
  const inRemarks = remarks.flatMap((row) => {
    const line = plainTypography(row.cells.join(' '));
    const [, before = '', after = ''] = ROLL_OFF_REMARK.exec(line) ?? [];
    // A decimal comma may have split the title into cells.
    const figures = `${before} ${after}`.replace(/\b0 (?=\d)/g, '0.').match(/\d+(?:[.,]\d+)? ?%?/g) ?? [];
    return figures.map((text) => ({ row, text }));
  });
  const inColumn = column ? mapAll(rows, (row) => ({ row, text: filledText(row, column) })) : [];
  const values = [...inRemarks, ...inColumn].map(({ row, text }) => {
    const value = catchInputError(
      () => parseQuantity(text, SHARE),
      ({ message }) => refuse(row, undefined, `The roll-off cannot be read. ${message}`),
    );
    return { row, value };
  });
  const [first] = values;
  const other = values.find(({ value }) => value !== first?.value);
  if (first && other)
    refuse(
      other.row,
      undefined,
      `Roll-offs of ${first.value} and ${other.value} are named. Set the one to use.`,
    );
  return first && inRange(first.value, MODEM_TABLE.rollOff, first.row);
}

function exceedsCoding(name: string, bitsPerSymbol: number): boolean {
  return bitsPerSymbol > (codedBitsOf(name) ?? Infinity) + ROUNDING_BITS;
}

/** Data sheets use the word for both. It is per symbol if some MODCOD could not carry so much per hertz. */
function provenUnit(
  entries: readonly Entry[],
  rollOff: number,
  { header }: Layout,
  column: Column,
): EfficiencyUnit {
  if (
    rollOff === 0 ||
    entries.some(({ name, efficiency }) => exceedsCoding(name, efficiency * (1 + rollOff)))
  )
    return 'bit/symbol';
  const message =
    'It has no unit, and the rates depend on which it is. Add (bit/symbol) or (bit/s/Hz) to the header.';
  return refuse(header, column, message);
}

/** Figures that are all over the whole bandwidth need none. One of each kind cannot be joined without it. */
function usualRollOff(unit: EfficiencyUnit, { threshold }: Columns, { header }: Layout): number {
  const isPerHertz = unit === 'bit/s/Hz';
  if (threshold.role !== (isPerHertz ? 'Es/N0' : 'C/N')) return isPerHertz ? 0 : MODEM_TABLE.rollOff.default;
  const message = `${threshold.role} and an efficiency in ${unit} can be joined only through the roll-off. Set it; 0 takes the symbol rate as the bandwidth.`;
  return refuse(header, threshold, message);
}

function modcodOf(entry: Entry, columns: Columns, unit: EfficiencyUnit, rollOff: number): Modcod {
  const { row, name, efficiency, thresholdDb } = entry;
  const bits = unit === 'bit/s/Hz' ? tidy(efficiency * (1 + rollOff)) : efficiency;
  const bitsPerSymbol = inRange(bits, MODCOD.bitsPerSymbol, row, columns.efficiency);
  const toEsn0Db: Record<Threshold, number> = { 'Es/N0': 0, 'Eb/N0': toDb(bits), 'C/N': toDb(1 + rollOff) };
  const stepDb = toEsn0Db[columns.threshold.role];
  const esn0Db = stepDb === 0 ? thresholdDb : tidy(thresholdDb + stepDb);
  return { name, bitsPerSymbol, esn0Db: inRange(esn0Db, MODCOD.esn0Db, row, columns.threshold) };
}

function codingProblem({ name, bitsPerSymbol }: Modcod, unit: EfficiencyUnit): string | undefined {
  if (!exceedsCoding(name, bitsPerSymbol)) return undefined;
  const cure =
    unit === 'bit/s/Hz'
      ? 'If the column is per symbol, as on many data sheets, head it bit/symbol.'
      : 'Give the efficiency after coding, for one polarisation.';
  return `${quoted(name)} holds at most ${formatNumber(codedBitsOf(name)!)} bit/symbol, not ${formatNumber(bitsPerSymbol)}. ${cure}`;
}

function checkRows(entries: readonly Entry[], modcods: readonly Modcod[], unit: EfficiencyUnit): void {
  const found = modcodProblems(modcods, (index) => `row ${entries[index]!.row.number}`);
  mapAll([...modcods.entries()], ([index, modcod]) => {
    const message = found.find((problem) => problem.index === index)?.message ?? codingProblem(modcod, unit);
    if (message !== undefined) refuse(entries[index]!.row, undefined, message);
  });
}

function columnNotes(layout: Layout, columns: Columns, unit: EfficiencyUnit): string[] {
  const { naming, efficiency, threshold, rollOff } = columns;
  const listed = (labels: readonly string[]) => listOf(labels.map(quoted));
  const read = [...naming, efficiency, threshold, rollOff].map((column) => column?.index);
  const ignored = layout.labels.filter((label, index) => label !== '' && !read.includes(index));
  const dated = layout.rows.filter((row) =>
    naming.some(({ index }) => codeRateFromDate(cellText(row, index))),
  );
  const comments = layout.remarks.filter((row) => isComment(row) && row.number > layout.header.number);
  const where = (rows: readonly TableRow[]) =>
    nameRows(
      rows.map(({ number }) => number),
      'row',
    );
  const basis = threshold.role === 'C/N' ? 'C/N over the whole bandwidth' : threshold.role;
  const names = naming.length > 0 ? `${listed(naming.map(({ label }) => label))} as the name, ` : '';
  return [
    layout.sheets.length > 1 && `Read the sheet ${quoted(layout.sheet ?? '')}.`,
    `Read ${names}${quoted(efficiency.label)} as ${unit} and ${quoted(threshold.label)} as ${basis}.`,
    ignored.length > 0 && `Passed over ${listed(ignored)}.`,
    comments.length > 0 && `Passed over the comment in ${where(comments)}.`,
    dated.length > 0 &&
      `A spreadsheet had made a date of the code rate in ${where(dated)}; it is turned back.`,
  ].filter((note) => note !== false);
}

function rollOffNote(rollOff: number, isKnown: boolean, isConverted: boolean): string {
  if (isKnown)
    return `The roll-off is ${rollOff}.${isConverted ? ' The rows are converted to bit/symbol and Es/N0.' : ''}`;
  return rollOff === 0
    ? 'The efficiency is over the whole bandwidth, so no roll-off is taken off the rates.'
    : `No roll-off is given, so it is taken as ${rollOff}.`;
}

function read(source: Uint8Array | string, options: ModemTableOptions): ModemTableReading {
  const layout = findLayout(source, options.sheet);
  const { header, rows } = layout;
  const surplus = rows[MAX_MODCODS];
  if (surplus)
    refuse(
      surplus,
      undefined,
      `A modem table has at most ${MAX_MODCODS} rows. This has ${formatCount(rows.length)}; keep those that you use.`,
    );
  if (rows.length === 0)
    refuse(header, undefined, 'The header has no rows under it. Give one for each MODCOD.');

  const columns = columnsOf(layout);
  const { efficiency, threshold } = columns;
  const cellUnits = rows.map((row) => efficiencyUnitOf(splitUnit(cellText(row, efficiency.index))[1] ?? ''));
  const statedUnit = efficiency.role === 'efficiency' ? cellUnits.find(Boolean) : efficiency.role;
  const entries = entriesOf(layout, columns, statedUnit);
  const known = options.rollOff ?? statedRollOff(layout, columns.rollOff);
  const unit = statedUnit ?? provenUnit(entries, known ?? MODEM_TABLE.rollOff.default, layout, efficiency);
  const rollOff = known ?? usualRollOff(unit, columns, layout);
  const modcods = mapAll(entries, (entry) => modcodOf(entry, columns, unit, rollOff));
  checkRows(entries, modcods, unit);

  const isConverted = unit !== 'bit/symbol' || threshold.role !== 'Es/N0';
  const notes = [
    ...columnNotes(layout, columns, unit),
    rollOffNote(rollOff, known !== undefined, isConverted),
  ];
  const stated = ignoringFailure(() => statedRollOff(layout, columns.rollOff)) ?? rollOff;
  if (stated !== rollOff) notes.push(`The table itself gives a roll-off of ${stated}, which is not used.`);
  return { table: { rollOff, modcods }, problems: [], notes };
}

/** A file's bytes (CSV, TSV, text or XLSX) or pasted text, in bit/symbol and Es/N0 whatever it was given in. */
export function readModemTable(
  source: Uint8Array | string,
  options: ModemTableOptions = {},
): ModemTableReading {
  return catchInputError(
    () => read(source, options),
    ({ problems, message }) => ({
      table: null,
      problems: problems.length > 0 ? problems : [{ path: '', message }],
      notes: [],
    }),
  );
}
