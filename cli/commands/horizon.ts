import { existsSync } from 'node:fs';
import { Option } from 'commander';
import { InputError } from '../../core/errors.ts';
import { ANTENNA_HEIGHT, horizonMisfit, platformsSeenFrom } from '../../core/scenario/horizon.ts';
import { describeSight, horizonNote, maskTable, sightsOf } from '../../presentation/views/horizon.ts';
import type { AddCommand, Cli } from '../cli.ts';
import { numberFor, outOption, repeated } from '../options.ts';
import { note, notify, print, printJson, warn } from '../output.ts';
import { withProgress } from '../progress.ts';
import { harmless, paragraph, textTable } from '../text-table.ts';

const EXAMPLES = `
With --terrain, --mask or --clear it prints the changed scenario. Otherwise it prints each horizon, and how far the
platforms clear it.

Examples:
  stratoplan horizon route.json
  stratoplan horizon route.json --terrain N42E001.hgt.zip --antenna-height 10 -o surveyed.json
  stratoplan horizon route.json --station groundA --mask "0: 3, 90: 12.5, 180: 4, 270: 2" -o masked.json`;

/** What ends like a file's name is taken for one, so that a slip in it is reported as such. */
const maskSourceOf = (cli: Cli, text: string) =>
  text === '-' || existsSync(text) || /\.[a-z]+$|^\D*$/i.test(text) ? cli.stage(text) : text;

export const addHorizon: AddCommand = (program, cli) => {
  program
    .command('horizon')
    .description('show a station’s horizon, or give it one from terrain tiles or a mask')
    .argument('<file>', 'a scenario as JSON, or - for standard input')
    .option('--station <name>', 'a ground station’s id or name (default: all, or all that are in the tiles)')
    .addOption(
      new Option('--terrain <files...>', 'work it out from SRTM .hgt or GeoTIFF tiles').conflicts([
        'mask',
        'clear',
      ]),
    )
    .option(
      '--antenna-height <m>',
      `with --terrain: above the ground (default: ${ANTENNA_HEIGHT.default})`,
      numberFor(ANTENNA_HEIGHT),
    )
    .option('--replace-height', 'with --terrain: take the height from the tiles even if one was entered')
    .addOption(
      new Option('--mask <pairs>', 'azimuths and elevations in degrees, or a file of them').conflicts(
        'clear',
      ),
    )
    .option('--clear', 'remove the mask')
    .option('--set <name=value>', 'change an input first; may be repeated', repeated)
    .addOption(
      new Option('--json', 'print the horizons and clearances as JSON').conflicts([
        'terrain',
        'mask',
        'clear',
      ]),
    )
    .addOption(outOption('write the changed scenario to this file, whole or not at all'))
    .addHelpText('after', EXAMPLES)
    .action(async (file, options) => {
      const { station, terrain: paths, antennaHeight: antennaHeightM, replaceHeight, clear, out } = options;
      const isChange = (paths ?? options.mask ?? clear) !== undefined;
      if (!paths && (antennaHeightM ?? replaceHeight) !== undefined)
        throw new InputError('--antenna-height and --replace-height need tiles. Name them with --terrain.');
      if (!isChange && out !== undefined)
        throw new InputError('--out writes a changed scenario. Add --terrain, --mask or --clear.');
      const source = { file: await cli.stage(file), overrides: options.set };
      const tiles = paths && (await Array.fromAsync(paths, (path) => cli.stage(path)));
      const terrain = tiles && { tiles, antennaHeightM, replacesHeight: replaceHeight };
      const mask = options.mask === undefined ? undefined : await maskSourceOf(cli, options.mask);
      const { scenario, stations, notes, warnings, content } = await withProgress('Horizon', (call) =>
        cli.planner.changeHorizons({ source, station, terrain, mask, clear }, call),
      );

      const horizons = stations.map(({ id, name, position }) => ({
        nodeId: id,
        name,
        leastElevationDeg: position.leastElevationDeg,
        horizon: position.horizon ?? null,
        platforms: sightsOf(position, platformsSeenFrom(scenario, id)),
      }));
      const texts = stations.map(({ id, name, position }) => {
        const sentences = [
          horizonNote(position),
          ...sightsOf(position, platformsSeenFrom(scenario, id)).map(describeSight),
        ];
        const table = position.horizon && !isChange ? ['', textTable(maskTable(position.horizon.mask))] : [];
        return [
          harmless(`${name} (${id}), least elevation ${position.leastElevationDeg}°`),
          ...sentences.map(paragraph),
          ...table,
        ].join('\n');
      });
      if (isChange) await cli.write(content, out);
      if (options.json) printJson(horizons);
      else (isChange ? notify : print)(texts.join('\n\n'));
      notes.forEach(note);
      [...warnings, ...stations.flatMap((each) => horizonMisfit(each)?.message ?? [])].forEach(warn);
    });
};
