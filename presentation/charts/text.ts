import type { Quantity } from './chart.ts';

export const FONT_SIZE = 11;
export const LINE_HEIGHT = 14;
/** Bold type is this much wider. */
export const BOLD_WIDTH = 1.15;

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** `Distance (km)`, for a column or an axis. */
export function labelWithUnit({ label, unit }: Quantity): string {
  return unit ? `${label} (${unit})` : label;
}

export function powerOfTen(exponent: number): string {
  if (exponent === 0) return '1';
  const digits = String(exponent).replace(/\d/g, (digit) => SUPERSCRIPTS.charAt(Number(digit)));
  return `10${digits.replace('-', '⁻')}`;
}

/** Widths in ems, a little above those of DejaVu Sans, the widest font that charts are set in. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[ijl.,:;' ]/, 0.33],
  [/[ftrI()/⁰¹²³⁴-⁹-]/, 0.42],
  [/[mwMW%@жмшщыюфЖМШЩЫЮФ]|[^\u0020-\u2E7F]/u, 1.05],
  [/[\p{Lu}\p{S}&#]/u, 0.8],
];

/** An estimate that errs on the wide side, since no font is at hand to measure. */
export function textWidth(text: string, size = FONT_SIZE): number {
  let ems = 0;
  for (const character of text) ems += WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? 0.64;
  return ems * size;
}

export function widest(texts: readonly string[]): number {
  return texts.reduce((width, text) => Math.max(width, textWidth(text)), 0);
}

/** Breaks at spaces, and inside a word only when the word alone is too wide. */
export function wrapText(text: string, width: number, size = FONT_SIZE): string[] {
  const lines: string[] = [];
  for (const word of text.split(/\s+/).filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && textWidth(`${last} ${word}`, size) <= width) {
      lines[lines.length - 1] = `${last} ${word}`;
      continue;
    }
    let piece = '';
    for (const character of word) {
      if (piece !== '' && textWidth(piece + character, size) > width) {
        lines.push(piece);
        piece = '';
      }
      piece += character;
    }
    lines.push(piece);
  }
  return lines;
}

const MOST_CHARACTERS = 28;
const graphemes = new Intl.Segmenter();

/** Cut in the middle, since names that start alike are told apart by their ends. */
export function shortName(name: string, most = MOST_CHARACTERS): string {
  if (name.length <= most) return name;
  const characters = Array.from(graphemes.segment(name), ({ segment }) => segment);
  if (characters.length <= most) return name;
  const tail = Math.floor(most / 3);
  return `${characters
    .slice(0, most - tail - 1)
    .join('')
    .trimEnd()}…${characters.slice(-tail).join('').trimStart()}`;
}
