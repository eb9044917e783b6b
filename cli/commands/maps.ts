import { errorMessage, InputError } from '../../core/errors.ts';
import {
  describeAdded,
  describeOffer,
  describePassedOver,
  describeUpdated,
  MAP_STATES,
  mapEffectsTable,
  mappedChangesTable,
  VALUES_STAY,
} from '../../presentation/views/itu-maps.ts';
import { NONE } from '../../presentation/views/cells.ts';
import { tableOf } from '../../presentation/views/table-view.ts';
import type { AddCommand, Cli } from '../cli.ts';
import { outOption } from '../options.ts';
import { note, notify, print, printJson, warn } from '../output.ts';
import { withProgress } from '../progress.ts';
import { harmless, textTable } from '../text-table.ts';

const HELP = `
ITU's maps may not be redistributed, so Stratoplan estimates a site's climate until you add them. Each is a free
download from the page that "maps list" names. They are kept beside the workspace.

Examples:
  stratoplan maps add ~/Downloads/R-REC-P.*.zip
  stratoplan maps update --dry-run
  stratoplan maps update --file route.json -o mapped.json
  stratoplan maps remove P.837`;

const MOST_NAMED = 10;
const NOTHING_TO_UPDATE = 'There is no estimate that the maps can replace.';
const DRY_RUN = 'This was a dry run: nothing was changed.';

/** The library may hold thousands of stations, so they are not searched until an update is asked for. */
async function offerUpdate(cli: Cli): Promise<void> {
  const query = { kinds: ['scenario' as const] };
  const updates = await withProgress('Looking for estimates', (call) =>
    cli.planner.findMapUpdates(query, call),
  );
  const names = updates.slice(0, MOST_NAMED).map(({ name }) => `  ${harmless(name)}`);
  const rest = updates.length > MOST_NAMED ? [`  and ${updates.length - MOST_NAMED} more`] : [];
  if (updates.length > 0) notify([describeOffer(updates), ...names, ...rest].join('\n'));
  note(
    '"stratoplan maps update" replaces the estimates in saved scenarios and library stations; try it with --dry-run.',
  );
}

async function updateFile(cli: Cli, path: string, { dryRun, out }: { dryRun?: true; out?: string }) {
  const update = await cli.planner.previewMapUpdate({ source: { file: await cli.stage(path) } });
  const tables = [mappedChangesTable('Values from the maps', update.changes), mapEffectsTable([update])];
  (dryRun ? print : notify)(
    update.changes.length > 0 ? tables.map(textTable).join('\n\n') : NOTHING_TO_UPDATE,
  );
  if (dryRun) notify(DRY_RUN);
  else await cli.write(update.content, out);
}

async function updateSaved(cli: Cli, names: string[], isDryRun: boolean): Promise<void> {
  const named = await Array.fromAsync(names, (name) => cli.planner.findScenario({ name }));
  const query = { ids: named.length > 0 ? named.map(({ id }) => id) : undefined, withOutcomes: true };
  const updates = await withProgress('Looking for estimates', (call) =>
    cli.planner.findMapUpdates(query, call),
  );
  if (updates.length === 0) {
    print(NOTHING_TO_UPDATE);
    return;
  }
  const { scenario: scenarios = [], station: stations = [] } = Object.groupBy(updates, ({ kind }) => kind);
  const tables = [
    mappedChangesTable(
      'Library stations',
      stations.flatMap(({ changes }) => changes),
    ),
    ...scenarios.map(({ name, changes }) => mappedChangesTable(name, changes)),
    mapEffectsTable(scenarios),
  ];
  print(tables.flatMap((table) => (table.rows.length > 0 ? textTable(table) : [])).join('\n\n'));
  if (isDryRun) {
    notify(DRY_RUN);
    return;
  }
  const outcome = await withProgress('Updating', (call) =>
    cli.planner.applyMapUpdates({ versions: updates }, call),
  );
  notify(`${describeUpdated('Updated', outcome)} "stratoplan maps undo-update" takes this back.`);
}

export const addMaps: AddCommand = (program, cli) => {
  const maps = program
    .command('maps')
    .description('add, list and remove ITU’s maps of rain, temperature and humidity')
    .addHelpText('after', HELP);

  maps
    .command('add')
    .description('check the maps in ITU’s zips and keep them, all of them or none')
    .argument('<files...>', 'zips as downloaded, or the maps’ own text files')
    .action(async (paths) => {
      const files = await Array.fromAsync(paths, (path) => cli.stage(path));
      const { added, passedOver } = await withProgress('Reading', (call) =>
        cli.planner.addMaps({ files }, call),
      );
      for (const map of added) print(harmless(describeAdded(map)));
      if (passedOver.length > 0) note(describePassedOver(passedOver));
      await offerUpdate(cli).catch((error: unknown) =>
        warn(
          `The maps are added, but saved scenarios were not searched for estimates. ${errorMessage(error)}`,
        ),
      );
    });

  maps
    .command('list')
    .description('show which maps have been added, and where to get each')
    .option('--json', 'print JSON')
    .action(async ({ json }) => {
      const listed = await cli.planner.listMaps();
      if (json) {
        printJson(listed);
        return;
      }
      const table = tableOf('ITU’s maps', listed, [
        ['Map', ({ title, recommendation }) => title ?? `ITU-R ${recommendation}`],
        ['Gives', ({ gives }) => gives],
        ['State', ({ state }) => MAP_STATES[state]],
        ['Download from', ({ page }) => page],
        ['Added from', ({ foundIn }) => foundIn?.[0] ?? NONE],
      ]);
      print(textTable(table));
      for (const { recommendation } of listed.filter(({ state }) => state === 'damaged'))
        warn(`The stored map of ITU-R ${recommendation} is damaged. Add it again, or remove it.`);
    });

  maps
    .command('remove')
    .description('delete a map; values that came from it stay as they are')
    .argument('<name>', 'its Recommendation or what it gives, such as P.837 or rain')
    .action(async (name) => {
      const { title, recommendation, gives } = await cli.planner.removeMap({ name });
      notify(`Removed ${title ?? `ITU-R ${recommendation}`} (${gives.toLowerCase()}). ${VALUES_STAY}`);
    });

  maps
    .command('update')
    .description('replace estimates with the maps’ values; entered values stay')
    .argument('[scenarios...]', 'saved scenarios by name (default: all of them, and the library’s stations)')
    .option('--file', 'read one scenario file instead, and print the updated scenario')
    .option('--dry-run', 'show what would change, and change nothing')
    .addOption(outOption('with --file, write to this file, whole or not at all'))
    .action(async (names, options) => {
      const [path, ...others] = names;
      if (options.out !== undefined && !options.file)
        throw new InputError('--out needs --file; a saved scenario is updated in place.');
      if (options.file && (path === undefined || others.length > 0))
        throw new InputError('--file takes one scenario file.');
      if ((await cli.planner.listMaps()).every(({ state }) => state === 'absent'))
        throw new InputError('No map has been added. "stratoplan maps list" says where to get them.');
      if (options.file && path !== undefined) await updateFile(cli, path, options);
      else await updateSaved(cli, names, options.dryRun ?? false);
    });

  maps
    .command('undo-update')
    .description('take back the latest update of saved scenarios and library stations')
    .action(async () => notify(describeUpdated('Put back', await cli.planner.undoMapUpdates({}))));
};
