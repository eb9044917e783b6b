import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { stagedFile, type InputFile, readChunks } from '../files/staged-files.ts';
import { exchangeAir } from '../imports/imported-air.ts';
import { method } from './method.ts';
import { refreshOutcome } from './scenarios.ts';

async function kindOf(file: InputFile) {
  const { identifyFile } = await import('../../formats/imports/identify.ts');
  for await (const start of readChunks(file)) return identifyFile(start, file.name);
  return identifyFile(new Uint8Array(), file.name);
}

const chosenImport = z.object({ importId: z.string().optional() });

export const importMethods = {
  /** For each file, the import that it is for. */
  identifyFiles: method({
    args: z.object({ files: z.array(stagedFile) }),
    run: (context, { files }) =>
      Array.fromAsync(files, async (file) => ({ file, kind: await kindOf(context.files.open(file)) })),
  }),

  /** Frees the disk space of uploads that the window has finished with, without waiting for the app to close. */
  releaseFiles: method({
    args: z.object({ files: z.array(stagedFile) }),
    async run(context, { files }) {
      await Promise.all(files.map((file) => context.files.release(file)));
    },
  }),

  /** Those with something left to undo, and if asked those that can be brought back. Newest first. */
  listImports: method({
    args: z.object({ withUndone: z.boolean().optional() }).optional(),
    run: async (context, query) =>
      (await context.workspace()).imports.list(query).filter(({ count }) => count > 0),
  }),

  /**
   * Deletes what an import of any kind added; with no id, the latest that is still in the workspace. If it put
   * soundings into a scenario they are taken out, and `scenario` says what became of that.
   */
  undoImport: method({
    args: chosenImport,
    async run(context, { importId }) {
      const workspace = await context.workspace();
      const undone = workspace.transaction(() => {
        const record = workspace.imports
          .list({ withUndone: importId !== undefined })
          .find(({ id, count }) => (importId === undefined ? count > 0 : id === importId));
        if (!record) throw new InputError('There is no import to undo.');
        const { id, label, undoneAt } = record;
        if (undoneAt !== null) throw new InputError(`The import of ${label} has already been undone.`);
        const scenario = exchangeAir(workspace, id, 'out');
        return { label, count: workspace.imports.undo(id).length, ...(scenario && { scenario }) };
      });
      if (undone.scenario) await refreshOutcome(context, undone.scenario.id);
      return undone;
    },
  }),

  /** Takes back `undoImport`; with no id, the last one. */
  redoImport: method({
    args: chosenImport,
    async run(context, { importId }) {
      const workspace = await context.workspace();
      const redone = workspace.transaction(() => {
        const [record] = workspace.imports
          .list({ withUndone: true })
          .filter(({ id, undoneAt, count }) =>
            importId === undefined ? undoneAt !== null && count > 0 : id === importId,
          )
          .sort((a, b) => Number(b.undoneAt) - Number(a.undoneAt));
        if (!record) throw new InputError('There is no import to bring back.');
        const { id, label, undoneAt } = record;
        if (undoneAt === null) throw new InputError(`The import of ${label} has not been undone.`);
        const counts = workspace.imports.redo(id);
        const scenario = exchangeAir(workspace, id, 'back');
        return { label, ...counts, ...(scenario && { scenario }) };
      });
      if (redone.scenario) await refreshOutcome(context, redone.scenario.id);
      return redone;
    },
  }),
};
