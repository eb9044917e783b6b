// Whether a signal lies within the bands that are open to it.
import { BANDS, type Band, type LinkDirection } from './bands.ts';
import type { Region } from './region.ts';

export interface FrequencyRange {
  readonly fromGhz: number;
  readonly toGhz: number;
}

export interface Signal {
  /** At its centre. */
  readonly frequencyGhz: number;
  /** Occupied. */
  readonly bandwidthMhz: number;
}

export interface Emission extends Signal {
  readonly direction: LinkDirection;
}

/** Gravest first. With `national` it lies in a band that only some countries have. */
const MISFITS = ['outside', 'direction', 'region', 'width', 'national'] as const;

export type Misfit = (typeof MISFITS)[number];

export interface BandFit {
  /** Null where it fits. */
  readonly misfit: Misfit | null;
  /** Those that it lies in, or else those at its centre. */
  readonly bands: readonly Band[];
  /** Of those given, the one in which it fits worst. */
  readonly region: Region;
}

/** 1 Hz, so that rounding cannot push out a signal that fills its band exactly. */
const TOLERANCE_GHZ = 1e-9;
const toWholeHertz = (ghz: number): number => Number(ghz.toFixed(9));

export const centreGhzOf = ({ fromGhz, toGhz }: FrequencyRange): number =>
  toWholeHertz((fromGhz + toGhz) / 2);
export const widthMhzOf = ({ fromGhz, toGhz }: FrequencyRange): number =>
  Number((1000 * (toGhz - fromGhz)).toFixed(6));

export function occupiedRange({ frequencyGhz, bandwidthMhz }: Signal): FrequencyRange {
  const halfGhz = bandwidthMhz / 2000;
  return { fromGhz: frequencyGhz - halfGhz, toGhz: frequencyGhz + halfGhz };
}

/** Null for ranges that are apart or only touch. */
export function overlapOf(a: FrequencyRange, b: FrequencyRange): FrequencyRange | null {
  const [fromGhz, toGhz] = [Math.max(a.fromGhz, b.fromGhz), Math.min(a.toGhz, b.toGhz)];
  return toGhz - fromGhz > TOLERANCE_GHZ ? { fromGhz, toGhz } : null;
}

export const holds = ({ fromGhz, toGhz }: FrequencyRange, frequencyGhz: number): boolean =>
  frequencyGhz >= fromGhz && frequencyGhz <= toGhz;

function covers(ascending: readonly Band[], { fromGhz, toGhz }: FrequencyRange): boolean {
  let reachedGhz = fromGhz;
  for (const band of ascending) if (band.fromGhz <= reachedGhz + TOLERANCE_GHZ) reachedGhz = band.toGhz;
  return reachedGhz >= toGhz - TOLERANCE_GHZ;
}

const openIn = (direction: LinkDirection, region: Region): Band[] =>
  BANDS.filter((band) => band.direction === direction && band.regions.includes(region));

function fitIn(emission: Emission, region: Region): BandFit {
  const { direction, frequencyGhz } = emission;
  const occupied = occupiedRange(emission);
  const bands = openIn(direction, region).filter((band) => overlapOf(band, occupied));
  if (covers(bands, occupied))
    return { misfit: bands.some(({ national }) => national) ? 'national' : null, bands, region };
  const spilt = bands.find((band) => holds(band, frequencyGhz));
  if (spilt) return { misfit: 'width', bands: [spilt], region };

  const atCentre = BANDS.filter((band) => holds(band, frequencyGhz));
  const here = atCentre.filter((band) => band.regions.includes(region));
  if (here.length > 0) return { misfit: 'direction', bands: here, region };
  const thisWay = atCentre.filter((band) => band.direction === direction);
  if (thisWay.length > 0) return { misfit: 'region', bands: thisWay, region };
  return { misfit: atCentre.length > 0 ? 'direction' : 'outside', bands: atCentre, region };
}

/** The whole occupied bandwidth must fit, in each of the Regions. It may span bands that adjoin. */
export function bandFit(emission: Emission, regions: readonly Region[]): BandFit {
  const rank = ({ misfit }: BandFit) => (misfit === null ? MISFITS.length : MISFITS.indexOf(misfit));
  return regions
    .map((region) => fitIn(emission, region))
    .reduce((worst, fit) => (rank(fit) < rank(worst) ? fit : worst));
}

/** What is open to a direction in each of the Regions, in order of frequency. Some bands are `national`. */
export function openBands(direction: LinkDirection, regions: readonly Region[]): Band[] {
  return regions
    .map((region) => openIn(direction, region))
    .reduce((common, others) =>
      common.flatMap((band) =>
        others.flatMap((other) => {
          const range = overlapOf(band, other);
          return range ? [{ ...(other.national ? other : band), ...range }] : [];
        }),
      ),
    );
}

/** The band's centre, or else that of its widest part that clears the other direction and has room. */
export function centreInGhz(band: FrequencyRange, bandwidthMhz: number, other: Signal): number {
  const [frequencyGhz, taken] = [centreGhzOf(band), occupiedRange(other)];
  if (overlapOf(occupiedRange({ frequencyGhz, bandwidthMhz }), taken) === null) return frequencyGhz;
  const below = { fromGhz: band.fromGhz, toGhz: Math.min(taken.fromGhz, band.toGhz) };
  const above = { fromGhz: Math.max(taken.toGhz, band.fromGhz), toGhz: band.toGhz };
  const free = widthMhzOf(below) >= widthMhzOf(above) ? below : above;
  return widthMhzOf(free) >= bandwidthMhz ? centreGhzOf(free) : frequencyGhz;
}

/** "31–31.3 GHz", or "728–805.3 MHz" under 1 GHz. */
export function rangeLabel({ fromGhz, toGhz }: FrequencyRange): string {
  const [scale, unit] = toGhz < 1 ? [1000, 'MHz'] : [1, 'GHz'];
  return `${toWholeHertz(scale * fromGhz)}–${toWholeHertz(scale * toGhz)} ${unit}`;
}
