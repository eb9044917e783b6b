import { z } from 'zod';
import { withSoundings } from '../../formats/imports/measured-air.ts';
import { readScenarioFile, MAX_SCENARIO_FILE_BYTES } from '../../formats/scenario-file.ts';
import { type ScenarioFile, soundingIdsOf, type Scenario } from '../../core/scenario/scenario.ts';
import { withStationsSettled } from '../../core/scenario/look-ups.ts';
import { withModemTable, type TableChoice } from '../../core/scenario/modem-tables.ts';
import { modemTableSchema } from '../../core/scenario/schema.ts';
import { withNetworkSteps, type NetworkSteps } from '../../core/scenario/network-steps.ts';
import { withOverrides } from '../../core/scenario/overrides.ts';
import { parseScenario, parseUnfinished, requireFinished } from '../../core/scenario/parse.ts';
import type { Context } from '../context/context.ts';
import { inFile } from '../files/file-errors.ts';
import { stagedFile, type StagedFile } from '../files/staged-files.ts';
import { readChosen, soundingChoice, type SoundingChoice } from '../imports/chosen-soundings.ts';
import { savedEntry, scenarioNamed } from '../saved/entries.ts';

export const modemTableChoices: z.ZodType<TableChoice[]> = z.array(
  z.object({
    table: modemTableSchema,
    hopId: z.string().optional(),
    only: z.enum(['modem', 'downlinkModem']).optional(),
  }),
);

const names = z.array(z.string()).optional();

const networkSteps: z.ZodType<NetworkSteps> = z.strictObject({
  ...{ secondGateway: names, separationKm: z.number().optional(), radioBackup: names, spare: names },
  ...{ join: names, joinByRadio: names, ownTerminal: names, remove: names },
});

/** How a method's arguments name a scenario: as it stands in the window, as saved, or as a file. */
export const scenarioSource = z.union([
  z.strictObject({ id: z.string() }),
  z.strictObject({
    file: stagedFile,
    steps: networkSteps.optional(),
    overrides: names,
    soundings: soundingChoice.optional(),
    modemTables: modemTableChoices.optional(),
  }),
  z.strictObject({ scenario: z.custom<Scenario>() }),
]);

export type ScenarioSource = z.infer<typeof scenarioSource>;

async function fromFile(context: Context, file: StagedFile, choice?: SoundingChoice): Promise<ScenarioFile> {
  const read = await context.files.read(file, MAX_SCENARIO_FILE_BYTES, readScenarioFile);
  if (choice === undefined) return read;
  const { soundings, report } = await readChosen(context, choice);
  const scenario = inFile(file.name, () =>
    parseScenario(withSoundings(read.scenario, report.name, soundings)),
  );
  return { scenario, soundings };
}

async function loadAsGiven(context: Context, source: ScenarioSource): Promise<ScenarioFile> {
  if ('file' in source) {
    const { scenario, soundings } = await fromFile(context, source.file, source.soundings);
    const { file, steps = {}, overrides = [], modemTables = [] } = source;
    const change = () =>
      withOverrides(modemTables.reduce(withModemTable, withNetworkSteps(scenario, steps)), overrides);
    return { scenario: inFile(file.name, change), soundings };
  }
  const scenario =
    'id' in source
      ? scenarioNamed(savedEntry(await context.workspace(), source.id))
      : parseUnfinished(source.scenario);
  return { scenario, soundings: await context.soundings(soundingIdsOf(scenario)) };
}

/** As `loadScenario`, for work that needs no result: the scenario's values may clash. */
export async function loadUnfinished(context: Context, source: ScenarioSource): Promise<ScenarioFile> {
  const { scenario, soundings } = await loadAsGiven(context, source);
  return { scenario: withStationsSettled(scenario, context.places), soundings };
}

/** A checked scenario with its soundings, and with any station that has moved looked up again. A file needs no database. */
export async function loadScenario(context: Context, source: ScenarioSource): Promise<ScenarioFile> {
  const file = await loadUnfinished(context, source);
  requireFinished(file.scenario);
  return file;
}

/** In order, so that the first one at fault is the one reported. */
export function loadScenarios(context: Context, sources: readonly ScenarioSource[]): Promise<ScenarioFile[]> {
  return Array.fromAsync(sources, (source) => loadScenario(context, source));
}
