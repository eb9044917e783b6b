// A modem table of the user's own, as it was given.
import type { Modcod } from '../../core/modem/dvb-s2.ts';
import { countOf, formatNumber, quoted } from '../../core/notation/display.ts';
import { MODCOD, MODEM_TABLE } from '../../core/scenario/catalogue/modem.ts';
import { unusedModcods } from '../../core/scenario/modem-tables.ts';
import type { ModemTable } from '../../core/scenario/scenario.ts';
import { fieldsInEffect, type Field } from '../../core/scenario/sections.ts';
import { inputCell, numberCell, numberColumn, unitOf } from './cells.ts';
import type { TableView } from './table-view.ts';

type Figures = Pick<ModemTable, 'rollOff' | 'modcods'>;

const MOST_NAMED = 8;

/** "28 MODCODs, 0.49 to 4.45 bit/symbol". */
export function describeModemTable({ modcods }: Figures): string {
  const bits = modcods.map(({ bitsPerSymbol }) => bitsPerSymbol);
  const ends = new Set([Math.min(...bits), Math.max(...bits)].map((each) => formatNumber(each, 3)));
  return `${countOf(modcods.length, 'MODCOD')}, ${[...ends].join(' to ')} bit/symbol`;
}

export function unusedNotes({ modcods }: Figures): string[] {
  const unused = unusedModcods(modcods);
  if (unused.length === 0) return [];
  const names = unused.slice(0, MOST_NAMED).map(({ name }) => quoted(name));
  const more = unused.length > MOST_NAMED ? ` and ${unused.length - MOST_NAMED} more` : '';
  return [`Kept but unused, since another row is as fast and needs no more: ${names.join(', ')}${more}.`];
}

/** The rows with every digit, and what each comes to over the whole bandwidth. */
export function modcodsTable(title: string, { rollOff, modcods }: Figures): TableView {
  const unused = unusedModcods(modcods);
  const columns = Object.values(MODCOD).map(({ label, unit }) => numberColumn(label, unit));
  const rowOf = (modcod: Modcod) => ({
    cells: [
      modcod.name,
      ...fieldsInEffect(MODCOD, modcod).map(inputCell),
      numberCell(modcod.bitsPerSymbol / (1 + rollOff)),
      ...(unused.length > 0 ? [unused.includes(modcod) ? 'Unused' : ''] : []),
    ],
    ...(unused.includes(modcod) && { emphasis: 'muted' as const }),
  });
  return {
    title,
    columns: [
      { label: 'MODCOD' },
      ...columns,
      numberColumn('Rate', 'bit/s/Hz'),
      ...(unused.length > 0 ? [{ label: 'Note' }] : []),
    ],
    rows: modcods.map(rowOf),
  };
}

function inputOf(field: Field, prefix = '') {
  return { label: prefix + field.parameter.label, unit: unitOf(field), cell: inputCell(field) };
}

/** Every cell, each under a label that no other has. */
export function modcodInputs(modcods: readonly Modcod[]) {
  return modcods.flatMap((modcod) =>
    fieldsInEffect(MODCOD, modcod).map((field) => inputOf(field, `${modcod.name}: `)),
  );
}

export function modemTableInputs(table: Figures) {
  return [
    ...fieldsInEffect(MODEM_TABLE, table).map((field) => inputOf(field)),
    ...modcodInputs(table.modcods),
  ];
}
