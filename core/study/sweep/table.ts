import type { Measurement } from '../../engine/metric.ts';
import type { Figure } from '../../math/figure.ts';
import type { Scenario } from '../../scenario/scenario.ts';

/** A figure at each point. */
export type FigureColumns = Readonly<Record<keyof Figure, Float64Array>>;

/** A metric's figures at some points of a sweep. An invalid point has NaN, and a note. */
export interface SweepTable {
  readonly endToEnd: FigureColumns;
  /** By id, in the scenario's order. */
  readonly hops: ReadonlyMap<string, FigureColumns>;
  /** Indices into `notes`. */
  readonly noteIndexes: Uint32Array;
  /** Why a point is invalid or blocked. The first is empty, for the points that are neither. */
  readonly notes: readonly string[];
}

/** Notes quote values, so millions of points could each have their own. Past this many, they lose their long numbers. */
const MOST_FULL_NOTES = 100_000;
const LONG_NUMBER = /\d[\d.]{2,}\d/g;

export class TableBuilder implements SweepTable {
  readonly endToEnd: FigureColumns;
  readonly hops: ReadonlyMap<string, FigureColumns>;
  readonly noteIndexes: Uint32Array;
  readonly notes = [''];
  readonly #indexOfNote = new Map([['', 0]]);

  constructor(rowCount: number, { hops }: Pick<Scenario, 'hops'>) {
    const column = (): Float64Array => new Float64Array(rowCount).fill(NaN);
    const columns = (): FigureColumns => ({ estimate: column(), bound: column() });
    this.endToEnd = columns();
    this.hops = new Map(hops.map(({ id }) => [id, columns()]));
    this.noteIndexes = new Uint32Array(rowCount);
  }

  setFigures(row: number, { estimate, bound, hops }: Measurement): void {
    this.endToEnd.estimate[row] = estimate;
    this.endToEnd.bound[row] = bound;
    let hop = 0;
    for (const columns of this.hops.values()) {
      columns.estimate[row] = hops[hop]!.estimate;
      columns.bound[row] = hops[hop++]!.bound;
    }
  }

  setNote(row: number, note: string): void {
    this.noteIndexes[row] = this.#indexOf(note);
  }

  /** Copies in each row of another table, at the row that `placeOf` gives it. */
  insert(part: SweepTable, placeOf: (row: number) => number): void {
    const ownIndexes = part.notes.map((note) => this.#indexOf(note));
    const places = part.noteIndexes.map((_, row) => placeOf(row));
    const targets = columnsOf(this);
    columnsOf(part).forEach(({ values: source }, column) => {
      const target = targets[column]!.values;
      for (let row = 0; row < places.length; row++) target[places[row]!] = source[row]!;
    });
    places.forEach((place, row) => (this.noteIndexes[place] = ownIndexes[part.noteIndexes[row]!]!));
  }

  #indexOf(fullNote: string): number {
    const note = this.notes.length < MOST_FULL_NOTES ? fullNote : fullNote.replace(LONG_NUMBER, '…');
    let index = this.#indexOfNote.get(note);
    if (index === undefined) this.#indexOfNote.set(note, (index = this.notes.push(note) - 1));
    return index;
  }
}

export interface Column {
  /** Null for end to end. */
  readonly hopId: string | null;
  readonly part: keyof Figure;
  readonly values: Float64Array;
}

export function columnsOf({ endToEnd, hops }: SweepTable): Column[] {
  return [[null, endToEnd] as const, ...hops].flatMap(([hopId, { estimate, bound }]): Column[] => [
    { hopId, part: 'estimate', values: estimate },
    { hopId, part: 'bound', values: bound },
  ]);
}

/** The number of points that are invalid or blocked. */
export function markedCount({ noteIndexes }: SweepTable): number {
  return noteIndexes.reduce((count, index) => count + Math.sign(index), 0);
}
