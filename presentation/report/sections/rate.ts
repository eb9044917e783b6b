import { chainMetricsView } from '../../views/chain-metrics.ts';
import { adaptiveModesTables, MODES_NOTE } from '../../views/modes.ts';
import { chainRatesTable, rateGoalOf, rateNotes } from '../../views/rate.ts';
import { chainRateChart } from '../../views/rate-chart.ts';
import { notes, pairedCharts, retitled, tables, type Block } from '../report.ts';
import type { ReportedScenario } from '../subject.ts';

/** A comparison leaves out the modes, which would bury it. */
export function rateBlocks({ result }: ReportedScenario, withModes: boolean): Block[] {
  const { rate, rateCurves } = result;
  const stated = chainMetricsView(result);
  if (stated) return [...tables(stated.table), ...notes(...stated.notes)];
  if (rate === null || rateCurves === null) return [];
  const goal = rateGoalOf(result);
  const modes = withModes ? adaptiveModesTables(rateCurves, goal) : [];
  return [
    ...pairedCharts([chainRateChart(rateCurves, goal)]),
    ...tables(retitled(chainRatesTable(rateCurves, rate, goal), '')),
    ...notes(...rateNotes(rate)),
    ...tables(...modes),
    ...notes(modes.length > 0 ? MODES_NOTE : null),
  ];
}
