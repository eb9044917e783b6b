import { createReadStream } from 'node:fs';
import { rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { z } from 'zod';
import { StorageError } from '../../db/errors.ts';
import type { OutputFile } from '../files/output-file.ts';
import { stagedFile } from '../files/staged-files.ts';
import { method } from './method.ts';
import { addExamples } from '../saved/examples.ts';
import { VERSION } from '../context/version.ts';

/** What the window remembers between starts. */
const windowSettings = z.object({ scenarioId: z.string(), tab: z.string(), theme: z.string() }).partial();

async function* readOnce(path: string): AsyncIterable<Uint8Array> {
  try {
    yield* createReadStream(path);
  } finally {
    await rm(path, { force: true });
  }
}

export const workspaceMethods = {
  /** Answers even when the database cannot be opened. */
  about: method({
    args: z.void(),
    run: ({ databasePath }) => ({ version: VERSION, databasePath }),
  }),

  /** The first start adds the examples. Later ones do not, even if they have been deleted. */
  startWindow: method({
    args: z.void(),
    async run(context) {
      const workspace = await context.workspace();
      const { settings } = workspace;
      const isFirst = () => settings.get('window') === undefined;
      const seed = () =>
        isFirst() && settings.set('window', { scenarioId: addExamples(workspace, context.places) });
      try {
        if (isFirst()) workspace.transaction(seed);
      } catch (error) {
        // A workspace that cannot be written can still be looked at.
        if (!(error instanceof StorageError) || workspace.scenarios.list({ limit: 1 }).total === 0)
          throw error;
      }
      return windowSettings.catch({}).parse(settings.get('window'));
    },
  }),

  rememberWindow: method({
    args: windowSettings,
    async run(context, changed) {
      const { settings } = await context.workspace();
      settings.set('window', { ...(settings.get('window') as object), ...changed });
    },
  }),

  /** Returns the id of the one to open. */
  addExamples: method({
    args: z.void(),
    run: async (context) => addExamples(await context.workspace(), context.places),
  }),

  /** Changes whenever anything saved does, ITU's maps too, whoever changed it. */
  changeStamp: method({
    args: z.void(),
    run: async (context) => `${(await context.workspace()).changeStamp()}:${context.mapStore.stamp}`,
  }),

  /** Why nothing more is saved, and the cure, once damage has been found. It opens no workspace to find out. */
  workspaceDamage: method({
    args: z.void(),
    run: (context) => context.workspaceIfOpen?.damage()?.message ?? null,
  }),

  backUp: method({
    args: z.void(),
    async run(context): Promise<OutputFile> {
      const path = context.files.temporaryPath();
      (await context.workspace()).backup(path);
      const name = `stratoplan-backup-${new Date().toISOString().slice(0, 10)}.sqlite`;
      return { name, type: 'application/vnd.sqlite3', content: readOnce(path) };
    },
  }),

  /** Replaces everything with a backup, even in a workspace too damaged to open. What was there is kept beside it. */
  restore: method({
    args: z.object({ file: stagedFile }),
    async run(context, { file }) {
      const { restoreWorkspace } = await import('../../db/workspace.ts');
      const { path, name } = context.files.open(file);
      context.closeWorkspace();
      try {
        return restoreWorkspace(context.databasePath, path);
      } catch (error) {
        // An uploaded backup is known to the user by its name, not by the path of its temporary copy.
        const isAboutBackup = error instanceof StorageError && error.path === resolve(path);
        throw isAboutBackup ? new StorageError(error.fault, name) : error;
      }
    },
  }),
};
