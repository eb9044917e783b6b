import { columnLetters, quoted } from '../../core/notation/display.ts';
import type { TableRow } from '../table/table.ts';
import type { Findings } from './findings.ts';
import { heightUnitOf, isHeightAboveGround, mayBeAngle, meaningOf, NAME_RANK, RANK } from './labels.ts';
import { isPairRole } from './roles.ts';
import type { ColumnRole, SiteColumn, SiteCorrections, SitePreview } from './site-list.ts';

export interface Column extends SiteColumn {
  /** The label without a word for the end of a link: what its meaning is read from. */
  readonly heading: string;
}

const MAX_COLUMNS_NAMED = 30;
const SHOWN_ROWS = 20;

export function columnOf(
  label: string,
  role: ColumnRole,
  { heightUnit }: SiteCorrections,
  heading = label,
): Column {
  return {
    label,
    heading,
    role,
    unit: role === 'height' ? (heightUnit ?? heightUnitOf(heading) ?? 'm') : null,
  };
}

export const shownColumns = (columns: readonly Column[]): SiteColumn[] =>
  columns.map(({ label, role, unit, end }) => ({ label, role, unit, ...(end !== undefined && { end }) }));

export const sampleRowsOf = (rows: readonly TableRow[]): SitePreview['sampleRows'] =>
  rows.slice(0, SHOWN_ROWS).map(({ number, cells }) => ({ number, cells: cells.map(String) }));

/** For each end of a link that has a coordinate, or else the whole table: its columns, with the others ignored. */
export function columnsOfEachSite(columns: readonly Column[]): Column[][] {
  const ends = new Set(columns.filter(({ role }) => role.startsWith('l')).flatMap(({ end }) => end ?? []));
  if (ends.size === 0) return [[...columns]];
  return [...ends]
    .sort()
    .map((end) =>
      columns.map((column) => ((column.end ?? end) === end ? column : { ...column, role: 'ignored' })),
    );
}

export function requireAxes(columns: readonly Column[], headerRow: number | null, findings: Findings): void {
  const place = { path: headerRow === null ? '' : `row ${headerRow}`, row: headerRow, column: null };
  const sites = columnsOfEachSite(columns);
  for (const axis of ['latitude', 'longitude'] as const) {
    if (sites.every((site) => site.some(({ role }) => role === axis || isPairRole(role)))) continue;
    const whose = sites.length > 1 ? ' of one end' : '';
    findings.refuse(place, `No column holds the ${axis}${whose}. Choose one, or head it "${axis}".`);
  }
}

/** Says which columns were guessed, unless the user chose them, and names those that are not used. */
export function noteColumns(
  columns: readonly Column[],
  isFilled: (column: number) => boolean,
  { roles }: SiteCorrections,
  findings: Findings,
): void {
  const unused: string[] = [];
  columns.forEach(({ label, heading, role }, column) => {
    const title = label === '' ? columnLetters(column) : quoted(label);
    const meaning = meaningOf(heading);
    const rank = meaning?.role === role ? meaning.rank : 0;
    const isGuess = (role === 'name' && rank < NAME_RANK.site) || (role === 'height' && rank < RANK.known);
    if (isGuess && !roles) findings.note(`Column ${title} was taken as the ${role}, which is a guess`);
    if (role !== 'ignored' || !isFilled(column)) return;
    if (isHeightAboveGround(heading))
      findings.note(`Column ${title} was left out: it is not a height above sea level`);
    else if (meaning?.role === 'height' && mayBeAngle(heading) && !roles)
      findings.note(`Column ${title} was left out: with no unit, it may be an angle`);
    else unused.push(title);
  });
  const more = unused.splice(MAX_COLUMNS_NAMED).length;
  if (unused.length === 1) findings.note(`Column ${unused.join()} was not used`);
  else if (unused.length > 1)
    findings.note(`Columns ${unused.join(', ')}${more > 0 ? ` and ${more} more` : ''} were not used`);
}
