import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { findCalcModel } from '../../formats/calc/models.ts';
import { runCalc } from '../../formats/calc/run.ts';
import { FILE_LIMITS } from '../../formats/limits.ts';
import { stagedFile } from '../files/staged-files.ts';
import { readTerrain } from '../files/terrain-files.ts';
import { method } from './method.ts';

export const calcMethods = {
  /** One model over a table. */
  calc: method({
    args: z.object({ model: z.string(), file: stagedFile, tiles: z.array(stagedFile).optional() }),
    async run(context, { model: name, file, tiles }) {
      const model = findCalcModel(name);
      if (tiles && !model.withTerrain)
        throw new InputError(`The model ${model.name} takes no terrain. Leave the tiles out.`);
      const terrain = tiles && (await readTerrain(tiles.map((tile) => context.files.open(tile))));
      const given = { places: context.places, terrain };
      return context.files.read(file, FILE_LIMITS.fileBytes, (bytes) => runCalc(model, bytes, given));
    },
  }),
};
