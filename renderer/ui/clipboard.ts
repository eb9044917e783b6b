import { toClipboardText, type CsvRow } from '../../formats/csv-writer.ts';
import { toasts } from './toasts.svelte.ts';

/** Copies a header and its rows as cells for a spreadsheet, and tells the user. */
export function copyRows(rows: readonly CsvRow[]): Promise<void> {
  return toasts.attempt(async () => {
    await navigator.clipboard.writeText(toClipboardText(rows));
    toasts.show('Copied to the clipboard.');
  });
}
