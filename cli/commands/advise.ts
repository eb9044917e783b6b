import {
  adviceSummary,
  adviceViews,
  type AdviceAnswer,
  type ChangeFields,
} from '../../presentation/views/advice.ts';
import type { AddCommand } from '../cli.ts';
import { printJson, print } from '../output.ts';
import { withProgress } from '../progress.ts';
import { scenarioCommand, sourceOf, outageOption, type StudyOptions } from '../scenario-argument.ts';
import { paragraph, textTable } from '../text-table.ts';

/** Each change's `settings` say what it does; a whole scenario for each would bury them. */
function withoutScenarios(advice: AdviceAnswer): object {
  const brief = (changes: readonly ChangeFields[]) => changes.map(({ scenario, ...change }) => change);
  const { effects, fixes, partialSteps } = advice;
  return { ...advice, effects: brief(effects), fixes: brief(fixes), partialSteps: brief(partialSteps) };
}

function readableAdvice(advice: AdviceAnswer): string {
  const tables = adviceViews(advice).map(({ table, notes }) =>
    [textTable(table), ...notes.map(paragraph)].join('\n'),
  );
  return [paragraph(adviceSummary(advice)), ...tables].join('\n\n');
}

export const addAdvise: AddCommand = (program, cli) => {
  scenarioCommand(program, 'advise')
    .description('rank what you can change, and list the single changes that meet a missed target')
    .addOption(outageOption())
    .option('--json', 'print the advice as JSON')
    .addHelpText('after', '\nExample:\n  stratoplan advise examples/route.json --outage 4e-5')
    .action(async (file: string, options: StudyOptions) => {
      const args = { source: await sourceOf(cli, file, options), targetOutage: options.outage };
      const advice = await withProgress('Trying changes', (call) => cli.planner.advise(args, call));
      if (options.json) printJson(withoutScenarios(advice));
      else print(readableAdvice(advice));
    });
};
