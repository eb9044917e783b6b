import { InputError } from '../errors.ts';
import { plainTypography } from './number.ts';
import { quoted } from './display.ts';

export type Hemisphere = 'N' | 'S' | 'E' | 'W';

/** An angle as it was written, before any check of its range. */
export interface WrittenAngle {
  readonly magnitudeDeg: number;
  readonly sign: '' | '+' | '-';
  readonly hemisphere: Hemisphere | undefined;
}

export const MAX_COORDINATE_LENGTH = 120;

const PART = String.raw`(\d+(?:\.\d*)?|\.\d+)`;
const GAP = String.raw`[:_ -]`;
const SEXAGESIMAL = new RegExp(
  `^${PART}(?:°|(?:° ?|°-|${GAP})${PART}(?:'|(?:' ?|'-|${GAP})${PART}["']?)?)?$`,
);
const SCIENTIFIC = /^\d+(?:[.,]\d+[eE][+-]?|[eE][+-]|e)\d+$/;
/** ddmm and ddmmss, with three digits of degrees in a longitude, as in aviation, NMEA and ITU notices. */
const PACKED_LATITUDE = /^(\d\d)(\d\d)(\d\d)?(\.\d+)?$/;
const PACKED_LONGITUDE = /^(\d\d\d)(\d\d)(\d\d)?(\.\d+)?$/;

/** Reads decimal degrees, degrees and minutes, or degrees, minutes and seconds, with any usual marks. */
export function readAngle(text: string): WrittenAngle {
  const refuse = (cause: string) => new InputError(`${quoted(text.trim())} ${cause}`);
  if (text.length > MAX_COORDINATE_LENGTH) throw refuse('is too long to be a coordinate.');
  const plain = plainMarks(text);
  if (/^\d+D ?\d+M ?[\d.,]+S$/.test(plain)) {
    throw refuse('is ambiguous: S may mean seconds or south. Write it as 33°54\'00"S, or with N.');
  }
  if (/^O ?\d|[\d°'" ]O$/.test(plain)) {
    throw refuse('is ambiguous: O means east in some languages and west in others. Write E or W.');
  }

  const { sign, hemisphere, digits } = splitDirection(withoutUnitWords(plain));
  if (SCIENTIFIC.test(digits)) return { magnitudeDeg: Number(digits.replace(',', '.')), sign, hemisphere };
  const parts = splitParts(digits, hemisphere);
  if (!parts) throw refuse('is not a coordinate. Write it like -33.9, 33.9 S or 33°54\'00"S.');
  if (parts.slice(0, -1).some((part) => part.includes('.'))) {
    throw refuse('has a fraction before its last part. Only the last of degrees, minutes and seconds may.');
  }
  const [degrees = 0, minutes = 0, seconds = 0] = parts.map(Number);
  if (minutes >= 60) throw refuse(`has ${minutes} minutes; minutes must be under 60.`);
  if (seconds >= 60) throw refuse(`has ${seconds} seconds; seconds must be under 60.`);
  return { magnitudeDeg: degrees + (minutes + seconds / 60) / 60, sign, hemisphere };
}

/** Text in which the marks are ° ' " and the hemispheres are single letters. */
export const plainMarks = (text: string): string =>
  plainTypography(text)
    .replace(/^'(?=[+-])/, '')
    .replace(/Â?[°º˚⁰∘*]/g, '°')
    .replace(/[′’‘´`ʹʼ]/g, "'")
    .replace(/[″”“ʺ˝¨]|''/g, '"')
    .replace(/(?<![a-z])(?:north|nord|south|sud|süd|east|west)(?![a-z])/gi, (word) => word[0]!.toUpperCase());

function withoutUnitWords(text: string): string {
  const marked = text
    .replace(/(?<=\d) ?(?:degrees?|deg|d(?![a-z])|o(?= ?\d))/gi, '°')
    .replace(/(?<=\d) ?(?:seconds?|secs?)/gi, '"')
    // A lone s means seconds only after a lone m; anywhere else it means south.
    .replace(/(?<=\d ?m ?[\d.,]+) ?s|(?<=\d ?M ?[\d.,]+)S(?= ?[NSEW]$)/, '"')
    .replace(/(?<=°.*\d) ?(?:minutes?|mins?|m)/i, "'");
  return marked.replace(/ ?([°'":])(?:, )? ?/g, '$1');
}

function splitDirection(text: string): Omit<WrittenAngle, 'magnitudeDeg'> & { digits: string } {
  // The letter may also stand in for the degree mark: 40N2646, 79W58'56".
  const inner = /^(\d{1,3})[° ]?([NSEW]) ?(\d\d)[' ]?(\d\d(?:[.,]\d+)?)?"?$/.exec(text);
  const reordered = inner ? `${inner[2]!}${inner[1]!} ${inner[3]!} ${inner[4] ?? ''}`.trim() : text;
  const letter = /^([NSEW])[ :]?|(?:, ?| |(?<=\d)-)?([NSEW])\.?$/i.exec(reordered);
  const rest = letter ? reordered.replace(letter[0], '') : reordered;
  return {
    hemisphere: (letter?.[1] ?? letter?.[2])?.toUpperCase() as Hemisphere | undefined,
    sign: rest.startsWith('-') ? '-' : rest.startsWith('+') ? '+' : '',
    digits: rest.replace(/^[+-] ?/, ''),
  };
}

/** Degrees, then minutes and seconds where they are given. */
function splitParts(digits: string, hemisphere: Hemisphere | undefined): string[] | undefined {
  // Surveyors put the mark over the decimal point: 46".5.
  const text = digits.replace(',', '.').replace(/([°'"])(\.\d+)$/, '$2$1');
  if (hemisphere !== undefined) {
    const packed = ('NS'.includes(hemisphere) ? PACKED_LATITUDE : PACKED_LONGITUDE).exec(text);
    if (packed) return `${packed.slice(1, 4).join(' ').trim()}${packed[4] ?? ''}`.split(' ');
    if (/^\d+\.\d\d\.\d\d$/.test(text)) return text.split('.');
  }
  // Packed digits with no letter: 0030 is not 30 degrees.
  if (/^0\d{3}/.test(text)) return undefined;
  return SEXAGESIMAL.exec(text)?.slice(1).filter(Boolean);
}
