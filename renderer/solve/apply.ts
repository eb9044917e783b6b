import type { Scenario } from '../../core/scenario/scenario.ts';
import { session } from '../state/session.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';

/** Makes a study's design the open one, as one step to undo. */
export function applyDesign(design: Scenario, description: string): void {
  if (!session.edit(design)) return;
  const undo = (): void => {
    if (session.scenario === design) session.undo();
    else toasts.show('The scenario has changed since; use Undo to go back step by step.');
  };
  toasts.show(`Applied. ${description}`, { action: { label: 'Undo', run: undo } });
}
