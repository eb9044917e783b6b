import type { Result } from '../../core/engine/result.ts';
import { allCausesTable } from '../../presentation/views/causes.ts';
import { hopTables } from '../../presentation/views/hop.ts';
import { boundNotes, CAUSES_NOTE, SLOW_SHARE_NOTE } from '../../presentation/views/notes.ts';
import { WORST_CASE_NOTE, worstCaseTable } from '../../presentation/views/worst-case.ts';
import { monthsTable, soundingsNotes, worstDaysTable } from '../../presentation/views/soundings.ts';
import { hopsTable, verdictTable } from '../../presentation/views/summary.ts';
import type { AddCommand } from '../cli.ts';
import { printJson, print } from '../output.ts';
import { scenarioCommand, sourceOf, type ScenarioOptions } from '../scenario-argument.ts';
import { harmless, paragraph, textTable } from '../text-table.ts';
import { warnOfResult } from '../warnings.ts';

interface Options extends ScenarioOptions {
  readonly json?: boolean;
  readonly budget?: boolean;
}

function soundingParts({ soundings }: Result): string[] {
  if (soundings === null) return [];
  const tables = [monthsTable(soundings), worstDaysTable(soundings)];
  return [...tables.map(textTable), paragraph(soundingsNotes(soundings).join(' '))];
}

function readableReport(result: Result, withBudgets: boolean): string {
  const worstCase = worstCaseTable(result);
  return [
    `${harmless(result.name)}\n${paragraph(result.limit.sentence)}`,
    textTable(verdictTable(result)),
    ...[SLOW_SHARE_NOTE, ...boundNotes(result)].map(paragraph),
    textTable(hopsTable(result)),
    textTable(allCausesTable(result)),
    paragraph(CAUSES_NOTE),
    ...soundingParts(result),
    ...(withBudgets ? result.hops.flatMap(hopTables).map(textTable) : []),
    ...(withBudgets && worstCase ? [textTable(worstCase), paragraph(WORST_CASE_NOTE)] : []),
  ].join('\n\n');
}

export const addRun: AddCommand = (program, cli) => {
  scenarioCommand(program, 'run')
    .description('work out a scenario: its verdict, each hop’s outage, and the causes')
    .option('--budget', 'add each hop’s budget and intermediate values')
    .option('--json', 'print the whole result as JSON')
    .addHelpText('after', '\nExample:\n  stratoplan run examples/triple-hop.json --set windMps=30')
    .action(async (file: string, options: Options) => {
      const result = await cli.planner.evaluate({ source: await sourceOf(cli, file, options) });
      if (options.json) printJson(result);
      else print(readableReport(result, options.budget ?? false));
      warnOfResult(result);
    });
};
