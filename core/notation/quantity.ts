import { listOf } from './display.ts';
import { InputError } from '../errors.ts';
import {
  METRES_PER_FOOT,
  METRES_PER_NAUTICAL_MILE,
  toDb,
  toDegrees,
  toRadians,
  ZERO_CELSIUS_K,
} from '../math/units.ts';
import { isAmbiguousNumber, parseNumber, plainTypography } from './number.ts';

type Conversion = number | ((value: number) => number);

const MICRORADIANS_PER_DEGREE = toRadians(1e6);
/** As many as a field shows, and few enough to drop the binary residue of a conversion. */
const DIGITS = 10;

const WATTS = { W: 1, mW: 1e-3, µW: 1e-6, nW: 1e-9, kW: 1e3 };

/** Each of those, as decibels over a reference. */
const wattsOver = (referenceW: number): Record<string, Conversion> =>
  Object.fromEntries(
    Object.entries(WATTS).map(([unit, unitW]) => [
      unit,
      (value: number) => toDb(value * (unitW / referenceW)),
    ]),
  );

/** Stands for a pure number that is a share of a whole. */
export const SHARE = 'share';

/**
 * For the unit of each input, the others that it may be given in. Each list holds only what is usual for
 * such an input: "nm" for a distance in km would more likely mean nautical miles than nanometres.
 */
const CONVERSIONS: Readonly<Record<string, Readonly<Record<string, Conversion>>>> = {
  km: { m: 1e-3, ft: METRES_PER_FOOT / 1000, nmi: METRES_PER_NAUTICAL_MILE / 1000 },
  m: { mm: 1e-3, cm: 1e-2, km: 1e3, ft: METRES_PER_FOOT, in: METRES_PER_FOOT / 12 },
  nm: { µm: 1e3 },
  dBm: { ...wattsOver(1e-3), dBW: (value) => value + 30 },
  dBW: { ...wattsOver(1), dBm: (value) => value - 30 },
  'dB/K': { 'dBi/K': 1 },
  dBi: { dB: 1 },
  GHz: { MHz: 1e-3 },
  MHz: { kHz: 1e-3, GHz: 1e3 },
  'Gbit/s': { 'Mbit/s': 1e-3, Gbps: 1, Mbps: 1e-3 },
  'Mbit/s': { 'kbit/s': 1e-3, 'Gbit/s': 1e3, kbps: 1e-3, Mbps: 1, Gbps: 1e3, 'Mb/s': 1, 'Gb/s': 1e3 },
  h: { min: 1 / 60, hours: 1, days: 24, years: 8766 },
  ms: { µs: 1e-3, s: 1e3 },
  µrad: { mrad: 1e3, nrad: 1e-3, arcsec: MICRORADIANS_PER_DEGREE / 3600 },
  '°': { deg: 1, rad: toDegrees(1), mrad: toDegrees(1e-3) },
  '°C': { C: 1, K: (value) => value - ZERO_CELSIUS_K, '°F': (value) => ((value - 32) * 5) / 9 },
  'm/s': { 'km/h': 1 / 3.6, kn: METRES_PER_NAUTICAL_MILE / 3600, kt: METRES_PER_NAUTICAL_MILE / 3600 },
  'mm/h': { 'mm/hr': 1, 'in/h': 25.4 },
  'kg/m²': { 'g/m²': 1e-3, mm: 1 },
  [SHARE]: { '%': 1e-2 },
};

/** Case is forgiven, but for megawatts and for bytes, where it is all that tells two units apart. */
const OTHER_BY_CASE = /^(MW|[kKMG]B(ps|\/s))$/;

const loosely = (unit: string): string => unit.normalize('NFKC').toLowerCase().replace('μ', 'u');

function notANumber(text: string): InputError {
  if (!isAmbiguousNumber(text))
    return new InputError(`“${text}” is not a number. Write it like 12, 0.5 or 1e-14.`);
  const [decimal, whole] = [text.replace(',', '.'), text.replace(',', '')];
  return new InputError(`“${text}” could be read two ways. Write ${decimal} or ${whole}.`);
}

function wrongUnit(given: string, unit: string): InputError {
  if (unit === '') return new InputError(`This is a plain number; leave out “${given}”.`);
  const units = [unit, ...Object.keys(CONVERSIONS[unit] ?? {})];
  const wanted = unit === SHARE ? 'as a fraction or in %' : `in ${listOf(units, 'or')}`;
  return new InputError(`“${given}” does not fit here; give it ${wanted}.`);
}

/** A number in `unit`, from text that may name that unit or another that fits: `1 W` for dBm is 30. */
export function parseQuantity(text: string, unit: string): number {
  const plain = plainTypography(text);
  const [, figure = plain, given] =
    /^([-+\d., '’]*\d[.,]?(?:e[+-]?\d+)?) ?((?!e[+-]?$)[\p{L}%°].*)?$/iu.exec(plain) ?? [];
  const number = parseNumber(figure);
  if (number === undefined) throw notANumber(isAmbiguousNumber(figure) ? figure : plain);
  if (given === undefined || (unit !== SHARE && loosely(given) === loosely(unit))) return number;

  const [, conversion] =
    Object.entries(CONVERSIONS[unit] ?? {}).find(([other]) => loosely(other) === loosely(given)) ?? [];
  if (conversion === undefined || OTHER_BY_CASE.test(given)) throw wrongUnit(given, unit);
  const converted = typeof conversion === 'number' ? number * conversion : conversion(number);
  if (!Number.isFinite(converted)) throw new InputError(`${plain} cannot be given in ${unit}.`);
  return Number(converted.toPrecision(DIGITS));
}

/** Several quantities, between semicolons, commas or spaces. A comma within a number is its decimal point. */
export function parseQuantities(text: string, unit: string): number[] {
  const plain = plainTypography(text);
  if (/^\d+,\d+$/.test(plain)) {
    const [decimal, list] = [plain.replace(',', '.'), plain.replace(',', ', ')];
    throw new InputError(`“${plain}” could be read two ways. Write “${decimal}” or “${list}”.`);
  }
  return plain
    .split(/;|,(?!\d)|(?<!\d),| (?=[.\d])/)
    .flatMap((part) => (/[.,].*,|,.*\./.test(part) ? part.split(',') : part))
    .filter((part) => part.trim() !== '')
    .map((part) => parseQuantity(part, unit));
}
