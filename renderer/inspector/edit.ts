import type { Scenario } from '../../core/scenario/scenario.ts';
import { replaceAt, type Location } from '../../core/scenario/sections.ts';
import { session } from '../state/session.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';

/** Changes the inputs on screen, and says why if the change cannot be made at all. */
export function editDraft(change: (draft: Scenario) => Scenario, mergeKey?: string): void {
  void toasts.attempt(() => session.draft && session.edit(change(session.draft), mergeKey));
}

/** Marks the result as out of date for as long as the field at `path` has a problem. */
export function noteField(path: string, problem: string | undefined): void {
  if (problem === undefined) session.badFields.delete(path);
  else session.badFields.add(path);
}

export function editName(location: Location, name: string): void {
  const at = [...location, 'name'];
  editDraft((draft) => replaceAt(draft, at, name), at.join());
}
