import { InputError } from '../core/errors.ts';

const SAMPLE_BYTES = 4096;
/** Text holds a stray control character at most; compressed data and images hold one byte in ten. */
const MAX_CONTROL_SHARE = 0.02;
const END_OF_FILE_MARK = 0x1a;

export const startsWithBytes = (bytes: Uint8Array, signature: readonly number[]): boolean =>
  signature.every((byte, index) => bytes[index] === byte);

/**
 * The text of a file in UTF-8 or UTF-16, with or without a byte-order mark.
 * Anything else is read in `codePage`, which the bytes themselves cannot tell.
 */
export function decodeText(bytes: Uint8Array, codePage = 'windows-1252'): string {
  const text = decodeUnicode(bytes) ?? decodeCodePage(bytes, codePage);
  if (isBinary(text)) {
    throw new InputError('This is not a text file. Save it as text, in UTF-8, and try again.');
  }
  if (text.includes('\0')) {
    const line = text.slice(0, text.indexOf('\0')).split('\n').length;
    const message = 'A NUL character is here, as in a damaged file. Remove it, or export the file again.';
    throw new InputError([{ path: `line ${line}`, message }]);
  }
  let end = text.length;
  while (text.charCodeAt(end - 1) === END_OF_FILE_MARK) end--;
  return text.slice(0, end).replace(/^\uFEFF+/, '');
}

/** The text, or undefined where the file is in some older code page. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  const marked = markedEncoding(bytes);
  try {
    return new TextDecoder(unicodeEncodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    if (marked === undefined) return undefined;
    throw new InputError(
      `The file is marked as ${marked.toUpperCase()} but is cut short or mixes encodings. Save it again in UTF-8.`,
    );
  }
}

/** The Unicode encoding that the start of a file shows. */
export const unicodeEncodingOf = (start: Uint8Array): string =>
  markedEncoding(start) ?? unmarkedUtf16(start) ?? 'utf-8';

function decodeCodePage(bytes: Uint8Array, codePage: string): string {
  try {
    // Without `stream`, some releases of Node read Windows-1252 as Latin-1 and lose its quotes and dashes.
    const decoder = new TextDecoder(codePage);
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new InputError(`"${codePage}" is not a known encoding. Save the file in UTF-8.`);
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWithBytes(bytes, [0xef, 0xbb, 0xbf])) return 'utf-8';
  if (startsWithBytes(bytes, [0xff, 0xfe])) return 'utf-16le';
  if (startsWithBytes(bytes, [0xfe, 0xff])) return 'utf-16be';
  return undefined;
}

/** Digits and separators have a zero high byte in UTF-16, so the zeros gather on one side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zerosAt = (parity: number) => sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) <= sample.length / 10) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

function isBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_BYTES);
  const controls = sample.match(/[^\P{Cc}\s]/gu)?.length ?? 0;
  return sample.startsWith('%PDF-') || controls > 1 + MAX_CONTROL_SHARE * sample.length;
}

/** Everything outside the Char production of XML 1.0, unpaired surrogates included. */
const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

/** Makes text safe as XML content or as an attribute's value. */
export function escapeXml(text: string): string {
  return text
    .replace(NOT_XML, '')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;')
    .replaceAll('"', '&quot;')
    .replaceAll("'", '&apos;');
}

/** Makes a name that a user typed fit for a file on any system. */
export function safeFileName(name: string): string {
  const cleaned = name.replace(/[\p{Cc}<>:"/\\|?*]+/gu, '-').replace(/^[\s.]+/, '');
  return cleaned === '' ? 'untitled' : cleaned;
}
