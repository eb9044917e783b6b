import type { Band } from '../charts/chart.ts';
import type { SweepTable } from '../../core/study/sweep/table.ts';

type Mark = 'Invalid' | 'Blocked' | undefined;

/** As one column sees it: a hop is not blocked because another is. */
export function markAt({ noteIndexes }: SweepTable, column: Float64Array, point: number): Mark {
  if (noteIndexes[point] === 0) return undefined;
  if (Number.isNaN(column[point])) return 'Invalid';
  return column[point] === 1 ? 'Blocked' : undefined;
}

function labelOf(marks: readonly Mark[]): string | undefined {
  const [first, second] = new Set(marks.filter((mark) => mark !== undefined));
  if (first === undefined) return undefined;
  const kind = second === undefined ? first : 'Invalid or blocked';
  return marks.includes(undefined) ? `${kind} on some curves` : kind;
}

/** Shades each run of marked points, to half-way to its neighbours. `marks` has each curve's, for each ascending value. */
export function markedBands(values: readonly number[], marks: readonly (readonly Mark[])[]): Band[] {
  const labels = marks.map(labelOf);
  const towards = (index: number, step: number): number =>
    (values[index]! + (values[index + step] ?? values[index]!)) / 2;
  const bands: Band[] = [];
  let start = 0;
  labels.forEach((label, index) => {
    if (label !== labels[index - 1]) start = index;
    if (label === undefined || label === labels[index + 1]) return;
    bands.push({ axis: 'x', from: towards(start, -1), to: towards(index, 1), label });
  });
  return bands;
}
