import {
  chainRateChart,
  chainRatesTable,
  MODES_NOTE,
  modesTables,
  rateGoalOf,
  rateNotes,
} from '../../views/rate.ts';
import { charts, notes, retitled, tables, type Block } from '../report.ts';
import type { ReportedScenario } from '../subject.ts';

/** A comparison leaves out the modes, which would bury it. */
export function rateBlocks({ result }: ReportedScenario, withModes: boolean): Block[] {
  const { rate, rateCurves } = result;
  if (rate === null || rateCurves === null) return [];
  const goal = rateGoalOf(result);
  // With one mode, the table would only repeat the outage.
  const adaptive = rateCurves.hops.filter(
    ({ directions }) => withModes && directions.some(({ modes }) => modes.length > 2),
  );
  return [
    ...charts(chainRateChart(rateCurves, goal)),
    ...tables(retitled(chainRatesTable(rateCurves, rate, goal), '')),
    ...notes(...rateNotes(rate)),
    ...tables(...adaptive.flatMap((hop) => modesTables(hop, goal))),
    ...notes(adaptive.length > 0 ? MODES_NOTE : null),
  ];
}
