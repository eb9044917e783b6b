import { planner } from '../client/index.ts';
import { library } from '../library/library-state.svelte.ts';
import { session } from '../state/session.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';

export async function undoImport(importId: string): Promise<void> {
  await session.flush();
  const { label } = await planner.undoImport({ importId });
  library.refresh();
  await workspace.catchUp();
  toasts.show(`Undid the import of “${label}”.`);
}

/** Says what has entered the library, and offers to take it back. */
export function announceImport(message: string, importId: string, beforeUndo?: () => void): void {
  library.refresh();
  function run(): Promise<void> {
    beforeUndo?.();
    return undoImport(importId);
  }
  toasts.show(message, { action: { label: 'Undo', run } });
}
