import type { Scenario } from '../../core/scenario/scenario.ts';
import { replaceAt, type Location } from '../../core/scenario/sections.ts';
import { session } from '../state/session.svelte.ts';
import type { DraftProps } from '../ui/field.ts';
import { toasts } from '../ui/toasts.svelte.ts';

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
