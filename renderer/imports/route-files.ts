import type { FileKind } from '../../core/imports/identify.ts';
import { planner, type StagedFile } from '../client/index.ts';
import { importScenarioFiles } from '../shell/actions.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { importQueue, release } from './import-queue.svelte.ts';
import { announceImport } from './undo-import.ts';

async function importLibraryFiles(files: StagedFile[]): Promise<void> {
  try {
    for (const file of files) {
      const { importId, message } = await planner.importLibrary({ file });
      if (importId === null) toasts.show(message);
      else announceImport(message, importId);
    }
  } finally {
    release(files);
  }
}

function declineBackups(files: StagedFile[]): void {
  release(files);
  for (const { name } of files) {
    const message = `${name} is a workspace or a backup. To replace everything with it, choose File, Restore workspace.`;
    toasts.show(message, { tone: 'warning' });
  }
}

const IMPORTS: Record<FileKind, (files: StagedFile[]) => unknown> = {
  scenario: importScenarioFiles,
  library: importLibraryFiles,
  backup: declineBackups,
  soundings: (files) => importQueue.addSoundings(files),
  sites: (files) => importQueue.addSites(files),
};

/** Hands each file to the import that its content calls for. One that fails does not stop the others. */
export async function routeFiles(files: StagedFile[]): Promise<void> {
  const identified = await planner.identifyFiles({ files });
  for (const [kind, group] of Map.groupBy(identified, (each) => each.kind)) {
    await toasts.attempt(() => IMPORTS[kind](group.map(({ file }) => file)));
  }
}
