import { FADE_STUDY } from '../../core/scenario/catalogue/fades.ts';
import { DEFAULT_SEED, MAX_SEED } from '../../core/study/simulate.ts';
import { InputError } from '../../core/errors.ts';
import {
  depthsFinding,
  depthsNotes,
  depthsTable,
  seriesNote,
  subjectTitle,
  type FadeFigures,
} from '../../presentation/views/fades.ts';
import {
  hasLosses,
  interleavingFinding,
  interleavingNotes,
  interleavingTable,
} from '../../presentation/views/interleaving.ts';
import type { AddCommand } from '../cli.ts';
import { addCsvOptions, csvOptionsOf, numberFor, wholeNumber } from '../options.ts';
import { print, printJson, warn } from '../output.ts';
import { withProgress } from '../progress.ts';
import { outageOption, scenarioCommand, sourceOf } from '../scenario-argument.ts';
import { harmless, paragraph, textTable } from '../text-table.ts';

const HELP = `
By default it takes the laser, the direction and the state of the air whose fading costs most.

Examples:
  stratoplan fades examples/route.json
  stratoplan fades examples/route.json --state usual --set laserPowerDbm=16 --outage 1e-3
  stratoplan fades examples/route.json --series --seconds 60 --out power.csv`;

function printStudy(study: FadeFigures): void {
  const parts = [
    harmless(subjectTitle(study)),
    paragraph(depthsFinding(study).text),
    textTable(depthsTable(study)),
    ...depthsNotes(study).map(paragraph),
    paragraph(interleavingFinding(study).text),
    ...(hasLosses(study) ? [textTable(interleavingTable(study))] : []),
    ...[seriesNote(study), ...interleavingNotes(study)].map(paragraph),
  ];
  print(parts.join('\n\n'));
}

export const addFades: AddCommand = (program, cli) => {
  const { seconds, jitterBandwidthHz, repairableShare } = FADE_STUDY;
  const command = scenarioCommand(program, 'fades')
    .description(
      'simulate a planned laser by wave optics: its fades, their duration, and the interleaver that it needs',
    )
    .optionsGroup('The simulation:')
    .option('--hop <id>', 'a planned laser')
    .option('--from <node>', 'the platform that transmits')
    .option('--state <name>', 'a state of the upper air, or a sounding by its date')
    .option('--seed <number>', 'the same seed gives the same answer', wholeNumber(0, MAX_SEED), DEFAULT_SEED)
    .option(
      '--seconds <time>',
      'the length of the series (default: what one set of screens gives)',
      numberFor(seconds),
    )
    .option(
      '--jitter-bandwidth <hz>',
      'the corner of the jitter’s spectrum',
      numberFor(jitterBandwidthHz),
      jitterBandwidthHz.default,
    )
    .option(
      '--repairable <share>',
      'how much of a block the code can repair',
      numberFor(repairableShare),
      repairableShare.default,
    )
    .addOption(outageOption())
    .optionsGroup('Output:')
    .option('--json', 'print the study as JSON')
    .option('--series', 'print the received power against time instead, as CSV');
  addCsvOptions(command)
    .addHelpText('after', HELP)
    .action(async (file, options) => {
      const { hop: hopId, from, state, seed, seconds, jitterBandwidth: jitterBandwidthHz } = options;
      const isSeries = options.series ?? options.out ?? options.semicolon ?? options.excel;
      if (isSeries && options.json)
        throw new InputError('--json prints the study, and the series is CSV. Ask for one at a time.');
      const args = {
        source: await sourceOf(cli, file, options),
        hopId,
        from,
        state,
        seed,
        seconds,
        jitterBandwidthHz,
      };
      if (isSeries) {
        await withProgress('Simulating', async (call) => {
          const { content } = await cli.planner.exportFadeSeries(
            { ...args, csv: csvOptionsOf(options) },
            call,
          );
          await cli.write(content, options.out);
        });
        return;
      }
      const asked = { ...args, repairableShare: options.repairable, targetOutage: options.outage };
      const { speckle, ...study } = await withProgress('Simulating', (call) =>
        cli.planner.fades(asked, call),
      );
      if (!options.json) {
        printStudy(study);
        return;
      }
      printJson(study);
      study.beyondTable.forEach(warn);
      for (const { tone, text } of [depthsFinding(study), interleavingFinding(study)])
        if (tone !== 'good') warn(text);
    });
};
