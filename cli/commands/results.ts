import { warningPlace, hopsTable, verdictSentences, verdictTable } from '../../presentation/views/summary.ts';
import { warn, printJson, print } from '../output.ts';
import type { Result } from '../../core/engine/result.ts';
import { allCausesTable } from '../../presentation/views/causes.ts';
import { chainMetricsView } from '../../presentation/views/chain-metrics.ts';
import { hopTables, targetNotes } from '../../presentation/views/hop.ts';
import {
  boundNotes,
  CAUSES_NOTE,
  SLOW_SHARE_NOTE,
  NO_DIFFERENCES_NOTE,
} from '../../presentation/views/notes.ts';
import { MODES_NOTE, modesTables } from '../../presentation/views/modes.ts';
import { chainRatesTable, rateGoalOf, rateNotes } from '../../presentation/views/rate.ts';
import { resilienceTables, singlePointsSentence } from '../../presentation/views/resilience.ts';
import { sourcesTable } from '../../presentation/views/sources.ts';
import { spectrumParts } from '../../presentation/views/spectrum.ts';
import { WORST_CASE_NOTE, worstCaseTable } from '../../presentation/views/worst-case.ts';
import { monthsTable, soundingsNotes, worstDaysTable } from '../../presentation/views/soundings.ts';
import type { AddCommand } from '../cli.ts';
import { scenarioCommand, sourceOf, scenariosCommand } from '../scenario-argument.ts';
import { harmless, paragraph, textTable } from '../text-table.ts';
import { tableValues } from '../../presentation/views/table-view.ts';
import type { Comparison } from '../../presentation/compare/comparison.ts';
import { LEAST_COMPARED, MOST_COMPARED } from '../../core/study/compare.ts';
import { NONE } from '../../presentation/views/cells.ts';

function soundingParts({ soundings }: Result): string[] {
  if (soundings === null) return [];
  const tables = [monthsTable(soundings), worstDaysTable(soundings)];
  return [...tables.map(textTable), paragraph(soundingsNotes(soundings).join(' '))];
}

function rateParts(result: Result, withModes: boolean): string[] {
  const { rate, rateCurves } = result;
  if (rate === null || rateCurves === null) return [];
  const goal = rateGoalOf(result);
  const modes = rateCurves.hops.flatMap((hop) => modesTables(hop, goal)).map(textTable);
  return [
    textTable(chainRatesTable(rateCurves, rate, goal)),
    ...rateNotes(rate).map(paragraph),
    ...(withModes ? [...modes, paragraph(MODES_NOTE)] : []),
  ];
}

function resilienceParts(result: Result): string[] {
  return [
    ...(result.failures ? [paragraph(singlePointsSentence(result.failures))] : []),
    ...resilienceTables(result, result).flatMap(({ table, notes }) => [
      textTable(table),
      paragraph(notes.join(' ')),
    ]),
  ];
}

function spectrumAndSafety({ spectrum }: Result): string[] {
  return spectrumParts(spectrum).flatMap(({ sentences, table, notes }) => [
    ...sentences.map(paragraph),
    ...(table ? [textTable(table)] : []),
    ...(notes.length > 0 ? [paragraph(notes.join(' '))] : []),
  ]);
}

function readableReport(result: Result, withBudgets: boolean): string {
  const worstCase = worstCaseTable(result);
  const chainMetrics = chainMetricsView(result);
  const sources = sourcesTable(result);
  return [
    [harmless(result.name), ...verdictSentences(result).map(paragraph)].join('\n'),
    textTable(verdictTable(result)),
    paragraph(SLOW_SHARE_NOTE),
    textTable(hopsTable(result)),
    ...boundNotes(result).map(paragraph),
    textTable(allCausesTable(result)),
    paragraph(CAUSES_NOTE),
    ...resilienceParts(result),
    ...(sources ? [textTable(sources)] : []),
    ...rateParts(result, withBudgets),
    ...(chainMetrics ? [textTable(chainMetrics.table), ...chainMetrics.notes.map(paragraph)] : []),
    ...soundingParts(result),
    ...(withBudgets ? result.hops.flatMap(hopTables).map(textTable) : []),
    ...(withBudgets ? [...new Set(result.hops.flatMap(targetNotes))].map(paragraph) : []),
    ...(withBudgets ? spectrumAndSafety(result) : []),
    ...(withBudgets && worstCase ? [textTable(worstCase), paragraph(WORST_CASE_NOTE)] : []),
  ].join('\n\n');
}

/** Name the scenario where there are several. */
function warnOfResult(result: Result, scenarioName?: string): void {
  const lead = scenarioName === undefined ? '' : `${scenarioName}: `;
  for (const { hopId, message } of result.warnings) warn(`${lead}${warningPlace(result, hopId)}: ${message}`);
}

/** The table's rows at full precision, each with the heading that it stands under. */
function differencesAsData({ differences }: Comparison): object[] {
  const [, ...rows] = tableValues(differences);
  let part: unknown;
  return rows.flatMap(([input, ...values], index) => {
    if (differences.rows[index]?.emphasis !== 'heading')
      return [{ part, input, values: values.map((value) => (value === NONE ? null : value)) }];
    part = input;
    return [];
  });
}

function comparisonAsData(comparison: Comparison): object {
  const { names, results, hasOneRate, curves } = comparison;
  const { series } = curves.endToEnd;
  return {
    names,
    results,
    hasOneRate,
    differences: differencesAsData(comparison),
    curves: {
      powerChangeDb: series[0]?.x,
      outages: series.map(({ y }) => y),
      isBound: series.map(({ isBound }) => isBound),
    },
  };
}

function readableComparison({ verdicts, rates, notes, hops, differences }: Comparison): string {
  const inputs = differences.rows.length > 0 ? textTable(differences) : NO_DIFFERENCES_NOTE;
  return [
    textTable(verdicts),
    ...(rates ? [textTable(rates.table)] : []),
    ...notes.map(paragraph),
    textTable(hops),
    inputs,
  ].join('\n\n');
}

export const addRunAndCompare: AddCommand = (program, cli) => {
  scenarioCommand(program, 'run')
    .description('work out a scenario: its verdict, its rate, each hop’s outage, and the causes')
    .option('--budget', 'add each hop’s budget, time in each mode and intermediate values')
    .option('--json', 'print the whole result as JSON')
    .addHelpText('after', '\nExample:\n  stratoplan run examples/triple-hop.json --set windMps=30')
    .action(async (file, options) => {
      const result = await cli.planner.evaluate({ source: await sourceOf(cli, file, options) });
      if (options.json) printJson(result);
      else print(readableReport(result, options.budget ?? false));
      warnOfResult(result);
    });

  scenariosCommand(program, 'compare')
    .description('set scenarios side by side: verdicts, hops, and the inputs that differ')
    .argument('<files...>', `${LEAST_COMPARED} to ${MOST_COMPARED} scenarios as JSON`)
    .option('--json', 'print the results, differences and curves as JSON')
    .action(async (files, options) => {
      const sources = await Array.fromAsync(files, (file) => sourceOf(cli, file, options));
      const comparison = await cli.planner.compare({ sources });
      if (options.json) printJson(comparisonAsData(comparison));
      else print(readableComparison(comparison));
      comparison.results.forEach((result, index) => warnOfResult(result, comparison.names[index]));
    });
};
