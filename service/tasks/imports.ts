import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { describeProblem, InputError, type Problem } from '../../core/errors.ts';
import type { CsvRow } from '../../formats/csv-writer.ts';
import { checkLimit } from '../../formats/limits.ts';
import type { SiteCorrections } from '../../formats/sites/site-list.ts';
import { StrayFileError } from '../../formats/soundings/detect.ts';
import {
  checkRange,
  readSoundings,
  type SoundingEntry,
  type DateRange,
} from '../../formats/soundings/read.ts';
import type { Chunks, ScanOptions } from '../../formats/soundings/scan.ts';
import { surveySoundings } from '../../formats/soundings/survey.ts';
import { addRemarks, SoundingBatch, type EntryRemarks } from '../../formats/imports/sounding-batch.ts';
import type { FileSurvey } from '../../formats/imports/sounding-survey.ts';
import { soundingSummaryRow } from '../../formats/soundings/summary-csv.ts';
import { explainFileError, namingFile } from '../files/file-errors.ts';
import { readChunks, type InputFile, type WorkerFiles } from '../files/staged-files.ts';

type Ranged = WorkerFiles & { readonly range: DateRange };

/** Returns the files that were passed over as no sounding files. If they all are, it throws. */
async function eachFile(
  { files, bytesRead }: WorkerFiles,
  read: (chunks: Chunks, name: string, options: ScanOptions) => Promise<unknown>,
): Promise<Problem[]> {
  let done = 0;
  async function* counted(file: InputFile): AsyncIterable<Uint8Array> {
    for await (const chunk of readChunks(file)) {
      yield chunk;
      done += chunk.length;
      bytesRead[0] = done;
    }
  }
  const strayFiles: Problem[] = [];
  const strayMembers: Problem[] = [];
  for (const file of files) {
    const { name, sizeBytes } = file;
    const onStray = ({ path, message }: Problem) =>
      strayMembers.push({ path: `${path} in ${name}`, message });
    await read(counted(file), name, { sizeBytes, onStray }).catch((error: unknown) => {
      if (!(error instanceof StrayFileError)) throw namingFile(name, error);
      strayFiles.push({ path: name, message: error.message });
    });
  }
  if (strayFiles.length === files.length) throw new InputError(strayFiles.map(describeProblem).join('\n'));
  return [...strayFiles, ...strayMembers];
}

function eachSounding(
  input: Ranged,
  take: (fileName: string, entry: SoundingEntry) => void,
): Promise<Problem[]> {
  checkRange(input.range);
  return eachFile(input, async (chunks, name, options) => {
    for await (const entry of readSoundings(chunks, { ...input.range, ...options })) take(name, entry);
  });
}

export const importTasks = {
  async surveySoundings(input: WorkerFiles) {
    const surveys: FileSurvey[] = [];
    await eachFile(input, async (chunks, name, options) =>
      surveys.push({ name, ...(await surveySoundings(chunks, options)) }),
    );
    return surveys;
  },

  async gatherSoundings(input: Ranged) {
    const batch = new SoundingBatch();
    return batch.finish(await eachSounding(input, (fileName, entry) => batch.add(fileName, entry)));
  },

  /** Keeps a row for each sounding, and none of its levels. */
  async summariseSoundings(input: Ranged) {
    const rows: CsvRow[] = [];
    const remarks: EntryRemarks = { skipped: [], warnings: [] };
    const strayFiles = await eachSounding(input, (fileName, entry) => {
      addRemarks(remarks, fileName, entry);
      if (entry.kind === 'sounding') rows.push(soundingSummaryRow(basename(fileName), entry));
    });
    return { rows, ...remarks, strayFiles };
  },

  async previewSites({ list, corrections }: { list: InputFile | string; corrections: SiteCorrections }) {
    const { previewSites } = await import('../../formats/sites/read-sites.ts');
    if (typeof list === 'string') return previewSites(list, corrections);
    try {
      checkLimit('fileBytes', list.sizeBytes);
      return previewSites(await readFile(list.path), corrections);
    } catch (error) {
      throw explainFileError(namingFile(list.name, error), 'read', list.name);
    }
  },
};
