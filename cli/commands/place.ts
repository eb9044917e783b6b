import { InputError } from '../../core/errors.ts';
import { layoutTable, placementSummary } from '../../presentation/views/placement.ts';
import type { AddCommand } from '../cli.ts';
import { outOption, type OutFlag } from '../options.ts';
import { notify, warn } from '../output.ts';
import { withProgress } from '../progress.ts';
import { scenarioCommand, sourceOf, outageOption, type StudyOptions } from '../scenario-argument.ts';
import { harmless, textTable } from '../text-table.ts';

interface Options extends StudyOptions, OutFlag {
  readonly best?: boolean;
}

const HELP = `
If no layout meets the target, that is an error, with exit code 2, unless you add --best.

Example:
  stratoplan place examples/dateline.json --outage 5e-3 > placed.json`;

export const addPlace: AddCommand = (program, cli) => {
  scenarioCommand(program, 'place')
    .description('print a scenario with the fewest platforms that meets a target')
    .addOption(outageOption())
    .option('--best', 'print the best layout found even if it misses the target')
    .addOption(outOption())
    .addHelpText('after', HELP)
    .action(async (file: string, options: Options) => {
      const args = { source: await sourceOf(cli, file, options), targetOutage: options.outage, asFile: true };
      const placement = await withProgress('Placing', (call) => cli.planner.place(args, call));
      const { reached, fileText, assumptions, warnings } = placement;
      const summary = harmless(placementSummary(placement));
      if (!reached && !options.best)
        throw new InputError(`${summary} Ease the target, or add --best to print that layout.`);
      await cli.write(fileText, options.out);
      if (reached) notify(summary);
      else warn(summary);
      notify(textTable(layoutTable(placement)));
      for (const assumption of assumptions) notify(harmless(assumption));
      for (const { message } of warnings) warn(message);
    });
};
