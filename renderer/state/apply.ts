// Changes that were worked out from one version of the open scenario. Each touches only what it names.
import { carryChange, revertChange } from '../../core/scenario/changes.ts';
import { describeMoves } from '../../core/scenario/moved-stations.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { dialogs } from '../shell/dialogs.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { session } from './session.svelte.ts';

/** Makes what differs between `before` and `after` one step to undo. If that moves a station, it asks first. */
export function applyChange(before: Scenario, after: Scenario, description: string): void {
  const { id } = session;
  if (id === undefined) return;

  const apply = () =>
    session.amend(id, (was) => {
      const applied = carryChange(before, after, was);
      const undo = () => session.amend(id, (now) => revertChange(was, applied, now));
      toasts.show(`Applied. ${description}`, { action: { label: 'Undo', run: undo } });
      return applied;
    });

  const moves = describeMoves(before, after);
  if (moves === undefined) void toasts.attempt(apply);
  else dialogs.shown = { kind: 'move', message: `${description} ${moves}`, onconfirm: apply };
}

/** Shows a message with a button that makes the change. */
export function offerChange(message: string, label: string, before: Scenario, after: Scenario): void {
  const { id } = session;
  if (id === undefined) return;
  const run = () => session.amend(id, (now) => carryChange(before, after, now));
  toasts.show(message, { action: { label, run } });
}
