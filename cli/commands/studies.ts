import { seeksBest } from '../../core/study/solve.ts';
import { METRICS } from '../../core/engine/metric.ts';
import { toCsv } from '../../formats/csv-writer.ts';
import { coverageRows, coverageSentence, MEASURE_LABELS } from '../../presentation/views/coverage.ts';
import { COVERAGE_METRIC_IDS } from '../../core/study/coverage/coverage.ts';
import { GRID_POINTS } from '../../core/study/coverage/grid.ts';
import type { AddCommand } from '../cli.ts';
import { addCsvOptions, csvOptionsOf, metricOption, wholeNumber, parseValue } from '../options.ts';
import { notify, warn, printJson, print, note } from '../output.ts';
import { withProgress } from '../progress.ts';
import { scenarioCommand, sourceOf, outageOption } from '../scenario-argument.ts';
import { harmless, paragraph, textTable } from '../text-table.ts';
import { addAdvise, addPlace } from './advice.ts';
import { solutionHeadline, solutionSentences } from '../../presentation/views/solution.ts';
import { InputError } from '../../core/errors.ts';
import { formatCount } from '../../core/notation/display.ts';
import { DEFAULT_SAMPLES, DEFAULT_SEED, MAX_SAMPLES, MAX_SEED } from '../../core/study/simulate.ts';
import { simulationChecks } from '../../presentation/views/simulation.ts';

const SOLVE_HELP = `
If no value meets the target, the answer is the best to be had, and "reached" is false.

Examples:
  stratoplan solve examples/route.json --for laserPowerDbm --outage 2e-4
  stratoplan solve examples/route.json --for divergenceUrad --minimise
  stratoplan solve examples/route.json --for requiredRateMbps --outage 1e-4
  stratoplan solve examples/route.json --for radioPowerDbm --metric meanRate --target 900`;

export const addStudies: AddCommand = (program, cli) => {
  addCsvOptions(scenarioCommand(program, 'coverage'))
    .description('print the outage or the rate for a ground station anywhere under its platform, as CSV')
    .option('--hop <id>', 'a planned radio hop (default: the first)')
    .addOption(metricOption(COVERAGE_METRIC_IDS))
    .option(
      '--points <number>',
      `along each side of the grid (default: ${GRID_POINTS.default}, or ${GRID_POINTS.defaultForRate} for a rate)`,
      wholeNumber(GRID_POINTS.min, GRID_POINTS.max),
    )
    .action(async (file, options) => {
      const { hop: hopId, points, metric } = options;
      const source = await sourceOf(cli, file, options);
      const coverage = await withProgress('Coverage', (call) =>
        cli.planner.coverage({ source, hopId, points, metric }, call),
      );
      await cli.write(toCsv(coverageRows(coverage), csvOptionsOf(options)), options.out);
      const lines = [
        `Coverage of ${coverage.hopId}, with the terminal of ${coverage.stationName}`,
        ...(['hop', 'chain'] as const).map(
          (measure) => `${MEASURE_LABELS[measure]}: ${coverageSentence(coverage, measure)}`,
        ),
        ...coverage.notes,
      ];
      for (const line of lines) notify(harmless(line));
      coverage.warnings.forEach(warn);
    });

  addAdvise(program, cli);

  scenarioCommand(program, 'solve')
    .description('find the value of an input that just meets a target, or gives the best figure')
    .requiredOption('--for <name>', 'the input; "stratoplan parameters FILE" lists the names')
    .addOption(outageOption())
    .addOption(metricOption())
    .option(
      '--target <value>',
      'the figure to reach; a rate is in Mbit/s (default: the scenario’s own)',
      parseValue,
    )
    .option('--minimise', 'find the least outage or bit error rate instead')
    .option('--maximise', 'find the highest rate or capacity instead')
    .option('--from <value>', 'search from here (default: the least that the input accepts)', parseValue)
    .option('--to <value>', 'search up to here (default: the most that it accepts)', parseValue)
    .option('--json', 'print the solution as JSON, at full precision')
    .addHelpText('after', SOLVE_HELP)
    .action(async (file, options) => {
      const { for: name, outage: targetOutage, metric = 'outage', target, from, to } = options;
      const minimise = seeksBest(METRICS[metric], options);
      if (metric === 'outage' && target !== undefined && targetOutage !== undefined)
        throw new InputError('--target and --outage both give the outage to meet. Use one, or add --metric.');
      const source = await sourceOf(cli, file, options);
      const args = { source, name, metric, target, targetOutage, minimise, from, to };
      const { solution, scenario } = await withProgress('Solving', (call) => cli.planner.solve(args, call));
      const sentences = solutionSentences(solution);
      if (options.json) printJson({ ...solution, notes: sentences });
      else print([harmless(solutionHeadline(solution)), ...sentences.map(paragraph)].join('\n'));
      if (options.json && !solution.reached) warn(sentences.join(' '));
      const moves = await cli.planner.stationMoves({ before: args.source, after: scenario });
      if (moves !== undefined) note(moves);
      for (const { message } of solution.warnings) warn(message);
    });

  addPlace(program, cli);

  scenarioCommand(program, 'simulate')
    .description('cross-check the outage and the rate by drawing fading, jitter and weather at random')
    .option(
      '--samples <count>',
      `at most ${formatCount(MAX_SAMPLES)}`,
      wholeNumber(1, MAX_SAMPLES),
      DEFAULT_SAMPLES,
    )
    .option('--seed <number>', 'the same seed gives the same answer', wholeNumber(0, MAX_SEED), DEFAULT_SEED)
    .option('--json', 'print the estimates as JSON')
    .addHelpText('after', '\nExample:\n  stratoplan simulate examples/triple-hop.json --samples 1e7 --seed 7')
    .action(async (file, options) => {
      const { samples, seed } = options;
      const args = { source: await sourceOf(cli, file, options), samples, seed };
      const simulation = await withProgress('Sampling', (call) => cli.planner.simulate(args, call));
      const checks = simulationChecks(simulation);
      if (options.json) {
        printJson(simulation);
        for (const { judgement, summary } of checks) if (judgement !== 'agrees') warn(summary);
      } else {
        const parts = checks.flatMap(({ table, summary, notes }) => [
          textTable(table),
          ...[summary, ...notes].map(paragraph),
        ]);
        print(parts.join('\n\n'));
      }
    });
};
