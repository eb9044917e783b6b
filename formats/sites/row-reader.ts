import { InputError } from '../../core/errors.ts';
import { type Axis, parseCoordinate, parseCoordinatePair } from '../../core/notation/coordinate.ts';
import { cellPath, type NumberReader } from '../table/cells.ts';
import { cellText, type TableRow } from '../table/table.ts';
import { quoted } from '../../core/notation/display.ts';
import type { Column } from './columns.ts';
import type { Findings, Place } from './findings.ts';
import { isAbsentHeight, requireHeightUnit, settleKind, splitHeight, toMetres } from './height.ts';
import { countsBackward, heightUnitOf, kindOf, tidyName } from './labels.ts';
import { angleIn } from './roles.ts';
import type { ColumnRole, ListedSite, SiteCorrections, SiteKind } from './site-list.ts';

/** How far two columns that give the same quantity may differ through rounding. */
const AGREEMENT = { latitude: 1e-3, longitude: 1e-3, height: 1 };

export interface SiteRow extends TableRow {
  /** For messages, where it is not a row of a table: `placemark 3 ("Quay")`. */
  readonly path?: string;
  /** Where neither a column nor the height tells it. */
  readonly kind?: SiteKind;
}

/** The apostrophe is the one that keeps a name such as =1+1 from being a formula. */
export const nameIn = (row: TableRow, column: number): string =>
  tidyName(cellText(row, column).replace(/^'(?=[=+\-@])/, ''));

/** Reads one row as a site, whose name may be empty, or records why it cannot be one. */
export function siteReader(
  columns: readonly Column[],
  readNumber: NumberReader,
  corrections: SiteCorrections,
  findings: Findings,
): (row: SiteRow) => ListedSite | undefined {
  const byRole = Map.groupBy(columns.keys(), (column) => columns[column]!.role);
  const isBackward = columns.map(({ heading }) => countsBackward(heading));
  const statesUnit = columns.map(
    ({ heading }) => (corrections.heightUnit ?? heightUnitOf(heading)) !== undefined,
  );
  const textOf = (row: TableRow, role: ColumnRole) => cellText(row, byRole.get(role)?.[0] ?? -1);
  const placeOf = ({ number, path }: SiteRow, column: number | undefined): Place =>
    column === undefined
      ? { path: path ?? `row ${number}`, row: number, column: null }
      : { path: path ?? cellPath(number, column, columns[column]?.label), row: number, column };

  /** Several columns may hold one quantity, as metres and feet do; those that are filled must agree. */
  function agreed(
    row: TableRow,
    role: keyof typeof AGREEMENT,
    filled: number[],
    read: (column: number) => number,
  ) {
    const values = filled.map((column) => findings.attempt(placeOf(row, column), () => read(column)));
    const other = values.findIndex(
      (value) => Math.abs((value ?? NaN) - (values[0] ?? NaN)) > AGREEMENT[role],
    );
    if (other >= 0) {
      const first = quoted(columns[filled[0]!]!.label);
      findings.refuse(
        placeOf(row, filled[other]),
        `It gives another ${role} than column ${first}. Ignore or rename one of them.`,
      );
    }
    return values[0];
  }

  function coordinate(row: TableRow, axis: Axis): number | undefined {
    const all = byRole.get(axis) ?? [];
    const filled = all.filter((column) => cellText(row, column) !== '');
    return agreed(row, axis, filled.length > 0 ? filled : all.slice(0, 1), (column) => {
      const cell = cellText(row, column);
      if (cell === '') return parseCoordinate(cell, axis);
      // Beside degrees, minutes and seconds, a decimal column stands alone.
      const standsAlone =
        all.length > 1 &&
        !columns[column + 1]?.role.startsWith(axis + 'Minutes') &&
        byRole.has(`${axis}Minutes`);
      if (standsAlone) return parseCoordinate(cell, axis);
      const [minutes, seconds] = [textOf(row, `${axis}Minutes`), textOf(row, `${axis}Seconds`)];
      if (minutes === '' && seconds !== '')
        throw new InputError('It has seconds but no minutes. Fill them in.');
      const written = [cell, minutes, seconds].join(' ').trim();
      const letter = textOf(row, `${axis}Hemisphere`);
      const isUnmarked = () => !angleIn(written)?.hemisphere;
      if (letter === '' && byRole.has(`${axis}Hemisphere`) && isUnmarked() && angleIn(written)?.sign === '')
        throw new InputError('Its hemisphere is empty. Fill it in.');
      const implied = isBackward[column] && isUnmarked() ? (axis === 'latitude' ? 'S' : 'W') : '';
      return parseCoordinate(`${written} ${letter || implied}`, axis);
    });
  }

  function position(row: TableRow) {
    const pair = (byRole.get('latitudeLongitude') ?? byRole.get('longitudeLatitude'))?.[0];
    if (pair === undefined || (byRole.has('latitude') && byRole.has('longitude'))) {
      return { latitudeDeg: coordinate(row, 'latitude'), longitudeDeg: coordinate(row, 'longitude') };
    }
    const first = columns[pair]!.role === 'latitudeLongitude' ? 'latitude' : 'longitude';
    return findings.attempt(placeOf(row, pair), () => parseCoordinatePair(cellText(row, pair), first));
  }

  function height(row: TableRow, column: number): number {
    const { amount, unit: ownUnit } = splitHeight(row.cells[column] ?? '');
    const unitCell = textOf(row, 'heightUnit');
    const unit = ownUnit ?? (unitCell === '' ? undefined : requireHeightUnit(unitCell));
    if (!unit && !statesUnit[column]) findings.note('Heights with no unit were taken as metres');
    return toMetres(readNumber(amount, column), unit ?? columns[column]!.unit ?? 'm');
  }

  return (row) => {
    const problemsBefore = findings.problems.length;
    const { latitudeDeg, longitudeDeg } = position(row) ?? {};
    const heights = (byRole.get('height') ?? []).filter((column) => !isAbsentHeight(row.cells[column] ?? ''));
    const heightM = agreed(row, 'height', heights, (column) => height(row, column)) ?? null;
    const stated = corrections.kind ?? kindOf(textOf(row, 'kind')) ?? row.kind;
    const kind = findings.attempt(placeOf(row, heights[0]), () => settleKind(heightM, stated));
    const isRefused = findings.problems.length > problemsBefore;
    if (isRefused || latitudeDeg === undefined || longitudeDeg === undefined || !kind) return undefined;
    return { name: nameIn(row, byRole.get('name')?.[0] ?? -1), latitudeDeg, longitudeDeg, heightM, kind };
  };
}
