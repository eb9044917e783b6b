import { existsSync } from 'node:fs';
import { parse } from 'node:path';
import { Option, type Command, type OptionValues } from 'commander';
import { InputError } from '../core/errors.ts';
import { MODEM_TABLE } from '../core/scenario/catalogue/modem.ts';
import type { ModemKey, TableChoice } from '../core/scenario/modem-tables.ts';
import type { ModemTable } from '../core/scenario/scenario.ts';
import { unusedNotes } from '../presentation/views/modem-table.ts';
import { namingFile } from '../service/files/file-errors.ts';
import type { Cli } from './cli.ts';
import { numberFor, repeated } from './options.ts';
import { note } from './output.ts';
import { harmless } from './text-table.ts';

const MOST_PROBLEMS_SHOWN = 20;

const rollOffOption = <Flags extends string>(flags: Flags) =>
  new Option(
    flags,
    'the roll-off of a modem table’s file (default: as the file states, or else 0.2)',
  ).argParser(numberFor(MODEM_TABLE.rollOff));

/** A command whose argument is a modem table's file. */
export function modemTableCommand(parent: Command, name: string) {
  return parent
    .command(name)
    .argument('<file>', 'CSV, TSV, text or XLSX; - for standard input')
    .addOption(rollOffOption('--roll-off <share>'))
    .option('--sheet <name>', 'the sheet of a workbook');
}

/** A file's table under the file's name, with its notes on standard error; or its problems, thrown. */
export async function modemTableIn(
  cli: Cli,
  path: string,
  { rollOff, sheet }: { rollOff?: number; sheet?: string },
  rollOffFlag = '--roll-off',
): Promise<ModemTable> {
  const file = await cli.stage(path);
  const { table, problems, notes } = await cli.planner.previewModemTable({ rows: file, rollOff, sheet });
  if (table) {
    for (const each of [...notes, ...unusedNotes(table)]) note(`${file.name}: ${each}`);
    return { name: parse(file.name).name.trim() || 'Modem table', ...table };
  }
  const shown = problems
    .slice(0, MOST_PROBLEMS_SHOWN)
    .map(({ path, message }) => ({ path: harmless(path), message: harmless(message) }));
  const rest = problems.length - shown.length;
  const hints = [
    ...(rest > 0 ? [`And ${rest} more.`] : []),
    ...(problems.some(({ message }) => /roll-off/i.test(message))
      ? [`${rollOffFlag} sets the roll-off.`]
      : []),
  ];
  throw namingFile(file.name, new InputError([...shown, ...hints.map((message) => ({ path: '', message }))]));
}

export function addModemTableOptions<Args extends unknown[], Opts extends OptionValues>(
  command: Command<Args, Opts>,
) {
  return command
    .optionsGroup('Modem tables:')
    .option(
      '--modem-table <table>',
      'a file, or a name in the library, as the modem of every radio hop; HOP=TABLE for one hop; may be repeated',
      repeated,
    )
    .option('--downlink-modem-table <table>', 'the same, for downlinks alone', repeated)
    .addOption(rollOffOption('--modem-roll-off <share>'))
    .optionsGroup('Options:');
}

interface ModemTableOptions {
  readonly modemTable?: readonly string[];
  readonly downlinkModemTable?: readonly string[];
  readonly modemRollOff?: number;
}

const isFile = (text: string): boolean =>
  text === '-' || existsSync(text) || /\.(?:csv|tsv|txt|xlsx?)$/i.test(text);

/** The tables that the options name, in the order in which they are to be put on a scenario. */
export async function modemTablesOf(cli: Cli, options: ModemTableOptions): Promise<TableChoice[]> {
  const { modemTable = [], downlinkModemTable = [], modemRollOff: rollOff } = options;
  const wish = (only: ModemKey | undefined) => (text: string) => {
    const [, hopId, name = text] = (existsSync(text) ? null : /^([A-Za-z][\w-]*)=(.+)$/.exec(text)) ?? [];
    return { name, hopId, only };
  };
  const wishes = [...modemTable.map(wish(undefined)), ...downlinkModemTable.map(wish('downlinkModem'))];
  if (rollOff !== undefined && !wishes.some(({ name }) => isFile(name)))
    throw new InputError('--modem-roll-off needs a table’s file. Name one with --modem-table.');
  return Array.fromAsync(wishes, async ({ name, ...where }) => ({
    ...where,
    table: await (isFile(name)
      ? modemTableIn(cli, name, { rollOff }, '--modem-roll-off')
      : cli.planner.copyModemTable({ name })),
  }));
}
