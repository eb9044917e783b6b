import { catchInputError } from '../../core/errors.ts';
import type { SiteProblem } from './site-list.ts';

export type Place = Omit<SiteProblem, 'message'>;

export const WHOLE_LIST: Place = { path: '', row: null, column: null };

const MAX_PROBLEMS = 100;
const MAX_NUMBERS_IN_NOTE = 8;

/** Gathers the problems and notes of one list, so that the user can mend them all in one go. */
export class Findings {
  readonly problems: SiteProblem[] = [];
  private readonly noted = new Map<string, number[]>();
  private readonly item: string;

  constructor(item: 'row' | 'placemark') {
    this.item = item;
  }

  get isFull(): boolean {
    return this.problems.length >= MAX_PROBLEMS;
  }

  get notes(): string[] {
    const notes = [...this.noted].map(([note, numbers]) => {
      if (numbers.length === 0) return `${note}.`;
      const rest = numbers.length - MAX_NUMBERS_IN_NOTE;
      const list = numbers.slice(0, MAX_NUMBERS_IN_NOTE).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
      return `${note}: ${this.item}${numbers.length > 1 ? 's' : ''} ${list}.`;
    });
    return this.isFull ? [...notes, `Reading stopped after ${MAX_PROBLEMS} problems.`] : notes;
  }

  refuse(place: Place, message: string): void {
    this.problems.push({ ...place, message });
  }

  note(text: string, row?: number): void {
    const numbers = this.noted.get(text) ?? [];
    if (row !== undefined) numbers.push(row);
    this.noted.set(text, numbers);
  }

  /** The result of `read`, or undefined once its InputError has been recorded at `place`. */
  attempt<T>(place: Place, read: () => T): T | undefined {
    return catchInputError(read, ({ message }) => {
      this.refuse(place, message);
      return undefined;
    });
  }
}
