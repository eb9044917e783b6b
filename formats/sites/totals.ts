import { cellText, isFilled, type TableRow } from '../table/table.ts';
import { angleIn, isFineAngle, isPair } from './roles.ts';

const SUM =
  /^(?:(?:grand |sub-?)?totals?|totale|totaal|sum|summe|gesamt|somme|suma|итого|всего|合计|合計|总计):?$/i;
const MEAN = /^(?:average|mean|mittelwert|moyenne|среднее|平均):?$/i;

export const mayBeTotal = (row: TableRow): boolean => SUM.test(String(row.cells.find(isFilled)));

interface Tally {
  sumsDeg: number[];
  count: number;
}

/**
 * Tells rows of totals, when shown every row in turn. The Somme is a place too, so a row with a position is a total
 * only if that position is the sum or the mean of those above it.
 */
export function totalsFinder(coordinateColumns: readonly number[]): (row: TableRow) => boolean {
  const emptyTally = (): Tally => ({ sumsDeg: coordinateColumns.map(() => 0), count: 0 });
  const whole = emptyTally();
  let [group, lastGroup] = [emptyTally(), emptyTally()];

  return (row) => {
    const start = String(row.cells.find(isFilled));
    const cells = coordinateColumns.map((column) => cellText(row, column));
    const isMean = MEAN.test(start);
    if (isMean || SUM.test(start)) {
      const numbers = cells.filter((cell) => /\d/.test(cell));
      const isUnplaced = numbers.length < 2 && !numbers.some((cell) => isFineAngle(cell) || isPair(cell));
      const gives = ({ sumsDeg, count }: Tally) =>
        count > 0 &&
        cells.every((cell, at) => cell === '' || roundsTo(cell, (sumsDeg[at] ?? NaN) / (isMean ? count : 1)));
      if (isUnplaced || [whole, group, lastGroup].some(gives)) {
        if (group.count > 0) [lastGroup, group] = [group, emptyTally()];
        return true;
      }
    }
    const degrees = cells.map(signedDegrees);
    for (const tally of degrees.some(Number.isFinite) ? [whole, group] : []) {
      tally.sumsDeg = tally.sumsDeg.map((sum, at) => sum + (degrees[at] ?? NaN));
      tally.count++;
    }
    return false;
  };
}

function signedDegrees(cell: string): number {
  const plain = cell === '' ? NaN : Number(cell);
  if (!Number.isNaN(plain)) return plain;
  const angle = angleIn(cell);
  return angle ? angle.magnitudeDeg * (angle.sign === '-' ? -1 : 1) : NaN;
}

function roundsTo(cell: string, degrees: number): boolean {
  const decimals = /[.,](\d+)/.exec(cell)?.[1]?.length ?? 0;
  return Math.abs(signedDegrees(cell) - degrees) <= 0.5 * 10 ** -decimals + 1e-9;
}
