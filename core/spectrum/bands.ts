// The bands that the Radio Regulations, as revised in 2023, identify for high-altitude platforms.
import { REGIONS as ALL, type Region } from './region.ts';

/** Up is from the ground to the platform. */
export type LinkDirection = 'up' | 'down';

/** A range of frequency that is open to one direction. */
export interface Band {
  readonly fromGhz: number;
  readonly toGhz: number;
  readonly direction: LinkDirection;
  readonly regions: readonly Region[];
  /** Of Article 5. */
  readonly footnote: string;
  readonly resolution: number;
  /** Where it is not open throughout its Regions; follows the word "only". */
  readonly national?: string;
  /** What else the footnote asks. */
  readonly condition?: string;
}

type Terms = Omit<Band, 'fromGhz' | 'toGhz' | 'direction' | 'regions'>;
type Row = readonly [number, number, LinkDirection | 'both', readonly Region[], Partial<Terms>?];

function identified(footnote: string, resolution: number, rows: Row[], shared?: Partial<Terms>): Band[] {
  return rows.flatMap(([fromGhz, toGhz, directions, regions, own]) =>
    (directions === 'both' ? (['up', 'down'] as const) : [directions]).map((direction) => ({
      ...{ fromGhz, toGhz, direction, regions, footnote, resolution },
      ...shared,
      ...own,
    })),
  );
}

const HIBS = { condition: 'for a platform that serves as a mobile base station (HIBS)' };
const GATEWAYS = { condition: 'for gateway links' };
const UNPROTECTED = { condition: 'without protection from other services' };

/** No. 1.66A: a high-altitude platform station is between these altitudes. */
export const HAPS_ALTITUDE_KM = { min: 20, max: 50 };

/** In order of frequency. */
// prettier-ignore
export const BANDS: readonly Band[] = [
  ...identified('5.312B', 213, [
    [0.694, 0.96, 'up', [1]],
    [0.698, 0.96, 'up', [2]],
    [0.728, 0.8053, 'down', [1, 2]],
    [0.8069, 0.83, 'down', [1, 2]],
    [0.835, 0.96, 'down', [1, 2]],
  ], HIBS),
  ...identified('5.314A', 213, [
    [0.698, 0.96, 'up', [3]],
    [0.728, 0.83, 'down', [3]],
    [0.835, 0.96, 'down', [3]],
  ], { ...HIBS, national: 'in 14 named countries, some of which have only parts of it' }),
  ...identified('5.388A', 221, [
    [1.71, 1.98, 'up', ALL],
    [1.785, 1.98, 'down', [1, 2]],
    [1.815, 1.98, 'down', [3]],
    [2.01, 2.025, 'both', [1, 3]],
    [2.11, 2.17, 'down', [1, 3]],
    [2.11, 2.16, 'down', [2]],
  ], HIBS),
  ...identified('5.409A', 218, [
    [2.5, 2.69, 'up', [1, 2]],
    [2.5, 2.655, 'up', [3]],
    [2.51, 2.69, 'down', [1, 2]],
    [2.535, 2.655, 'down', [3]],
  ], HIBS),
  ...identified('5.457', 150, [
    [6.44, 6.52, 'down', [1, 3]],
    [6.56, 6.64, 'up', [1, 3]],
  ], { ...GATEWAYS, national: 'in Australia, Burkina Faso, Côte d’Ivoire, Mali and Nigeria' }),
  ...identified('5.530E', 165, [[21.4, 22, 'down', [2]]]),
  ...identified('5.532AA', 166, [[24.25, 25.25, 'down', [2]]]),
  ...identified('5.534A', 166, [
    [25.25, 25.5, 'up', [2]],
    [25.5, 27, 'up', [2], GATEWAYS],
    [27, 27.5, 'down', [2]],
  ]),
  ...identified('5.537A', 145, [
    [27.9, 28.2, 'down', [1, 3], { national: 'in 24 named countries' }],
    [27.9, 28.2, 'down', [2], { national: 'by agreement between countries' }],
  ], UNPROTECTED),
  ...identified('5.543B', 167, [[31, 31.3, 'both', ALL]]),
  ...identified('5.550D', 168, [
    [38, 39.5, 'up', ALL],
    [38, 39.5, 'down', ALL, { condition: `with the agreement of nearby countries, and ${UNPROTECTED.condition}` }],
  ]),
  ...identified('5.552A', 122, [
    [47.2, 47.5, 'both', ALL],
    [47.9, 48.2, 'both', ALL],
  ]),
];
