const SECTORS = 512;
const SECTOR_RADIANS = (2 * Math.PI) / SECTORS;
const SIN = Float64Array.from({ length: SECTORS }, (_, sector) => Math.sin(sector * SECTOR_RADIANS));
const COS = Float64Array.from({ length: SECTORS }, (_, sector) => Math.cos(sector * SECTOR_RADIANS));

/**
 * The imaginary part of (re + i im) exp(i radians), as exact as the angle itself.
 * A table and a short series for the rest of the angle cost a fraction of Math.sin and Math.cos.
 */
export function rotatedImaginaryPart(re: number, im: number, radians: number): number {
  const turned = Math.floor(radians * (1 / SECTOR_RADIANS) + 0.5);
  const sector = turned & (SECTORS - 1);
  const rest = radians - turned * SECTOR_RADIANS;
  const square = rest * rest;
  const sinRest = rest * (1 - square * (1 / 6 - square * (1 / 120)));
  const cosRest = 1 - square * (1 / 2 - square * (1 / 24));
  const sin = SIN[sector]!;
  const cos = COS[sector]!;
  return (re * sin + im * cos) * cosRest + (re * cos - im * sin) * sinRest;
}
