import {
  formatAvailability,
  formatDb,
  formatDowntime,
  formatNumber,
  formatOutage,
  formatProbability,
  minutesIn,
  shownOutage,
  type Outage,
  type Period,
} from '../../core/notation/display.ts';
import type { Bar } from '../charts/chart.ts';
import type { TableCell, TableColumn } from './table-view.ts';
import type { Field } from '../../core/scenario/sections.ts';
import { CAUSE_LABELS, VERDICT_LABELS, type Verdict } from '../../core/engine/outage-result.ts';
import type { HopResult, SlowShare } from '../../core/engine/result.ts';
import { isChoice, isList } from '../../core/scenario/parameter.ts';

export const NONE = '–';

export const VERDICT_TONES = { met: 'good', missed: 'bad', 'cannot-be-shown': 'warning' } as const;

export function numberColumn(label: string, unit = ''): TableColumn {
  return { label, align: 'right', ...(unit !== '' && { unit }) };
}

export function numberCell(value: number | null, digits?: number): TableCell {
  return value === null ? NONE : { text: formatNumber(value, digits), value };
}

export function fixedCell(value: number | undefined, decimals: number): TableCell {
  return value === undefined ? NONE : { text: value.toFixed(decimals), value };
}

export function marginCell(marginDb: number | null): TableCell {
  if (marginDb === null) return NONE;
  return { text: formatDb(marginDb), value: marginDb, ...(marginDb < 0 && { tone: 'bad' }) };
}

type FigureCell = Exclude<TableCell, string>;

export function outageCell(figure: Outage): FigureCell {
  return periodCells(figure)[1];
}

export function targetCell(targetOutage: number): FigureCell {
  return { text: formatProbability(targetOutage), value: targetOutage };
}

export function outageBar(label: string, figure: Outage, colour: Bar['colour']): Bar {
  const { outage, isBound } = shownOutage(figure);
  return { label, value: outage, text: formatOutage(figure), isBound, colour };
}

/** The outage at the worst positions, marked where it is over the target. */
export function worstCaseCell(worstCase: Outage | null, targetOutage: number): TableCell {
  if (worstCase === null) return NONE;
  const [, cell] = periodCells(worstCase, { targetOutage });
  return shownOutage(worstCase).outage > targetOutage ? { ...cell, tone: 'warning' } : cell;
}

/** With no fast fading, a hop that has margin is never out: its 0 is exact, and no underflow. */
export function slowShareCell({ slowShare, isSlowShareBound: isBound }: SlowShare): TableCell {
  return slowShare === 0 ? { text: '0', value: 0 } : outageCell({ outage: slowShare, isBound });
}

export function verdictCell(verdict: Verdict): TableCell {
  return { text: VERDICT_LABELS[verdict], tone: VERDICT_TONES[verdict] };
}

export function mainCauseCell({ outage, causes: [gravest] }: HopResult): TableCell {
  return outage === 0 || gravest === undefined ? NONE : CAUSE_LABELS[gravest.cause];
}

export const downtimeLabel = (period: Period): string =>
  `Downtime ${period === 'year' ? 'a year' : 'that month'}`;

export const availabilityLabel = (period: Period): string =>
  period === 'year' ? 'Availability' : 'Worst month';

/** For rows that are of these periods. */
export function periodColumns(...periods: Period[]): TableColumn[] {
  const [period = 'year', other] = new Set(periods);
  return [
    { ...numberColumn(other ? 'Availability' : availabilityLabel(period)), valueUnit: '%' },
    numberColumn('Outage'),
    { ...numberColumn(other ? 'Downtime in its period' : downtimeLabel(period)), valueUnit: 'min' },
  ];
}

/** What an outage is held against. */
interface Target {
  readonly targetOutage?: number;
  readonly targetPeriod?: Period;
}

/** One outage in the three ways of `periodColumns`. */
export function periodCells(
  figure: Outage,
  { targetOutage, targetPeriod = 'year' }: Target = {},
): [FigureCell, FigureCell, FigureCell] {
  const { outage, isBound } = shownOutage(figure);
  const [lower, upper] = (['lower', 'upper'] as const).map((bound) => isBound && { bound });
  return [
    { text: formatAvailability(figure), value: 100 * (1 - outage), ...lower },
    { text: formatOutage(figure, { targetOutage }), value: outage, ...upper },
    { text: formatDowntime(figure, targetPeriod), value: outage * minutesIn(targetPeriod), ...upper },
  ];
}

/** An input with every digit, so that a result can be reproduced from it. */
export function inputCell({ parameter, value }: Field): TableCell {
  if (isChoice(parameter)) return parameter.options[String(value)] ?? NONE;
  if (isList(parameter)) return (Array.isArray(value) && value.join(', ')) || 'None';
  return typeof value === 'number' ? { text: String(value), value } : (parameter.whenEmpty ?? NONE);
}

export function unitOf({ parameter }: Field): string {
  return isChoice(parameter) ? '' : parameter.unit;
}
