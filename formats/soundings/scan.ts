import { InputError, type Problem } from '../../core/errors.ts';
import { quoted } from '../../core/notation/display.ts';
import type { ByteSink } from '../archive.ts';
import { lineSplitter, type LineParser } from '../lines.ts';
import type { Ascent, AscentSink } from './ascent.ts';
import { detectingParser, showsSoundings, StrayFileError } from './detect.ts';
import { checkSize } from './limits.ts';
import { unpackingSink } from './unpack.ts';

/** A file's bytes, in pieces of any size. */
export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export interface ScanOptions {
  /** The file's size, where known. It lets an oversized file be refused unread. */
  readonly sizeBytes?: number;
  /** Told, by its name, of each file in a zip that is passed over because it is no sounding file. */
  readonly onStray?: (member: Problem) => void;
}

/** Deflate expands at most 1032-fold, so this bounds what is in memory at once. */
const STEP_BYTES = 32_768;

const soundingLines = (parser: LineParser): ByteSink => lineSplitter(parser, 'a sounding file');

/** Reads one unpacked file. Whatever goes wrong before a format shows makes it a stray, and the rest is ignored. */
function fileSink(sink: AscentSink, onStray: (reason: string) => void): ByteSink {
  const parser = detectingParser(sink);
  let lines: ByteSink | undefined = soundingLines(parser);
  function attempt(read: () => void): void {
    try {
      read();
    } catch (error) {
      if (parser.hasFormat || !(error instanceof InputError)) throw error;
      lines = undefined;
      onStray(error.message);
    }
  }
  return { push: (bytes) => attempt(() => lines?.push(bytes)), end: () => attempt(() => lines?.end()) };
}

/**
 * Streams a file's ascents. Those for which `needsRows` is false may come without their rows. A file with no
 * soundings at all throws `StrayFileError`.
 */
export async function* scanAscents(
  chunks: Chunks,
  needsRows: AscentSink['needsRows'],
  { sizeBytes = 0, onStray }: ScanOptions,
): AsyncGenerator<Ascent> {
  checkSize(sizeBytes, 'The file');
  const ready: Ascent[] = [];
  const sink: AscentSink = { needsRows, accept: (ascent) => ready.push(ascent) };
  const strays: Problem[] = [];
  let fileCount = 0;
  const input = unpackingSink((memberName) => {
    fileCount++;
    return fileSink(sink, (message) => {
      if (memberName === undefined) throw new StrayFileError(message);
      strays.push({ path: memberName, message });
    });
  });
  let done = 0;
  for await (const chunk of chunks) {
    checkSize(done + chunk.length, 'The file');
    for (let offset = 0; offset < chunk.length; offset += STEP_BYTES) {
      input.push(chunk.subarray(offset, offset + STEP_BYTES));
      yield* ready.splice(0);
    }
    done += chunk.length;
  }
  input.end();
  if (fileCount === 0) throw new StrayFileError('The archive holds no sounding files.');
  const [stray] = strays;
  if (stray && strays.length === fileCount)
    throw new StrayFileError(`${quoted(stray.path)} in the archive: ${stray.message}`);
  for (const member of strays) onStray?.(member);
  yield* ready;
}

/** Whether the first bytes of a file, packed or not, show a sounding format. */
export function startsWithSoundings(start: Uint8Array): boolean {
  const seen = { isSounding: false };
  const input = unpackingSink(() =>
    soundingLines({ push: (line) => void (seen.isSounding ||= showsSoundings(line)), end: () => undefined }),
  );
  try {
    for (let offset = 0; offset < start.length && !seen.isSounding; offset += STEP_BYTES)
      input.push(start.subarray(offset, offset + STEP_BYTES));
    if (!seen.isSounding) input.end();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return seen.isSounding;
}

/** A copy that does not keep alive the chunk of text that the original was sliced from. */
export const detached = (text: string): string => structuredClone(text);
