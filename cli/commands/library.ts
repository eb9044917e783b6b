import { Argument } from 'commander';
import { countOf } from '../../core/notation/display.ts';
import { figuresOf, itemTable } from '../../presentation/library/tables.ts';
import { KIND_NAMES, KINDS } from '../../core/library/item.ts';
import type { TableRow } from '../../presentation/views/table-view.ts';
import type { ItemInfo } from '../../service/library/entries.ts';
import type { AddCommand } from '../cli.ts';
import { printJson, print } from '../output.ts';
import { outOption } from '../options.ts';
import { harmless, textTable } from '../text-table.ts';
import { addImportModemTable, addImportSites, addImportSoundings } from './library-imports.ts';
import { addLibraryUpdate } from './library-update.ts';

const kindArgument = <Syntax extends string>(syntax: Syntax) =>
  new Argument(syntax, 'the kind of item').choices(KINDS);

function listText(items: readonly ItemInfo[]): string {
  if (items.length === 0) return 'No items found.';
  const rows = [...Map.groupBy(items, ({ kind }) => kind)].flatMap(([kind, group]): TableRow[] => [
    { cells: [`${KIND_NAMES[kind].title} (${kind})`], emphasis: 'heading' },
    ...group.map(({ name, summary }) => ({ cells: [name, summary] })),
  ]);
  return textTable({ title: 'Library', columns: [{ label: 'Name' }, { label: 'Summary' }], rows });
}

export const addLibrary: AddCommand = (program, cli) => {
  const library = program
    .command('library')
    .description('work with saved stations, platforms, terminals, modem tables and weather');

  library
    .command('list')
    .description('list the items of one kind, or of all')
    .addArgument(kindArgument('[kind]'))
    .option('--search <words>', 'only names that contain all these words')
    .option('--json', 'print JSON')
    .action(async (only, { search, json }) => {
      const pages = await Promise.all(
        (only ? [only] : KINDS).map((kind) => cli.planner.listLibrary({ kind, search })),
      );
      const items = pages.flatMap((page) => page.items);
      if (json) printJson(items);
      else print(listText(items));
    });

  library
    .command('show')
    .description('show an item’s inputs and what follows from them')
    .addArgument(kindArgument('<kind>'))
    .argument('<name>', 'the item’s name')
    .option('--json', 'print JSON')
    .action(async (kind, name, { json }) => {
      const item = await cli.planner.findLibraryItem({ kind, name });
      if (json) printJson(item);
      else print([itemTable(item), ...figuresOf(item)].map(textTable).join('\n\n'));
    });

  library
    .command('export')
    .description('write one item, one kind or the whole library as a library file')
    .addArgument(kindArgument('[kind]'))
    .argument('[name]', 'the item’s name')
    .addOption(outOption())
    .action(async (kind, name, { out }) => {
      const item = kind && name !== undefined ? await cli.planner.findLibraryItem({ kind, name }) : undefined;
      await cli.write((await cli.planner.exportLibrary({ kind, id: item?.id })).content, out);
    });

  library
    .command('import')
    .description('add the items of a library file: all of them, or none if any is wrong')
    .argument('<file>', 'a library file, or - for standard input')
    .action(async (path) =>
      print((await cli.planner.importLibrary({ file: await cli.stage(path) })).message),
    );

  addImportSites(library, cli);
  addImportSoundings(library, cli);
  addImportModemTable(library, cli);
  addLibraryUpdate(library, cli);

  library
    .command('delete')
    .description('delete an item; scenarios keep their copies of it')
    .addArgument(kindArgument('<kind>'))
    .argument('<name>', 'the item’s name')
    .action(async (kind, name) => {
      const { id, document } = await cli.planner.findLibraryItem({ kind, name });
      await cli.planner.deleteLibraryItem({ id });
      print(harmless(`Deleted the ${KIND_NAMES[kind].one} "${document.name}".`));
    });

  library
    .command('restore-presets')
    .description('add back the presets that were deleted or renamed')
    .action(async () => print(`Restored ${countOf(await cli.planner.restoreLibraryPresets(), 'preset')}.`));
};
