/** The results at some points of a sweep, a column for each figure. An invalid point has NaN, and a note. */
export interface SweepTable {
  /** End to end, at the safe bound. */
  readonly outage: Float64Array;
  readonly plainOutage: Float64Array;
  readonly hopOutages: readonly Float64Array[];
  /** Indices into `notes`. */
  readonly noteIndexes: Uint32Array;
  /** Why a point is invalid or blocked. The first is empty, for the points that are neither. */
  readonly notes: readonly string[];
}

/** Notes quote values, so millions of points could each have their own. Past this many, they lose their long numbers. */
const MOST_FULL_NOTES = 100_000;
const LONG_NUMBER = /\d[\d.]{2,}\d/g;

export class TableBuilder implements SweepTable {
  readonly outage: Float64Array;
  readonly plainOutage: Float64Array;
  readonly hopOutages: readonly Float64Array[];
  readonly noteIndexes: Uint32Array;
  readonly notes = [''];
  readonly #indexOfNote = new Map([['', 0]]);

  constructor(rowCount: number, hopCount: number) {
    const column = (): Float64Array => new Float64Array(rowCount).fill(NaN);
    this.outage = column();
    this.plainOutage = column();
    this.hopOutages = Array.from({ length: hopCount }, column);
    this.noteIndexes = new Uint32Array(rowCount);
  }

  setNote(row: number, note: string): void {
    this.noteIndexes[row] = this.#indexOf(note);
  }

  /** Copies in each row of another table, at the row that `placeOf` gives it. */
  insert(part: SweepTable, placeOf: (row: number) => number): void {
    const places = Uint32Array.from(part.noteIndexes, (_, row) => placeOf(row));
    const targets = columnsOf(this);
    columnsOf(part).forEach((source, column) => {
      const target = targets[column]!;
      for (let row = 0; row < places.length; row++) target[places[row]!] = source[row]!;
    });
    const ownIndexes = part.notes.map((note) => this.#indexOf(note));
    places.forEach((place, row) => (this.noteIndexes[place] = ownIndexes[part.noteIndexes[row]!]!));
  }

  #indexOf(fullNote: string): number {
    const note = this.notes.length < MOST_FULL_NOTES ? fullNote : fullNote.replace(LONG_NUMBER, '…');
    let index = this.#indexOfNote.get(note);
    if (index === undefined) this.#indexOfNote.set(note, (index = this.notes.push(note) - 1));
    return index;
  }
}

export function columnsOf({ outage, plainOutage, hopOutages }: SweepTable): Float64Array[] {
  return [outage, plainOutage, ...hopOutages];
}

/** The number of points that are invalid or blocked. */
export function markedCount({ noteIndexes }: SweepTable): number {
  return noteIndexes.reduce((count, index) => count + Math.sign(index), 0);
}
