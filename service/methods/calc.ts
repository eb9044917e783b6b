import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { answerTogether, type FadeQuestion } from '../../core/optical/wave/settled-fades.ts';
import type { CalcContext } from '../../formats/calc/model.ts';
import { findCalcModel } from '../../formats/calc/models.ts';
import { runCalc } from '../../formats/calc/run.ts';
import { FILE_LIMITS } from '../../formats/limits.ts';
import { stagedFile } from '../files/staged-files.ts';
import { readTerrain } from '../files/terrain-files.ts';
import { waveRunner } from '../pool/run-study.ts';
import { method } from './method.ts';

export const calcMethods = {
  /** One model over a table. */
  calc: method({
    args: z.object({ model: z.string(), file: stagedFile, tiles: z.array(stagedFile).optional() }),
    async run(context, { model: name, file, tiles }, call) {
      const model = findCalcModel(name);
      if (tiles && !model.withTerrain)
        throw new InputError(`The model ${model.name} takes no terrain. Leave the tiles out.`);
      const terrain = tiles && (await readTerrain(tiles.map((tile) => context.files.open(tile))));
      const runWith = (simulated: CalcContext['simulated']) =>
        context.files.read(file, FILE_LIMITS.fileBytes, (bytes) =>
          runCalc(model, bytes, { places: context.places, terrain, simulated }),
        );
      // Every row is checked, and its question noted, before any time goes into the simulator.
      const questions: FadeQuestion[] = [];
      const table = await runWith((question) => void questions.push(question));
      if (questions.length === 0) return table;
      return runWith(
        await answerTogether(questions, waveRunner(context.pool, call).tallies, call.onProgress),
      );
    },
  }),
};
