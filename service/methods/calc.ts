import { z } from 'zod';
import { findCalcModel } from '../../formats/calc/models.ts';
import { runCalc } from '../../formats/calc/run.ts';
import { FILE_LIMITS } from '../../formats/limits.ts';
import { stagedFile } from '../files/staged-files.ts';
import { method } from './method.ts';

export const calcMethods = {
  /** One model over a table. */
  calc: method({
    args: z.object({ model: z.string(), file: stagedFile }),
    run(context, { model: name, file }) {
      const model = findCalcModel(name);
      return context.files.read(file, FILE_LIMITS.fileBytes, (bytes) => runCalc(model, bytes, context));
    },
  }),
};
