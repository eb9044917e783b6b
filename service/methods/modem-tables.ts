import { z } from 'zod';
import { copyOf } from '../../core/library/copies.ts';
import { parseItem } from '../../core/library/parse.ts';
import { MODEM_TABLE } from '../../core/scenario/catalogue/modem.ts';
import { nameSchema } from '../../core/scenario/schema.ts';
import { MAX_MODEM_TABLE_BYTES } from '../../formats/modem/modem-text.ts';
import { stagedFile } from '../files/staged-files.ts';
import { itemInfoOf, libraryEntryOf } from '../library/entries.ts';
import { requireMatching } from '../library/find.ts';
import { openLibrary } from '../library/presets.ts';
import { method } from './method.ts';

export const modemTableMethods = {
  /** A file or pasted text as it is understood, or all that is wrong with it. Nothing is stored. */
  previewModemTable: method({
    args: z.object({
      rows: z.union([stagedFile, z.string()]),
      rollOff: z.number().min(MODEM_TABLE.rollOff.min).max(MODEM_TABLE.rollOff.max).optional(),
      sheet: z.string().optional(),
    }),
    async run(context, { rows, ...options }) {
      const { readModemTable } = await import('../../formats/modem/read-modem-table.ts');
      const read = (source: Uint8Array | string) => readModemTable(source, options);
      return typeof rows === 'string' ? read(rows) : context.files.read(rows, MAX_MODEM_TABLE_BYTES, read);
    },
  }),

  /** A file as text for the window's editor, where whatever is wrong with it can be mended. */
  modemTableText: method({
    args: z.object({ file: stagedFile }),
    async run(context, { file }) {
      const { editableText } = await import('../../formats/modem/layout.ts');
      return context.files.read(file, MAX_MODEM_TABLE_BYTES, editableText);
    },
  }),

  /** Adds a table to the library. A name that is taken becomes "Name (2)". `undoImport` takes the `importId`. */
  importModemTable: method({
    args: z.object({ label: nameSchema, table: z.unknown() }),
    async run(context, { label, table }) {
      const libraryItems = [libraryEntryOf(parseItem('modem', table))];
      const imported = (await openLibrary(context)).imports.create({ label, libraryItems });
      const [entry] = imported.libraryItems;
      if (!entry) throw new Error('The import stored no table.');
      return { importId: imported.id, item: itemInfoOf(entry) };
    },
  }),

  /** A copy of the library's table that has this name, or these words in its name. */
  copyModemTable: method({
    args: z.object({ name: z.string() }),
    run: async (context, { name }) => copyOf(requireMatching(await openLibrary(context), 'modem', name)),
  }),
};
