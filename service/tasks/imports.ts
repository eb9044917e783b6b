import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import type { CsvRow } from '../../core/formats/csv-writer.ts';
import { checkLimit } from '../../core/formats/limits.ts';
import type { SiteCorrections } from '../../core/formats/sites/site-list.ts';
import { checkRange, readSoundings, type SoundingEntry } from '../../core/formats/soundings/read.ts';
import type { Chunks } from '../../core/formats/soundings/scan.ts';
import { surveySoundings } from '../../core/formats/soundings/survey.ts';
import { addRemarks, SoundingBatch, type SoundingRemarks } from '../../core/imports/sounding-batch.ts';
import type { DateRange, FileSurvey } from '../../core/imports/sounding-survey.ts';
import { soundingSummaryRow } from '../../core/weather/sounding-summary.ts';
import { explainFileError, namingFile } from '../files/file-errors.ts';
import { readChunks } from '../files/staged-files.ts';
import type { WorkerFile, WorkerFiles } from '../imports/worker-files.ts';

type Ranged = WorkerFiles & { readonly range: DateRange };

async function eachFile(
  { files, bytesRead }: WorkerFiles,
  read: (chunks: Chunks, file: WorkerFile) => Promise<unknown>,
): Promise<void> {
  let done = 0;
  async function* counted({ path, name }: WorkerFile): AsyncIterable<Uint8Array> {
    for await (const chunk of readChunks(path, name)) {
      yield chunk;
      done += chunk.length;
      bytesRead[0] = done;
    }
  }
  for (const file of files) {
    await read(counted(file), file).catch((error: unknown) => {
      throw namingFile(file.name, error);
    });
  }
}

function eachSounding(input: Ranged, take: (fileName: string, entry: SoundingEntry) => void): Promise<void> {
  checkRange(input.range);
  return eachFile(input, async (chunks, { name, sizeBytes }) => {
    for await (const entry of readSoundings(chunks, { ...input.range, sizeBytes })) take(name, entry);
  });
}

export const importTasks = {
  async surveySoundings(input: WorkerFiles) {
    const surveys: FileSurvey[] = [];
    await eachFile(input, async (chunks, { name, sizeBytes }) =>
      surveys.push({ name, ...(await surveySoundings(chunks, { sizeBytes })) }),
    );
    return surveys;
  },

  async gatherSoundings(input: Ranged) {
    const batch = new SoundingBatch();
    await eachSounding(input, (fileName, entry) => batch.add(fileName, entry));
    return batch.finish();
  },

  /** Keeps a row for each sounding, and none of its levels. */
  async summariseSoundings(input: Ranged) {
    const rows: CsvRow[] = [];
    const remarks: SoundingRemarks = { skipped: [], warnings: [] };
    await eachSounding(input, (fileName, entry) => {
      addRemarks(remarks, fileName, entry);
      if (entry.kind === 'sounding') rows.push(soundingSummaryRow(basename(fileName), entry));
    });
    return { rows, ...remarks };
  },

  async previewSites({ list, corrections }: { list: WorkerFile | string; corrections: SiteCorrections }) {
    const { previewSites } = await import('../../core/formats/sites/read-sites.ts');
    if (typeof list === 'string') return previewSites(list, corrections);
    try {
      checkLimit('fileBytes', list.sizeBytes);
      return previewSites(await readFile(list.path), corrections);
    } catch (error) {
      throw explainFileError(namingFile(list.name, error), 'read', list.name);
    }
  },
};
