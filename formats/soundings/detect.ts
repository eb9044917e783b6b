import { InputError } from '../../core/errors.ts';
import { quoted } from '../../core/notation/display.ts';
import type { LineParser } from '../lines.ts';
import { Ascent, type AscentSink } from './ascent.ts';
import { igraParser, isIgraHeader } from './igra.ts';
import { SOUNDING_FILE_LIMITS } from './limits.ts';
import { isSpcTableStart, spcParser } from './spc.ts';
import { isWyomingCsvHeader, wyomingCsvParser } from './wyoming-csv.ts';
import { isWyomingColumnNames, wyomingListParser } from './wyoming-list.ts';

const FORMATS = [
  { recognises: isIgraHeader, parser: igraParser },
  { recognises: isSpcTableStart, parser: spcParser },
  { recognises: isWyomingColumnNames, parser: wyomingListParser },
  { recognises: isWyomingCsvHeader, parser: wyomingCsvParser },
];

const FAILED_REQUEST = /(?:Can(?:.|&#39;)t get|Unable to retrieve|Sorry, the server is too busy)[^<]*/i;

/** Whether a line belongs to a sounding file, or to a failed download of one. */
export const showsSoundings = (line: string): boolean =>
  FORMATS.some(({ recognises }) => recognises(line)) || FAILED_REQUEST.test(line);

/** The file is something else altogether, so an import can go on without it. */
export class StrayFileError extends InputError {}

function notRecognised(lines: readonly string[]): InputError {
  if (lines.every((line) => line.trim() === '')) return new InputError('The file is empty.');
  return new InputError(
    'This is not a sounding file. Import a University of Wyoming list or CSV, an IGRA 2 data file or SPC text.',
  );
}

/** A year of daily downloads has days on which no balloon flew, and those must not stop the rest. */
function failedDownload(lines: readonly string[]): Ascent {
  for (const [index, line] of lines.entries()) {
    const reply = FAILED_REQUEST.exec(line)?.[0].trim();
    if (reply === undefined) continue;
    const ascent = new Ascent('wyoming-html', index + 1);
    ascent.refuse(
      `The file holds only the server's reply ${quoted(reply)}. Check the station and date, and download it again.`,
    );
    return ascent;
  }
  throw notRecognised(lines);
}

/** Holds lines back until one shows the format, then hands them all to its parser. */
export function detectingParser(sink: AscentSink): LineParser & { readonly hasFormat: boolean } {
  let parser: LineParser | undefined;
  let heldLines: string[] = [];
  let heldCharacters = 0;

  function detect(line: string): void {
    heldLines.push(line);
    heldCharacters += line.length + 1;
    const found = FORMATS.find(({ recognises }) => recognises(line))?.parser(sink);
    if (found) {
      heldLines.forEach((held, index) => found.push(held, index + 1));
      [parser, heldLines] = [found, []];
    } else if (heldCharacters > SOUNDING_FILE_LIMITS.preambleCharacters) {
      throw notRecognised(heldLines);
    }
  }

  return {
    get hasFormat() {
      return parser !== undefined;
    },
    push: (line, lineNumber) => (parser ? parser.push(line, lineNumber) : detect(line)),
    end: () => (parser ? parser.end() : sink.accept(failedDownload(heldLines))),
  };
}
