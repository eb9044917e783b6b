import { METRICS } from '../../core/engine/metric.ts';
import { InputError } from '../../core/errors.ts';
import { countOf, quoted } from '../../core/notation/display.ts';
import { pointCount, parseAxisWarning } from '../../core/study/sweep/axis.ts';
import { hasScenarioChanged } from '../../core/study/sweep/out-of-date.ts';
import { sweepNotes } from '../../presentation/sweep/notes.ts';
import { planSweep } from '../../core/study/sweep/plan.ts';
import type { SweepInfo } from '../../service/sweeps/store.ts';
import type { AddCommand } from '../cli.ts';
import { addCsvOptions, csvOptionsOf, metricOption } from '../options.ts';
import { interruptible } from '../interrupt.ts';
import { print, note, warn, notify } from '../output.ts';
import { alignedLines, harmless } from '../text-table.ts';
import { withProgress } from '../progress.ts';
import { scenarioCommand, sourceOf } from '../scenario-argument.ts';

/** The newest sweep of that name, or else the only one whose name starts so. */
function sweepNamed(sweeps: readonly SweepInfo[], wanted: string): SweepInfo {
  const start = wanted.trim().toLowerCase();
  const near = sweeps.filter(({ name }) => name.toLowerCase().startsWith(start));
  const found =
    near.findLast(({ name }) => name.toLowerCase() === start) ?? (near.length === 1 ? near[0] : undefined);
  if (found) return found;
  const fault =
    near.length === 0 ? 'No sweep of that scenario is named' : 'Several sweeps have names that start with';
  throw new InputError(`${fault} ${quoted(wanted)}. Leave the name out to list them.`);
}

function warnOfSweep(sweep: { markedCount: number; warnings: readonly string[] }): void {
  sweep.warnings.forEach(warn);
  if (sweep.markedCount === 0) return;
  warn(
    `${countOf(sweep.markedCount, 'point is', 'points are')} invalid or blocked; the note column says why.`,
  );
}

const SWEEP_HELP = `
An axis is one of:
  NAME=FROM:TO:COUNT       equal steps, up or down, with both ends
  NAME=FROM:TO:COUNT:log   equal ratios
  NAME=A,B,C               a list; with decimal commas, "NAME=0,1;0,2"
"stratoplan parameters FILE" lists the names. The first axis changes slowest.

Examples:
  stratoplan sweep examples/triple-hop.json --vary windMps=10,30 --vary distanceKm=200:600:41
  stratoplan sweep examples/route.json --vary rainRateMmH=20:140:25 --metric rateAtTarget`;

export const addSweepCommands: AddCommand = (program, cli) => {
  const command = scenarioCommand(program, 'sweep')
    .description('vary inputs and print the outage, or another metric, as CSV, a row for each point')
    .usage('<file> --vary <axis...> [options]')
    .requiredOption('--vary <axis...>', 'an input and its values; may be repeated')
    .addOption(metricOption());
  addCsvOptions(command)
    .option('--save <name>', 'also keep the sweep in the database, with the scenario')
    .addHelpText('after', SWEEP_HELP)
    .action(async (file, options) => {
      const { planner } = cli;
      const axes = options.vary.map((text) => parseAxisWarning(text, warn));
      const source = await sourceOf(cli, file, options);
      const csv = csvOptionsOf(options);
      const asked = { source, axes, metric: options.metric };
      (await planner.sweepNotes(asked)).forEach(note);
      const outcome = await withProgress('Sweeping', async (call) => {
        if (options.save === undefined) {
          const { content, tally } = await planner.sweepToCsv({ ...asked, csv }, call);
          await cli.write(content, options.out, call.signal);
          return tally;
        }
        const saved = await planner.createSweep({ ...asked, name: options.save }, call);
        notify(harmless(`Saved "${saved.name}" with the scenario "${saved.scenario.name}".`));
        for (const name of saved.renamed) note(`The earlier sweep of that name is now "${name}".`);
        await cli.write((await planner.exportSweep({ id: saved.id, csv })).content, options.out, call.signal);
        return saved;
      });
      warnOfSweep(outcome);
    });

  addCsvOptions(program.command('sweeps'))
    .description('list the sweeps saved with a scenario, or print one as CSV')
    .argument('<scenario>', 'the name of a saved scenario')
    .argument('[sweep]', 'the name of one of its sweeps, or the start of it')
    .action(async (scenarioName, sweepName, options) => {
      const { planner } = cli;
      const { id } = await planner.findScenario({ name: scenarioName });
      const { scenario } = await planner.openScenario({ id });
      const sweeps = await planner.listSweeps({ scenarioId: id });
      const staleness = (sweep: SweepInfo): string => {
        if (hasScenarioChanged(sweep.scenario, scenario, sweep.axes)) return 'the scenario has changed since';
        return sweep.isOfOtherEngine ? 'made by another version of the engine' : '';
      };

      if (sweepName === undefined) {
        if (options.out !== undefined) throw new InputError('Name the sweep to write, after the scenario.');
        const rows = sweeps.map((sweep) => [
          sweep.name,
          countOf(pointCount(sweep.axes), 'point'),
          [sweep.metric === 'outage' ? '' : sweep.metric, staleness(sweep)].filter(Boolean).join(', '),
        ]);
        for (const line of alignedLines(rows, (column) => column === 1)) print(line);
        return;
      }
      const sweep = sweepNamed(sweeps, sweepName);
      const { content } = await planner.exportSweep({ id: sweep.id, csv: csvOptionsOf(options) });
      await interruptible((signal) => cli.write(content, options.out, signal));
      if (staleness(sweep) !== '') warn(`This sweep is out of date: ${staleness(sweep)}.`);
      sweepNotes(planSweep(sweep.scenario, sweep.axes), METRICS[sweep.metric]).forEach(note);
      warnOfSweep(sweep);
    });
};
