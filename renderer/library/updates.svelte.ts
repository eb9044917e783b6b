// What the library does to the open scenario.
import { tick } from 'svelte';
import { countOf, listOf } from '../../core/notation/display.ts';
import { slotLabel } from '../../core/library/copies.ts';
import { changesTaken, type Decide, type LinkedCopy, type Side } from '../../core/library/updates.ts';
import { describeMove, describeChange } from '../../presentation/library/updates.ts';
import { offerUndo, type TakeBack } from '../state/edits.ts';
import { SvelteMap } from 'svelte/reactivity';
import type { Change } from '../../core/library/merge.ts';

export function announceUpdates(made: readonly LinkedCopy[], decide: Decide, takeBack: TakeBack): void {
  const [only, ...others] = made;
  const what = only && others.length === 0 ? slotLabel(only.slot) : countOf(made.length, 'part');
  const moves = made.flatMap((link) => describeMove(link, changesTaken(link, decide)) ?? []);
  const moved = moves.length > 0 ? ` This moved ${listOf(moves)}.` : '';
  offerUndo(`Updated ${what} from the library.${moved}`, takeBack);
}

/** For when a dialog closes and what opened it has gone, or belongs to another scenario. */
export async function focusScenario(): Promise<void> {
  await tick();
  document.querySelector<HTMLElement>('[role="tab"][aria-selected="true"]')?.focus();
}

/** An answer holds for these two values only. A station and its terminal may ask the same question. */
function questionOf(change: Change, { slot }: LinkedCopy): string {
  const { here, inLibrary } = describeChange(change);
  return JSON.stringify([[...slot.location, change.path].join('.'), here, inLibrary]);
}

/** What the user has said about inputs that both they and the library have changed. */
export class UpdateAnswers {
  readonly #sides = new SvelteMap<string, Side>();

  readonly decide: Decide = (change, link) => this.#sides.get(questionOf(change, link));

  set(change: Change, link: LinkedCopy, side: Side): void {
    this.#sides.set(questionOf(change, link), side);
  }
}
