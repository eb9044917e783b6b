import { cellPath, repeatsHeader } from '../table/cells.ts';
import {
  cellText,
  filledWidth,
  findHeader,
  isComment,
  isFilled,
  labelsOf,
  type Table,
  type TableRow,
} from '../table/table.ts';
import { columnLetters } from '../../core/notation/display.ts';
import { type Column, columnOf, noteColumns, requireAxes } from './columns.ts';
import { type Findings, WHOLE_LIST } from './findings.ts';
import { hasForeignAngleUnit, hasForeignHeightUnit, heightUnitOf, isUnitLabel, meaningOf } from './labels.ts';
import { findEnds, rolesOfEnds } from './link-ends.ts';
import {
  angleIn,
  isFineAngle,
  isPair,
  isPairRole,
  rolesFromContent,
  rolesFromLabels,
  type Samples,
  siteHeaderScore,
} from './roles.ts';
import type { ColumnRole, SiteCorrections } from './site-list.ts';
import { mayBeTotal } from './totals.ts';
import { wordsOf } from './words.ts';

/** Where a table's sites are, and what each column holds. */
export interface Layout {
  readonly header: TableRow | undefined;
  readonly columns: readonly Column[];
  readonly rows: readonly TableRow[];
}

const SAMPLED_ROWS = 50;
/** Trying every cell of a wide table as a coordinate would be slow, and a guess needs few. */
const GUESSED_COLUMNS = 12;
const OTHER_DATUM = /NAD ?27|ED ?50|OSGB|Tokyo|AGD|Pulkovo/i;

export function findLayout(table: Table, corrections: SiteCorrections, findings: Findings): Layout {
  const all = table.rows;
  const known = findHeader(all, siteHeaderScore);
  let firstData = all.slice(0, SAMPLED_ROWS).findIndex(holdsCoordinates);
  // A first site that lacks one coordinate is neither a header nor a title.
  while (holdsOneCoordinate(all[firstData - 1])) firstData--;
  // One known word above a wider table is its title, as in "Site coordinates".
  const isTitle =
    known?.row.cells.filter(isFilled).length === 1 &&
    (all[firstData]?.cells.filter(isFilled).length ?? 0) > 1;
  const isKnown = known !== undefined && !isTitle;
  const above = all[firstData - 1];
  const header = isKnown ? known.row : above && above.cells.filter(isFilled).length > 1 ? above : undefined;

  const start = header ? all.indexOf(header) + 1 : Math.max(firstData, 0);
  for (const row of all.slice(0, start).filter((each) => each !== header && holdsCoordinates(each))) {
    findings.note('Left out, because above the header', row.number);
  }
  const headings = header ? labelsOf(header) : [];
  const units = header && unitsIn(all[start], headings);
  const repeated = [header, units && all[start]].filter((row) => row !== undefined);
  const rows = all.slice(start).filter((row) => !repeated.some((each) => repeatsHeader(row, each)));

  const sampled = rows
    .filter((row, at) => !isComment(row) && (at === 0 || row !== rows.at(-1) || !mayBeTotal(row)))
    .slice(0, SAMPLED_ROWS);
  const width = Math.max(0, ...[header, ...sampled].map((row) => (row ? filledWidth(row) : 0)));
  const labels = Array.from({ length: width }, (_, at) =>
    `${headings[at] ?? ''} ${units?.[at] ?? ''}`.trim(),
  );
  const samples = labels.map((_, column) => sampled.map((row) => cellText(row, column)).filter(isFilled));

  const ends = findEnds(labels, samples, corrections.roles);
  const roles =
    corrections.roles ??
    (ends
      ? rolesOfEnds(ends, samples)
      : isKnown
        ? rolesFromLabels(labels, samples)
        : guessRoles(samples, findings));
  const columns = labels.map((label, column): Column => {
    const { end, heading } = ends?.[column] ?? {};
    return { ...columnOf(label, roles[column] ?? 'ignored', corrections, heading), end };
  });
  if (ends)
    findings.note('Each row is a link. Its ends were read as sites, and one that recurs was taken once');
  noteColumns(columns, (column) => rows.some((row) => cellText(row, column) !== ''), corrections, findings);
  const layout = { header, columns, rows };
  if (findings.problems.length === 0) checkColumns(layout, samples, corrections, findings);
  return layout;
}

function holdsCoordinates(row: TableRow): boolean {
  const cells = row.cells.slice(0, GUESSED_COLUMNS).map(String);
  return !isComment(row) && (cells.filter(angleIn).length > 1 || cells.some(isPair));
}

const holdsOneCoordinate = (row: TableRow | undefined): boolean =>
  row !== undefined &&
  !isComment(row) &&
  row.cells.filter(isFilled).length > 1 &&
  row.cells.some((cell) => isFineAngle(String(cell)) && !/^\d+([-.:/])\d+\1\d+$/.test(String(cell)));

/** The cells of a row of units. Only those under coordinates and heights need be units that we know. */
function unitsIn(row: TableRow | undefined, headings: readonly string[]): string[] | undefined {
  if (!row || holdsCoordinates(row)) return undefined;
  const roles = headings.map((heading) => meaningOf(heading)?.role ?? 'ignored');
  const cells = labelsOf(row);
  const isUnit = (cell: string, column: number) =>
    isUnitLabel(cell) || (roles[column] === 'height' && !/\d/.test(cell) && heightUnitOf(cell) !== undefined);
  const measured = [...cells.entries()].filter(([column]) => /^l|^height$/.test(roles[column] ?? ''));
  const isUnitRow =
    cells.every(isUnitLabel) ||
    (measured.every(([column, cell]) => isUnit(cell, column)) &&
      measured.some(([, cell]) => wordsOf(cell).length > 0));
  return isUnitRow ? cells.map((cell, column) => (roles[column] === 'name' ? '' : cell)) : undefined;
}

function guessRoles(samples: Samples, findings: Findings): ColumnRole[] {
  const { roles, isCertain } = rolesFromContent(samples.slice(0, GUESSED_COLUMNS));
  if (isCertain && roles.includes('latitude')) {
    const [latitude, longitude] = [roles.indexOf('latitude'), roles.indexOf('longitude')].map(columnLetters);
    findings.note(`By their values, column ${latitude} is the latitude and ${longitude} the longitude`);
  } else if (!isCertain) {
    findings.refuse(
      WHOLE_LIST,
      'No header says which column is the latitude and which the longitude. ' +
        'Confirm the columns, or add a header row such as: name, latitude, longitude, height_m.',
    );
  }
  return roles;
}

function checkColumns(
  { header, columns }: Layout,
  samples: Samples,
  corrections: SiteCorrections,
  findings: Findings,
): void {
  const roles = columns.map(({ role }) => role);
  const row = header?.number ?? null;
  requireAxes(columns, row, findings);
  if (row === null) return;

  columns.forEach(({ label, role }, column) => {
    const refuse = (message: string) =>
      findings.refuse({ path: cellPath(row, column, label), row, column }, message);
    const cells = samples[column] ?? [];
    const isAxis = role === 'latitude' || role === 'longitude';
    if ((isAxis || isPairRole(role)) && hasForeignAngleUnit(label))
      refuse('Coordinates must be in degrees. Convert them.');
    if (role === 'height' && !corrections.heightUnit && hasForeignHeightUnit(label)) {
      refuse('Heights must be in m, km or ft. Convert them.');
    }
    if (role !== 'ignored') return;
    // What follows is only suspect, and confirming the columns overrules it.
    if (corrections.roles) return;
    if (/datum|crs|epsg/i.test(label) && cells.some((cell) => OTHER_DATUM.test(cell))) {
      refuse(
        'Some coordinates are not on WGS84. Convert them, or confirm the columns to take them as they are.',
      );
    }
    const areWhole = (texts: readonly string[] = []) =>
      texts.length > 0 && texts.every((text) => /^-?\d+$/.test(text));
    const followsDegrees = /^l\w+itude$/.test(roles[column - 1] ?? '') && areWhole(samples[column - 1]);
    if (label === '' && followsDegrees && cells.some(angleIn) && column < (header?.cells.length ?? 0)) {
      refuse(
        'This column has no header, and may hold the minutes of the one before it. Head it, or choose its role.',
      );
    }
  });
}
