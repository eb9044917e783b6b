// Frequencies, bands and Regions in words.
import type { Band } from './bands.ts';
import { rangeLabel } from './fit.ts';
import type { Region } from './region.ts';

const inMhz = (ghz: number): number => Number((1000 * ghz).toFixed(6));

/** "31.15 GHz", or "766.65 MHz" under 1 GHz. */
export const frequencyLabel = (ghz: number): string =>
  ghz < 1 ? `${inMhz(ghz)} MHz` : `${Number(ghz.toFixed(9))} GHz`;

/** "No. 5.543B", or "Nos. 5.312B and 5.314A". */
export function footnotesLabel(bands: readonly Band[]): string {
  const footnotes = [...new Set(bands.map(({ footnote }) => footnote))];
  return `${footnotes.length > 1 ? 'Nos.' : 'No.'} ${footnotes.join(' and ')}`;
}

/** "31–31.3 GHz (No. 5.543B)". */
export const bandLabel = (band: Band): string => `${rangeLabel(band)} (${footnotesLabel([band])})`;

/** "Region 1 or 3". */
export const regionsLabel = (regions: readonly Region[]): string => `Region ${regions.join(' or ')}`;
