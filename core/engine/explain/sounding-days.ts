// The planned lasers in the air of each sounding.
import { monthOf } from '../../weather/sounding.ts';
import type { Link } from '../links/link-cache.ts';
import { stateMarginDb, type AirOutages } from '../links/link.ts';
import type { PlannedOpticalLink } from '../links/planned-optical.ts';
import { nameOf } from '../network.ts';
import { linkOutage, meanOverAir, outageInState, SeriesOutage } from '../outage.ts';
import type { Joined } from '../paths/joined.ts';
import { Mesh } from '../paths/mesh.ts';
import { outageFields } from '../outage-result.ts';
import type { SoundingsResult } from '../result.ts';

const WORST_SHOWN = 10;

export const isPlannedLaser = (link: Link): link is PlannedOpticalLink =>
  link.kind === 'optical' && link.mode === 'planned';

/**
 * The outage of all planned lasers together in each state of the air; null with none, or if the Earth blocks one. In a
 * network it is that of the hops aloft, backups included.
 */
export function laserOutages(joined: Joined): AirOutages | null {
  if (joined instanceof Mesh) return joined.outagesInAir();
  const lasers = joined.links.filter(isPlannedLaser);
  if (lasers.some(({ hasLineOfSight }) => !hasLineOfSight)) return null;
  return lasers.reduce((series, laser) => series.add(linkOutage(laser)), new SeriesOutage()).inAir;
}

/** Each planned optical hop in the air of one sounding. */
export function beamsOnDay(links: readonly Link[], day: number) {
  return links.filter(isPlannedLaser).flatMap((link) => {
    const { inAir } = linkOutage(link);
    if (inAir === null) return [];
    const state = link.states()[day]!;
    return {
      name: nameOf(link),
      lowestKm: link.ray.lowestAltitudeKm,
      highestKm: Math.max(link.ray.heightKmAt(0), link.ray.heightKmAt(1)),
      /** Of the weaker direction, before fast fading; null with too little capacity. */
      marginDb: link.directions.some(({ isTooSlow }) => isTooSlow)
        ? null
        : stateMarginDb(link.directions, state),
      /** The share of time that cloud blocks it. */
      cloudShare: state.cloudShare,
      ...outageFields(outageInState(inAir, day)),
    };
  });
}

/** Null unless a planned optical hop passes through measured air. */
export function soundingsResult(joined: Joined): SoundingsResult | null {
  const days = (joined.links.find(isPlannedLaser)?.conditions ?? []).flatMap(({ id, name, measured }) =>
    measured === null ? [] : { soundingId: id, name, month: monthOf(measured.sounding) },
  );
  const outages = days.length > 0 ? laserOutages(joined) : null;
  if (outages === null) return null;

  const monthly = Map.groupBy(days.keys(), (day) => days[day]!.month);
  const months = [...monthly]
    .map(([month, group]) => ({ month, count: group.length, ...outageFields(meanOverAir(outages, group)) }))
    .sort((a, b) => (a.month ?? Infinity) - (b.month ?? Infinity));
  const worst = days
    .map(({ soundingId, name }, day) => ({ soundingId, name, ...outageFields(outageInState(outages, day)) }))
    .sort((a, b) => b.outage - a.outage)
    .slice(0, WORST_SHOWN);
  const isOfNetwork = joined instanceof Mesh;
  return { count: days.length, isOfNetwork, ...outageFields(meanOverAir(outages)), months, worst };
}
