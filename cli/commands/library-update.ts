import { randomUUID } from 'node:crypto';
import { Option } from 'commander';
import { InputError } from '../../core/errors.ts';
import { countOf } from '../../core/notation/display.ts';
import type { TableRow } from '../../presentation/views/table-view.ts';
import type { Side } from '../../core/library/updates.ts';
import { numberColumn } from '../../presentation/views/cells.ts';
import { UNKNOWN_BASE_NOTE } from '../../presentation/library/updates.ts';
import type { ResultOf } from '../../service/api.ts';
import type { AddCommand } from '../cli.ts';
import { outOption, repeated } from '../options.ts';
import { notify, print, warn } from '../output.ts';
import { harmless, textTable } from '../text-table.ts';

type Update = ResultOf<'mergeLibraryUpdates'>['updates'][number];

const EXAMPLES = `
An update brings what the library has changed and keeps what you have changed. Where both have changed an input,
nothing is updated until you choose.

Examples:
  stratoplan library update "London to Paris" --dry-run
  stratoplan library update "London to Paris" --keep groundB.radio.dishDiameterM
  stratoplan library update --file route.json --prefer library -o updated.json`;

const OUTCOMES = { here: 'keep', library: 'take' };

function updatesText(updates: readonly Update[]): string {
  const rows = updates.flatMap(({ part, item, changes }): TableRow[] => [
    { cells: [`${part}, from "${item}"`], emphasis: 'heading' },
    ...changes.map(({ label, here, inLibrary, outcome, path }) => ({
      cells: [label, here, inLibrary, outcome ? OUTCOMES[outcome] : `choose: ${path}`],
    })),
  ]);
  const columns = [
    { label: 'Input' },
    numberColumn('Here'),
    numberColumn('In the library'),
    { label: 'Action' },
  ];
  return textTable({ title: 'Updates from the library', columns, rows });
}

function answersOf(keep: string[] = [], take: string[] = []): Record<string, Side> {
  const both = keep.find((path) => take.includes(path));
  if (both !== undefined)
    throw new InputError(`${harmless(both)} is given to both --keep and --take. Choose one.`);
  return Object.fromEntries([
    ...keep.map((path) => [path, 'here'] as const),
    ...take.map((path) => [path, 'library'] as const),
  ]);
}

function warnOfUpdates(updates: readonly Update[]): void {
  for (const { part, isBaseKnown, move, changes } of updates) {
    if (!isBaseKnown) warn(`${part}: ${UNKNOWN_BASE_NOTE}`);
    if (move !== null) warn(`The update moves ${move}.`);
    else if (changes.some(({ movesKm, outcome }) => movesKm !== null && outcome === null))
      warn(`Taking the library’s position would move ${part}.`);
  }
}

export const addLibraryUpdate: AddCommand = (library, cli) => {
  library
    .command('update')
    .description('merge the library’s changes into a scenario that holds copies of its items')
    .argument('<scenario>', 'the name of a saved scenario or, with --file, a scenario file')
    .option('--file', 'read a file, and print the updated scenario')
    .option('--dry-run', 'list the updates and change nothing')
    .option(
      '--keep <input>',
      'keep the scenario’s value of an input that both changed; may be repeated',
      repeated,
    )
    .option('--take <input>', 'take the library’s value instead; may be repeated', repeated)
    .addOption(
      new Option('--prefer <side>', 'decide every other input that both changed').choices([
        'scenario',
        'library',
      ]),
    )
    .addOption(outOption('with --file, write to this file, whole or not at all'))
    .addHelpText('after', EXAMPLES)
    .action(async (name, options) => {
      const { file, dryRun, prefer, out } = options;
      if (out !== undefined && !file)
        throw new InputError('--out needs --file; a saved scenario is updated in place.');
      const saved = file ? undefined : await cli.planner.findScenario({ name });
      const { updates, updated } = await cli.planner.mergeLibraryUpdates({
        source: saved ? { id: saved.id } : { file: await cli.stage(name) },
        answers: answersOf(options.keep, options.take),
        prefer: prefer === 'scenario' ? 'here' : prefer,
      });
      const tell = saved || dryRun ? print : notify;
      tell(updates.length === 0 ? 'The library has no updates for this scenario.' : updatesText(updates));
      warnOfUpdates(updates);
      if (dryRun) {
        notify('This was a dry run: nothing was changed.');
      } else if (!updated) {
        throw new InputError(
          'Nothing was updated, because some inputs need your choice. Name each with --keep or --take, or decide them all with --prefer.',
        );
      } else if (!saved) {
        await cli.write(updated.content, out);
      } else if (updates.length > 0) {
        const place = { id: saved.id, revision: saved.revision, editorId: randomUUID(), sequence: 1 };
        const now = await cli.planner.saveScenario({ ...place, scenario: updated.scenario });
        if (now.id !== saved.id)
          warn(`"${saved.name}" was changed meanwhile, so the update went to "${now.name}".`);
        else
          notify(
            `Updated ${countOf(updates.length, 'part')}. "stratoplan history" with --restore ${saved.revision} takes this back.`,
          );
      }
    });
};
