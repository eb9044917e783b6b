import { z } from 'zod';
import { importLabel } from '../../core/imports/label.ts';
import { measuredAir } from '../../core/imports/measured-air.ts';
import { requireSome } from '../../core/imports/sounding-batch.ts';
import type { SavedItem } from '../../core/library/item.ts';
import { parseItem } from '../../core/library/parse.ts';
import { forgetChosen, readChosen, soundingChoice } from '../imports/chosen-soundings.ts';
import { withReadProgress, workerFile } from '../imports/worker-files.ts';
import { libraryEntryOf, savedItemOf } from '../library/entries.ts';
import { openLibrary } from '../library/presets.ts';
import { method } from '../method.ts';

export const soundingImportMethods = {
  /** What each file holds, without reading its levels. */
  surveySoundings: method({
    args: soundingChoice.pick({ files: true }),
    run: (context, { files }, { signal, onProgress }) =>
      withReadProgress(
        files.map((file) => workerFile(context, file)),
        onProgress,
        (input) => context.pool.run('surveySoundings', input, { signal }),
      ),
  }),

  /** A row of `SOUNDING_SUMMARY_COLUMNS` for each sounding, duplicates included. */
  summariseSoundings: method({
    args: soundingChoice,
    run: (context, { files, range }, { signal, onProgress }) =>
      withReadProgress(
        files.map((file) => workerFile(context, file)),
        onProgress,
        (input) => context.pool.run('summariseSoundings', { ...input, range }, { signal }),
      ),
  }),

  /** What an import would take and leave. Nothing is stored. */
  previewSoundings: method({
    args: soundingChoice,
    run: async (context, choice, call) => (await readChosen(context, choice, call)).report,
  }),

  /** Stores one upper-air item, or nothing. `inputs` are those of measured air, such as `cloudProbability`. */
  importSoundings: method({
    args: soundingChoice.extend({
      name: z.string().optional(),
      inputs: z.record(z.string(), z.union([z.number(), z.string(), z.null()])).default({}),
    }),
    async run(context, { name, inputs, ...choice }, call) {
      const { soundings, report } = await readChosen(context, choice, call);
      requireSome(report.count, report);
      const air = measuredAir(name ?? report.name, soundings);
      const item = parseItem('upper-air', { ...air, ...inputs, soundingIds: air.soundingIds });
      const label = importLabel(
        choice.files.map((file) => file.name),
        'sounding files',
      );
      const workspace = await openLibrary(context);
      call.signal.throwIfAborted();
      const { id, libraryItems } = workspace.transaction(() => {
        workspace.blobs.putMany(soundings);
        return workspace.imports.create({ label, libraryItems: [libraryEntryOf(item)] });
      });
      forgetChosen(context);
      const [entry] = libraryItems;
      if (!entry) throw new Error('The import stored no profile.');
      return { importId: id, item: savedItemOf(entry) as SavedItem<'upper-air'> };
    },
  }),
};
