import { METRES_PER_FOOT } from '../../core/math/units.ts';
import { InputError } from '../../core/errors.ts';
import { quoted } from '../../core/notation/display.ts';
import { GROUND_POSITION, PLATFORM_POSITION } from '../../core/scenario/catalogue/sites.ts';
import { ambiguousNumber, type NumberReader, numberReader } from '../table/cells.ts';
import { type Cell, cellText, type Table, type TableRow } from '../table/table.ts';
import { heightUnitOf } from './labels.ts';
import type { HeightUnit, SiteKind } from './site-list.ts';

const METRES_IN = { m: 1, km: 1000, ft: METRES_PER_FOOT };
/** What a list may hold, which is more than the models take. The ground runs from the Dead Sea to Everest. */
const GROUND_RANGE_M = [-500, 9000] as const;
const PLATFORM_RANGE_M = [1000, 100_000] as const;

export const isAbsentHeight = (cell: Cell): boolean =>
  /^(?:[-–—?]*|n\/?a|n\.a\.|nan|null|none|unknown|tb[cd])$/i.test(String(cell));

/** Rounded to a nanometre, so that 100 ft is 30.48 m and not its binary neighbour. */
export const toMetres = (height: number, unit: HeightUnit): number =>
  unit === 'm' ? height : Number((height * METRES_IN[unit]).toFixed(9));

/** Among heights such as `0` and `100`, `1.000` is no more likely to be one than a thousand. */
export function heightNumberReader(rows: readonly TableRow[], separator: Table['separator']): NumberReader {
  const readNumber = numberReader(rows, separator);
  const hasWholeNumbers = new Map<number, boolean>();
  return (cell, column) => {
    const value = readNumber(cell, column);
    if (typeof cell === 'number' || value >= 1000 || !/^[1-9]\d{0,2}[.,]\d\d0$/.test(cell)) return value;
    if (!hasWholeNumbers.has(column))
      hasWholeNumbers.set(
        column,
        rows.some((row) => /^\d+$/.test(cellText(row, column))),
      );
    if (hasWholeNumbers.get(column)) throw ambiguousNumber(cell);
    return value;
  };
}

/** Parts `1000 ft` into its number and its unit. */
export function splitHeight(cell: Cell): { amount: Cell; unit?: HeightUnit } {
  if (typeof cell === 'number' || cell.length > 60) return { amount: cell };
  const [, amount, suffix] = /^(.*\d)\s*([\p{L}'′’]+)\.?(?: (?:a?msl|asl))?$/iu.exec(cell) ?? [];
  if (amount === undefined || suffix === undefined) return { amount: cell };
  return { amount, unit: /^['′’]$/.test(suffix) ? 'ft' : requireHeightUnit(suffix) };
}

export function requireHeightUnit(text: string): HeightUnit {
  const unit = heightUnitOf(text);
  if (!unit) throw new InputError(`${quoted(text)} is not a known unit of height. Use m, km or ft.`);
  return unit;
}

export const kindAtHeight = (heightM: number | null): SiteKind =>
  heightM !== null && heightM > GROUND_RANGE_M[1] ? 'platform' : 'ground';

function describeHeights(kind: SiteKind): string {
  const { min, max, unit } = kind === 'ground' ? GROUND_POSITION.heightM : PLATFORM_POSITION.altitudeKm;
  return `${min} to ${max} ${unit} of ${kind === 'ground' ? 'a ground station' : 'a platform'}`;
}

/** The stated kind, or else the one that the height shows. Throws where the height is impossible for it. */
export function settleKind(heightM: number | null, stated: SiteKind | undefined): SiteKind {
  const kind = stated ?? kindAtHeight(heightM);
  const [least, most] = kind === 'ground' ? GROUND_RANGE_M : PLATFORM_RANGE_M;
  if (heightM === null || (heightM >= least && heightM <= most)) return kind;
  const hint =
    heightM > 0 && heightM <= 100 ? 'Is it in km?' : 'Check its unit, or leave an unknown height empty.';
  throw new InputError(`${heightM} m is outside the ${describeHeights(kind)}. ${hint}`);
}
