// Changes to the open scenario. One that was worked out from an earlier version touches only what it names.
import { carryChange, isSameData } from '../../core/scenario/changes.ts';
import { describeMoves } from '../../core/scenario/hop-length.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { dialogs } from './view.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { settled } from './look-ups.ts';
import { session } from './session.svelte.ts';
import { replaceAt, type Location } from '../../core/scenario/sections.ts';
import type { DraftProps } from '../ui/field.ts';

/** Takes one edit back and keeps later ones, whichever scenario is open by then. Resolves to what it did, in words. */
export type TakeBack = () => Promise<string>;

export function editRevertibly(edited: Scenario): TakeBack {
  const { id, scenario: before } = session;
  if (id === undefined || !before) throw new Error('No scenario is open.');
  session.edit(edited);
  return async () => {
    const after = await settled(edited);
    const { was, is } = await session.amend(id, (scenario) => carryChange(after, before, scenario));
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

/** Changes the open scenario, and says why if the change cannot be made at all. */
export function editScenario(change: (scenario: Scenario) => Scenario, mergeKey?: string): void {
  void toasts.attempt(() => {
    if (session.scenario) session.edit(change(session.scenario), mergeKey);
  });
}

/** The props of a field whose value `change` puts into the open scenario. */
export function scenarioField<Value>(
  change: (scenario: Scenario, value: Value) => Scenario,
): DraftProps<Value> {
  return session.editor?.field(change) ?? { onchange: () => undefined };
}

export function nameField(owner: Location): DraftProps<string> {
  return scenarioField((scenario, name) => replaceAt(scenario, [...owner, 'name'], name));
}
