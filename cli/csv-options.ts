import { extname } from 'node:path';
import { InvalidArgumentError, type Command } from 'commander';
import { outOption, parseFileName, type OutFlag } from './options.ts';

/** What `addCsvOptions` adds to a command's options. */
export interface CsvFlags extends OutFlag {
  readonly semicolon?: boolean;
  readonly excel?: boolean;
}

/** No program would open CSV under one of these names. */
const OTHER_FORMATS = ['.xlsx', '.xls', '.ods', '.pdf', '.kml', '.json'];

function parseCsvName(text: string): string {
  if (OTHER_FORMATS.includes(extname(text).toLowerCase()))
    throw new InvalidArgumentError('This command writes CSV. End the name with .csv.');
  return parseFileName(text);
}

/** The options of every command that prints CSV. */
export function addCsvOptions(command: Command): Command {
  return command
    .addOption(outOption().argParser(parseCsvName))
    .option('--semicolon', 'write semicolons and decimal commas')
    .option('--excel', 'add the byte-order mark and line endings that Excel wants');
}

export function csvOptionsOf({ semicolon, excel }: CsvFlags) {
  return { dialect: semicolon ? 'semicolon' : 'comma', excel } as const;
}
