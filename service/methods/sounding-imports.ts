import { z } from 'zod';
import { importLabel } from '../../presentation/views/imports.ts';
import { airCrossedBy, measuredAir } from '../../formats/imports/measured-air.ts';
import { requireSome } from '../../formats/imports/sounding-batch.ts';
import { copyOf } from '../../core/library/copies.ts';
import type { SavedItem } from '../../core/library/item.ts';
import { parseItem } from '../../core/library/parse.ts';
import { forgetChosen, readChosen, soundingChoice, readOnWorker } from '../imports/chosen-soundings.ts';
import { putAir } from '../imports/imported-air.ts';
import { libraryEntryOf, savedItemOf } from '../library/entries.ts';
import { openLibrary } from '../library/presets.ts';
import { method } from './method.ts';
import { savedEntry, scenarioNamed } from '../saved/entries.ts';
import { refreshOutcome } from './scenarios.ts';

export const soundingImportMethods = {
  /** What each file holds, without reading its levels. One that is no sounding file is left out. */
  surveySoundings: method({
    args: soundingChoice.pick({ files: true }),
    run: (context, { files }, call) => readOnWorker(context, 'surveySoundings', { files, range: {} }, call),
  }),

  /** A row of `SOUNDING_SUMMARY_COLUMNS` for each sounding, duplicates included. */
  summariseSoundings: method({
    args: soundingChoice,
    run: (context, choice, call) => readOnWorker(context, 'summariseSoundings', choice, call),
  }),

  /** What an import would take and leave. Nothing is stored. */
  previewSoundings: method({
    args: soundingChoice,
    run: async (context, choice, call) => (await readChosen(context, choice, call)).report,
  }),

  /**
   * Stores one upper-air item, or nothing. `inputs` are those of measured air, such as `cloudProbability`. With
   * `useIn`, a saved scenario's id, it becomes that scenario's air and keeps the inputs that are not given.
   */
  importSoundings: method({
    args: soundingChoice.extend({
      name: z.string().optional(),
      inputs: z.record(z.string(), z.union([z.number(), z.string(), z.null()])).default({}),
      useIn: z.string().optional(),
    }),
    async run(context, { name, inputs, useIn, ...choice }, call) {
      const { soundings, report } = await readChosen(context, choice, call);
      requireSome(report.count, report);
      const read = choice.files.filter((file) => !report.strayFiles.some(({ path }) => path === file.name));
      const label = importLabel(read, 'sounding files');
      const workspace = await openLibrary(context);
      call.signal.throwIfAborted();
      const imported = workspace.transaction(() => {
        const before =
          useIn === undefined ? undefined : airCrossedBy(scenarioNamed(savedEntry(workspace, useIn)));
        const air = measuredAir(name ?? report.name, soundings, before);
        const parsed = parseItem('upper-air', { ...air, ...inputs, soundingIds: air.soundingIds });
        workspace.blobs.putMany(soundings);
        const { id, libraryItems } = workspace.imports.create({
          label,
          libraryItems: [libraryEntryOf(parsed)],
        });
        const [entry] = libraryItems;
        if (!entry) throw new Error('The import stored no profile.');
        const item = savedItemOf(entry) as SavedItem<'upper-air'>;
        if (useIn !== undefined && before)
          putAir(workspace, id, { scenarioId: useIn, before, after: copyOf(item), isOut: false });
        return { importId: id, item };
      });
      forgetChosen(context);
      if (useIn !== undefined) await refreshOutcome(context, useIn);
      return imported;
    },
  }),
};
