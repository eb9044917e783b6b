import { Option, type Command } from 'commander';
import { InputError } from '../core/errors.ts';
import { GOAL } from '../core/scenario/catalogue/goal.ts';
import type { TableChoice } from '../core/scenario/modem-tables.ts';
import type { NetworkSteps } from '../core/scenario/network-steps.ts';
import type { SoundingChoice } from '../service/imports/chosen-soundings.ts';
import type { ScenarioSource } from '../service/methods/scenario-source.ts';
import type { Cli } from './cli.ts';
import { addModemTableOptions, modemTablesOf } from './modem-table-options.ts';
import { numberFor, repeated } from './options.ts';
import { addAirOptions, airInputs, chooseSoundings, FROM_DAY_HELP, TO_DAY_HELP } from './sounding-options.ts';
import { note } from './output.ts';

type ScenarioOptions = ReturnType<ReturnType<typeof scenarioCommand>['opts']>;

export const SCENARIO_OPTION_KEYS: (keyof ScenarioOptions)[] = [
  'set',
  'soundings',
  'soundingsFrom',
  'soundingsTo',
  'cn2Model',
  'cloudProbability',
  'modemTable',
  'downlinkModemTable',
  'modemRollOff',
];

/** A command that reads scenario files, which the caller adds as its argument. */
export function scenariosCommand(program: Command, name: string) {
  const command = program
    .command(name)
    .option(
      '--set <name=value>',
      'change an input for this run only, or look a site value up with "lookup"; may be repeated',
      repeated,
    )
    .optionsGroup('Soundings:')
    .option('--soundings <files...>', 'use these sounding files as the upper air, for this run only')
    .option('--soundings-from <date>', FROM_DAY_HELP)
    .option('--soundings-to <date>', TO_DAY_HELP);
  return addModemTableOptions(addAirOptions(command));
}

/** A command whose first argument is one scenario file. */
export function scenarioCommand(program: Command, name: string) {
  return scenariosCommand(program, name).argument('<file>', 'a scenario as JSON, or - for standard input');
}

/** A command that takes several scenarios reads its soundings and modem tables once. */
const chosen = new WeakMap<ScenarioOptions, SoundingChoice>();
const chosenTables = new WeakMap<ScenarioOptions, TableChoice[]>();

async function soundingsOf(cli: Cli, options: ScenarioOptions): Promise<SoundingChoice | undefined> {
  const { soundings: paths, soundingsFrom: from, soundingsTo: to } = options;
  if (paths === undefined && (from ?? to ?? options.cn2Model ?? options.cloudProbability) !== undefined)
    throw new InputError('The options for soundings need sounding files. Name them with --soundings.');
  if (paths !== undefined && !chosen.has(options))
    chosen.set(options, await chooseSoundings(cli, paths, { from, to }));
  return chosen.get(options);
}

/** What to hand a Planner method as its `source`. It tells the user what `steps` add or remove, and if `--set` moves a ground station or looks one up. */
export async function sourceOf(
  cli: Cli,
  path: string,
  options: ScenarioOptions,
  steps?: NetworkSteps,
): Promise<ScenarioSource> {
  const airOverrides = Object.entries(airInputs(options)).map(([key, value]) => `${key}=${value}`);
  if (!chosenTables.has(options)) chosenTables.set(options, await modemTablesOf(cli, options));
  const source = {
    file: await cli.stage(path),
    soundings: await soundingsOf(cli, options),
    modemTables: chosenTables.get(options),
    steps,
    overrides: [...airOverrides, ...(options.set ?? [])],
  };
  if (steps && Object.values(steps).some(Boolean)) (await cli.planner.reshapings({ source })).forEach(note);
  const moves = options.set ? await cli.planner.overrideMoves({ source }) : [];
  for (const move of moves) note(`${source.file.name}: --set ${move}`);
  return source;
}

export function outageOption(byDefault = 'the scenario’s target') {
  const description = `the outage to meet, such as 1e-4 (default: ${byDefault})`;
  return new Option('--outage <share>', description).argParser(numberFor(GOAL.targetOutage));
}
