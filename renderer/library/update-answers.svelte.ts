import { SvelteMap } from 'svelte/reactivity';
import type { Change } from '../../core/library/merge.ts';
import type { Decide, Link, Side } from '../../core/library/updates.ts';
import { describeChange } from '../../presentation/library/updates.ts';

/** An answer holds for these two values only. A station and its terminal may ask the same question. */
function questionOf(change: Change, { slot }: Link): string {
  const { here, inLibrary } = describeChange(change);
  return JSON.stringify([[...slot.location, change.path].join('.'), here, inLibrary]);
}

/** What the user has said about inputs that both they and the library have changed. */
export class UpdateAnswers {
  readonly #sides = new SvelteMap<string, Side>();

  readonly decide: Decide = (change, link) => this.#sides.get(questionOf(change, link));

  set(change: Change, link: Link, side: Side): void {
    this.#sides.set(questionOf(change, link), side);
  }
}
