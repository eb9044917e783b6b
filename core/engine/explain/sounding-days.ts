import type { AirCondition } from '../air-conditions.ts';
import type { HopLink } from '../links/link-of.ts';
import { stateMarginDb } from '../links/link.ts';
import { joinStates, meanOverStates, type StateOutage } from '../links/outage.ts';
import type { PlannedOpticalLink } from '../links/planned-optical.ts';
import { outageOfLink } from '../outage-of.ts';
import type { OutageFigure } from '../result.ts';
import { hopName, type Scenario } from '../../scenario/scenario.ts';
import { figureOf } from '../verdict.ts';

/** One planned optical hop in the air of one sounding. */
export interface BeamOnDay extends OutageFigure {
  readonly name: string;
  readonly lowestKm: number;
  readonly highestKm: number;
  /** Of the weaker direction, before fast fading. */
  readonly marginDb: number;
  /** The share of time that cloud blocks it. */
  readonly cloudShare: number;
}

const isLaser = (link: HopLink): link is PlannedOpticalLink =>
  link.kind === 'optical' && link.mode === 'planned';

export const dayFigure = (outage: StateOutage): OutageFigure => figureOf(meanOverStates([outage]));

/** Each state of the upper air with the outage of all planned optical hops in it; none if the Earth blocks one. */
export function laserOutages(links: readonly HopLink[]): { condition: AirCondition; outage: StateOutage }[] {
  const lasers = links.filter(isLaser);
  const outages = joinStates(lasers.map(outageOfLink));
  if (outages === null || lasers.some(({ hasLineOfSight }) => !hasLineOfSight)) return [];
  return lasers[0]!.states.map(({ condition }, index) => ({ condition, outage: outages[index]! }));
}

export function beamsOnDay(scenario: Scenario, links: readonly HopLink[], stateIndex: number): BeamOnDay[] {
  return links.flatMap((link, hopIndex) => {
    if (!isLaser(link) || !link.hasLineOfSight) return [];
    const { ray, states } = link;
    const state = states[stateIndex]!;
    return {
      name: hopName(scenario, hopIndex),
      lowestKm: ray.lowestAltitudeKm,
      highestKm: Math.max(ray.heightKmAt(0), ray.heightKmAt(1)),
      marginDb: stateMarginDb(link, state),
      cloudShare: state.cloudShare,
      ...dayFigure(outageOfLink(link).states![stateIndex]!),
    };
  });
}
