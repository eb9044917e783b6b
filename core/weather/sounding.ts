import { z } from 'zod';

/**
 * One cleaned radiosonde ascent. It is stored by content hash and embedded in scenario files, so this shape is
 * permanent. Each group holds parallel arrays in strictly rising height above sea level.
 */
export interface Sounding {
  readonly station: string | null;
  /** UTC, as `2010-12-09T12:00:00Z`. */
  readonly time: string | null;
  readonly position: { readonly latitudeDeg: number; readonly longitudeDeg: number } | null;
  /** At least two levels. */
  readonly air: {
    readonly geopotentialHeightsM: readonly number[];
    readonly pressuresHpa: readonly number[];
    readonly temperaturesC: readonly number[];
  };
  /** May be empty. Directions are where the wind comes from, clockwise from north. */
  readonly wind: {
    readonly geopotentialHeightsM: readonly number[];
    readonly directionsDeg: readonly number[];
    readonly speedsMps: readonly number[];
  };
}

/** 1 to 12, or null for a sounding with no date. */
export const monthOf = ({ time }: Sounding): number | null =>
  time === null ? null : Number(time.slice(5, 7));

export function soundingName({ station, time }: Pick<Sounding, 'station' | 'time'>): string {
  const when = time === null ? 'undated' : `${time.slice(0, 10)} ${time.slice(11, 16)} UTC`;
  return station === null ? when : `${when}, ${station}`;
}

export const MAX_SOUNDING_LEVELS = 50_000;
export const MAX_STATION_LENGTH = 80;

/** Beyond anything a balloon has measured. */
export const POSSIBLE_VALUES = {
  heightM: { min: -1000, max: 60_000 },
  pressureHpa: { min: 0.1, max: 1100 },
  temperatureC: { min: -120, max: 65 },
  directionDeg: { min: 0, max: 360 },
  speedMps: { min: 0, max: 180 },
} as const;

const levels = ({ min, max }: { min: number; max: number }) =>
  z.array(z.number().min(min).max(max)).max(MAX_SOUNDING_LEVELS);

const heights = levels(POSSIBLE_VALUES.heightM).refine(
  (values) => values.every((value, index) => index === 0 || value > values[index - 1]!),
  'Heights must rise from each level to the next.',
);

const haveOneLength = (lists: Record<string, readonly number[]>): boolean =>
  new Set(Object.values(lists).map((list) => list.length)).size === 1;
const UNEVEN = 'Each list must have one value for every height.';

export const soundingSchema: z.ZodType<Sounding, Sounding> = z.strictObject({
  station: z.string().min(1).max(MAX_STATION_LENGTH).nullable(),
  time: z.iso.datetime({ precision: 0 }).nullable(),
  position: z
    .strictObject({ latitudeDeg: z.number().min(-90).max(90), longitudeDeg: z.number().min(-180).max(180) })
    .nullable(),
  air: z
    .strictObject({
      geopotentialHeightsM: heights.min(2),
      pressuresHpa: levels(POSSIBLE_VALUES.pressureHpa),
      temperaturesC: levels(POSSIBLE_VALUES.temperatureC),
    })
    .refine(haveOneLength, UNEVEN),
  wind: z
    .strictObject({
      geopotentialHeightsM: heights,
      directionsDeg: levels(POSSIBLE_VALUES.directionDeg),
      speedsMps: levels(POSSIBLE_VALUES.speedMps),
    })
    .refine(haveOneLength, UNEVEN),
});
