// What the labels of a modem table mean, and how its rows are named.
import { plainTypography } from '../../core/notation/number.ts';

export type EfficiencyUnit = 'bit/symbol' | 'bit/s/Hz';

/** Where a table gives several, the first that it has is read: each needs less converting than the next. */
export const THRESHOLDS = ['Es/N0', 'Eb/N0', 'C/N'] as const;
export const EFFICIENCIES = ['bit/symbol', 'bit/s/Hz', 'efficiency'] as const;
export const NAME_PARTS = ['name', 'index', 'modulation', 'code rate'] as const;

export type Threshold = (typeof THRESHOLDS)[number];
export type Role = Threshold | (typeof EFFICIENCIES)[number] | (typeof NAME_PARTS)[number] | 'roll-off';

/** `bitsPerSymbol` and `Bits/symbol` become `bits per symbol` and `bits symbol`. */
const wordsOf = (label: string): string =>
  label
    .slice(0, 200)
    .normalize('NFKC')
    .replace(/(?<=[a-z\d])(?=[A-Z][a-z])/g, ' ')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}%]+/gu, ' ')
    .trim();

/** The first that fits. C/N0 is in dB-Hz and S/N may be a serial number, so neither is taken for C/N. */
const ROLES: readonly (readonly [Role | undefined, RegExp])[] = [
  [undefined, /\b(?:margin|loss|linear|dbm|dbw|db ?hz|power)\b/],
  ['Es/N0', /\be ?s ?n ?[0o](?:db)?\b/],
  ['Eb/N0', /\be ?b ?n ?[0o](?:db)?\b/],
  ['C/N', /\b(?:c ?n(?! [0o]\b)|[cs]i?nr|s n db)(?:db)?\b/],
  ['bit/symbol', /\b(?:(?:bits?|b) ?(?:per ?)?sym(?:bol)?s?|bpcu|bps baud)\b/],
  ['bit/s/Hz', /\b(?:(?:bits?|b) (?:per )?s(?:ec(?:ond)?)?|bps|bits?) ?(?:per )?h(?:ert)?z\b/],
  ['efficiency', /^(?!.*%).*\b(?:spectral)?eff(?:iciency)?\b|^(?:se|η)$/],
  ['roll-off', /^roll ?off\b/],
  ['index', /^(?:(?:mcs|cqi|modcod|mode) )?(?:index|id|no|number)$|^(?:mcs|cqi)$/],
  ['name', /\b(?:name|mod ?cods?|modes?|modulation (?:and )?(?:coding|code|fec))\b/],
  ['modulation', /^(?:mod|modulation(?: scheme| type)?|constellation)$/],
  ['code rate', /\b(?:cod(?:e|ing) ?rate|fec)\b|^(?:rate|code|coding)$/],
];

export function roleOf(label: string): Role | undefined {
  const words = wordsOf(label);
  return ROLES.find(([, pattern]) => pattern.test(words))?.[0];
}

export function efficiencyUnitOf(text: string): EfficiencyUnit | undefined {
  const role = roleOf(text);
  return role === 'bit/symbol' || role === 'bit/s/Hz' ? role : undefined;
}

export const COMPLETE_HEADER = 2;

/** Under `COMPLETE_HEADER` unless the labels hold both an efficiency and a threshold. */
export function headerScore(labels: readonly string[]): number {
  const roles = labels.map(roleOf);
  const has = (wanted: readonly Role[]) => Number(wanted.some((role) => roles.includes(role)));
  const quantities = has(EFFICIENCIES) + has(THRESHOLDS);
  return quantities === COMPLETE_HEADER ? quantities + has(NAME_PARTS) : quantities;
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];
const MONTH = `(${MONTHS.join('|')})[a-z]*\\.?`;
const DATES = [
  /^(?:\(a date: )?\d{4}[-/](\d\d?)[-/](\d\d?)(?:\)|[ T][\d:]+)?$/,
  /^(\d\d?)[-./](\d\d?)[-./](?:\d\d){1,2}$/,
  new RegExp(`^(\\d\\d?)[-. ]+${MONTH}(?:[- ](?:\\d\\d){1,2})?$`, 'i'),
  new RegExp(`^${MONTH}[- ](\\d\\d?)$`, 'i'),
];

/** A spreadsheet takes 1/2 for a date. A code rate is under 1, so it does not matter which part became the month. */
export function codeRateFromDate(text: string): string | undefined {
  const parts = DATES.map((pattern) => pattern.exec(text)?.slice(1)).find(Boolean);
  if (!parts) return undefined;
  const numbers = parts.map((part) => MONTHS.indexOf(part.toLowerCase()) + 1 || Number(part));
  return `${Math.min(...numbers)}/${Math.max(...numbers)}`;
}

/** The bits that a symbol holds after coding, where a name such as "8PSK 3/4" tells. Framing takes a little more. */
export function codedBitsOf(name: string): number | undefined {
  const plain = plainTypography(name);
  const [, letter, before, after] =
    /([BQ])PSK|(?<!\d)(\d+)[- ]?(?:A?PSK|QAM)|QAM-?(\d+)(?![\d/])/i.exec(plain) ?? [];
  const [, kept, sent] = /(?<![\d/])(\d+)\/(\d+)(?![\d/])(?!-?BPSK)/i.exec(plain) ?? [];
  const points = letter === undefined ? Number(before ?? after) : /b/i.test(letter) ? 2 : 4;
  const bits = (Math.log2(points) * Number(kept)) / Number(sent);
  return bits > 0 ? bits : undefined;
}
