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
import { quoted } from '../../core/notation/display.ts';
import { type Findings, WHOLE_LIST } from './findings.ts';
import {
  hasForeignAngleUnit,
  hasForeignHeightUnit,
  heightUnitOf,
  isHeightAboveGround,
  isUnitLabel,
} from './labels.ts';
import {
  angleIn,
  isPair,
  isPairRole,
  rolesFromContent,
  rolesFromLabels,
  type Samples,
  siteHeaderScore,
} from './roles.ts';
import type { ColumnRole, SiteColumn, SiteCorrections } from './site-list.ts';

/** Where a table's sites are, and what each column holds. */
export interface Layout {
  readonly header: TableRow | undefined;
  readonly columns: readonly SiteColumn[];
  readonly rows: readonly TableRow[];
}

const SAMPLED_ROWS = 50;
/** Trying every cell of a wide table as a coordinate would be slow, and a guess needs few. */
const GUESSED_COLUMNS = 12;
const OTHER_DATUM = /NAD ?27|ED ?50|OSGB|Tokyo|AGD|Pulkovo/i;

export function findLayout(table: Table, corrections: SiteCorrections, findings: Findings): Layout {
  const all = table.rows;
  const known = findHeader(all, siteHeaderScore);
  const firstData = all.slice(0, SAMPLED_ROWS).findIndex(holdsCoordinates);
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
  const unitRow =
    header && all[start]?.cells.every((cell) => isUnitLabel(String(cell))) ? all[start] : undefined;
  const rows = all.slice(unitRow ? start + 1 : start).filter((row) => !header || !repeatsHeader(row, header));

  const sampled = rows.filter((row) => !isComment(row)).slice(0, SAMPLED_ROWS);
  const width = Math.max(0, ...[header, ...sampled].map((row) => (row ? filledWidth(row) : 0)));
  const headings = header ? labelsOf(header) : [];
  const labels = Array.from({ length: width }, (_, at) =>
    `${headings[at] ?? ''} ${unitRow?.cells[at] ?? ''}`.trim(),
  );
  const samples = labels.map((_, column) => sampled.map((row) => cellText(row, column)).filter(isFilled));

  const roles =
    corrections.roles ?? (isKnown ? rolesFromLabels(labels, samples) : guessRoles(samples, findings));
  const columns = labels.map((label, column): SiteColumn => {
    const role = roles[column] ?? 'ignored';
    const unit = role === 'height' ? (corrections.heightUnit ?? heightUnitOf(label) ?? 'm') : null;
    return { label, role, unit };
  });
  const layout = { header, columns, rows };
  if (findings.problems.length === 0) checkColumns(layout, samples, corrections, findings);
  return layout;
}

function holdsCoordinates(row: TableRow): boolean {
  const cells = row.cells.slice(0, GUESSED_COLUMNS).map(String);
  return !isComment(row) && (cells.filter(angleIn).length > 1 || cells.some(isPair));
}

function guessRoles(samples: Samples, findings: Findings): ColumnRole[] {
  const { roles, isCertain } = rolesFromContent(samples.slice(0, GUESSED_COLUMNS));
  if (!isCertain) {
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
  for (const axis of ['latitude', 'longitude'] as const) {
    if (roles.includes(axis) || roles.some(isPairRole)) continue;
    const place = { path: row === null ? '' : `row ${row}`, row, column: null };
    findings.refuse(place, `No column holds the ${axis}. Choose one, or head it "${axis}".`);
  }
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
    if (isHeightAboveGround(label))
      findings.note(`Column ${quoted(label)} was left out: it is not a height above sea level`);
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
