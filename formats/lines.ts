import { InputError } from '../core/errors.ts';
import { formatCount } from '../core/notation/display.ts';
import type { ByteSink } from './archive.ts';
import { unicodeEncodingOf } from './text.ts';

const MOST_LINE_CHARACTERS = 500_000;

/** Takes a file line by line. */
export interface LineParser {
  push(line: string, lineNumber: number): void;
  end(): void;
}

/** Byte-order marks turn up mid-file where files were joined, and no-break spaces where a page was copied. */
const plainText = (text: string): string =>
  text.replaceAll('\uFEFF', '').replaceAll('\x1A', '').replaceAll('\u00A0', ' ').replaceAll('\u2212', '-');

/** Decodes bytes and gives the parser whole lines, whatever their endings and wherever the chunks break. */
export function lineSplitter(parser: LineParser, expected: string): ByteSink {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  /** Held back until a second byte shows the encoding. */
  let firstByte: number[] = [];
  let unfinished = '';
  let endedInCarriageReturn = false;
  let lineNumber = 0;

  function checkLength(line: string): void {
    if (line.length <= MOST_LINE_CHARACTERS) return;
    const limit = formatCount(MOST_LINE_CHARACTERS);
    throw new InputError(
      `Line ${lineNumber + 1} is over ${limit} characters long, so this is not ${expected}.`,
    );
  }

  function pushText(decoded: string): void {
    if (decoded === '') return;
    const text = plainText(endedInCarriageReturn && decoded.startsWith('\n') ? decoded.slice(1) : decoded);
    endedInCarriageReturn = decoded.endsWith('\r');
    const lines = text.split(text.includes('\r') ? /\r\n?|\n/ : '\n');
    lines[0] = unfinished + lines[0]!;
    unfinished = lines.pop()!;
    for (const line of lines) {
      checkLength(line);
      parser.push(line, ++lineNumber);
    }
    checkLength(unfinished);
  }

  return {
    push(chunk) {
      const bytes = firstByte.length > 0 ? Uint8Array.from([...firstByte, ...chunk]) : chunk;
      firstByte = !decoder && bytes.length < 2 ? [...bytes] : [];
      if (bytes.length >= 2) decoder ??= new TextDecoder(unicodeEncodingOf(bytes));
      if (decoder) pushText(decoder.decode(bytes, { stream: true }));
    },
    end() {
      pushText(`${decoder?.decode() ?? String.fromCharCode(...firstByte)}\n`);
      parser.end();
    },
  };
}
