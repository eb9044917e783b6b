import { emissionOf, regionsOf } from '../../scenario/hop-spectrum.ts';
import type { Band } from '../../spectrum/bands.ts';
import {
  bandFit,
  occupiedRange,
  openBands,
  overlapOf,
  widthMhzOf,
  type Emission,
} from '../../spectrum/fit.ts';
import { bandLabel, footnotesLabel, frequencyLabel, regionsLabel } from '../../spectrum/labels.ts';
import type { Region } from '../../spectrum/region.ts';
import type { Link } from '../links/link-cache.ts';
import type { HopWarning } from './explanation.ts';

function nearestOpenBand({ direction, frequencyGhz }: Emission, regions: readonly Region[]): Band {
  const gapGhz = ({ fromGhz, toGhz }: Band) => Math.max(fromGhz - frequencyGhz, frequencyGhz - toGhz);
  return openBands(direction, regions)
    .filter(({ national }) => national === undefined)
    .reduce((nearest, band) => (gapGhz(band) < gapGhz(nearest) ? band : nearest));
}

function bandWarnings(emission: Emission, regions: readonly Region[]): HopWarning[] {
  const { misfit, bands, region } = bandFit(emission, regions);
  if (misfit === null) return [];
  const { direction, frequencyGhz, bandwidthMhz } = emission;
  const signal = `The ${direction}link at ${frequencyLabel(frequencyGhz)}`;
  const identifies = `the Radio Regulations (${footnotesLabel(bands)}) identify that frequency`;
  const theirs = [...new Set(bands.flatMap((band) => band.regions))].sort();
  const otherWay = `${direction === 'up' ? 'down' : 'up'}links only`;
  const nearest = `The nearest band open to it is ${bandLabel(nearestOpenBand(emission, regions))}.`;
  const widths = bands.map((band) => `the ${widthMhzOf(band)} MHz of ${bandLabel(band)}`);
  const message = {
    outside: `${signal} is in no band that the Radio Regulations identify for high-altitude platforms (No. 4.23). ${nearest}`,
    direction: theirs.includes(region)
      ? `${signal} runs the wrong way: in Region ${region} ${identifies} for ${otherWay}. ${nearest}`
      : `${signal} runs the wrong way: ${identifies} for ${otherWay}, and only in ${regionsLabel(theirs)}. ${nearest}`,
    region: `${signal} is not open in Region ${region}: ${identifies} for ${direction}links only in ${regionsLabel(theirs)}. ${nearest}`,
    width: `${signal} is ${bandwidthMhz} MHz wide, and spills out of ${widths.join(' and ')}.`,
    national: `${signal} is not open everywhere: ${identifies} for platforms only ${bands[0]?.national}.`,
  }[misfit];
  const better = regions.find((other) => bandFit(emission, [other]).misfit === null);
  const doubt = better ? ` It fits if the station is in Region ${better}: set the hop’s ITU Region.` : '';
  return [{ code: `band-${misfit}`, message: message + doubt }];
}

function overlapWarnings(up: Emission, down: Emission): HopWarning[] {
  const shared = overlapOf(occupiedRange(up), occupiedRange(down));
  if (shared === null) return [];
  const message = `The uplink and downlink overlap by ${widthMhzOf(shared)} MHz, so each end would drown its own receiver. The rates here take both to run at once, not in turns.`;
  return [{ code: 'band-overlap', message }];
}

export function spectrumWarnings(link: Link): HopWarning[] {
  if (link.kind !== 'radio' || link.mode !== 'planned') return [];
  const regions = regionsOf(link.hop, link.station.position);
  const [up, down] = [emissionOf(link.hop, 'up'), emissionOf(link.hop, 'down')];
  return [...bandWarnings(up, regions), ...bandWarnings(down, regions), ...overlapWarnings(up, down)];
}
