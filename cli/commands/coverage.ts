import { toCsv } from '../../formats/csv-writer.ts';
import { coverageRows, coverageSentence, MEASURE_LABELS } from '../../presentation/views/coverage.ts';
import { GRID_POINTS } from '../../core/study/coverage/grid.ts';
import type { AddCommand } from '../cli.ts';
import { addCsvOptions, csvOptionsOf, type CsvFlags, wholeNumber } from '../options.ts';
import { notify, warn } from '../output.ts';
import { withProgress } from '../progress.ts';
import { scenarioCommand, sourceOf, type ScenarioOptions } from '../scenario-argument.ts';
import { harmless } from '../text-table.ts';

interface Options extends ScenarioOptions, CsvFlags {
  readonly hop?: string;
  readonly points?: number;
}

export const addCoverage: AddCommand = (program, cli) => {
  addCsvOptions(scenarioCommand(program, 'coverage'))
    .description('print the outage for a ground station anywhere under its platform, as CSV')
    .option('--hop <id>', 'a planned radio hop (default: the first)')
    .option(
      '--points <number>',
      `along each side of the grid (default: ${GRID_POINTS.default})`,
      wholeNumber(GRID_POINTS.min, GRID_POINTS.max),
    )
    .action(async (file: string, options: Options) => {
      const { hop: hopId, points } = options;
      const source = await sourceOf(cli, file, options);
      const coverage = await withProgress('Coverage', (call) =>
        cli.planner.coverage({ source, hopId, points }, call),
      );
      await cli.write(toCsv(coverageRows(coverage), csvOptionsOf(options)), options.out);
      const lines = [
        `Coverage of ${coverage.hopId}, with the terminal and climate of ${coverage.stationName}`,
        ...(['hop', 'chain'] as const).map(
          (measure) => `${MEASURE_LABELS[measure]}: ${coverageSentence(coverage, measure)}`,
        ),
      ];
      for (const line of lines) notify(harmless(line));
      coverage.warnings.forEach(warn);
    });
};
