import { catchInputError } from '../../core/errors.ts';
import { nameRows } from '../table/cells.ts';
import {
  type ListedSite,
  ROW_NOUNS,
  type SiteFormat,
  type SitePreview,
  type SiteProblem,
} from './site-list.ts';

export type Place = Omit<SiteProblem, 'message'>;

export const WHOLE_LIST: Place = { path: '', row: null, column: null };

const MAX_PROBLEMS = 100;

/** Gathers the sites, problems and notes of one list, so that the user can mend it in one go. */
export class Findings {
  readonly problems: SiteProblem[] = [];
  private readonly sites: ListedSite[] = [];
  private readonly siteRows: number[] = [];
  private readonly noted = new Map<string, Set<number>>();
  private readonly format: SiteFormat;

  constructor(format: SiteFormat) {
    this.format = format;
  }

  get isFull(): boolean {
    return this.problems.length >= MAX_PROBLEMS;
  }

  get outcome(): Pick<SitePreview, 'format' | 'sites' | 'siteRows' | 'problems' | 'notes'> {
    const notes = [...this.noted].map(([note, numbers]) =>
      numbers.size === 0 ? `${note}.` : `${note}: ${nameRows([...numbers], ROW_NOUNS[this.format])}.`,
    );
    if (this.isFull) notes.push(`Reading stopped after ${MAX_PROBLEMS} problems.`);
    return {
      format: this.format,
      sites: this.sites,
      siteRows: this.siteRows,
      problems: this.problems,
      notes,
    };
  }

  /** A site with no name is called after its row, with a `suffix` where that holds several. */
  accept(site: ListedSite, row: number, suffix = ''): void {
    if (site.name === '') this.note('Named by number, for want of a name', row);
    if (site.heightM === null) this.note('No height is given', row);
    this.sites.push({ ...site, name: site.name || `Site ${row}${suffix}` });
    this.siteRows.push(row);
  }

  refuse(place: Place, message: string): void {
    this.problems.push({ ...place, message });
  }

  note(text: string, row?: number): void {
    const numbers = this.noted.get(text) ?? new Set();
    if (row !== undefined) numbers.add(row);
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
