import { exactly, type Figure } from '../../math/figure.ts';
import { STATED_CHAIN } from '../../scenario/catalogue/stated.ts';
import { hasPlannedHop, type Scenario } from '../../scenario/scenario.ts';
import { fieldsInEffect } from '../../scenario/sections.ts';
import { isChain, isStatedChain } from '../../scenario/topology.ts';
import type { Link } from '../links/link-cache.ts';
import type { StatedLink } from '../links/stated.ts';
import { BIT_ERROR_RATE, CAPACITY } from '../metric.ts';
import { nameOf } from '../network.ts';
import { linkOutage, seriesOutage } from '../outage.ts';
import type { ChainMetrics, NominalResult } from '../result.ts';
import { amplifiedLinks, amplifiedSteadySnrDb, amplifiedThresholdDb, steadySnrDb } from '../stated-chain.ts';
import { warnIf, type HopWarning } from './explanation.ts';

type Limit = NominalResult['limit'];

export function explainChainMetrics(scenario: Scenario, links: readonly Link[]): ChainMetrics | null {
  if (!isStatedChain(scenario)) return null;
  const { relaying, duplex, modulation, capacityFormula } = scenario;
  const [ber, capacity] = [BIT_ERROR_RATE.measure(links, scenario), CAPACITY.measure(links, scenario)];
  const hops = links.map(({ hop }, index) => ({
    hopId: hop.id,
    ber: ber.hops[index]!.estimate,
    capacityBpsHz: capacity.hops[index]!.estimate,
  }));
  return {
    ber: ber.estimate,
    capacityBpsHz: capacity.estimate,
    relaying,
    duplex,
    modulation,
    capacityFormula,
    hops,
  };
}

/** Without fast fading the far end has one SNR, which is enough or is not. */
export function amplifiedSlowShare(links: readonly StatedLink[]): Figure {
  return exactly(amplifiedSteadySnrDb(links) < amplifiedThresholdDb(links) ? 1 : 0);
}

/** Where most of the outage would go if the relays decoded, no hop's own fading is to blame. */
export function amplifiedLimit(links: readonly StatedLink[], outage: number, ofHops: Limit): Limit {
  const decoded = seriesOutage(links.map((link) => linkOutage(link)));
  if (outage <= 2 * decoded.bound) return { ...ofHops, sentence: `${ofHops.sentence} The relays amplify.` };
  const noisiest = links.reduce((worst, link) => (steadySnrDb(link) < steadySnrDb(worst) ? link : worst));
  const hopName = nameOf(noisiest);
  const sentence = `Limited by amplified noise, most of all from the ${noisiest.kind} hop ${hopName}.`;
  const failure = {
    partId: noisiest.hop.id,
    kind: noisiest.kind,
    name: hopName,
    cause: 'relayed-noise',
  } as const;
  return { hopId: noisiest.hop.id, hopName, cause: failure.cause, failures: [failure], sentence };
}

export function statedChainWarnings(scenario: Scenario, links: readonly Link[]): HopWarning[] {
  if (!isStatedChain(scenario)) {
    const changed = fieldsInEffect(STATED_CHAIN, scenario).filter(
      ({ parameter, value }) => value !== parameter.default,
    );
    const settings = changed.map(({ key, value }) => `${key} = ${String(value)}`).join(', ');
    return warnIf(
      changed.length > 0,
      'not-all-stated',
      `Ignored, since ${hasPlannedHop(scenario) ? 'not every hop is stated' : 'this is no plain chain'}: ${settings}. This ${isChain(scenario) ? 'chain' : 'network'} decodes at each relay, at full duplex.`,
    );
  }
  const amplified = amplifiedLinks(links, scenario);
  if (amplified === null) return [];
  const thresholdDb = amplifiedThresholdDb(amplified);
  return warnIf(
    amplified.some(({ hop }) => hop.thresholdDb !== thresholdDb),
    'unlike-thresholds',
    `The hops’ thresholds differ, but only the far end decodes. It is held to the highest of them, ${thresholdDb} dB.`,
  );
}
