import type { ScenarioInfo } from '../../service/saved/entries.ts';
import type { AddCommand } from '../cli.ts';
import { printJson, notify, print } from '../output.ts';
import { outOption, wholeNumber } from '../options.ts';
import { harmless, textTable } from '../text-table.ts';
import type { TableView } from '../../presentation/views/table-view.ts';
import { NONE, numberColumn, outageCell, verdictCell } from '../../presentation/views/cells.ts';
import { REVISION_REASONS } from '../../presentation/compare/differences.ts';
import type { ResultOf } from '../../service/api.ts';

const NAME_HELP = 'the name of a saved scenario, as "list" prints it';

function asData({ updatedAt, outcome, ...info }: ScenarioInfo): object {
  const figures = outcome ?? { outage: null, isBound: null, verdict: null };
  return { ...info, updatedAt: new Date(updatedAt), ...figures };
}

function historyTable(name: string, revisions: ResultOf<'listRevisions'>): TableView {
  return {
    title: name,
    columns: [
      numberColumn('Revision'),
      { label: 'Saved', unit: 'UTC' },
      { label: 'Change' },
      numberColumn('Outage'),
      { label: 'Verdict' },
    ],
    rows: revisions.map(({ revision, savedAt, reason, outcome, isUnfinished }) => ({
      cells: [
        String(revision),
        new Date(savedAt).toISOString().slice(0, 19).replace('T', ' '),
        REVISION_REASONS[reason],
        ...(outcome
          ? [outageCell(outcome), verdictCell(outcome.verdict)]
          : [NONE, isUnfinished ? 'Unfinished' : NONE]),
      ],
    })),
  };
}

export const addScenarioCommands: AddCommand = (program, cli) => {
  program
    .command('import')
    .description('save scenario files in the workspace, all of them or none; prints the names they get')
    .argument('<files...>', 'scenarios as JSON; - is standard input')
    .action(async (paths) => {
      const files = await Array.fromAsync(paths, (path) => cli.stage(path));
      const { scenarios } = await cli.planner.importScenarios({ files });
      for (const { name } of scenarios) print(harmless(name));
    });

  program
    .command('list')
    .description('print the names of the saved scenarios, one a line')
    .option('--search <words>', 'only names that contain all of these words')
    .option('--json', 'print ids, revisions, times and outages too')
    .action(async ({ search, json }) => {
      const { items } = await cli.planner.listScenarios({ search });
      if (json) printJson(items.map(asData));
      else for (const { name } of items) print(harmless(name));
    });

  program
    .command('export')
    .description('print a saved scenario as JSON, with its soundings')
    .argument('<name>', NAME_HELP)
    .addOption(outOption())
    .action(async (name, { out }) => {
      const { id, isUnfinished } = await cli.planner.findScenario({ name });
      const { content } = await cli.planner.exportScenario({ source: { id } });
      await cli.write(content, out);
      if (isUnfinished)
        notify('This scenario is unfinished: some of its values clash. "stratoplan run" names them.');
    });

  program
    .command('rename')
    .description('rename a saved scenario')
    .argument('<name>', NAME_HELP)
    .argument('<new-name>', 'a name that no other scenario has')
    .action(async (name, newName) => {
      const { id } = await cli.planner.findScenario({ name });
      print(harmless((await cli.planner.renameScenario({ id, name: newName })).name));
    });

  program
    .command('delete')
    .description('delete a saved scenario')
    .argument('<name>', NAME_HELP)
    .action(async (name) => {
      const found = await cli.planner.findScenario({ name });
      await cli.planner.deleteScenario({ id: found.id });
      notify(`Deleted "${harmless(found.name)}". "stratoplan undelete" brings it back.`);
    });

  program
    .command('undelete')
    .description('bring back a deleted scenario, with its history and sweeps')
    .argument('<name>', 'the name that it had')
    .action(async (name) => {
      const id = await cli.planner.findDeletedScenario({ name });
      print(harmless((await cli.planner.undeleteScenario({ id })).name));
    });

  program
    .command('history')
    .description('list the revisions of a saved scenario, or restore one')
    .argument('<name>', NAME_HELP)
    .option(
      '--restore <revision>',
      'save this revision as the newest',
      wholeNumber(1, Number.MAX_SAFE_INTEGER),
    )
    .action(async (typed, { restore }) => {
      const { id, name, revision: present } = await cli.planner.findScenario({ name: typed });
      if (restore === undefined) {
        print(textTable(historyTable(name, await cli.planner.listRevisions({ id }))));
      } else {
        const { revision } = await cli.planner.restoreRevision({ id, revision: restore });
        notify(
          revision === present
            ? `The scenario is already as it was in revision ${restore}.`
            : `Restored revision ${restore} as revision ${revision}.`,
        );
      }
    });
};
