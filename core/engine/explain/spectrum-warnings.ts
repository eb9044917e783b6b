import { emissionOf, regionsOf } from '../../scenario/hop-spectrum.ts';
import type { Band } from '../../spectrum/bands.ts';
import {
  bandFit,
  occupiedRange,
  openBands,
  overlapOf,
  widthMhzOf,
  type BandFit,
  type Emission,
} from '../../spectrum/fit.ts';
import { bandLabel, footnotesLabel, frequencyLabel, regionsLabel } from '../../spectrum/labels.ts';
import { REGIONS, type Region } from '../../spectrum/region.ts';
import { isGroundLink, type Link } from '../links/link-cache.ts';
import type { HopWarning } from './explanation.ts';

function nearestOpenBand({ direction, frequencyGhz }: Emission, regions: readonly Region[]): Band {
  const gapGhz = ({ fromGhz, toGhz }: Band) => Math.max(fromGhz - frequencyGhz, frequencyGhz - toGhz);
  return openBands(direction, regions)
    .filter(({ national }) => national === undefined)
    .reduce((nearest, band) => (gapGhz(band) < gapGhz(nearest) ? band : nearest));
}

function misfitMessage(
  emission: Emission,
  regions: readonly Region[],
  { misfit, bands, region }: BandFit,
): string {
  const { direction, frequencyGhz, bandwidthMhz } = emission;
  const signal = `The ${direction}link at ${frequencyLabel(frequencyGhz)}`;
  const nearest = `The nearest band open to it is ${bandLabel(nearestOpenBand(emission, regions))}.`;
  const [band] = bands;
  if (band === undefined)
    return `${signal} is in no band that the Radio Regulations identify for high-altitude platforms (No. 4.23). ${nearest}`;
  if (misfit === 'width')
    return `${signal} is ${bandwidthMhz} MHz wide, and spills out of the ${widthMhzOf(band)} MHz of ${bandLabel(band)}.`;
  const rule = `the Radio Regulations (${footnotesLabel(bands)}) identify that frequency for`;
  const forLinks = `${rule} ${band.direction}links only`;
  if (misfit === 'national')
    return `${signal} is not open everywhere: ${rule} platforms only ${band.national}.`;
  const theirs = REGIONS.filter((each) => bands.some(({ regions }) => regions.includes(each)));
  if (misfit === 'region')
    return `${signal} is not open in Region ${region}: ${forLinks} in ${regionsLabel(theirs)}. ${nearest}`;
  return theirs.includes(region)
    ? `${signal} runs the wrong way: in Region ${region} ${forLinks}. ${nearest}`
    : `${signal} runs the wrong way: ${forLinks}, and only in ${regionsLabel(theirs)}. ${nearest}`;
}

function bandWarnings(emission: Emission, regions: readonly Region[]): HopWarning[] {
  const fit = bandFit(emission, regions);
  if (fit.misfit === null) return [];
  const better = regions.find((other) => bandFit(emission, [other]).misfit === null);
  const doubt = better ? ` It fits if the station is in Region ${better}: set the hop’s ITU Region.` : '';
  return [{ code: `band-${fit.misfit}`, message: misfitMessage(emission, regions, fit) + doubt }];
}

function overlapWarnings(up: Emission, down: Emission, both = 'uplink and downlink'): HopWarning[] {
  const shared = overlapOf(occupiedRange(up), occupiedRange(down));
  if (shared === null) return [];
  const message = `The ${both} overlap by ${widthMhzOf(shared)} MHz, so each end would drown its own receiver. The rates here take both to run at once, not in turns.`;
  return [{ code: 'band-overlap', message }];
}

export function spectrumWarnings(link: Link): HopWarning[] {
  if (link.kind !== 'radio' || link.mode !== 'planned') return [];
  const [up, down] = [emissionOf(link.hop, 'up'), emissionOf(link.hop, 'down')];
  // The Radio Regulations identify bands for platforms only to and from the ground.
  if (!isGroundLink(link)) return overlapWarnings(up, down, 'two directions');
  const regions = regionsOf(link.hop, link.station.position);
  return [...bandWarnings(up, regions), ...bandWarnings(down, regions), ...overlapWarnings(up, down)];
}
