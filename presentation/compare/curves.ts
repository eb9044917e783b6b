import type { LineChart } from '../charts/chart.ts';
import type { Figure } from '../../core/math/figure.ts';
import type { ScenarioFile } from '../../core/scenario/scenario.ts';
import { linksOf } from '../../core/engine/transitional.ts';
import { seriesOutage, linkOutage } from '../../core/engine/outage.ts';
import { outageFields } from '../../core/engine/result.ts';
import { SAFE_BOUND_LABEL } from '../views/notes.ts';
import type { Slot } from './slots.ts';

const REACH_DB = 15;
/** Transmit power is the one change that means the same on every kind of hop, stated or planned. */
const POWER_CHANGES_DB = Array.from({ length: 2 * REACH_DB + 1 }, (_, index) => index - REACH_DB);

export interface ComparedCurves {
  readonly endToEnd: LineChart;
  /** One for each place in the chain. */
  readonly hops: readonly LineChart[];
}

/** Outage, at the safe bound, against a change of transmit power. A scenario keeps its colour in every chart. */
export function comparedCurves(
  files: readonly ScenarioFile[],
  names: readonly string[],
  slots: readonly Slot[],
): ComparedCurves {
  const outages = files.map(({ scenario, soundings }) => {
    const links = linksOf(scenario, soundings);
    return POWER_CHANGES_DB.map((extraMarginDb) => links.map((link) => linkOutage(link, { extraMarginDb })));
  });
  const targets = [...new Set(files.map(({ scenario }) => scenario.targetOutage))];
  const targetLabel = (value: number): string => (targets.length === 1 ? 'Target' : `Target ${value}`);

  const chart = (title: string, label: string, curves: readonly (Figure[] | undefined)[]): LineChart => {
    const series = curves.flatMap((curve, colour) => {
      if (!curve) return [];
      const isBound = curve.map((bounds) => outageFields(bounds).isBound);
      return {
        label: names[colour]!,
        x: POWER_CHANGES_DB,
        y: curve.map(({ bound }) => bound),
        isBound,
        colour,
      };
    });
    const hasBounds = series.some(({ isBound }) => isBound.includes(true));
    return {
      kind: 'line',
      title,
      x: { label, unit: 'dB' },
      y: { label: hasBounds ? SAFE_BOUND_LABEL : 'Outage', scale: 'probability' },
      series,
      alwaysNamed: true,
      references: [
        ...targets.map((value) => ({ axis: 'y' as const, value, label: targetLabel(value) })),
        { axis: 'x', value: 0, label: 'As planned' },
      ],
    };
  };
  const hopCurves = ({ members }: Slot) =>
    members.map((member, index) => member && outages[index]!.map((hops) => hops[member.hopIndex!]!));
  return {
    endToEnd: chart(
      'End-to-end outage',
      'Change in the power of every transmitter',
      outages.map((points) => points.map((hops) => seriesOutage(hops))),
    ),
    hops: slots
      .filter(({ isHop }) => isHop)
      .map((slot) => chart(`Outage: ${slot.label}`, 'Change in transmit power', hopCurves(slot))),
  };
}
