import { Option, type Command } from 'commander';
import { describeProblem } from '../core/errors.ts';
import { requireSome, type SoundingRemarks } from '../formats/imports/sounding-batch.ts';
import type { DateRange } from '../formats/soundings/read.ts';
import { MEASURED_AIR } from '../core/scenario/catalogue/weather.ts';
import type { SoundingChoice } from '../service/imports/chosen-soundings.ts';
import type { Cli } from './cli.ts';
import { numberFor } from './options.ts';
import { notify } from './output.ts';
import { withProgress } from './progress.ts';
import { harmless } from './text-table.ts';

export interface AirOptions {
  readonly cn2Model?: string;
  readonly cloudProbability?: number;
}

/** A station's whole record can have thousands, which would bury the results. */
const MOST_REMARKS_BESIDE_RESULTS = 10;

export function addRangeOptions(command: Command, prefix = ''): Command {
  return command
    .option(`--${prefix}from <date>`, 'take soundings from this UTC day on, as 2024-01-31')
    .option(`--${prefix}to <date>`, 'take soundings up to and including this day');
}

export function addAirOptions(command: Command): Command {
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
export function airInputs({ cn2Model, cloudProbability }: AirOptions): Record<string, string | number> {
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

export async function stageSoundings(
  cli: Cli,
  paths: readonly string[],
  { from, to }: DateRange,
): Promise<SoundingChoice> {
  return { files: await Array.fromAsync(paths, (path) => cli.stage(path)), range: { from, to } };
}

/** Reads the files with progress, and says what was left out. The Planner keeps them for the call that follows. */
export async function chooseSoundings(
  cli: Cli,
  paths: readonly string[],
  range: DateRange,
): Promise<SoundingChoice> {
  const choice = await stageSoundings(cli, paths, range);
  const report = await withProgress('Reading soundings', (call) =>
    cli.planner.previewSoundings(choice, call),
  );
  requireSome(report.count, report);
  notifyRemarks(report, MOST_REMARKS_BESIDE_RESULTS);
  for (const note of report.notes) notify(`note: ${note}`);
  return choice;
}
