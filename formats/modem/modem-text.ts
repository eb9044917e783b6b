// A modem table as text that reads back to the same table.
import type { ModemTable } from '../../core/scenario/scenario.ts';
import { toCsv, type CsvRow } from '../csv-writer.ts';

/** Room for a workbook with other sheets, and little enough to be read in a moment. */
export const MAX_MODEM_TABLE_BYTES = 2e6;

/** A name that starts like a comment gets the mark that CSV gives to one like a formula. */
const guarded = (name: string): string => name.replace(/^(?=#|\/\/|'+[-+=@#/])/, "'");
export const unguarded = (text: string): string => text.replace(/^'(?='*[-+=@#/])/, '');

export function modemTableCsvRows({ rollOff, modcods }: Pick<ModemTable, 'rollOff' | 'modcods'>): CsvRow[] {
  return [
    ['name', 'efficiency_bits_per_symbol', 'esn0_db', 'roll_off'],
    ...modcods.map(({ name, bitsPerSymbol, esn0Db }) => [guarded(name), bitsPerSymbol, esn0Db, rollOff]),
  ];
}

/** Lined up for editing, with commas because a tab cannot be typed into a field. */
export function modcodsText({ modcods }: Pick<ModemTable, 'modcods'>): string {
  const rows = [
    ['MODCOD', 'Efficiency (bit/symbol)', 'Es/N0 (dB)'],
    ...modcods.map(({ name, bitsPerSymbol, esn0Db }) => [
      toCsv([[guarded(name)]]).trimEnd(),
      bitsPerSymbol,
      esn0Db,
    ]),
  ];
  const widthOf = (column: number) => Math.min(25, Math.max(...rows.map((row) => `${row[column]},`.length)));
  const [nameWidth, bitsWidth] = [widthOf(0), widthOf(1)];
  return rows
    .map(([name, bits, esn0]) => `${`${name},`.padEnd(nameWidth)} ${`${bits},`.padEnd(bitsWidth)} ${esn0}\n`)
    .join('');
}
