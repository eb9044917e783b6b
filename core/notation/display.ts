import { isBound, type Figure } from '../math/figure.ts';
import { MINUTES_PER_YEAR } from '../math/units.ts';

/** An exact outage, a `Figure`, or a figure as results and stored outcomes spell it. */
export type Outage = number | Figure | { readonly outage: number; readonly isBound?: boolean };

/** What people are shown of an outage: its safe bound, marked as one where that is far from the estimate. */
export function shownOutage(figure: Outage): { readonly outage: number; readonly isBound: boolean } {
  if (typeof figure === 'number') return { outage: figure, isBound: false };
  if ('outage' in figure) return { outage: figure.outage, isBound: figure.isBound ?? false };
  return { outage: figure.bound, isBound: isBound(figure) };
}

/** Under this an outage says only that the modelled fading is not the limit, so its digits would mislead. */
export const SMALLEST_OUTAGE = 1e-12;
const MOST_AVAILABILITY_DECIMALS = 10;

const exponential = (value: number, digits: number): string =>
  value.toExponential(digits - 1).replace('e+', 'e');

/** To `digits` significant figures, without trailing zeros. */
export function formatNumber(value: number, digits = 4): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? '–' : value > 0 ? '∞' : '-∞';
  const rounded = Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  if (size === 0 || (size >= 1e-3 && size < 1e6)) return String(rounded);
  return exponential(value, digits).replace(/\.?0+e/, 'e');
}

export function formatDb(valueDb: number, decimals = 2): string {
  if (!Number.isFinite(valueDb)) return formatNumber(valueDb);
  return valueDb.toFixed(decimals).replace(/^-(?=[0.]+$)/, '');
}

/** With its digits however small it is: for a target, which the user chose. */
export function formatProbability(probability: number, digits = 4): string {
  if (probability === 1) return '1';
  return probability >= 0.1 ? probability.toPrecision(digits) : exponential(probability, digits);
}

/**
 * `6.366e-4`, `≤ 2.000e-5` for a bound, or `< 1e-12`. Never 0. Given its target, an outage that misses it keeps
 * its digits however small, so that the two can be compared.
 */
export function formatOutage(figure: Outage, { digits = 4, targetOutage = Infinity } = {}): string {
  const { outage, isBound } = shownOutage(figure);
  if (Number.isNaN(outage)) return '–';
  if (outage < SMALLEST_OUTAGE && outage <= targetOutage) return `< ${SMALLEST_OUTAGE}`;
  return `${isBound ? '≤ ' : ''}${formatProbability(outage, digits)}`;
}

/** Rounded down, with two digits past the nines, so that it never reads as 100 % or as more than it is. */
export function formatAvailability(figure: Outage): string {
  const { outage, isBound } = shownOutage(figure);
  const decimals = Math.max(1, Math.ceil(-Math.log10(outage)) - 1);
  if (decimals > MOST_AVAILABILITY_DECIMALS) return `> 99.${'9'.repeat(MOST_AVAILABILITY_DECIMALS - 1)} %`;
  const scale = 10 ** decimals;
  // Twelve digits shed the binary error that would round an exact 1e-3 up.
  const lostSteps = Math.ceil(Number((outage * 100 * scale).toPrecision(12)));
  const percent = ((100 * scale - lostSteps) / scale).toFixed(decimals).replace(/\.?0+$/, '');
  return `${isBound ? '≥ ' : ''}${percent} %`;
}

const DURATION_UNITS = [
  { unit: 'days', minutes: 1440, from: 2 },
  { unit: 'h', minutes: 60, from: 1.5 },
  { unit: 'min', minutes: 1, from: 1 },
  { unit: 's', minutes: 1 / 60, from: 1 },
  { unit: 'ms', minutes: 1 / 60_000, from: 1 },
];

/** What a share of time is of. */
export type Period = 'year' | 'worst-month';

export const periodName = (period: Period): string => (period === 'year' ? 'the year' : 'the worst month');

export const minutesIn = (period: Period): number => MINUTES_PER_YEAR / (period === 'year' ? 1 : 12);

/** The time that an outage takes from a year, or from a month. */
export function formatDowntime(figure: Outage, period: Period = 'year'): string {
  const { outage, isBound } = shownOutage(figure);
  const total = outage * minutesIn(period);
  const fit = DURATION_UNITS.find(({ minutes, from }) => total >= from * minutes);
  if (fit === undefined) return '< 1 ms';
  return `${isBound ? '≤ ' : ''}${formatNumber(total / fit.minutes, 3)} ${fit.unit}`;
}

/** Rounded down to three digits, so that it never reads as more than it is. */
export function formatRate(rateMbps: number, digits = 3, round = Math.floor): string {
  if (!(rateMbps > 0 && rateMbps < Infinity)) return `${formatNumber(rateMbps)} Mbit/s`;
  const [unit, unitMbps] =
    rateMbps >= 1000 ? ['Gbit/s', 1000] : rateMbps >= 1 ? ['Mbit/s', 1] : ['kbit/s', 1e-3];
  const value = rateMbps / unitMbps;
  const step = 10 ** (Math.floor(Math.log10(value)) + 1 - digits);
  return `${formatNumber(round(Number((value / step).toPrecision(12))) * step, digits)} ${unit}`;
}

/** Rounded up, since it follows “at most”. */
export const formatRateCeiling = (rateMbps: number): string => formatRate(rateMbps, 3, Math.ceil);

/** With all its digits: the user chose it. */
export const formatRequiredRate = (rateMbps: number): string => formatRate(rateMbps, 10);

/** A small one needs no locale, whose data takes longer to load than a verdict to work out. */
export const formatCount = (count: number): string =>
  Number.isInteger(count) && count > 0 && count < 1000 ? String(count) : count.toLocaleString('en');

/** "A, B and C". Making an Intl.ListFormat would slow the start of every command. */
export function listOf(items: Iterable<string>, word: 'and' | 'or' = 'and'): string {
  const all = [...items];
  return all.length > 1 ? `${all.slice(0, -1).join(', ')} ${word} ${all.at(-1)}` : all.join();
}

export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatCount(count)} ${count === 1 ? noun : plural}`;
}

/** A user's text in quotes for a message, cut short where it is long. */
export const quoted = (text: string): string => `"${text.length > 60 ? `${text.slice(0, 59)}…` : text}"`;

/** A spreadsheet's name for a column counted from 0: A to Z, then AA. */
export const columnLetters = (column: number): string =>
  (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
