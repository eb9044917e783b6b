import type { Bounds } from '../parameter.ts';

const KM_PER_FOOT = 0.0003048;

const short = (value: number): number => Number(value.toPrecision(4));
const within = (value: number, { min, max }: Bounds): boolean => value >= min && value <= max;

/** Recognises a value that was typed in another unit, `factor` of which make the right one. */
export function wrongUnit(other: string, factor: number, right: string, usual: Bounds) {
  return (value: number): string | undefined =>
    within(value * factor, usual)
      ? `It looks like ${other}: did you mean ${short(value * factor)} ${right}?`
      : undefined;
}

const PLATFORM_KM = { min: 8, max: 30 };

export function platformAltitudeSlip(altitudeKm: number): string | undefined {
  const metres = short(altitudeKm * 1000);
  if (within(metres, PLATFORM_KM)) return `That is ${metres} m above the sea: did you mean ${metres} km?`;
  return (
    wrongUnit('metres', 1e-3, 'km', PLATFORM_KM)(altitudeKm) ??
    wrongUnit('feet', KM_PER_FOOT, 'km', PLATFORM_KM)(altitudeKm)
  );
}

export const percentSlip = (value: number): string | undefined =>
  value > 1 && value <= 100 ? `It looks like a percentage: did you mean ${short(value / 100)}?` : undefined;

export const availabilitySlip = (value: number): string | undefined => {
  const availability = value > 1 ? value / 100 : value;
  return availability > 0.5 && availability < 1
    ? `It looks like an availability: did you mean an outage of ${short(1 - availability)}?`
    : undefined;
};
