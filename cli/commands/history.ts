import type { TableView } from '../../presentation/views/table-view.ts';
import { NONE, numberColumn, outageCell, verdictCell } from '../../presentation/views/cells.ts';
import { REVISION_REASONS } from '../../presentation/compare/differences.ts';
import type { ResultOf } from '../../service/api.ts';
import type { AddCommand } from '../cli.ts';
import { wholeNumber } from '../options.ts';
import { notify, print } from '../output.ts';
import { textTable } from '../text-table.ts';
import { NAME_HELP } from './scenarios.ts';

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

export const addHistory: AddCommand = (program, cli) => {
  program
    .command('history')
    .description('list the revisions of a saved scenario, or restore one')
    .argument('<name>', NAME_HELP)
    .option(
      '--restore <revision>',
      'save this revision as the newest',
      wholeNumber(1, Number.MAX_SAFE_INTEGER),
    )
    .action(async (typed: string, { restore }: { restore?: number }) => {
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
