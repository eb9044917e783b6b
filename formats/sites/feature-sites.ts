// Points of KML, GeoJSON and GPX are laid out as a table, so that their attributes are read as any list's columns are.
import { catchInputError } from '../../core/errors.ts';
import { quoted } from '../../core/notation/display.ts';
import { checkLimit } from '../limits.ts';
import { type Cell, cellText, isFilled } from '../table/table.ts';
import { type Column, columnOf, noteColumns, requireAxes, sampleRowsOf, shownColumns } from './columns.ts';
import { Findings } from './findings.ts';
import { heightNumberReader, isAbsentHeight } from './height.ts';
import { hasForeignHeightUnit, meaningOf, tidyName } from './labels.ts';
import { rolesFromLabels } from './roles.ts';
import { nameIn, siteReader, type SiteRow } from './row-reader.ts';
import {
  type ColumnRole,
  ROW_NOUNS,
  type SiteCorrections,
  type SiteFormat,
  type SiteKind,
  type SitePreview,
} from './site-list.ts';

export interface Point {
  readonly latitude: Cell;
  readonly longitude: Cell;
  /** Above sea level; empty where the point has none. */
  readonly altitudeM: Cell;
  /** Where the point shows it though its height above the sea is unknown. */
  readonly kind?: SiteKind;
  readonly note?: string;
}

export interface Feature {
  /** Empty where the format has no place of its own for one. */
  readonly name: string;
  readonly attributes: readonly (readonly [label: string, value: Cell])[];
  /** None for a line or an area. Throws an InputError for a malformed point. */
  readonly readPoints: () => Point[];
}

export type Note = (text: string) => void;

interface PointRow extends SiteRow {
  /** Tells the points of one feature apart. */
  readonly suffix: string;
}

const OWN_COLUMNS = [
  ['Latitude', 'latitude'],
  ['Longitude', 'longitude'],
  ['Altitude (m)', 'height'],
  ['Name', 'name'],
] as const;
const [OWN_ALTITUDE, OWN_NAME] = [2, 3];
/** GeoJSON has no place of its own for a name. */
const ownColumnsOf = (format: SiteFormat) =>
  OWN_COLUMNS.slice(0, format === 'geojson' ? OWN_NAME : undefined);
const SAMPLED_CELLS = 50;
const MAX_NAME_COLUMNS = 4;

export function previewFeatures(
  format: SiteFormat,
  readFeatures: (note: Note) => Iterable<Feature>,
  corrections: SiteCorrections,
): SitePreview {
  const findings = new Findings(format);
  const { labels, rows } = tabulate(
    readFeatures((text) => findings.note(text)),
    format,
    corrections,
    findings,
  );
  const { roles, nameColumns } = corrections.roles
    ? { roles: corrections.roles, nameColumns: indexesOf(corrections.roles, 'name') }
    : detectRoles(format, labels, rows);
  // The formats define their altitudes as metres, whatever unit the attributes have.
  const columns = labels.map((label, at) =>
    columnOf(label, roles[at] ?? 'ignored', at === OWN_ALTITUDE ? {} : corrections),
  );
  noteColumns(columns, (column) => rows.some((row) => cellText(row, column) !== ''), corrections, findings);
  const problemsBefore = findings.problems.length;
  requireAxes(columns, null, findings);
  if (findings.problems.length === problemsBefore) {
    const readSite = siteReader(columns, heightNumberReader(rows, ','), corrections, findings);
    for (const row of rows) {
      if (findings.isFull) break;
      const site = readSite(withOneHeight(row, columns, findings));
      const name = nameColumns.map((column) => nameIn(row, column)).find(isFilled);
      if (site) findings.accept({ ...site, name: name ? name + row.suffix : '' }, row.number, row.suffix);
    }
  }
  const table = { columns: rows.length > 0 ? shownColumns(columns) : [], sampleRows: sampleRowsOf(rows) };
  return { sheet: null, sheets: [], headerRow: null, ...table, ...findings.outcome };
}

const indexesOf = (roles: readonly ColumnRole[], role: ColumnRole): number[] =>
  [...roles.keys()].filter((column) => roles[column] === role);

function tabulate(
  features: Iterable<Feature>,
  format: SiteFormat,
  { skippedRows }: SiteCorrections,
  findings: Findings,
) {
  const attributeColumns = new Map<string, number>();
  const ownLabels = ownColumnsOf(format).map(([label]) => label);
  const rows: PointRow[] = [];
  const skipped = new Set(skippedRows);
  let [number, cellCount] = [0, 0];
  for (const { name, attributes, readPoints } of features) {
    checkLimit('rows', ++number);
    const title = tidyName(name);
    const place = {
      path: `${ROW_NOUNS[format]} ${number}${title && ` (${quoted(title)})`}`,
      row: number,
      column: null,
    };
    const isWanted = !skipped.has(number) && !findings.isFull;
    const points = isWanted
      ? findings.attempt(place, readPoints)
      : catchInputError(readPoints, () => undefined);
    if (points?.length === 0) {
      findings.note('Left out, because not a point', number);
      continue;
    }
    // A feature that is left out keeps its columns, so that roles chosen before that stay in their places.
    const values: Cell[] = [];
    for (const [label, value] of attributes) {
      const column = attributeColumns.get(label) ?? attributeColumns.size;
      checkLimit('columns', attributeColumns.set(label, column).size);
      values[column] = value;
    }
    if (!isWanted || !points) continue;
    for (const [index, { latitude, longitude, altitudeM, kind, note }] of points.entries()) {
      if (note !== undefined) findings.note(note, number);
      const own = [latitude, longitude, altitudeM, title].slice(0, ownLabels.length);
      const cells = [...own, ...Array.from(values, (value?: Cell) => value ?? '')];
      const suffix = points.length > 1 ? ` ${index + 1}` : '';
      checkLimit('rows', rows.push({ number, cells, path: place.path, kind, suffix }));
      checkLimit('cells', (cellCount += cells.length));
    }
  }
  return { labels: [...ownLabels, ...attributeColumns.keys()], rows };
}

/** Attributes supply what the points lack. Features need not agree on which attribute holds the name. */
function detectRoles(format: SiteFormat, labels: readonly string[], rows: readonly SiteRow[]) {
  const ownRoles = ownColumnsOf(format).map(([, role]) => role);
  function rolesFor(some: readonly SiteRow[]): ColumnRole[] {
    const samples = labels.map((_, column) =>
      column < ownRoles.length
        ? []
        : some
            .map((row) => cellText(row, column))
            .filter(isFilled)
            .slice(0, SAMPLED_CELLS),
    );
    return rolesFromLabels(
      labels.map((label, column) => (samples[column]?.length ? label : '')),
      samples,
    );
  }

  const lacksAltitude = rows.some((row) => !row.cells[OWN_ALTITUDE]);
  const roles = rolesFor(rows).map((role, column): ColumnRole => {
    const isHeight =
      role === 'heightUnit' || (role === 'height' && !hasForeignHeightUnit(labels[column] ?? ''));
    return ownRoles[column] ?? (role === 'kind' || (isHeight && lacksAltitude) ? role : 'ignored');
  });
  const nameColumns = indexesOf(ownRoles, 'name');
  let unnamed = rows.filter((row) => nameColumns.every((column) => nameIn(row, column) === ''));
  while (unnamed.length > 0 && nameColumns.length < MAX_NAME_COLUMNS) {
    const column = rolesFor(unnamed).indexOf('name');
    // Where most features have a name, some other attribute of the rest is not one.
    if (column < 0 || (unnamed.length < rows.length && meaningOf(labels[column] ?? '')?.role !== 'name'))
      break;
    roles[column] = 'name';
    nameColumns.push(column);
    unnamed = unnamed.filter((row) => nameIn(row, column) === '');
  }
  return { roles, nameColumns };
}

/** A point's own altitude counts before an attribute's, unless it is the 0 that many programs pad points with. */
function withOneHeight(row: SiteRow, columns: readonly Column[], findings: Findings): SiteRow {
  const heights = indexesOf(
    columns.map(({ role }) => role),
    'height',
  ).filter((column) => !isAbsentHeight(row.cells[column] ?? ''));
  const [own, ...attributes] = heights;
  if (own !== OWN_ALTITUDE || attributes.length === 0) return row;
  const passedOver = row.cells[own] === 0 ? [own] : attributes;
  if (passedOver === attributes)
    findings.note('The point’s own altitude was used, and not its attribute', row.number);
  return { ...row, cells: row.cells.map((cell, column) => (passedOver.includes(column) ? '' : cell)) };
}
