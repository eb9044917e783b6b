import { OUTAGE } from '../../../core/engine/metric.ts';
import { advise } from '../../../core/study/advice.ts';
import { adviceAnswer, adviceSummary, adviceViews } from '../../views/advice.ts';
import { monthsChart, monthsTable, soundingsNotes, worstDaysTable } from '../../views/soundings.ts';
import { charts, notes, paragraphs, tables, type Block } from '../report.ts';
import type { ReportedScenario } from '../subject.ts';

export function adviceBlocks(member: ReportedScenario): Block[] {
  const advice = adviceAnswer(member.scenario, advise(member.engine, OUTAGE, member));
  return [
    ...paragraphs(adviceSummary(advice), ...(advice.bands ? [advice.bands.sentence] : [])),
    ...notes(advice.terms),
    ...adviceViews(advice).flatMap((view) => [...tables(view.table), ...notes(...view.notes)]),
  ];
}

export function soundingBlocks({ result: { soundings, targetOutage } }: ReportedScenario): Block[] {
  if (soundings === null) return [];
  return [
    ...tables(monthsTable(soundings)),
    ...notes(...soundingsNotes(soundings)),
    ...(soundings.months.length > 1 ? charts(monthsChart(soundings, targetOutage)) : []),
    ...tables(worstDaysTable(soundings)),
  ];
}
