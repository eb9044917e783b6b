import { chainMetricsView } from '../../views/chain-metrics.ts';
import { adaptiveModesTables, MODES_NOTE } from '../../views/modes.ts';
import { chainRatesTable, rateGoalOf, rateNotes } from '../../views/rate.ts';
import { chainRateChart } from '../../views/rate-chart.ts';
import { charts, notes, pairedCharts, retitled, tables, type Block } from '../report.ts';
import type { ReportedScenario } from '../subject.ts';

/** A low chart leaves room on its page for a table of modes, but not for a legend of two rows. */
const MOST_HOPS_ON_A_LOW_CHART = 3;

/** A comparison leaves out the modes, which would bury it. */
export function rateBlocks({ result }: ReportedScenario, withModes: boolean): Block[] {
  const { rate, rateCurves } = result;
  const stated = chainMetricsView(result);
  if (stated) return [...tables(stated.table), ...notes(...stated.notes)];
  if (rate === null || rateCurves === null) return [];
  const goal = rateGoalOf(result);
  const chart = chainRateChart(rateCurves, goal);
  const modes = withModes ? adaptiveModesTables(rateCurves, goal) : [];
  return [
    ...(rateCurves.hops.length > MOST_HOPS_ON_A_LOW_CHART ? charts(chart) : pairedCharts([chart])),
    ...tables(retitled(chainRatesTable(rateCurves, rate, goal), '')),
    ...notes(...rateNotes(rate)),
    ...tables(...modes),
    ...notes(modes.length > 0 ? MODES_NOTE : null),
  ];
}
