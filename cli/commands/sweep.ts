import { parseAxisWarning } from '../../core/study/sweep/axis.ts';
import type { AddCommand } from '../cli.ts';
import { addCsvOptions, csvOptionsOf, type CsvFlags } from '../options.ts';
import { notify, note, warn } from '../output.ts';
import { withProgress } from '../progress.ts';
import { scenarioCommand, sourceOf, type ScenarioOptions } from '../scenario-argument.ts';
import { harmless } from '../text-table.ts';
import { warnOfSweep } from '../warnings.ts';

interface Options extends ScenarioOptions, CsvFlags {
  readonly vary: readonly string[];
  readonly save?: string;
}

const HELP = `
An axis is one of:
  NAME=FROM:TO:COUNT       equal steps, up or down, with both ends
  NAME=FROM:TO:COUNT:log   equal ratios
  NAME=A,B,C               a list; with decimal commas, "NAME=0,1;0,2"
"stratoplan parameters FILE" lists the names. The first axis changes slowest.

Example:
  stratoplan sweep examples/triple-hop.json --vary windMps=10,30 --vary distanceKm=200:600:41`;

export const addSweep: AddCommand = (program, cli) => {
  const command = scenarioCommand(program, 'sweep')
    .description('vary inputs and print the outage as CSV, a row for each point')
    .usage('<file> --vary <axis...> [options]')
    .requiredOption('--vary <axis...>', 'an input and its values; may be repeated');
  addCsvOptions(command)
    .option('--save <name>', 'also keep the sweep in the database, with the scenario')
    .addHelpText('after', HELP)
    .action(async (file: string, options: Options) => {
      const { planner } = cli;
      const axes = options.vary.map((text) => parseAxisWarning(text, warn));
      const source = await sourceOf(cli, file, options);
      const csv = csvOptionsOf(options);
      (await planner.sweepNotes({ source, axes })).forEach(note);
      const outcome = await withProgress('Sweeping', async (call) => {
        if (options.save === undefined) {
          const { content, tally } = await planner.sweepToCsv({ source, axes, csv }, call);
          await cli.write(content, options.out, call.signal);
          return tally;
        }
        const saved = await planner.createSweep({ source, axes, name: options.save }, call);
        notify(harmless(`Saved "${saved.name}" with the scenario "${saved.scenario.name}".`));
        for (const name of saved.renamed) note(`The earlier sweep of that name is now "${name}".`);
        await cli.write((await planner.exportSweep({ id: saved.id, csv })).content, options.out, call.signal);
        return saved;
      });
      warnOfSweep(outcome);
    });
};
