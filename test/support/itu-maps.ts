// Stand-ins for ITU's maps, which the project may not hold: the right shape, made-up values, and examples put in.
import { strToU8, zipSync } from 'fflate';
import { EXAMPLE_PLACES, findMap } from '../../core/places/itu-maps.ts';

/** As ITU's own notes give them, apart from the product's table: rows, first latitude, first longitude, step. */
const LAYOUTS = {
  'P.837': [1441, -90, -180, 0.125],
  'P.839': [121, 90, 0, 1.5],
  'P.1510': [241, -90, -180, 0.75],
  'P.453': [241, -90, -180, 0.75],
} as const;

const USUAL_VALUES = { 'P.837': 45, 'P.839': 3, 'P.1510': 285, 'P.453': 60 };

type Recommendation = keyof typeof LAYOUTS;
type Example = readonly [latitudeDeg: number, longitudeDeg: number, value: number];

/** What a stand-in holds away from the examples. It changes along both axes, and joins up at the date line. */
export const madeUpValue = (name: Recommendation, latitudeDeg: number, longitudeDeg: number): number =>
  USUAL_VALUES[name] + latitudeDeg / 90 + Math.abs(((longitudeDeg + 450) % 360) - 180) / 180;

function checkedExamples(name: Recommendation): Example[] {
  const { examples } = findMap(name);
  return Object.entries(EXAMPLE_PLACES).map(([town, { latitudeDeg, longitudeDeg }]) => [
    latitudeDeg,
    longitudeDeg,
    examples[town as keyof typeof examples],
  ]);
}

/** The four nodes around each example have its value. */
export function standInGrid(
  name: Recommendation,
  examples: readonly Example[] = checkedExamples(name),
): number[][] {
  const [rows, firstLatitude, firstLongitude, step] = LAYOUTS[name];
  const northward = firstLatitude < 0 ? step : -step;
  const grid = Array.from({ length: rows }, (_, row) =>
    Array.from({ length: 2 * rows - 1 }, (_, column) =>
      madeUpValue(name, firstLatitude + row * northward, firstLongitude + column * step),
    ),
  );
  for (const [latitude, longitude, value] of examples) {
    const row = Math.floor((latitude - firstLatitude) / northward);
    const column = Math.floor(((longitude - firstLongitude + 360) % 360) / step);
    for (const nodes of grid.slice(row, row + 2)) nodes.fill(value, column, column + 2);
  }
  return grid;
}

export function gridText(grid: readonly (readonly number[])[], decimals = 3): string {
  const scale = 10 ** decimals;
  return grid.map((row) => `${row.map((value) => Math.round(value * scale) / scale).join(' ')}\r\n`).join('');
}

export function zipOf(files: Record<string, string | Uint8Array>, level: 0 | 1 = 1): Uint8Array {
  const members = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return zipSync(Object.fromEntries(members) as Record<string, Uint8Array>, { level });
}

export const standInZip = (name: Recommendation): Uint8Array =>
  zipOf({ [findMap(name).fileName]: gridText(standInGrid(name)) });
