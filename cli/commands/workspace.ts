import type { AddCommand, Cli } from '../cli.ts';
import { interruptible } from '../interrupt.ts';
import { parseFileName, wholeNumber } from '../options.ts';
import { notify, printJson, print } from '../output.ts';
import { InputError } from '../../core/errors.ts';
import { describeRedo, describeUndo, pastImportsTable } from '../../presentation/views/imports.ts';
import { harmless, textTable } from '../text-table.ts';

const NUMBER_HELP = 'its number, as "imports" prints it';
const importNumber = wholeNumber(1, Number.MAX_SAFE_INTEGER);

async function chosenImport(cli: Cli, number: number | undefined): Promise<{ importId?: string }> {
  if (number === undefined) return {};
  const found = (await cli.planner.listImports({ withUndone: true })).find((past) => past.number === number);
  if (!found) throw new InputError(`There is no import ${number}. "stratoplan imports" lists them.`);
  return { importId: found.id };
}

export const addWorkspaceCommands: AddCommand = (program, cli) => {
  program
    .command('imports')
    .description('list past imports, newest first')
    .option('--json', 'print JSON')
    .action(async ({ json }) => {
      const imports = await cli.planner.listImports({ withUndone: true });
      const inUtc = (time: number) => `${new Date(time).toISOString().slice(0, 16).replace('T', ' ')} UTC`;
      if (json) printJson(imports.map((past) => ({ ...past, createdAt: new Date(past.createdAt) })));
      else print(imports.length === 0 ? 'No imports yet.' : textTable(pastImportsTable(imports, inUtc)));
    });

  program
    .command('undo-import')
    .description('delete what an import of scenarios, sites or soundings added')
    .argument('[number]', `${NUMBER_HELP} (default: the latest)`, importNumber)
    .action(async (number) => {
      const undone = await cli.planner.undoImport(await chosenImport(cli, number));
      notify(harmless(`${describeUndo(undone)} "stratoplan redo-import" brings it back.`));
    });

  program
    .command('redo-import')
    .description('bring back an import that was undone')
    .argument('[number]', `${NUMBER_HELP} (default: the one undone last)`, importNumber)
    .action(async (number) => {
      notify(harmless(describeRedo(await cli.planner.redoImport(await chosenImport(cli, number)))));
    });

  program
    .command('backup')
    .description('write the whole workspace to a file')
    .argument('<file>', 'the backup to write', parseFileName)
    .action(async (file) => {
      await interruptible(async (signal) =>
        cli.writeBackup((await cli.planner.backUp()).content, file, signal),
      );
      notify(`Backed up ${cli.databasePath} to ${file}.`);
    });

  program
    .command('restore')
    .description('replace the whole workspace with a backup, keeping a copy of what it held')
    .argument('<file>', 'the backup to read')
    .action(async (path) => {
      const { previousPath } = await cli.planner.restore({ file: await cli.stage(path) });
      notify(`Restored ${path}. The workspace as it was is kept in ${previousPath}.`);
    });
};
