// The time that a hop spends in each of its modem's modes.
import type { DirectionRates, HopRates, ModeShare, RateCurves } from '../../core/engine/rate-result.ts';
import { formatDb, formatDowntime, type Period } from '../../core/notation/display.ts';
import { isSameData } from '../../core/scenario/changes.ts';
import { NONE, numberColumn } from './cells.ts';
import { isShortOf, rateCell, rateColumn, type RateGoal } from './rate.ts';
import type { TableCell, TableView } from './table-view.ts';

/** A share is a difference of two integrals, and under this it is their rounding. */
const LEAST_SHARE = 1e-8;
/** Of a percentage: the last is three seconds a year. */
const SHARE_DECIMALS = 5;

function shareCells({ share }: ModeShare, period: Period): TableCell[] {
  if (share < LEAST_SHARE) return [{ text: NONE, value: 100 * share }, NONE];
  const step = 10 ** -SHARE_DECIMALS;
  const text =
    100 * share < step
      ? `< ${step.toFixed(SHARE_DECIMALS)}`
      : Math.min(100 * share, 100 - step).toFixed(SHARE_DECIMALS);
  return [{ text, value: 100 * share }, formatDowntime(share, period)];
}

function modesTable(hop: HopRates, directions: readonly DirectionRates[], goal: RateGoal): TableView {
  const [{ name, modes, isCeiling }] = directions as [DirectionRates];
  return {
    title: `Time in each mode: ${directions.length === 1 ? name : hop.name}`,
    columns: [
      { label: 'Mode' },
      rateColumn('Rate'),
      hop.kind === 'radio' ? numberColumn('Least C/N', 'dB') : numberColumn('Sensitivity', 'dBm'),
      ...directions.flatMap(({ way }) => [
        numberColumn(directions.length === 1 ? 'Share' : way, '%'),
        numberColumn(goal.targetPeriod === 'year' ? 'Time a year' : 'Time in the worst month'),
      ]),
    ],
    rows: modes.map(({ name, rateMbps, thresholdDb }, index) => ({
      cells: [
        name,
        thresholdDb === null ? NONE : rateCell(rateMbps, rateMbps, isCeiling),
        thresholdDb === null ? NONE : { text: formatDb(thresholdDb), value: thresholdDb },
        ...directions.flatMap(({ modes }) => shareCells(modes[index]!, goal.targetPeriod)),
      ],
      ...(isShortOf(goal, rateMbps) && { emphasis: 'muted' }),
    })),
  };
}

/** One for both directions where they have the same modes, and otherwise one for each. */
export function modesTables(hop: HopRates, goal: RateGoal): TableView[] {
  const [first, second] = hop.directions.map(({ modes }) => modes.map(({ share, ...mode }) => mode));
  if (first === undefined) return [];
  return isSameData(first, second)
    ? [modesTable(hop, hop.directions, goal)]
    : hop.directions.map((direction) => modesTable(hop, [direction], goal));
}

/** With one mode, a table would only repeat the outage. */
export function adaptiveModesTables({ hops }: RateCurves, goal: RateGoal): TableView[] {
  const isAdaptive = ({ directions }: HopRates): boolean => directions.some(({ modes }) => modes.length > 2);
  return hops.filter(isAdaptive).flatMap((hop) => modesTables(hop, goal));
}

export const MODES_NOTE =
  'With ideal adaptation: a real modem follows rain, but not fades of milliseconds. Weather that is rarer than the models reach counts as outage. Modes under the required rate are greyed.';
