import { z } from 'zod';
import { stagedFile } from '../files/staged-files.ts';
import { method } from './method.ts';

export const fileMethods = {
  /** Frees the disk space of uploads that the window has finished with, without waiting for the app to close. */
  releaseFiles: method({
    args: z.object({ files: z.array(stagedFile) }),
    async run(context, { files }) {
      await Promise.all(files.map((file) => context.files.release(file)));
    },
  }),
};
