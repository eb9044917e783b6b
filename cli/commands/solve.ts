import { solutionHeadline, solutionSentences } from '../../presentation/views/solution.ts';
import type { AddCommand } from '../cli.ts';
import { printJson, print, note, warn } from '../output.ts';
import { parseValue } from '../options.ts';
import { withProgress } from '../progress.ts';
import { scenarioCommand, sourceOf, outageOption, type StudyOptions } from '../scenario-argument.ts';
import { harmless, paragraph } from '../text-table.ts';

interface Options extends StudyOptions {
  readonly for: string;
  readonly minimise?: boolean;
  readonly from?: number;
  readonly to?: number;
}

const HELP = `
If no value meets the target, the answer is the best to be had, and "reached" is false.

Examples:
  stratoplan solve examples/route.json --for laserPowerDbm --outage 1e-4
  stratoplan solve examples/route.json --for divergenceUrad --minimise`;

export const addSolve: AddCommand = (program, cli) => {
  scenarioCommand(program, 'solve')
    .description('find the value of an input that just meets a target, or gives the least outage')
    .requiredOption('--for <name>', 'the input; "stratoplan parameters FILE" lists the names')
    .addOption(outageOption())
    .option('--minimise', 'find the least outage instead')
    .option('--from <value>', 'search from here (default: the least that the input accepts)', parseValue)
    .option('--to <value>', 'search up to here (default: the most that it accepts)', parseValue)
    .option('--json', 'print the solution as JSON, at full precision')
    .addHelpText('after', HELP)
    .action(async (file: string, options: Options) => {
      const { for: name, outage: targetOutage, minimise, from, to } = options;
      const args = { source: await sourceOf(cli, file, options), name, targetOutage, minimise, from, to };
      const { solution, scenario } = await withProgress('Solving', (call) => cli.planner.solve(args, call));
      const sentences = solutionSentences(solution);
      if (options.json) printJson({ ...solution, notes: sentences });
      else print([harmless(solutionHeadline(solution)), ...sentences.map(paragraph)].join('\n'));
      if (options.json && !solution.reached) warn(sentences.join(' '));
      const moves = await cli.planner.stationMoves({ before: args.source, after: scenario });
      if (moves !== undefined) note(moves);
      for (const { message } of solution.warnings) warn(message);
    });
};
