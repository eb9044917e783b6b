import { countOf } from '../../core/notation/display.ts';
import type { FileKind } from '../../formats/imports/identify.ts';
import { planner, release, type ResultOf, type StagedFile } from '../client/index.ts';
import { horizonDialogs } from '../horizon/horizon-dialogs.svelte.ts';
import { importLibraryFiles } from '../library/actions.ts';
import { library } from '../library/library-state.svelte.ts';
import { announceImport } from '../library/undo-import.ts';
import { manySites } from '../route/many-sites.svelte.ts';
import { dialogs } from '../state/view.svelte.ts';
import { scenarioList } from '../state/scenario-list.svelte.ts';
import { session } from '../state/session.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { importQueue } from './import-queue.svelte.ts';

type Identified = ResultOf<'identifyFiles'>[number];

export async function importScenarioFiles(files: StagedFile[]): Promise<void> {
  const previousId = session.id;
  const { importId, scenarios } = await planner
    .importScenarios({ files })
    .finally(() => planner.releaseFiles({ files }));
  await Promise.all([scenarios[0] && session.open(scenarios[0].id), scenarioList.find('')]);
  announceImport(`Imported ${countOf(scenarios.length, 'scenario')}.`, importId, async () => {
    const isImportOpen = scenarios.some(({ id }) => id === session.id);
    if (isImportOpen && previousId !== undefined) await toasts.attempt(() => session.open(previousId));
  });
}

function offerRestore([file, ...others]: StagedFile[]): void {
  dialogs.shown = { kind: 'restore', file };
  release(others);
  for (const { name } of others)
    toasts.show(`${name} was passed over: only one backup can be restored.`, { tone: 'warning' });
}

/** While a list is being chosen for the Route tab, a dropped one goes there. */
function takeSiteLists(files: StagedFile[]): void {
  if (!manySites.choosing) {
    importQueue.addSites(files);
    return;
  }
  const [file, ...others] = files;
  manySites.choosing = { file };
  release(others);
  for (const { name } of others)
    toasts.show(`${name} was passed over: one list is evaluated at a time.`, { tone: 'warning' });
}

const IMPORTS: Record<FileKind, (files: StagedFile[]) => unknown> = {
  scenario: importScenarioFiles,
  library: importLibraryFiles,
  backup: offerRestore,
  soundings: (files) => importQueue.addSoundings(files),
  maps: (files) => importQueue.addMaps(files),
  terrain: (files) => horizonDialogs.addTiles(files),
  modem: (files) => library.takeModemFiles?.(files) ?? importQueue.addModemTables(files),
  sites: (files) => library.takeModemFiles?.(files) ?? takeSiteLists(files),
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
  // On a horizon's dialog every file was meant for it, and its reader says what is wrong with one.
  if (horizonDialogs.takeMaskFiles) return horizonDialogs.takeMaskFiles(files);
  if (horizonDialogs.stations.length > 0) {
    horizonDialogs.addTiles(files);
    return;
  }
  let identified = await planner.identifyFiles({ files });
  // On the maps' dialog, an unknown file was meant as a map, and their reader says what is wrong with it.
  if (importQueue.current?.kind === 'maps')
    identified = identified.map(({ file, kind }) => ({ file, kind: kind === 'sites' ? 'maps' : kind }));
  if (identified.some(({ kind }) => kind === 'soundings'))
    identified = await Promise.all(identified.map(amongSoundings));
  for (const [kind, group] of Map.groupBy(identified, (each) => each.kind)) {
    await toasts.attempt(() => IMPORTS[kind](group.map(({ file }) => file)));
  }
}
