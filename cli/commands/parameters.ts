import { formatNumber } from '../../core/notation/display.ts';
import type { AddCommand } from '../cli.ts';
import { printJson, print } from '../output.ts';
import { scenarioCommand, sourceOf } from '../scenario-argument.ts';
import { alignedLines } from '../text-table.ts';
import { scenarioJsonSchema } from '../../formats/scenario-file.ts';

const VALUE_COLUMN = 1;
const VALUE_DIGITS = 10;

const HELP = `
Each line holds a name, its value, its unit, its range and what it is.

Wherever a command takes a NAME, give one of:
  the whole name    hapA.optical.laserPowerDbm   that input
  a shortened one   hapA.laserPowerDbm           the same
  a bare name       laserPowerDbm                that input wherever it occurs
Case and underscores do not matter, so k_db moves the kDb of both radio hops.`;

export const addParametersAndSchema: AddCommand = (program, cli) => {
  scenarioCommand(program, 'parameters')
    .description('list the names that can be varied, one a line')
    .option('--json', 'print them as JSON, with help and practical bounds')
    .addHelpText('after', HELP)
    .action(async (file, options) => {
      const parameters = await cli.planner.parameters({ source: await sourceOf(cli, file, options) });
      const rows = parameters.map(({ name, value, unit, min, max, label }) => [
        name,
        value === null ? 'none' : formatNumber(value, VALUE_DIGITS),
        unit,
        `${formatNumber(min)} to ${formatNumber(max)}`,
        label,
      ]);
      if (options.json) printJson(parameters);
      else print(alignedLines(rows, (column) => column === VALUE_COLUMN).join('\n'));
    });

  program
    .command('schema')
    .description('print the JSON Schema of a scenario file, for editors and other programs')
    .action(() => printJson(scenarioJsonSchema()));
};
