import { InvalidArgumentError, Option, type Command, type OptionValues } from 'commander';
import { InputError } from '../core/errors.ts';
import {
  COLUMN_ROLES,
  HEIGHT_UNITS,
  SITE_KINDS,
  type ColumnRole,
  type SiteCorrections,
  type SitePreview,
} from '../formats/sites/site-list.ts';
import { sitesWithPaths } from '../formats/imports/site-plan.ts';
import { FILE_LIMITS } from '../formats/limits.ts';
import { namingFile } from '../service/files/file-errors.ts';
import type { StagedFile } from '../service/files/staged-files.ts';
import type { CallOptions } from '../service/pool/call.ts';
import type { Cli } from './cli.ts';
import { interruptible } from './interrupt.ts';
import { wholeNumber } from './options.ts';
import { harmless } from './text-table.ts';
import { note } from './output.ts';

type SiteOptions = ReturnType<ReturnType<typeof withSiteOptions>['opts']>;

function parseRoles(text: string): ColumnRole[] {
  return text.split(',').map((word) => {
    const wanted = word.replace(/[\s_-]/g, '').toLowerCase() || 'ignored';
    const role = COLUMN_ROLES.find((each) => each.toLowerCase() === wanted);
    if (!role) throw new InvalidArgumentError(`"${word}" is not a role. Use ${COLUMN_ROLES.join(', ')}.`);
    return role;
  });
}

export const SITE_FORMATS = 'CSV, text, XLSX, KML, KMZ, GeoJSON or GPX';

/** A command whose arguments are site lists. */
export function sitesCommand(parent: Command, name: string) {
  return addSiteOptions(
    parent.command(name).argument('<files...>', `${SITE_FORMATS} files; - for standard input`),
  );
}

/** The corrections that the window offers in its preview. Inferred through generics, their type takes minutes to write out. */
export function addSiteOptions<Args extends unknown[], Opts extends OptionValues>(
  command: Command<Args, Opts>,
) {
  withSiteOptions(command as unknown as Command);
  return command as Command<Args, Opts & SiteOptions>;
}

function withSiteOptions(command: Command) {
  return command
    .option(
      '--columns <roles>',
      'what each column holds, in order: name,latitude,longitude,ignored,height',
      parseRoles,
    )
    .addOption(new Option('--height-unit <unit>', 'of heights that carry none').choices(HEIGHT_UNITS))
    .addOption(
      new Option('--kind <kind>', 'of every site; otherwise told from its height').choices(SITE_KINDS),
    )
    .option('--sheet <name>', 'the sheet of a workbook')
    .option('--encoding <name>', 'of text that is not Unicode, such as windows-1251')
    .option('--skip-rows <numbers>', 'rows, placemarks, features or points to leave out: 4,17', (text) =>
      text.split(',').map(wholeNumber(1, FILE_LIMITS.rows)),
    );
}

type Reader<Read> = (
  args: { list: StagedFile; corrections: SiteCorrections },
  call: CallOptions,
) => Promise<Read>;

/** Every site of a file, each with its file and row for messages. */
export async function sitesIn(cli: Cli, path: string, options: SiteOptions) {
  const { fileName, ...preview } = await readList(cli, path, options, async (args, call) => ({
    ...(await cli.planner.previewSites(args, call)),
    fileName: args.list.name,
  }));
  return sitesWithPaths(preview).map((site) => ({ ...site, path: `${fileName}: ${site.path}` }));
}

/** A file as `reader` understands it, with its notes on standard error; or its problems, thrown. */
export async function readList<Read extends SitePreview>(
  cli: Cli,
  path: string,
  options: SiteOptions,
  reader: Reader<Read>,
): Promise<Read> {
  const { columns: roles, encoding: codePage, skipRows: skippedRows, sheet, heightUnit, kind } = options;
  const corrections = { roles, codePage, skippedRows, sheet, heightUnit, kind };
  const list = await cli.stage(path);
  const read = await interruptible((signal) => reader({ list, corrections }, { signal }));
  const { problems, notes, columns, headerRow } = read;
  for (const each of notes) note(`${list.name}: ${each}`);
  if (problems.length === 0) return read;
  const isAboutColumns = columns.length > 0 && problems.some(({ row }) => row === null || row === headerRow);
  const hint = `To confirm or correct the columns, add --columns ${columns.map(({ role }) => role).join(',')}`;
  const all = [...problems, ...(isAboutColumns && !roles ? [{ path: '', message: hint }] : [])];
  throw namingFile(
    list.name,
    new InputError(all.map(({ path, message }) => ({ path: harmless(path), message: harmless(message) }))),
  );
}
