import { basename } from 'node:path';
import { countOf } from '../../core/notation/display.ts';
import { describeHeightEstimate, importLabel } from '../../presentation/views/imports.ts';
import { describeSites, needsHeightEstimate } from '../../formats/imports/site-plan.ts';
import type { ListedSite } from '../../formats/sites/site-list.ts';
import { soundingIdsOfItem } from '../../core/library/item.ts';
import { InputError } from '../../core/errors.ts';
import { GROUND_POSITION, PLATFORM_POSITION } from '../../core/scenario/catalogue/sites.ts';
import type { AddCommand, Cli } from '../cli.ts';
import { modemTableCommand, modemTableIn } from '../modem-table-options.ts';
import { numberFor } from '../options.ts';
import { print, note } from '../output.ts';
import { sitesCommand, sitesIn } from '../site-options.ts';
import { addAirOptions, soundingsCommand, airInputs, chooseSoundings } from '../sounding-options.ts';
import { harmless } from '../text-table.ts';

const UNDO_HINT = '"stratoplan undo-import" takes this back.';

const MOST_ESTIMATES_LISTED = 20;

async function noteHeightEstimates(cli: Cli, sites: readonly ListedSite[]): Promise<void> {
  if (sites.length === 0) return;
  const places = sites.slice(0, MOST_ESTIMATES_LISTED);
  const estimates = await cli.planner.estimateHeights({ places });
  note(
    `Heights were estimated for ${countOf(sites.length, 'station')} with none. On a mountain they are too low.`,
  );
  estimates.forEach((estimate, index) =>
    note(`  ${places[index]?.name}: ${describeHeightEstimate(estimate)}`),
  );
  if (sites.length > places.length) note(`  And ${sites.length - places.length} more.`);
}

export const addImportSites: AddCommand = (library, cli) => {
  sitesCommand(library, 'import-sites')
    .description('store the ground stations and platforms of site lists, all or none')
    .option(
      '--ground-height <m>',
      'for stations with no height (default: estimated from the nearest town)',
      numberFor(GROUND_POSITION.heightM),
    )
    .option(
      '--platform-altitude <km>',
      'for platforms with no height',
      numberFor(PLATFORM_POSITION.altitudeKm),
    )
    .option('--ground-radio <name>', 'the stations’ radio terminal, from the library')
    .option('--climate <name>', 'the stations’ climate (default: looked up)')
    .option('--platform-radio <name>', 'the platforms’ radio terminal')
    .option('--optical <name>', 'the platforms’ optical terminal')
    .action(async (paths, options) => {
      const sites = (await Array.fromAsync(paths, (path) => sitesIn(cli, path, options))).flat();
      const { groundHeight, platformAltitude, groundRadio, climate, platformRadio, optical } = options;
      const unplaced = sites.filter(
        ({ heightM, kind }) => kind === 'platform' && (heightM ?? platformAltitude) === undefined,
      );
      const [example] = unplaced;
      if (example) {
        throw new InputError(
          `No height is given for ${describeSites(unplaced)}, such as "${harmless(example.name)}". Add the heights to the list, or give one for all with --platform-altitude.`,
        );
      }
      const files = paths.map((path) => ({ name: basename(path) }));
      const missing = { groundHeightM: groundHeight, platformAltitudeKm: platformAltitude };
      const { renamed } = await cli.planner.importSites({
        label: importLabel(files, 'site lists'),
        sites,
        missing,
        equipment: { groundRadio, climate, platformRadio, optical },
      });
      print(`Imported ${describeSites(sites)}.`);
      if (renamed > 0)
        note(`${countOf(renamed, 'name was', 'names were')} already in use, and got a number.`);
      await noteHeightEstimates(
        cli,
        sites.filter((site) => needsHeightEstimate(site, missing)),
      );
      if (climate === undefined && sites.some(({ kind }) => kind === 'ground'))
        note(
          'Climates were looked up from each position, and are estimates where ITU’s maps have not been added.',
        );
      note(UNDO_HINT);
    });
};

export const addImportSoundings: AddCommand = (library, cli) => {
  addAirOptions(soundingsCommand(library, 'import-soundings'))
    .description('store soundings as one upper-air profile')
    .option('--name <name>', 'of the profile; otherwise its station and period')
    .option(
      '--use-in <scenario>',
      'also make it a saved scenario’s upper air, keeping its cloud and added loss',
    )
    .action(async (paths, options) => {
      const user =
        options.useIn === undefined ? undefined : await cli.planner.findScenario({ name: options.useIn });
      const choice = await chooseSoundings(cli, paths, options);
      const { item } = await cli.planner.importSoundings({
        ...choice,
        name: options.name,
        inputs: airInputs(options),
        useIn: user?.id,
      });
      const count = countOf(soundingIdsOfItem(item).length, 'sounding');
      print(harmless(`Imported ${count} as "${item.document.name}".`));
      if (user) print(harmless(`"${user.name}" now uses them.`));
      note(UNDO_HINT);
    });
};

export const addImportModemTable: AddCommand = (library, cli) => {
  modemTableCommand(library, 'import-modem-table')
    .description('store a table of a modem’s MODCODs')
    .option('--name <name>', 'of the table; otherwise that of its file')
    .action(async (path, options) => {
      const table = await modemTableIn(cli, path, options);
      const { item } = await cli.planner.importModemTable({
        label: path === '-' ? 'standard input' : basename(path),
        table: { ...table, name: options.name ?? table.name },
      });
      print(harmless(`Imported "${item.name}": ${item.summary}.`));
      note(UNDO_HINT);
    });
};
