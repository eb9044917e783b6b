import { interpolateLinear } from '../../core/math/interpolate.ts';
import type { Sounding } from '../../core/weather/sounding.ts';
import type { Row } from './ascent.ts';
import {
  breaksHydrostatics,
  hasImpossibleAir,
  hasImpossibleWind,
  speedJumps,
  spikes,
  temperatureJumps,
} from './plausibility.ts';

export interface CleanLevels extends Pick<Sounding, 'air' | 'wind'> {
  /** How many rows had pressure, height and temperature in the file. */
  readonly fullLevels: number;
  readonly warnings: readonly string[];
}

/** With more impossible rows than this, the units or columns are wrong and the rest cannot be trusted either. */
const MAX_IMPOSSIBLE_SHARE = 0.2;

const isFull = (row: Row): boolean => !Number.isNaN(row.pressureHpa + row.heightM + row.temperatureC);
const hasWind = (row: Row): boolean => !Number.isNaN(row.heightM + row.directionDeg + row.speedMps);

/** Far finer than any measurement. It keeps stored text short, and adding 0 removes the -0 that JSON would lose. */
const rounded = (value: number, perUnit: number): number => Math.round(value * perUnit) / perUnit + 0;

/** In rising order of the key; of rows with equal keys, the first in the file. */
function sortedDistinct(rows: readonly Row[], key: (row: Row) => number): Row[] {
  return rows
    .toSorted((a, b) => key(a) - key(b))
    .filter((row, index, sorted) => index === 0 || key(row) > key(sorted[index - 1]!));
}

const byFallingPressure = (rows: readonly Row[]): Row[] => sortedDistinct(rows, (row) => -row.pressureHpa);
const byHeight = (rows: readonly Row[]): Row[] => sortedDistinct(rows, (row) => row.heightM);

/** A row with only a pressure gets its height linearly in ln P between the full rows, and none beyond them. */
function withHeights(rows: readonly Row[]): Row[] {
  const anchors = byFallingPressure(rows.filter(isFull));
  const levels = anchors.map((row) => -Math.log(row.pressureHpa));
  const heightsM = anchors.map((row) => row.heightM);
  const heightAt = (level: number): number =>
    level >= levels[0]! && level <= levels.at(-1)! ? interpolateLinear(levels, heightsM, level) : NaN;
  return rows.map((row) => ({
    ...row,
    heightM: rounded(Number.isNaN(row.heightM) ? heightAt(-Math.log(row.pressureHpa)) : row.heightM, 100),
  }));
}

function describeRow({ pressureHpa, heightM, temperatureC, directionDeg, speedMps }: Row): string {
  const values = { hPa: pressureHpa, m: heightM, '°C': temperatureC, degrees: directionDeg, 'm/s': speedMps };
  return Object.entries(values)
    .filter(([, value]) => !Number.isNaN(value))
    .map(([unit, value]) => `${rounded(value, 10)} ${unit}`)
    .join(', ');
}

/** Sorted temperature and wind levels without impossible values, or the reason why there are none to use. */
export function cleanLevels(rows: readonly Row[]): CleanLevels | { readonly problem: string } {
  const impossible = new Set<Row>();
  const without = (from: readonly Row[], faulty: readonly Row[]): readonly Row[] => {
    if (faulty.length === 0) return from;
    const left = new Set(faulty);
    for (const row of faulty) impossible.add(row);
    return from.filter((row) => !left.has(row));
  };

  const inRange = without(rows, rows.filter(hasImpossibleAir));
  const placed = withHeights(
    without(inRange, spikes(byFallingPressure(inRange.filter(isFull)), breaksHydrostatics)),
  );
  const temperatures = byHeight(placed.filter(isFull));
  const air = without(temperatures, spikes(temperatures, temperatureJumps));
  const reportedWinds = placed.filter(hasWind);
  const winds = byHeight(without(reportedWinds, reportedWinds.filter(hasImpossibleWind)));
  const wind = without(winds, spikes(winds, speedJumps));

  const [example] = impossible;
  const finding = example && `${impossible.size} of its ${rows.length} rows, such as ${describeRow(example)}`;
  if (finding && impossible.size > Math.max(1, MAX_IMPOSSIBLE_SHARE * rows.length)) {
    return { problem: `There are impossible values in ${finding}. Check the units and columns.` };
  }
  if (air.length < 2)
    return { problem: 'It has fewer than two usable levels with pressure, height and temperature.' };
  return {
    air: {
      geopotentialHeightsM: air.map((row) => row.heightM),
      pressuresHpa: air.map((row) => rounded(row.pressureHpa, 1000)),
      temperaturesC: air.map((row) => rounded(row.temperatureC, 1000)),
    },
    wind: {
      geopotentialHeightsM: wind.map((row) => row.heightM),
      directionsDeg: wind.map((row) => rounded(row.directionDeg, 1000)),
      speedsMps: wind.map((row) => rounded(row.speedMps, 1000)),
    },
    fullLevels: rows.filter(isFull).length,
    warnings: [
      ...(finding ? [`Impossible values were left out of ${finding}.`] : []),
      ...(wind.length < 2 ? ['It has no wind profile, so it gives no Cn² and the preset is used.'] : []),
    ],
  };
}
