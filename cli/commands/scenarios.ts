import type { StagedFile } from '../../service/files/staged-files.ts';
import type { AddCommand } from '../cli.ts';
import { printJson, notify, print } from '../output.ts';
import { outOption, type OutFlag } from '../options.ts';
import { harmless } from '../text-table.ts';

export const NAME_HELP = 'the name of a saved scenario, as "list" prints it';

export const addImport: AddCommand = (program, cli) => {
  program
    .command('import')
    .description('save scenario files in the workspace, all of them or none; prints the names they get')
    .argument('<files...>', 'scenarios as JSON; - is standard input')
    .action(async (paths: string[]) => {
      const files: StagedFile[] = [];
      for (const path of paths) files.push(await cli.stage(path));
      const { scenarios } = await cli.planner.importScenarios({ files });
      for (const { name } of scenarios) print(harmless(name));
    });
};

export const addList: AddCommand = (program, cli) => {
  program
    .command('list')
    .description('print the names of the saved scenarios, one a line')
    .option('--search <words>', 'only names that contain all of these words')
    .option('--json', 'print ids, revisions, times and outages too')
    .action(async ({ search, json }: { search?: string; json?: true }) => {
      const { items } = await cli.planner.listScenarios({ search });
      if (json)
        printJson(
          items.map(({ updatedAt, outcome, ...item }) => ({
            ...item,
            updatedAt: new Date(updatedAt),
            ...(outcome ?? { outage: null, isBound: null, verdict: null }),
          })),
        );
      else for (const { name } of items) print(harmless(name));
    });
};

export const addExport: AddCommand = (program, cli) => {
  program
    .command('export')
    .description('print a saved scenario as JSON, with its soundings')
    .argument('<name>', NAME_HELP)
    .addOption(outOption())
    .action(async (name: string, { out }: OutFlag) => {
      const { id, isUnfinished } = await cli.planner.findScenario({ name });
      const { content } = await cli.planner.exportScenario({ source: { id } });
      await cli.write(content, out);
      if (isUnfinished)
        notify('This scenario is unfinished: some of its values clash. "stratoplan run" names them.');
    });
};

export const addRename: AddCommand = (program, cli) => {
  program
    .command('rename')
    .description('rename a saved scenario')
    .argument('<name>', NAME_HELP)
    .argument('<new-name>', 'a name that no other scenario has')
    .action(async (name: string, newName: string) => {
      const { id } = await cli.planner.findScenario({ name });
      print(harmless((await cli.planner.renameScenario({ id, name: newName })).name));
    });
};

export const addDelete: AddCommand = (program, cli) => {
  program
    .command('delete')
    .description('delete a saved scenario')
    .argument('<name>', NAME_HELP)
    .action(async (name: string) => {
      const found = await cli.planner.findScenario({ name });
      await cli.planner.deleteScenario({ id: found.id });
      notify(`Deleted "${harmless(found.name)}". "stratoplan undelete" brings it back.`);
    });
};

export const addUndelete: AddCommand = (program, cli) => {
  program
    .command('undelete')
    .description('bring back a deleted scenario, with its history and sweeps')
    .argument('<name>', 'the name that it had')
    .action(async (name: string) => {
      const id = await cli.planner.findDeletedScenario({ name });
      print(harmless((await cli.planner.undeleteScenario({ id })).name));
    });
};
