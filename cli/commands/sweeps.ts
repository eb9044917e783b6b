import { InputError } from '../../core/errors.ts';
import { countOf, quoted } from '../../core/notation/display.ts';
import { pointCount } from '../../core/study/sweep/axis.ts';
import { hasScenarioChanged } from '../../core/study/sweep/out-of-date.ts';
import { sweepNotes } from '../../presentation/sweep/notes.ts';
import { planSweep } from '../../core/study/sweep/plan.ts';
import type { SweepInfo } from '../../service/sweeps/store.ts';
import type { AddCommand } from '../cli.ts';
import { addCsvOptions, csvOptionsOf, type CsvFlags } from '../options.ts';
import { interruptible } from '../interrupt.ts';
import { print, note, warn } from '../output.ts';
import { alignedLines } from '../text-table.ts';
import { warnOfSweep } from '../warnings.ts';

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

export const addSweeps: AddCommand = (program, cli) => {
  const command = program
    .command('sweeps')
    .description('list the sweeps saved with a scenario, or print one as CSV')
    .argument('<scenario>', 'the name of a saved scenario')
    .argument('[sweep]', 'the name of one of its sweeps, or the start of it');
  addCsvOptions(command).action(
    async (scenarioName: string, sweepName: string | undefined, options: CsvFlags) => {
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
          staleness(sweep),
        ]);
        for (const line of alignedLines(rows, (column) => column === 1)) print(line);
        return;
      }
      const sweep = sweepNamed(sweeps, sweepName);
      const { content } = await planner.exportSweep({ id: sweep.id, csv: csvOptionsOf(options) });
      await interruptible((signal) => cli.write(content, options.out, signal));
      if (staleness(sweep) !== '') warn(`This sweep is out of date: ${staleness(sweep)}.`);
      sweepNotes(planSweep(sweep.scenario, sweep.axes)).forEach(note);
      warnOfSweep(sweep);
    },
  );
};
