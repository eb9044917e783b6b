import { InputError } from '../errors.ts';
import { MAX_COORDINATE_LENGTH, plainMarks, readAngle } from './angle.ts';
import { quoted } from './display.ts';

export type Axis = 'latitude' | 'longitude';

export interface Coordinates {
  readonly latitudeDeg: number;
  readonly longitudeDeg: number;
}

const HEMISPHERES = { latitude: ['N', 'S'], longitude: ['E', 'W'] } as const;
const SWAP_HINT = 'Are latitude and longitude swapped?';

/** Degrees north or east; longitudes come back within ±180. Throws an InputError that gives the cause. */
export function parseCoordinate(text: string, axis: Axis): number {
  if (text.trim() === '') throw new InputError(`The ${axis} is empty. Fill it in; it is never taken as 0.`);
  const refuse = (cause: string) => new InputError(`${quoted(text.trim())} ${cause}`);
  const { magnitudeDeg, sign, hemisphere } = readAngle(text);
  const [positive, negative] = HEMISPHERES[axis];
  if (hemisphere !== undefined && hemisphere !== positive && hemisphere !== negative) {
    throw refuse(`is marked ${hemisphere}, but a ${axis} is ${positive} or ${negative}. ${SWAP_HINT}`);
  }
  if (hemisphere !== undefined && (sign === '-' || (sign === '+' && hemisphere === negative))) {
    throw refuse('is ambiguous: it has both a sign and a hemisphere letter. Keep one of them.');
  }

  const degrees = sign === '-' || hemisphere === negative ? 0 - magnitudeDeg : magnitudeDeg;
  const [least, most] = axis === 'latitude' ? [-90, 90] : [-180, 360];
  if (degrees < least || degrees > most) {
    const hint = magnitudeDeg > 360 ? 'Give WGS84 degrees, with their decimal mark.' : SWAP_HINT;
    throw refuse(`is not a ${axis}, which runs from ${least} to ${most} degrees. ${hint}`);
  }
  // Rounding drops the binary dust of the subtraction, so that 359.86 gives -0.14.
  return degrees > 180 ? Number((degrees - 360).toFixed(12)) : degrees;
}

/**
 * Both coordinates in one text, such as `40.4, -79.9` or `40°26'N 79°58'W`. Hemisphere letters decide
 * which is which; without them `first` does.
 */
export function parseCoordinatePair(text: string, first: Axis = 'latitude'): Coordinates {
  if (text.trim() === '') throw new InputError('The position is empty. Give a latitude and a longitude.');
  const refuse = (cause: string) => new InputError(`${quoted(text.trim())} ${cause}`);
  if (text.length > 2 * MAX_COORDINATE_LENGTH) throw refuse('is too long to be a position.');

  const plain = plainMarks(text);
  const wellKnownText = /^POINT ?\( ?(\S+) (\S+) ?\)$/i.exec(plain);
  if (wellKnownText) return readHalves([wellKnownText[1]!, wellKnownText[2]!], 'longitude');
  if (/^[+-]?\d+,\d+$/.test(plain)) {
    throw refuse('may be one number with a decimal comma. Put a space between latitude and longitude.');
  }
  const [halves, ...others] = possibleHalves(plain.replace(/^[([] ?(.*?) ?[)\]]$/, '$1'));
  if (!halves) throw refuse('is not a latitude and a longitude. Write them like 40.44, -79.98.');
  if (others.length > 0) throw refuse('can be split in several ways. Put a semicolon between the two.');
  return readHalves(halves, first);
}

type Halves = readonly [string, string];

function readHalves([left, right]: Halves, first: Axis): Coordinates {
  const letter = readAngle(left).hemisphere;
  const latitudeIsLeft = letter === undefined ? first === 'latitude' : 'NS'.includes(letter);
  return {
    latitudeDeg: parseCoordinate(latitudeIsLeft ? left : right, 'latitude'),
    longitudeDeg: parseCoordinate(latitudeIsLeft ? right : left, 'longitude'),
  };
}

/** Spaces and commas occur inside a coordinate too, so every cut is tried, the clearest separator first. */
function possibleHalves(text: string): Halves[] {
  for (const separator of [/ ?[;/|] ?/g, / ?, /g, /[ ,]+|(?<=[NS])(?=\d)|(?<=[\d'"°])(?=[EW]\d)/g]) {
    const found = [...text.matchAll(separator)]
      .map(({ index, 0: gap }): Halves => [text.slice(0, index), text.slice(index + gap.length)])
      .filter(areWrittenAlike);
    if (found.length > 0) return found;
  }
  return [];
}

/** Keeps a third number, such as a height, from passing as the minutes or the fraction of the second. */
function areWrittenAlike([left, right]: Halves): boolean {
  try {
    const [leftLetter, rightLetter] = [readAngle(left).hemisphere, readAngle(right).hemisphere];
    if (leftLetter !== undefined || rightLetter !== undefined) return !!leftLetter && !!rightLetter;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
  const bareParts = (half: string) => half.match(/\d \d/g)?.length ?? 0;
  const mixesMarks = (left + right).includes('.') && (left + right).includes(',');
  return !mixesMarks && Math.sign(bareParts(left)) === Math.sign(bareParts(right));
}

/** `33.90000° S`, or `33°54′00.0″ S`: to about a metre, and in a form that `parseCoordinate` reads. */
export function formatCoordinate(degrees: number, axis: Axis, style: 'decimal' | 'dms' = 'decimal'): string {
  const stepsPerDegree = style === 'decimal' ? 1e5 : 36_000;
  const steps = Math.round(Math.abs(degrees) * stepsPerDegree);
  const letter = HEMISPHERES[axis][degrees < 0 && steps > 0 ? 1 : 0];
  if (style === 'decimal') return `${(steps / stepsPerDegree).toFixed(5)}° ${letter}`;
  const minutes = String(Math.floor(steps / 600) % 60).padStart(2, '0');
  const seconds = ((steps % 600) / 10).toFixed(1).padStart(4, '0');
  return `${Math.floor(steps / stepsPerDegree)}°${minutes}′${seconds}″ ${letter}`;
}

/** To about a kilometre: "51.51° N, 0.13° W". */
export function describePlace({ latitudeDeg, longitudeDeg }: Coordinates): string {
  const eastDeg = longitudeDeg > 180 ? longitudeDeg - 360 : longitudeDeg;
  const angle = (deg: number, letters: string) => `${Math.abs(deg).toFixed(2)}° ${letters[deg < 0 ? 1 : 0]}`;
  return `${angle(latitudeDeg, 'NS')}, ${angle(eastDeg, 'EW')}`;
}
