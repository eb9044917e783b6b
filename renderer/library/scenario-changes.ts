// What the library does to the open scenario.
import { tick } from 'svelte';
import { countOf } from '../../core/notation/display.ts';
import { slotLabel } from '../../core/library/copies.ts';
import { changesTaken, type Decide, type Link } from '../../core/library/updates.ts';
import { describeMove } from '../../presentation/library/updates.ts';
import { offerUndo, type TakeBack } from '../state/apply.ts';

export function announceUpdates(made: readonly Link[], decide: Decide, takeBack: TakeBack): void {
  const [only, ...others] = made;
  const what = only && others.length === 0 ? slotLabel(only.slot) : countOf(made.length, 'part');
  const moves = made.flatMap((link) => describeMove(link, changesTaken(link, decide)) ?? []);
  const moved = moves.length > 0 ? ` This moved ${moves.join(' and ')}.` : '';
  offerUndo(`Updated ${what} from the library.${moved}`, takeBack);
}

/** For when a dialog closes and what opened it has gone, or belongs to another scenario. */
export async function focusScenario(): Promise<void> {
  await tick();
  document.querySelector<HTMLElement>('[role="tab"][aria-selected="true"]')?.focus();
}
