// A chain of stated hops whose relays amplify, drawn by following the signal and the noise through each.
import type { StatedLink } from '../../engine/links/stated.ts';
import { fromDb } from '../../math/units.ts';
import type { OpticalFading } from '../../optical/fading.ts';
import { gainDraw, powerDraw } from './draws.ts';
import type { RandomSource } from '../../math/random.ts';

/** Ratios, from the hop's own inputs. */
export type AmplifiedHop = { readonly unfadedSnr: number; readonly threshold: number } & (
  | { readonly kLinear: number }
  | { readonly fading: OpticalFading; readonly lightShare: number; readonly isDirect: boolean }
);

export function amplifiedHop(link: StatedLink): AmplifiedHop {
  const threshold = fromDb(link.hop.thresholdDb);
  if (link.kind === 'radio')
    return { threshold, unfadedSnr: fromDb(link.hop.rfSnrDb), kLinear: fromDb(link.hop.kDb) };
  const { fading, pathLossDb } = link.channel.analysis;
  const isDirect = link.hop.detection === 'direct';
  return {
    threshold,
    unfadedSnr: fromDb(link.hop.opticalSnrDb),
    fading,
    lightShare: fromDb(-pathLossDb),
    isDirect,
  };
}

function snrDraw(hop: AmplifiedHop, random: RandomSource): () => number {
  if ('kLinear' in hop) {
    const nextPower = powerDraw(hop.kLinear, random);
    return () => hop.unfadedSnr * nextPower();
  }
  const { alpha, beta, gamma2, boresightSigmas } = hop.fading;
  const nextGain = gainDraw(
    { alpha: [alpha], beta: [beta], gamma2: [gamma2], boresightSigmas: [boresightSigmas] },
    random,
  );
  return () => {
    const light = hop.lightShare * nextGain(0);
    return hop.unfadedSnr * (hop.isDirect ? light * light : light);
  };
}

export function sampleAmplified(
  models: readonly AmplifiedHop[],
  random: RandomSource,
  samples: number,
  hasFailed: () => boolean,
) {
  const draws = models.map((hop) => snrDraw(hop, random));
  const threshold = Math.max(...models.map((hop) => hop.threshold));
  const hops = models.map(() => 0);
  let chain = 0;
  for (let sample = 0; sample < samples; sample++) {
    // Each relay scales all that it hears to its full power, of which these are the shares.
    let signal = 1;
    let noise = 0;
    for (let hop = 0; hop < draws.length; hop++) {
      const snr = draws[hop]!();
      if (snr < models[hop]!.threshold) hops[hop]!++;
      signal = (snr * signal) / (snr + 1);
      noise = (snr * noise + 1) / (snr + 1);
    }
    if (hasFailed() || signal < threshold * noise) chain++;
  }
  return { chain, hops };
}
