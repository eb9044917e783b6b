import { z } from 'zod';
import { identifyFile } from '../../core/imports/identify.ts';
import { stagedFile, type InputFile } from '../files/staged-files.ts';
import { method } from '../method.ts';

async function startOf({ stream }: InputFile): Promise<Uint8Array> {
  for await (const chunk of stream()) return chunk;
  return new Uint8Array();
}

export const importMethods = {
  /** For each file, the import that it is for. */
  identifyFiles: method({
    args: z.object({ files: z.array(stagedFile) }),
    async run(context, { files }) {
      const identified = [];
      for (const file of files)
        identified.push({ file, kind: identifyFile(await startOf(context.files.open(file))) });
      return identified;
    },
  }),

  /** Those with something left to undo, newest first. */
  listImports: method({
    args: z.void(),
    run: async (context) => (await context.workspace()).imports.list().filter(({ count }) => count > 0),
  }),
};
