import { formatCount } from '../../core/notation/display.ts';
import { DEFAULT_SAMPLES, DEFAULT_SEED, MAX_SAMPLES, MAX_SEED } from '../../core/study/simulate.ts';
import { simulationNotes, simulationSummary, simulationTable } from '../../presentation/views/simulation.ts';
import type { AddCommand } from '../cli.ts';
import { printJson, print, warn } from '../output.ts';
import { wholeNumber } from '../options.ts';
import { withProgress } from '../progress.ts';
import { scenarioCommand, sourceOf, type ScenarioOptions } from '../scenario-argument.ts';
import { paragraph, textTable } from '../text-table.ts';

interface Options extends ScenarioOptions {
  readonly samples: number;
  readonly seed: number;
  readonly json?: boolean;
}

export const addSimulate: AddCommand = (program, cli) => {
  scenarioCommand(program, 'simulate')
    .description('cross-check the outage by drawing fading, jitter and weather at random')
    .option(
      '--samples <count>',
      `at most ${formatCount(MAX_SAMPLES)}`,
      wholeNumber(1, MAX_SAMPLES),
      DEFAULT_SAMPLES,
    )
    .option('--seed <number>', 'the same seed gives the same answer', wholeNumber(0, MAX_SEED), DEFAULT_SEED)
    .option('--json', 'print the estimates as JSON')
    .addHelpText('after', '\nExample:\n  stratoplan simulate examples/triple-hop.json --samples 1e7 --seed 7')
    .action(async (file: string, options: Options) => {
      const { samples, seed } = options;
      const args = { source: await sourceOf(cli, file, options), samples, seed };
      const simulation = await withProgress('Sampling', (call) => cli.planner.simulate(args, call));
      const summary = simulationSummary(simulation);
      if (options.json) {
        printJson(simulation);
        if (simulation.judgement !== 'agrees') warn(summary);
      } else {
        const sentences = [summary, ...simulationNotes(simulation)].map(paragraph);
        print([textTable(simulationTable(simulation)), ...sentences].join('\n\n'));
      }
    });
};
