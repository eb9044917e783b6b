import { fromDb } from '../math/units.ts';
import { formatNumber } from './display.ts';

const PREFIXES = ['p', 'n', 'µ', 'm', '', 'k', 'M', 'G'];

export function formatWatts(powerDbm: number): string {
  const watts = Number(fromDb(powerDbm - 30).toPrecision(3));
  const thousands = Math.min(3, Math.max(-4, Math.floor(Math.log10(watts) / 3)));
  return `${formatNumber(watts / 1000 ** thousands, 3)} ${PREFIXES[thousands + 4]}W`;
}

/** Undefined for a quantity that is no power. */
export function inWatts(value: number, unit: string): string | undefined {
  if (unit === 'dBm') return formatWatts(value);
  return unit === 'dBW' ? formatWatts(value + 30) : undefined;
}
