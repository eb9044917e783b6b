const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const FIRST_YEAR = 1900;

type CalendarDate = [year: number, month: number, day: number];

export const dayOf = (time: string): string => time.slice(0, 'YYYY-MM-DD'.length);

/** From 1, or 0 for a name that is no month. */
export const monthNumber = (name: string): number => MONTHS.indexOf(name.slice(0, 3).toLowerCase()) + 1;

/** As `2010-12-09T12:00:00Z`, or null where no such moment exists. */
export function utcTime(
  [year, month, day]: CalendarDate,
  hour: number,
  minute = 0,
  second = 0,
): string | null {
  const date = new Date(Date.UTC(year, month - 1, day, hour, minute, second));
  const exists =
    date.getUTCMonth() === month - 1 &&
    date.getUTCDate() === day &&
    date.getUTCHours() === hour &&
    second < 60;
  return exists && year >= FIRST_YEAR ? date.toISOString().replace('.000', '') : null;
}

/** `YYMMDD/HHMM`, with years 50 to 99 in the 1900s; the century may also be written out. */
export const COMPACT_TIME = /(?<!\d)(\d\d)?(\d\d)(\d\d)(\d\d)\/(\d\d)(\d\d)?/;

export function compactTime([, century, year, month, day, hour, minute]: RegExpExecArray): string | null {
  const fullYear = Number(century ?? (Number(year) < 50 ? 20 : 19)) * 100 + Number(year);
  return utcTime([fullYear, Number(month), Number(day)], Number(hour), Number(minute ?? 0));
}

const DATE_AND_CLOCK =
  /^(\w{1,9})([-/. ])(\w{1,9}),?[-/. ](\d{1,4}),?[ T](\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)? ?([ap]m)? ?(?:z|utc|\+00:?00)?$/i;

function calendarDate(
  first: string,
  separator: string,
  second: string,
  third: string,
): CalendarDate | undefined {
  const [a, b, c] = [Number(first), Number(second), Number(third)];
  if (first.length === 4 && !Number.isNaN(a)) return [a, monthNumber(second) || b, c];
  if (third.length !== 4) return undefined;
  if (Number.isNaN(a)) return [c, monthNumber(first), b];
  if (Number.isNaN(b)) return [c, monthNumber(second), a];
  if (separator === '.' || a > 12 || a === b) return [c, b, a];
  return b > 12 ? [c, a, b] : undefined;
}

/** A time as a spreadsheet rewrites it. Null where it has no reading or two, as `12/09/2010 11:06` has. */
export function spreadsheetTime(text: string): string | null {
  const match = DATE_AND_CLOCK.exec(text);
  if (!match) return null;
  const [, first = '', separator = '', second = '', third = '', hours, minutes, seconds, half] = match;
  const date = calendarDate(first, separator, second, third);
  const hour =
    half === undefined ? Number(hours) : (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0);
  return date ? utcTime(date, hour, Number(minutes), Number(seconds ?? 0)) : null;
}
