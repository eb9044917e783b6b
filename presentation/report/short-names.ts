import type { TableView } from '../views/table-view.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';

const LONGEST_NAME = 60;
const KEPT_LENGTH = 32;

/** The start of a text, never cut inside a character. */
export function startOf(text: string, length: number): string {
  const characters = Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
  return characters.length > length ? `${characters.slice(0, length).join('').trimEnd()}…` : text;
}

/** A name recurs in every table and chart, so a very long one stands there as its start and a number. */
export class ShortNames {
  readonly #shortOf = new Map<string, string>();

  apply(scenario: Scenario): Scenario {
    const shorten = (key: string, value: unknown): unknown =>
      key === 'name' && typeof value === 'string' ? this.#shorten(value) : value;
    return JSON.parse(JSON.stringify(scenario), shorten) as Scenario;
  }

  /** Has no rows if no name was shortened. */
  get table(): TableView {
    return {
      title: 'Long names are shortened in this report',
      columns: [{ label: 'Shown as' }, { label: 'In full' }],
      rows: [...this.#shortOf].map(([name, short]) => ({ cells: [short, name] })),
    };
  }

  #shorten(name: string): string {
    if (name.length <= LONGEST_NAME) return name;
    const short = this.#shortOf.get(name) ?? `${startOf(name, KEPT_LENGTH)} [${this.#shortOf.size + 1}]`;
    this.#shortOf.set(name, short);
    return short;
  }
}
