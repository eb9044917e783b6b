import { z } from 'zod';
import { safeFileName } from '../../formats/text.ts';
import { InputError } from '../../core/errors.ts';
import { importLabel } from '../../presentation/views/imports.ts';
import { writeScenarioFile } from '../../formats/scenario-file.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { parseUnfinished, parseWith } from '../../core/scenario/parse.ts';
import { nameSchema } from '../../core/scenario/schema.ts';
import { closestName } from '../../core/suggest.ts';
import type { Context } from '../context/context.ts';
import type { OutputFile } from '../files/output-file.ts';
import { stagedFile } from '../files/staged-files.ts';
import { byId, byPage, method } from './method.ts';
import { saveInOrder, savePlace } from '../saved/editors.ts';
import {
  entryOf,
  infoOf,
  savedEntry,
  savedRevision,
  scenarioNamed,
  standingOf,
  storeScenario,
  summarise,
} from '../saved/entries.ts';
import { loadScenario, loadUnfinished, scenarioSource } from './scenario-source.ts';

const byRevision = byId.extend({ revision: z.int() });

/** A scenario that cannot be read is passed over. */
export async function refreshOutcome(context: Context, id: string): Promise<void> {
  const { scenarios } = await context.workspace();
  const revision = scenarios.info(id)?.revision;
  const file = await loadUnfinished(context, { id }).catch(() => undefined);
  if (file && revision !== undefined) scenarios.setSummary(id, revision, summarise(context.engine, file));
}

export const scenarioMethods = {
  /** Reads no scenario, so it is as quick with thousands as with ten. */
  listScenarios: method({
    args: byPage.extend({ order: z.enum(['name', 'recent']).optional() }),
    async run(context, query) {
      const { items, total } = (await context.workspace()).scenarios.list(query);
      return { items: items.map(infoOf), total };
    },
  }),

  /** Null once it has been deleted. */
  scenarioInfo: method({
    args: byId,
    async run(context, { id }) {
      const info = (await context.workspace()).scenarios.info(id);
      return info ? infoOf(info) : null;
    },
  }),

  findScenario: method({
    args: z.object({ name: z.string() }),
    async run(context, { name }) {
      const { scenarios } = await context.workspace();
      const found = scenarios.findByName(name);
      if (found) return infoOf(found);
      const names = scenarios.list().items.map((item) => item.name);
      const closest = closestName(name, names);
      const hint = closest === undefined ? '' : ` Did you mean "${closest}"?`;
      throw new InputError(
        `No saved scenario is named ${JSON.stringify(name)}.${hint} "stratoplan list" shows the names.`,
      );
    },
  }),

  /** The id of the one last deleted under that name. */
  findDeletedScenario: method({
    args: z.object({ name: z.string() }),
    async run(context, { name }) {
      const id = (await context.workspace()).scenarios.findDeleted(name);
      if (id === undefined) throw new InputError(`No deleted scenario is named ${JSON.stringify(name)}.`);
      return id;
    },
  }),

  openScenario: method({
    args: byId,
    async run(context, { id }) {
      const entry = savedEntry(await context.workspace(), id);
      return { ...infoOf(entry), scenario: scenarioNamed(entry) };
    },
  }),

  /** From `{ id }`, this duplicates, finished or not. */
  createScenario: method({
    args: z.object({ source: scenarioSource }),
    async run(context, { source }) {
      const load = 'id' in source ? loadUnfinished : loadScenario;
      return storeScenario(await context.workspace(), await load(context, source));
    },
  }),

  /** A stale save goes to a new scenario, whose id the answer carries. The name changes only by renaming. */
  saveScenario: method({
    args: savePlace.extend({ scenario: z.custom<Scenario>() }),
    async run(context, { scenario, mayBeUnfinished, ...place }) {
      const load = mayBeUnfinished ? loadUnfinished : loadScenario;
      const { document, summary } = entryOf(context.engine, await load(context, { scenario }));
      return infoOf(saveInOrder((await context.workspace()).scenarios, place, { document, summary }));
    },
  }),

  /** Works out again the outcomes that another version of the engine left. */
  refreshOutcomes: method({
    args: z.object({ ids: z.array(z.string()) }),
    async run(context, { ids }) {
      for (const id of ids) {
        await refreshOutcome(context, id);
        await new Promise(setImmediate);
      }
    },
  }),

  renameScenario: method({
    args: byId.extend({ name: z.string() }),
    run: async (context, { id, name }) =>
      infoOf((await context.workspace()).scenarios.rename(id, parseWith(nameSchema, name))),
  }),

  deleteScenario: method({
    args: byId,
    run: async (context, { id }) => (await context.workspace()).scenarios.delete(id),
  }),

  undeleteScenario: method({
    args: byId,
    run: async (context, { id }) => infoOf((await context.workspace()).scenarios.undelete(id)),
  }),

  /** Newest first. */
  listRevisions: method({
    args: byId,
    async run(context, { id }) {
      const revisions = (await context.workspace()).scenarios.listRevisions(id);
      return revisions.map(({ summary, ...revision }) => ({ ...revision, ...standingOf(summary) }));
    },
  }),

  readRevision: method({
    args: byRevision,
    run: async (context, { id, revision }) => savedRevision(await context.workspace(), id, revision),
  }),

  restoreRevision: method({
    args: byRevision,
    async run(context, { id, revision }) {
      const workspace = await context.workspace();
      // A revision that cannot be read must not become the scenario.
      savedRevision(workspace, id, revision);
      return infoOf(workspace.scenarios.restoreRevision(id, revision));
    },
  }),

  /** All of the files or none. `undoImport` takes the `importId`. */
  importScenarios: method({
    args: z.object({ files: z.array(stagedFile).min(1) }),
    async run(context, { files }) {
      const read = await Array.fromAsync(files, (file) => loadUnfinished(context, { file }));
      const scenarios = read.map((file) => entryOf(context.engine, file));
      const label = importLabel(files, 'scenario files');
      const workspace = await context.workspace();
      return workspace.transaction(() => {
        for (const { soundings } of read) workspace.blobs.putMany(soundings);
        const imported = workspace.imports.create({ label, scenarios });
        return { importId: imported.id, scenarios: imported.scenarios.map(infoOf) };
      });
    },
  }),

  exportScenario: method({
    args: z.object({ source: scenarioSource, name: z.string().optional() }),
    async run(context, { source, name: newName }): Promise<OutputFile<string>> {
      const given = await loadUnfinished(context, source);
      const file =
        newName === undefined
          ? given
          : { ...given, scenario: parseUnfinished({ ...given.scenario, name: newName }) };
      const name = `${safeFileName(file.scenario.name)}.json`;
      return { name, type: 'application/json', content: writeScenarioFile(file) };
    },
  }),
};
