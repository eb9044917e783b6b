import type { AddCommand } from '../cli.ts';
import { interruptible } from '../interrupt.ts';
import { parseFileName } from '../options.ts';
import { notify } from '../output.ts';

export const addBackup: AddCommand = (program, cli) => {
  program
    .command('backup')
    .description('write the whole workspace to a file')
    .argument('<file>', 'the backup to write', parseFileName)
    .action(async (file: string) => {
      await interruptible(async (signal) =>
        cli.writeBackup((await cli.planner.backUp()).content, file, signal),
      );
      notify(`Backed up ${cli.databasePath} to ${file}.`);
    });
};

export const addRestore: AddCommand = (program, cli) => {
  program
    .command('restore')
    .description('replace the whole workspace with a backup, keeping a copy of what it held')
    .argument('<file>', 'the backup to read')
    .action(async (path: string) => {
      const { previousPath } = await cli.planner.restore({ file: await cli.stage(path) });
      notify(`Restored ${path}. The workspace as it was is kept in ${previousPath}.`);
    });
};
