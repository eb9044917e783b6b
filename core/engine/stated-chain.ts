// What is asked only of a chain of stated hops: amplifying relays, bit errors and capacity.
import { InputError } from '../errors.ts';
import { DB_PER_E_FOLD } from '../math/units.ts';
import {
  amplifiedBelow,
  bitErrorRate,
  decodedBitErrorRate,
  ergodicCapacityBpsHz,
  tabulateAmplified,
  tabulateFading,
  type FadedSnr,
} from '../modem/faded-snr.ts';
import { opticalOutageCurve } from '../optical/fading.ts';
import { ricianOutage } from '../radio/rician.ts';
import type { StatedChain } from '../scenario/scenario.ts';
import type { Link } from './links/link-cache.ts';
import { detectionOrder, type StatedLink } from './links/stated.ts';
import { linkOutage, seriesOutage } from './outage.ts';

export const NOT_ALL_STATED = 'It is worked out only where every hop is stated, in a plain chain.';

/** Weaker turbulence is taken as this, a spread of 1e-5 in the light: a sharper step cannot be tabulated. */
const LARGEST_SHAPE = 1e10;

const LOG_INTENSITY_BOUND = 1 - Math.log(2 * Math.PI);

/** With the name under which its table is kept. */
interface KeptSnr extends FadedSnr {
  readonly key: string;
}

const isStated = (link: Link): link is StatedLink => link.mode === 'stated';

function allStated(links: readonly Link[]): readonly StatedLink[] {
  if (links.every(isStated)) return links;
  throw new InputError(NOT_ALL_STATED);
}

/** Null unless the chain has a relay, and is of stated hops that amplify. */
export function amplifiedLinks(links: readonly Link[], chain: StatedChain): readonly StatedLink[] | null {
  return chain.relaying === 'amplify' && links.length > 1 && links.every(isStated) ? links : null;
}

function snrOf(link: StatedLink, powerChangeDb = 0): KeptSnr {
  const levelDb = link.directions[0]!.levelDb + powerChangeDb;
  if (link.kind === 'radio') {
    const { kLinear } = link.directions[0]!;
    const key = `K ${kLinear}`;
    const law = link.laws(key, () => tabulateFading((t) => ricianOutage(kLinear, -t * DB_PER_E_FOLD)));
    return { key, law, logGain: levelDb / DB_PER_E_FOLD };
  }
  const { fading, pathLossDb } = link.channel.analysis;
  const order = detectionOrder(link.hop);
  const key = `${order} ${Object.values(fading).join(' ')}`;
  const law = link.laws(key, () => {
    const outageAt = opticalOutageCurve({ ...fading, alpha: Math.min(fading.alpha, LARGEST_SHAPE) });
    return tabulateFading((t) => outageAt((-t * DB_PER_E_FOLD) / order));
  });
  return { key, law, logGain: (order * (levelDb - pathLossDb)) / DB_PER_E_FOLD };
}

function joinAmplified([link]: readonly StatedLink[], snrs: readonly KeptSnr[]): KeptSnr {
  return snrs.reduce((before, hop) => {
    const key = `${before.key} at ${before.logGain}, ${hop.key} at ${hop.logGain}`;
    return { key, law: link!.laws(key, () => tabulateAmplified(before, hop)), logGain: 0 };
  });
}

/** The order of amplified hops does not matter. Studies vary the lasers most, so the radios' table comes first and lasts. */
function radiosFirst(links: readonly StatedLink[]): StatedLink[] {
  return links.toSorted((a, b) => Number(a.kind === 'optical') - Number(b.kind === 'optical'));
}

/** Only the far end decodes. It is held to the strictest hop's threshold, so the chain is never out less than a hop. */
export function amplifiedThresholdDb(links: readonly StatedLink[]): number {
  return Math.max(...links.map(({ hop }) => hop.thresholdDb));
}

export function amplifiedOutage(links: readonly StatedLink[], powerChangeDb = 0): number {
  const snrs = radiosFirst(links).map((link) => snrOf(link, powerChangeDb));
  const before = joinAmplified(links, snrs.slice(0, -1));
  const outage = amplifiedBelow(before, snrs.at(-1)!, amplifiedThresholdDb(links) / DB_PER_E_FOLD);
  // It is never under that of relays that decode, and rounding must not make it seem so.
  const decoded = seriesOutage(links.map((link) => linkOutage(link, { extraMarginDb: powerChangeDb })));
  return Math.max(outage, decoded.estimate);
}

/** Before fast fading. */
export function steadySnrDb(link: StatedLink): number {
  const { levelDb } = link.directions[0]!;
  return link.kind === 'radio' ? levelDb : detectionOrder(link.hop) * (levelDb - link.channel.steadyLossDb);
}

export function amplifiedSteadySnrDb(links: readonly StatedLink[]): number {
  const noises = links.map((link) => Math.log1p(Math.exp(-steadySnrDb(link) / DB_PER_E_FOLD)));
  return -DB_PER_E_FOLD * Math.log(Math.expm1(noises.reduce((sum, noise) => sum + noise)));
}

export function chainBitErrorRate(links: readonly Link[], chain: StatedChain): number {
  const snrs = radiosFirst(allStated(links)).map((link) => snrOf(link));
  const amplified = amplifiedLinks(links, chain);
  const decoded = amplified ? [joinAmplified(amplified, snrs)] : snrs;
  return decodedBitErrorRate(decoded.map((snr) => bitErrorRate(snr, chain.modulation)));
}

export function chainCapacityBpsHz(links: readonly Link[], chain: StatedChain): number {
  const snrs = radiosFirst(allStated(links)).map((link) => {
    const snr = snrOf(link);
    const isBounded =
      chain.capacityFormula === 'intensity-bound' &&
      link.kind === 'optical' &&
      link.hop.detection === 'direct';
    return isBounded ? { ...snr, logGain: snr.logGain + LOG_INTENSITY_BOUND } : snr;
  });
  const amplified = amplifiedLinks(links, chain);
  const capacityBpsHz = ergodicCapacityBpsHz(amplified ? [joinAmplified(amplified, snrs)] : snrs);
  return chain.duplex === 'half' ? capacityBpsHz / links.length : capacityBpsHz;
}
