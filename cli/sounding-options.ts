import { Option, type Command, type OptionValues } from 'commander';
import { describeProblem } from '../core/errors.ts';
import { requireSome, type SoundingRemarks } from '../formats/imports/sounding-batch.ts';
import type { DateRange } from '../formats/soundings/read.ts';
import { MEASURED_AIR } from '../core/scenario/catalogue/weather.ts';
import type { Cli } from './cli.ts';
import { numberFor } from './options.ts';
import { note, notify } from './output.ts';
import { withProgress } from './progress.ts';
import { harmless } from './text-table.ts';

/** A station's whole record can have thousands, which would bury the results. */
const MOST_REMARKS_BESIDE_RESULTS = 10;

export const FROM_DAY_HELP = 'take soundings from this UTC day on, as 2024-01-31';
export const TO_DAY_HELP = 'take soundings up to and including this day';

/** A command whose arguments are sounding files. */
export function soundingsCommand(parent: Command, name: string) {
  return parent
    .command(name)
    .argument('<files...>', 'Wyoming, IGRA 2 or SPC files, which may be zipped; - for standard input')
    .option('--from <date>', FROM_DAY_HELP)
    .option('--to <date>', TO_DAY_HELP);
}

export function addAirOptions<Args extends unknown[], Opts extends OptionValues>(
  command: Command<Args, Opts>,
) {
  const { soundingModel, cloudProbability } = MEASURED_AIR;
  const model = new Option('--cn2-model <model>', 'how a sounding becomes turbulence; hmnsp99 unless set');
  return command
    .addOption(model.choices(Object.keys(soundingModel.options)))
    .option(
      '--cloud-probability <share>',
      'the share of time, 0 to 1, with cloud up to a sounding’s tropopause',
      numberFor(cloudProbability),
    );
}

/** The inputs of measured air that the options set. */
export function airInputs({ cn2Model, cloudProbability }: { cn2Model?: string; cloudProbability?: number }) {
  return {
    ...(cn2Model !== undefined && { soundingModel: cn2Model }),
    ...(cloudProbability !== undefined && { cloudProbability }),
  };
}

export function notifyRemarks({ strayFiles, skipped, warnings }: SoundingRemarks, most = Infinity): void {
  for (const [lead, remarks] of Object.entries({ skipped: [...strayFiles, ...skipped], warning: warnings })) {
    for (const remark of remarks.slice(0, most)) notify(harmless(`${lead}: ${describeProblem(remark)}`));
    if (remarks.length > most)
      notify(`${lead}: and ${remarks.length - most} more; "stratoplan read soundings" lists them all.`);
  }
}

export async function stageSoundings(cli: Cli, paths: readonly string[], { from, to }: DateRange) {
  return { files: await Array.fromAsync(paths, (path) => cli.stage(path)), range: { from, to } };
}

/** Reads the files with progress, and says what was left out. The Planner keeps them for the call that follows. */
export async function chooseSoundings(cli: Cli, paths: readonly string[], range: DateRange) {
  const choice = await stageSoundings(cli, paths, range);
  const report = await withProgress('Reading soundings', (call) =>
    cli.planner.previewSoundings(choice, call),
  );
  requireSome(report.count, report);
  notifyRemarks(report, MOST_REMARKS_BESIDE_RESULTS);
  report.notes.forEach(note);
  return choice;
}
