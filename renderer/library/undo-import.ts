import { originIdsIn } from '../../core/library/updates.ts';
import { describeRedo, describeUndo } from '../../presentation/views/imports.ts';
import { planner } from '../client/index.ts';
import { library } from './library-state.svelte.ts';
import { session } from '../state/session.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';

/** For work that changes saved scenarios and items: edits are saved before it, and the window follows it. */
export async function changingWorkspace<Outcome>(change: () => Promise<Outcome>): Promise<Outcome> {
  await Promise.all([session.flush(), library.editor?.flush()]);
  const outcome = await change();
  await workspace.catchUp();
  library.refresh();
  return outcome;
}

/** Resolves to what it did, in words. */
export async function undoImport(importId: string): Promise<string> {
  const countLinked = async (ids: string[]) => (await planner.getLibraryItems({ ids })).length;
  const sourceIds = originIdsIn(session.scenario ?? {});
  const linked = await planner.getLibraryItems({ ids: sourceIds });
  const message = describeUndo(await changingWorkspace(() => planner.undoImport({ importId })));
  const stillHeld = originIdsIn(session.scenario ?? {}).filter((id) => linked.some((item) => item.id === id));
  const keepsCopies = (await countLinked(stillHeld)) < stillHeld.length;
  return keepsCopies ? `${message} The open scenario keeps what it has copied from it.` : message;
}

export async function redoImport(importId: string): Promise<string> {
  return describeRedo(await changingWorkspace(() => planner.redoImport({ importId })));
}

/** Says what has entered the workspace, and offers to take it back. */
export function announceImport(message: string, importId: string, beforeUndo?: () => Promise<void>): void {
  library.refresh();
  const redo = async () => toasts.show(await redoImport(importId));
  async function undo(): Promise<void> {
    await beforeUndo?.();
    toasts.show(await undoImport(importId), { action: { label: 'Bring back', run: redo } });
  }
  toasts.show(message, { action: { label: 'Undo', run: undo } });
}
