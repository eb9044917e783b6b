export type DecimalMark = '.' | ',';

const MAX_LENGTH = 400;
const DASHES = /[\u2010-\u2015\u2212\uFE63\uFF0D]/g;
const FULL_WIDTH = /[\uFF01-\uFF5E]/g;
const INVISIBLE = /[\u200B-\u200F\u202A-\u202E\u2060\uFEFF]/g;

/** Digits with or without thousands separators, then a fraction, then an exponent. */
const numberPattern = (mark: DecimalMark, separators: string) =>
  new RegExp(
    String.raw`^([+-]?) ?(\d*|[1-9]\d{0,2}([${separators}])\d{3}(?:\3\d{3})*)(?:[${mark}](\d*))?(e[+-]?\d+)?$`,
    'i',
  );
const PATTERNS = { '.': numberPattern('.', ", '’"), ',': numberPattern(',', ". '’") };

/** Most cells of a long table: nothing to tidy, and too few digits to overflow or underflow. */
const PLAIN = /^-?\d{1,20}(?:\.\d{1,20})?(?:e[+-]?\d\d?)?$/;
const PLAIN_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;

/** Text with typographic minus signs, spaces and full-width digits made plain, and invisible characters dropped. */
export const plainTypography = (text: string): string =>
  text
    .replace(INVISIBLE, '')
    .replace(DASHES, '-')
    .replace(FULL_WIDTH, (character) => character.normalize('NFKC'))
    .replace(/\s+/g, ' ')
    .trim();

/**
 * A finite number as people type it: `1e-14`, `0,5`, `−3`, `20 000`, `1,234.5`. Anything else, empty text
 * included, is undefined. So is `1,234`, which has two readings, unless `mark` says which is meant.
 */
export function parseNumber(text: string, mark?: DecimalMark): number | undefined {
  const { '.': withPoint, ',': withComma } = numberReadings(text);
  if (withPoint === undefined || withComma === undefined) return withPoint ?? withComma;
  if (mark === undefined && text.includes(',') && withPoint !== withComma) return undefined;
  return mark === ',' ? withComma : withPoint;
}

/** Whether the value depends on which mark is the decimal one, as in `1,234` and `1.234`. */
export function isAmbiguousNumber(text: string): boolean {
  const { '.': withPoint, ',': withComma } = numberReadings(text);
  return withPoint !== undefined && withComma !== undefined && withPoint !== withComma;
}

/** The decimal mark that this text proves, as `0,5` and `1,234.5` do, and `12` and `1,234` do not. */
export function provenDecimalMark(text: string): DecimalMark | undefined {
  const { '.': withPoint, ',': withComma } = numberReadings(text);
  if (withPoint === undefined) return withComma === undefined ? undefined : ',';
  return withComma === undefined ? '.' : undefined;
}

/** The decimal marks that any of these cells proves. */
export function provenDecimalMarks(cells: readonly (string | number)[]): DecimalMark[] {
  const marks = new Set<DecimalMark | undefined>();
  for (const cell of cells) {
    if (typeof cell === 'number' || (marks.has('.') && PLAIN.test(cell))) continue;
    if (/[.,]/.test(cell)) marks.add(provenDecimalMark(cell));
  }
  return [...marks].filter((mark) => mark !== undefined);
}

/** The value with each decimal mark, where the text is a number with it. */
export function numberReadings(text: string): Partial<Record<DecimalMark, number>> {
  if (PLAIN.test(text)) {
    const value = Number(text);
    if (!text.includes('.')) return { '.': value, ',': value };
    return { '.': value, ',': PLAIN_THOUSANDS.test(text) ? Math.round(1000 * value) : undefined };
  }
  if (text.length > MAX_LENGTH) return {};
  const plain = plainTypography(text);
  return { '.': readWith('.', plain), ',': readWith(',', plain) };
}

function readWith(mark: DecimalMark, text: string): number | undefined {
  const match = PATTERNS[mark].exec(text);
  if (!match) return undefined;
  const [, sign = '', whole = '', separator, fraction = '', exponent = ''] = match;
  if (whole + fraction === '' || (separator !== undefined && exponent !== '')) return undefined;
  const value = Number(`${sign}0${whole.replace(/\D/g, '')}.${fraction}${exponent}`);
  const underflows = value === 0 && /[1-9]/.test(whole + fraction);
  return Number.isFinite(value) && !underflows ? value : undefined;
}
