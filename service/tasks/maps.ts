import type { OnProgress } from '../../core/progress.ts';
import { inFile } from '../files/file-errors.ts';
import { readChunks, type InputFile } from '../files/staged-files.ts';

/** A grid's text packs about fourfold, so this much of a zip takes a few hundredths of a second. */
const STEP_BYTES = 131_072;

export const mapTasks = {
  async readMaps(files: readonly InputFile[], onProgress: OnProgress) {
    const { MapReader, strayCompanions } = await import('../../formats/maps/read-maps.ts');
    const strays = strayCompanions(files);
    const reader = new MapReader();
    // All are opened first, so that an empty or oversized one is refused before any is read.
    const opened = files
      .filter((file) => !strays.includes(file))
      .map((file) => ({ file, sink: inFile(file.name, () => reader.open(file.name, file.sizeBytes)) }));
    const total = opened.reduce((sum, { file }) => sum + file.sizeBytes, 0);
    let done = 0;
    for (const { file, sink } of opened) {
      for await (const chunk of readChunks(file)) {
        for (let at = 0; at < chunk.length; at += STEP_BYTES) {
          const step = chunk.subarray(at, at + STEP_BYTES);
          inFile(file.name, () => sink.push(step));
          onProgress({ done: (done += step.length), total });
        }
      }
      inFile(file.name, sink.end);
    }
    return { maps: reader.maps, passedOver: strays.map(({ name }) => name) };
  },
};
