import type { Command, OptionValues } from 'commander';
import { InputError } from '../../core/errors.ts';
import { adviceSummary, adviceViews, type AdviceAnswer } from '../../presentation/views/advice.ts';
import { layoutTable, placementSummary } from '../../presentation/views/placement.ts';
import type { AddCommand } from '../cli.ts';
import { outOption, repeated } from '../options.ts';
import { notify, print, printJson, warn } from '../output.ts';
import { withProgress } from '../progress.ts';
import { outageOption, scenarioCommand, sourceOf } from '../scenario-argument.ts';
import { harmless, paragraph, textTable } from '../text-table.ts';

const ADVISE_HELP = `
A NAME is one that --set takes, or "band", "position" or "insert". Before it may stand an id, or
one of stations, platforms, radios and lasers. These options override the scenario's own limits.

Examples:
  stratoplan advise examples/route.json --outage 4e-5
  stratoplan advise examples/route.json --set requiredRateMbps=1500
  stratoplan advise examples/route.json --outage 4e-5 --lock band --bounds stations.dishDiameterM=:1.8`;

const PLACE_HELP = `
If no layout meets the target, that is an error, with exit code 2, unless you add --best.

Example:
  stratoplan place examples/dateline.json --outage 5e-3 > placed.json`;

function addLimitOptions<Args extends unknown[], Opts extends OptionValues>(command: Command<Args, Opts>) {
  return command
    .option('--bounds <name=min:max>', 'keep an input within these; either may be left empty', repeated)
    .option('--lock <name>', 'leave an input as it is', repeated)
    .option('--unlock <name>', 'make an exception to a lock', repeated);
}

/** Each change's `settings` say what it does; a whole scenario for each would bury them. */
function withoutScenarios(advice: AdviceAnswer): object {
  const brief = ({ scenario, ...change }: AdviceAnswer['effects'][number]) => change;
  const { effects, fixes, newPaths, partialSteps, bands } = advice;
  return {
    ...advice,
    effects: effects.map(brief),
    fixes: fixes.map(brief),
    newPaths: newPaths.map(brief),
    partialSteps: partialSteps.map(brief),
    bands: bands && { ...bands, nearest: bands.nearest && brief(bands.nearest) },
  };
}

function readableAdvice(advice: AdviceAnswer): string {
  const tables = adviceViews(advice).map(({ table, notes }) =>
    [textTable(table), ...notes.map(paragraph)].join('\n'),
  );
  const sentences = [adviceSummary(advice), advice.bands?.sentence ?? [], advice.terms].flat();
  return [sentences.map(paragraph).join('\n'), ...tables].join('\n\n');
}

export const addAdvise: AddCommand = (program, cli) => {
  addLimitOptions(scenarioCommand(program, 'advise'))
    .description('rank what you can change, and list the single changes that meet a missed target')
    .addOption(outageOption())
    .option('--json', 'print the advice as JSON')
    .addHelpText('after', ADVISE_HELP)
    .action(async (file, options) => {
      const { outage: targetOutage, bounds, lock, unlock } = options;
      const args = {
        source: await sourceOf(cli, file, options),
        targetOutage,
        limits: { bounds, lock, unlock },
      };
      const advice = await withProgress('Trying changes', (call) => cli.planner.advise(args, call));
      if (options.json) printJson(withoutScenarios(advice));
      else print(readableAdvice(advice));
    });
};

export const addPlace: AddCommand = (program, cli) => {
  addLimitOptions(scenarioCommand(program, 'place'))
    .description('print a scenario with the fewest platforms that meets a target')
    .addOption(outageOption())
    .option('--best', 'print the best layout found even if it misses the target')
    .addOption(outOption())
    .addHelpText('after', PLACE_HELP)
    .action(async (file, options) => {
      const { outage: targetOutage, bounds, lock, unlock } = options;
      const source = await sourceOf(cli, file, options);
      const args = { source, targetOutage, limits: { bounds, lock, unlock }, asFile: true };
      const placement = await withProgress('Placing', (call) => cli.planner.place(args, call));
      const { reached, fileText, assumptions, estimateNotes, warnings } = placement;
      const summary = harmless(placementSummary(placement));
      if (!reached && !options.best)
        throw new InputError(`${summary} Ease the target, or add --best to print that layout.`);
      await cli.write(fileText, options.out);
      if (reached) notify(summary);
      else warn(summary);
      notify(textTable(layoutTable(placement)));
      for (const line of [...assumptions, ...estimateNotes]) notify(harmless(line));
      for (const { message } of warnings) warn(message);
    });
};
