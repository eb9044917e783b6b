// What the library does to the open scenario.
import { tick } from 'svelte';
import { countOf } from '../../core/formats/display.ts';
import { slotLabel } from '../../core/library/copies.ts';
import { changesTaken, type Decide, type Link } from '../../core/library/updates.ts';
import { revertChange } from '../../core/scenario/changes.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { describeMove } from '../../core/views/updates.ts';
import { session } from '../state/session.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';

/** Takes one edit back and keeps later ones, whichever scenario is open by then. Resolves to its scenario's name. */
export type TakeBack = () => Promise<string>;

export function editRevertibly(after: Scenario): TakeBack {
  const { id, scenario: before } = session;
  if (id === undefined || !before) throw new Error('No scenario is open.');
  session.edit(after);
  return async () => {
    await session.amend(id, (now) => revertChange(before, after, now));
    return before.name;
  };
}

export function announceUpdates(made: readonly Link[], decide: Decide, takeBack: TakeBack): void {
  const [only, ...others] = made;
  const what = only && others.length === 0 ? slotLabel(only.slot) : countOf(made.length, 'part');
  const moves = made.flatMap((link) => describeMove(link, changesTaken(link, decide)) ?? []);
  const moved = moves.length > 0 ? ` This moved ${moves.join(' and ')}.` : '';
  const run = async () => toasts.show(`Undid the update of “${await takeBack()}”.`);
  toasts.show(`Updated ${what} from the library.${moved}`, { action: { label: 'Undo', run } });
}

/** For when a dialog closes and what opened it has gone, or belongs to another scenario. */
export async function focusScenario(): Promise<void> {
  await tick();
  document.querySelector<HTMLElement>('[role="tab"][aria-selected="true"]')?.focus();
}
