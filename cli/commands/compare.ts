import { tableValues } from '../../presentation/views/table-view.ts';
import type { Comparison } from '../../presentation/compare/comparison.ts';
import { LEAST_COMPARED, MOST_COMPARED } from '../../core/study/compare.ts';
import { NONE } from '../../presentation/views/cells.ts';
import { NO_DIFFERENCES_NOTE } from '../../presentation/views/notes.ts';
import type { AddCommand } from '../cli.ts';
import { printJson, print } from '../output.ts';
import { addScenarioOptions, sourceOf, type ScenarioOptions } from '../scenario-argument.ts';
import { textTable } from '../text-table.ts';
import { warnOfResult } from '../warnings.ts';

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

function asData(comparison: Comparison): object {
  const { names, results, curves } = comparison;
  const { series } = curves.endToEnd;
  return {
    names,
    results,
    differences: differencesAsData(comparison),
    curves: {
      powerChangeDb: series[0]?.x,
      outages: series.map(({ y }) => y),
      isBound: series.map(({ isBound }) => isBound),
    },
  };
}

function readable({ verdicts, hops, differences }: Comparison): string {
  const inputs = differences.rows.length > 0 ? textTable(differences) : NO_DIFFERENCES_NOTE;
  return [textTable(verdicts), textTable(hops), inputs].join('\n\n');
}

export const addCompare: AddCommand = (program, cli) => {
  addScenarioOptions(program.command('compare'))
    .description('set scenarios side by side: verdicts, hops, and the inputs that differ')
    .argument('<files...>', `${LEAST_COMPARED} to ${MOST_COMPARED} scenarios as JSON`)
    .option('--json', 'print the results, differences and curves as JSON')
    .action(async (files: string[], options: ScenarioOptions & { json?: boolean }) => {
      const sources = await Array.fromAsync(files, (file) => sourceOf(cli, file, options));
      const comparison = await cli.planner.compare({ sources });
      if (options.json) printJson(asData(comparison));
      else print(readable(comparison));
      comparison.results.forEach((result, index) => warnOfResult(result, comparison.names[index]));
    });
};
