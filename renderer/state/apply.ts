// Changes that were worked out from one version of the open scenario. Each touches only what it names.
import { carryChange, isSameData, revertChange } from '../../core/scenario/changes.ts';
import { describeMoves } from '../../core/scenario/moved-stations.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { dialogs } from '../shell/dialogs.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { session } from './session.svelte.ts';

/** Takes one edit back and keeps later ones, whichever scenario is open by then. Resolves to what it did, in words. */
export type TakeBack = () => Promise<string>;

export function editRevertibly(after: Scenario): TakeBack {
  const { id, scenario: before } = session;
  if (id === undefined || !before) throw new Error('No scenario is open.');
  session.edit(after);
  return async () => {
    const { was, is } = await session.amend(id, (scenario) => revertChange(before, after, scenario));
    const isWhole = isSameData(carryChange(was, is, after), before);
    return `Undone in “${before.name}”.${isWhole ? '' : ' What you have edited since is kept.'}`;
  };
}

export function offerUndo(message: string, takeBack: TakeBack): void {
  toasts.show(message, { action: { label: 'Undo', run: async () => toasts.show(await takeBack()) } });
}

/** Makes what differs between `before` and `after` one step to undo. If that moves a station, it asks first. */
export function applyChange(before: Scenario, after: Scenario, description: string): void {
  function apply(): void {
    if (!session.scenario) return;
    offerUndo(`Applied. ${description}`, editRevertibly(carryChange(before, after, session.scenario)));
  }

  const moves = describeMoves(before, after);
  if (moves === undefined) void toasts.attempt(apply);
  else dialogs.shown = { kind: 'move', message: `${description} ${moves}`, onconfirm: apply };
}
