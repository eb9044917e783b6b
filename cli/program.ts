import { inspect } from 'node:util';
import { Command, CommanderError } from 'commander';
import type { Failure } from '../core/failure.ts';
import { toPlannerError } from '../service/pool/call.ts';
import type { BundlePaths } from '../service/hosting/bundle-paths.ts';
import { VERSION } from '../service/context/version.ts';
import { Cli } from './cli.ts';
import { commands } from './commands/index.ts';
import { notify, print, warn } from './output.ts';
import { parseFileName } from './options.ts';

const EXIT_CODES: Record<Failure['kind'], number> = {
  input: 2,
  conflict: 2,
  storage: 2,
  cancelled: 130,
  internal: 1,
};

const withoutLastBreak = (text: string) => text.replace(/\n$/, '');

/** Runs one command line and resolves to its exit code. */
export async function runProgram(args: string[], paths: BundlePaths): Promise<number> {
  const program = new Command('stratoplan')
    .description('Plan links through high-altitude platforms: radio up, laser across, radio down.')
    .version(VERSION)
    .option('--db <file>', 'the database (default: STRATOPLAN_DB, or one in your data folder)', parseFileName)
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      writeOut: (text) => print(withoutLastBreak(text)),
      writeErr: (text) => notify(withoutLastBreak(text)),
    })
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  const cli = new Cli(paths, () => program.opts().db);
  for (const [heading, group] of Object.entries(commands)) {
    program.commandsGroup(`${heading}:`);
    for (const addCommand of group) addCommand(program, cli);
  }
  program.commandsGroup('Help:').helpCommand(true);

  try {
    // As commander's default command, `open` would swallow misspelt commands and their suggestions.
    const { operands, unknown } = program.parseOptions(args);
    const isBare = operands.length + unknown.length === 0;
    await program.parseAsync(isBare ? ['open', ...args] : args, { from: 'user' });
    const damage = await cli.damageFound();
    if (damage !== null) warn(damage);
    return 0;
  } catch (error) {
    return report(error);
  } finally {
    await cli.close();
  }
}

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT_CODES.input;
  const { kind, message, cause } = toPlannerError(error);
  notify(kind === 'cancelled' ? message : `error: ${message}`);
  if (process.env.STRATOPLAN_DEBUG && cause) notify(inspect(cause));
  return EXIT_CODES[kind];
}
