import { monthOf } from '../../weather/sounding.ts';
import type { HopLink } from '../links/link-of.ts';
import { meanOverStates } from '../links/outage.ts';
import type { SoundingsResult } from '../result.ts';
import { figureOf } from '../verdict.ts';
import { dayFigure, laserOutages } from './sounding-days.ts';

const WORST_SHOWN = 10;

/** Null unless a planned optical hop passes through measured air. */
export function soundingsResult(links: readonly HopLink[]): SoundingsResult | null {
  const days = laserOutages(links).flatMap(({ condition: { name, measured }, outage }) =>
    measured === null ? [] : { soundingId: measured.id, name, month: monthOf(measured.sounding), outage },
  );
  if (days.length === 0) return null;

  const meanOf = (group: typeof days) => figureOf(meanOverStates(group.map(({ outage }) => outage)));
  const months = [...Map.groupBy(days, ({ month }) => month)]
    .map(([month, group]) => ({ month, count: group.length, ...meanOf(group) }))
    .sort((a, b) => (a.month ?? Infinity) - (b.month ?? Infinity));
  const worst = days
    .map(({ soundingId, name, outage }) => ({ soundingId, name, ...dayFigure(outage) }))
    .sort((a, b) => b.outage - a.outage)
    .slice(0, WORST_SHOWN);
  return { count: days.length, ...meanOf(days), months, worst };
}
