import { z } from 'zod';
import { findCalcModel } from '../../formats/calc/models.ts';
import { runCalc } from '../../formats/calc/run.ts';
import { FILE_LIMITS } from '../../formats/limits.ts';
import { inFile } from '../files/file-errors.ts';
import { stagedFile } from '../files/staged-files.ts';
import { method } from './method.ts';

export const calcMethods = {
  /** One model over a table. */
  calc: method({
    args: z.object({ model: z.string(), file: stagedFile }),
    async run(context, { model: name, file: staged }) {
      const model = findCalcModel(name);
      const file = context.files.open(staged);
      const bytes = await file.bytes(FILE_LIMITS.fileBytes);
      return inFile(file.name, () => runCalc(model, bytes));
    },
  }),
};
