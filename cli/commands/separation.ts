import { GAIN_NOTE, separationTable } from '../../presentation/views/separation.ts';
import { solutionHeadline, solutionSentences } from '../../presentation/views/solution.ts';
import type { AddCommand } from '../cli.ts';
import { print, printJson, warn } from '../output.ts';
import { withProgress } from '../progress.ts';
import { outageOption, scenarioCommand, sourceOf } from '../scenario-argument.ts';
import { harmless, paragraph, textTable } from '../text-table.ts';

export const addSeparation: AddCommand = (program, cli) => {
  scenarioCommand(program, 'separation')
    .description(
      'tabulate a second gateway’s gain against its distance, and find the least that meets the target',
    )
    .option('--gateway <name>', 'move only this second gateway (default: all of them together)')
    .addOption(outageOption())
    .option('--json', 'print the gains and the solution as JSON')
    .addHelpText('after', '\nExample:\n  stratoplan separation examples/diversity.json')
    .action(async (file, options) => {
      const args = {
        source: await sourceOf(cli, file, options),
        gatewayId: options.gateway,
        targetOutage: options.outage,
      };
      const answer = await withProgress('Separating', (call) => cli.planner.separation(args, call));
      const { gateways, gainShare, points, solution } = answer;
      const sentences = solutionSentences(solution);
      const found = [harmless(solutionHeadline(solution)), ...sentences.map(paragraph)].join('\n');
      if (options.json)
        printJson({ gateways, gainShare, points, solution: { ...solution, notes: sentences } });
      else print([found, textTable(separationTable(answer)), paragraph(GAIN_NOTE)].join('\n\n'));
      for (const { message } of solution.warnings) warn(message);
    });
};
