import { safeFileName } from '../../formats/text.ts';
import { writeScenarioFile } from '../../formats/scenario-file.ts';
import { pickFiles, planner, saveFile } from '../client/index.ts';
import { importScenarioFiles } from '../imports/route-files.ts';
import type { NamedScenario } from '../state/view.svelte.ts';
import { heldSoundings } from '../state/held-soundings.ts';
import { scenarioList } from '../state/scenario-list.svelte.ts';
import { session } from '../state/session.svelte.ts';
import { workspace } from '../state/workspace.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';

export async function duplicateScenario({ id }: NamedScenario): Promise<void> {
  await session.flush();
  const copy = await planner.createScenario({ source: { id } });
  await Promise.all([session.open(copy.id), scenarioList.refresh()]);
}

export async function deleteScenario({ id, name }: NamedScenario): Promise<void> {
  await session.flush();
  if (id === session.id) await workspace.openAny(id).catch(() => session.close());
  await planner.deleteScenario({ id });
  await scenarioList.refresh();
  toasts.show(`Deleted “${name}”.`, { action: { label: 'Undo', run: () => workspace.undelete(id) } });
}

export async function exportScenario({ id }: NamedScenario): Promise<void> {
  if (id === session.id) await exportOpenScenario();
  else await saveFile(await planner.exportScenario({ source: { id } }));
}

/** As it is on screen, and without the Planner, so that edits which cannot be saved can still be kept. */
export async function exportOpenScenario(): Promise<void> {
  const { scenario } = session;
  if (!scenario) return;
  const content = writeScenarioFile({ scenario, soundings: await heldSoundings(scenario) });
  await saveFile({ name: `${safeFileName(scenario.name)}.json`, type: 'application/json', content });
}

export async function importScenarios(): Promise<void> {
  const files = await pickFiles({ title: 'Import scenarios', extensions: ['json'], multiple: true });
  if (files.length > 0) await importScenarioFiles(files);
}

export async function addExamples(): Promise<void> {
  await session.open(await planner.addExamples());
  await scenarioList.find('');
}

export async function backUp(): Promise<void> {
  await session.flush();
  if (await saveFile(await planner.backUp())) toasts.show('Backed up the whole workspace.');
}
