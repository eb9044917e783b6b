import type { FileKind } from '../../formats/imports/identify.ts';
import { planner, type ResultOf, type StagedFile } from '../client/index.ts';
import { importLibraryFiles } from '../library/actions.ts';
import { importScenarioFiles } from '../shell/actions.ts';
import { dialogs } from '../shell/dialogs.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { importQueue, release } from './import-queue.svelte.ts';

type Identified = ResultOf<'identifyFiles'>[number];

function offerRestore([file, ...others]: StagedFile[]): void {
  dialogs.shown = { kind: 'restore', file };
  release(others);
  for (const { name } of others)
    toasts.show(`${name} was passed over: only one backup can be restored.`, { tone: 'warning' });
}

const IMPORTS: Record<FileKind, (files: StagedFile[]) => unknown> = {
  scenario: importScenarioFiles,
  library: importLibraryFiles,
  backup: offerRestore,
  soundings: (files) => importQueue.addSoundings(files),
  sites: (files) => importQueue.addSites(files),
};

/** Any unknown file is taken for a site list. Among soundings it is more likely a stray, for their preview to name. */
async function amongSoundings({ file, kind }: Identified): Promise<Identified> {
  if (kind !== 'sites') return { file, kind };
  const preview = await planner.previewSites({ list: file }).catch(() => undefined);
  const isList = preview !== undefined && (preview.sites.length > 0 || preview.headerRow !== null);
  return { file, kind: isList ? kind : 'soundings' };
}

/** Hands each file to the import that its content calls for. One that fails does not stop the others. */
export async function routeFiles(files: StagedFile[]): Promise<void> {
  let identified = await planner.identifyFiles({ files });
  if (identified.some(({ kind }) => kind === 'soundings'))
    identified = await Promise.all(identified.map(amongSoundings));
  for (const [kind, group] of Map.groupBy(identified, (each) => each.kind)) {
    await toasts.attempt(() => IMPORTS[kind](group.map(({ file }) => file)));
  }
}
