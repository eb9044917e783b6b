// The one place where links become outage.
import { eitherOut, type OutageBounds } from '../../math/probability.ts';
import { opticalOutage, type OpticalFading } from '../../optical/fading.ts';
import { annualOutage } from '../../radio/annual-outage.ts';
import { ricianOutage } from '../../radio/rician.ts';
import { weatherFade } from '../../radio/weather-fade.ts';
import type { Cause } from '../result.ts';
import { stillMarginDb, type Link, type OpticalChannel, type OpticalLink, type RadioLink } from './link.ts';

/** A question about a link. With nothing set it is the real one: either direction, every cause. */
export interface View {
  /** 0 along the chain, 1 back. A one-way link answers for its one direction. */
  readonly direction?: number;
  readonly without?: Cause;
  /** Leaves out fast fading, which gives the slow share. */
  readonly slow?: boolean;
  /** In dB of C/N for radio, and of light for a laser. */
  readonly extraMarginDb?: number;
}

/** One state of the upper air: the outage while the ray is clear of cloud, and how much of the time it is not. */
export interface StateOutage extends OutageBounds {
  readonly share: number;
  readonly cloudShare: number;
}

export interface LinkOutage extends OutageBounds {
  /** Null for a link that does not follow the upper air. */
  readonly states: readonly StateOutage[] | null;
}

const ALWAYS_OUT: LinkOutage = { plain: 1, atMost: 1, states: null };

function isAsked({ direction }: View, index: number, count: number): boolean {
  return direction === undefined || count === 1 || direction === index;
}

function radioOutage(link: RadioLink, view: View): LinkOutage {
  const { without, slow = false, extraMarginDb = 0 } = view;
  const weatherCause =
    without === 'rain' || without === 'cloud' || without === 'scintillation' ? without : undefined;
  const weathered = [];
  let calm = 0;
  for (const [index, direction] of link.directions.entries()) {
    if (!isAsked(view, index, link.directions.length)) continue;
    const marginDb = direction.marginDb + extraMarginDb;
    const kLinear = slow || without === 'multipath' ? Infinity : direction.kLinear;
    if (direction.fadePath === null) calm = eitherOut(calm, ricianOutage(kLinear, marginDb));
    else weathered.push({ marginDb, kLinear, fade: weatherFade(direction.fadePath, weatherCause) });
  }
  const { plain, atMost } = weathered.length > 0 ? annualOutage(weathered) : { plain: calm, atMost: calm };
  return { plain, atMost, states: null };
}

function fadingOutage(
  { analysis, outageAt, saturatedOutageAt }: OpticalChannel,
  allowedLossDb: number,
  view: View,
): OutageBounds {
  const { without, slow = false, extraMarginDb = 0 } = view;
  const { fading, saturatedFading, pathLossDb, extinctionDb, pointing } = analysis;
  const allowedDb = allowedLossDb + extraMarginDb + (without === 'extinction' ? extinctionDb : 0);
  const marginDb = allowedDb - pathLossDb;
  const bounds = (plain: number, saturated = 0): OutageBounds => ({
    plain,
    atMost: Math.max(plain, saturated),
  });

  if (slow) return bounds(stillMarginDb(allowedDb, analysis) < 0 ? 1 : 0);
  if (without === 'turbulence')
    return bounds(opticalOutage({ ...fading, alpha: Infinity, beta: Infinity }, marginDb));
  if (without === 'pointing') {
    const aimedMarginDb = allowedDb - extinctionDb - pointing.collectionLossDb;
    const wellAimed = (law: OpticalFading): number =>
      opticalOutage({ ...law, gamma2: Infinity, boresightSigmas: 0 }, aimedMarginDb);
    return bounds(wellAimed(fading), saturatedFading ? wellAimed(saturatedFading) : 0);
  }
  return bounds(outageAt(marginDb), saturatedOutageAt?.(marginDb));
}

function opticalLinkOutage({ directions, states, followsUpperAir }: OpticalLink, view: View): LinkOutage {
  const asked = (index: number): boolean => isAsked(view, index, directions.length);
  // The Sun is never at both ends at once, so their shares add.
  const bothSuns = directions.reduce((sum, { sunShare }, index) => (asked(index) ? sum + sunShare : sum), 0);
  const sunShare = view.without === 'sun' ? 0 : Math.min(1, bothSuns);
  const outages = states.map(({ share, cloudShare, channels }) => {
    let plain = sunShare;
    let atMost = sunShare;
    for (let index = 0; index < channels.length; index++) {
      if (!asked(index)) continue;
      const faded = fadingOutage(channels[index]!, directions[index]!.allowedLossDb, view);
      plain = eitherOut(plain, faded.plain);
      atMost = eitherOut(atMost, faded.atMost);
    }
    return { share, cloudShare: view.without === 'high-cloud' ? 0 : cloudShare, plain, atMost };
  });
  const { plain, atMost } = meanOverStates(outages);
  return { plain, atMost, states: followsUpperAir ? outages : null };
}

export function linkOutage(link: Link, view: View = {}): LinkOutage {
  if (!link.hasLineOfSight) return ALWAYS_OUT;
  return link.kind === 'radio' ? radioOutage(link, view) : opticalLinkOutage(link, view);
}

/** The outage over some states, cloud included, as if they were the whole year. */
export function meanOverStates(states: readonly StateOutage[]): OutageBounds {
  let [shares, plain, atMost] = [0, 0, 0];
  for (const state of states) {
    shares += state.share;
    plain += state.share * eitherOut(state.cloudShare, state.plain);
    atMost += state.share * eitherOut(state.cloudShare, state.atMost);
  }
  return { plain: plain / shares, atMost: atMost / shares };
}

/** The links that follow the upper air, joined within each state. One cloud blocks all that are under it at once. */
export function joinStates(outages: readonly LinkOutage[]): readonly StateOutage[] | null {
  if (outages.every(({ states }) => states === null)) return null;
  const following = outages.map(({ states }) => states).filter((states) => states !== null);
  return following.reduce((joined, states) =>
    joined.map(({ share, cloudShare, plain, atMost }, index) => ({
      share,
      cloudShare: Math.max(cloudShare, states[index]!.cloudShare),
      plain: eitherOut(plain, states[index]!.plain),
      atMost: eitherOut(atMost, states[index]!.atMost),
    })),
  );
}

/** Rain at each station is independent of that at the others, and of the upper air. */
export function chainOutage(outages: readonly LinkOutage[]): OutageBounds {
  let plain = 0;
  let atMost = 0;
  for (const outage of outages) {
    if (outage.states !== null) continue;
    plain = eitherOut(plain, outage.plain);
    atMost = eitherOut(atMost, outage.atMost);
  }
  const joined = joinStates(outages);
  if (joined === null) return { plain, atMost };
  const air = meanOverStates(joined);
  return { plain: eitherOut(plain, air.plain), atMost: eitherOut(atMost, air.atMost) };
}
