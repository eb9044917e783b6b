import { catchInputError } from '../../core/errors.ts';
import { nameRows } from '../table/cells.ts';
import type { ListedSite, SitePreview, SiteProblem } from './site-list.ts';

export type Place = Omit<SiteProblem, 'message'>;

export const WHOLE_LIST: Place = { path: '', row: null, column: null };

const MAX_PROBLEMS = 100;

/** Gathers the sites, problems and notes of one list, so that the user can mend it in one go. */
export class Findings {
  readonly problems: SiteProblem[] = [];
  private readonly sites: ListedSite[] = [];
  private readonly siteRows: number[] = [];
  private readonly noted = new Map<string, number[]>();
  private readonly item: string;

  constructor(item: 'row' | 'placemark') {
    this.item = item;
  }

  get isFull(): boolean {
    return this.problems.length >= MAX_PROBLEMS;
  }

  get outcome(): Pick<SitePreview, 'sites' | 'siteRows' | 'problems' | 'notes'> {
    const notes = [...this.noted].map(([note, numbers]) =>
      numbers.length === 0 ? `${note}.` : `${note}: ${nameRows(numbers, this.item)}.`,
    );
    if (this.isFull) notes.push(`Reading stopped after ${MAX_PROBLEMS} problems.`);
    return { sites: this.sites, siteRows: this.siteRows, problems: this.problems, notes };
  }

  accept(site: ListedSite, row: number): void {
    this.sites.push(site);
    this.siteRows.push(row);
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
