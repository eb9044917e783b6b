import type { Position } from '../../geometry/wgs84.ts';
import type { NumberParameter } from '../../scenario/parameter.ts';

/** About 10 m. */
const COORDINATE_DECIMALS = 4;
const SIGNIFICANT_DIGITS = 3;

export function isInDecibels({ unit }: NumberParameter): boolean {
  return ['dB', 'dBm', 'dBi', 'dBW', 'dB/K'].includes(unit);
}

function decimalsOf(parameter: NumberParameter, value: number): number {
  if (parameter.coordinate) return COORDINATE_DECIMALS;
  if (isInDecibels(parameter) || value === 0) return 1;
  return SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(Math.abs(value)));
}

/** To the digits that an engineer would write: a tenth of a decibel, or three figures. */
export function tidy(parameter: NumberParameter, value: number, round = Math.round, extraDigits = 0): number {
  const decimals = decimalsOf(parameter, value) + extraDigits;
  return Number(`${round(value * 10 ** decimals)}e${-decimals}`);
}

type Place = Pick<Position, 'latitudeDeg' | 'longitudeDeg'>;

export function tidyPlace({ latitudeDeg, longitudeDeg }: Place): Place {
  const rounded = (deg: number): number => Number(deg.toFixed(COORDINATE_DECIMALS)) + 0;
  return { latitudeDeg: rounded(latitudeDeg), longitudeDeg: rounded(longitudeDeg) };
}
