// The four of ITU's digital maps that a look-up can use: what each holds, and how a value is read from it.
import { InputError } from '../errors.ts';
import type { Coordinates } from '../notation/coordinate.ts';
import { quoted } from '../notation/display.ts';
import type { RadioClimate } from './climate-estimate.ts';

/** Towns among ITU's validation examples, on both sides of Greenwich and of the tropic. */
export const EXAMPLE_PLACES = {
  London: { latitudeDeg: 51.5, longitudeDeg: -0.14 },
  Rome: { latitudeDeg: 41.9, longitudeDeg: 12.49 },
  Miami: { latitudeDeg: 25.78, longitudeDeg: -80.22 },
  Delhi: { latitudeDeg: 28.717, longitudeDeg: 77.3 },
  'Kuala Lumpur': { latitudeDeg: 3.133, longitudeDeg: 101.7 },
} as const satisfies Record<string, Coordinates>;

export type ExamplePlace = keyof typeof EXAMPLE_PLACES;

export interface ItuMap {
  readonly recommendation: `P.${number}`;
  /** The one that the examples are of. */
  readonly edition: number;
  readonly quantity: keyof RadioClimate;
  readonly gives: string;
  /** What else a user may call it. */
  readonly aliases: readonly string[];
  readonly fileName: string;
  /** Rows run from pole to pole, and columns eastward all the way round, so that the last repeats the first. */
  readonly grid: { readonly first: Coordinates; readonly stepDeg: number };
  /** That of the file, of `plausible`, of `examples` and of `tolerance`. */
  readonly unit: string;
  /** Added to the file's value to give the quantity. */
  readonly offset: number;
  readonly plausible: readonly [min: number, max: number];
  readonly examples: Readonly<Record<ExamplePlace, number>>;
  /** Allows for a file whose numbers have been rounded. */
  readonly tolerance: number;
}

const SOUTH_WEST = { latitudeDeg: -90, longitudeDeg: -180 };

export const ITU_MAPS: readonly ItuMap[] = [
  {
    recommendation: 'P.837',
    edition: 7,
    quantity: 'rainRateMmH',
    gives: 'Rain rate',
    aliases: ['rain', 'rainfall'],
    fileName: 'R001.TXT',
    grid: { first: SOUTH_WEST, stepDeg: 0.125 },
    unit: 'mm/h',
    offset: 0,
    plausible: [0, 400],
    examples: { London: 26.481, Rome: 33.936, Miami: 78.298, Delhi: 63.597, 'Kuala Lumpur': 99.148 },
    tolerance: 0.5,
  },
  {
    recommendation: 'P.839',
    edition: 4,
    quantity: 'rainHeightKm',
    gives: 'Rain height',
    aliases: ['height', 'isotherm'],
    fileName: 'h0.txt',
    grid: { first: { latitudeDeg: 90, longitudeDeg: 0 }, stepDeg: 1.5 },
    unit: 'km',
    // The file has the height of the 0 °C isotherm.
    offset: 0.36,
    plausible: [0, 10],
    examples: { London: 2.093, Rome: 2.687, Miami: 4.209, Delhi: 4.898, 'Kuala Lumpur': 4.598 },
    tolerance: 0.006,
  },
  {
    recommendation: 'P.1510',
    edition: 1,
    quantity: 'temperatureC',
    gives: 'Temperature',
    aliases: ['temp'],
    fileName: 'T_Annual.TXT',
    grid: { first: SOUTH_WEST, stepDeg: 0.75 },
    unit: 'K',
    offset: -273.15,
    plausible: [180, 330],
    examples: { London: 283.611, Rome: 288.09, Miami: 297.575, Delhi: 298.058, 'Kuala Lumpur': 299.605 },
    tolerance: 0.06,
  },
  {
    recommendation: 'P.453',
    edition: 14,
    quantity: 'wetRefractivity',
    gives: 'Humidity',
    aliases: ['nwet', 'refractivity'],
    fileName: 'NWET_Annual_50.TXT',
    grid: { first: SOUTH_WEST, stepDeg: 0.75 },
    unit: 'N-units',
    offset: 0,
    plausible: [0, 250],
    examples: { London: 50.389, Rome: 61.219, Miami: 113.274, Delhi: 75.66, 'Kuala Lumpur': 128.141 },
    tolerance: 0.06,
  },
];

/** Lists every edition. A direct link to a zip would break when its edition is superseded. */
export const pageOf = ({ recommendation }: ItuMap): string =>
  `https://www.itu.int/rec/R-REC-${recommendation}`;

export const titleOf = ({ recommendation }: ItuMap, edition: number): string =>
  `ITU-R ${recommendation}-${edition}`;

export const shapeOf = ({ grid }: ItuMap) => ({
  rows: 180 / grid.stepDeg + 1,
  columns: 360 / grid.stepDeg + 1,
});

/** By its Recommendation, however that is written, by what it gives, or by its file. */
export function findMap(name: string): ItuMap {
  const letters = (text: string): string => text.toLowerCase().replace(/\.txt$|[^a-z\d]/g, '');
  const number = /^[a-z .-]*(\d{3,4})(?!\d)/i.exec(name)?.[1];
  const found = ITU_MAPS.find(
    ({ recommendation, gives, fileName, aliases }) =>
      recommendation === `P.${number}` || [gives, fileName, ...aliases].map(letters).includes(letters(name)),
  );
  if (found) return found;
  const known = ITU_MAPS.map(({ recommendation, gives }) => `${recommendation} (${gives.toLowerCase()})`);
  throw new InputError(`No map is called ${quoted(name)}. Use one of ${known.join(', ')}.`);
}

/**
 * A map's values row by row, as whole numbers of ten-millionths. That keeps every digit of ITU's text in half the
 * memory of doubles; 32-bit floats would change the last digits of its examples.
 */
export type GridValues = Uint32Array;
export const STEPS_PER_UNIT = 1e7;

/** By bilinear interpolation (P.1144, annex 1), in the unit of the file. */
export function gridValueAt(map: ItuMap, values: GridValues, place: Coordinates): number {
  const { first, stepDeg } = map.grid;
  const { rows, columns } = shapeOf(map);
  const eastDeg = (place.longitudeDeg - first.longitudeDeg) % 360;
  const y = Math.abs(place.latitudeDeg - first.latitudeDeg) / stepDeg;
  const x = (eastDeg < 0 ? eastDeg + 360 : eastDeg) / stepDeg;
  const [row, column] = [Math.min(Math.floor(y), rows - 2), Math.min(Math.floor(x), columns - 2)];
  const between = (from = NaN, to = NaN, share: number): number => from + (to - from) * share;
  const along = (at: number): number => between(values[at], values[at + 1], x - column);
  const corner = row * columns + column;
  return between(along(corner), along(corner + columns), y - row) / STEPS_PER_UNIT;
}
