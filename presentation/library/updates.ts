import { isSameData } from '../../core/scenario/changes.ts';
import type { ModemTable, UpperAir } from '../../core/scenario/scenario.ts';
import type { Change, Difference } from '../../core/library/merge.ts';
import type { LinkedCopy } from '../../core/library/updates.ts';
import { countOf, formatNumber } from '../../core/notation/display.ts';
import { alignLists } from '../views/align.ts';
import { inputCell, NONE, numberColumn, unitOf } from '../views/cells.ts';
import { describeHorizons } from '../views/horizon.ts';
import { modcodInputs } from '../views/modem-table.ts';
import { cellText, tableOf, type TableView } from '../views/table-view.ts';
import { labelWithUnit } from '../charts/text.ts';

export const UNKNOWN_BASE_NOTE =
  'The library no longer holds the version that was copied, so it cannot tell your changes from its own.';

const madeOf = (air: UpperAir): string =>
  air.source === 'states' ? countOf(air.states.length, 'state') : countOf(air.soundingIds.length, 'sounding');

const MOST_ROWS_SHOWN = 2;

/** The size of a table, and the first of its rows that the other does not have. */
function rowsBeside({ modcods }: ModemTable, other: ModemTable): string {
  const own = modcods.filter((row) => !other.modcods.some((each) => isSameData(each, row)));
  const shown = own
    .slice(0, MOST_ROWS_SHOWN)
    .map(({ name, bitsPerSymbol, esn0Db }) => `${name}, ${bitsPerSymbol} bit/symbol at ${esn0Db} dB`);
  const rest = own.length > shown.length ? [`${own.length - shown.length} more that differ`] : [];
  return [countOf(modcods.length, 'row'), ...shown, ...rest].join('; ');
}

function describeDifference({ subject, here, inLibrary }: Difference) {
  switch (subject) {
    case 'inputs': {
      const labels = here.map((field) =>
        labelWithUnit({ label: field.parameter.label, unit: unitOf(field) }),
      );
      const textOf = (fields: typeof here) => fields.map((field) => cellText(inputCell(field))).join(', ');
      return { label: labels.join(', '), here: textOf(here), inLibrary: textOf(inLibrary) };
    }
    case 'part':
      return { label: '', here: here.name, inLibrary: inLibrary.name };
    case 'horizon': {
      const [mine = '', theirs = ''] = describeHorizons([here, inLibrary]);
      return { label: 'Horizon mask', here: mine, inLibrary: theirs };
    }
    case 'modcods':
      return { label: 'MODCODs', here: rowsBeside(here, inLibrary), inLibrary: rowsBeside(inLibrary, here) };
    case 'source':
      return { label: 'Made of', here: madeOf(here), inLibrary: madeOf(inLibrary) };
    case 'states': {
      const namesOf = ({ states }: typeof here) => states.map(({ name }) => name).join(', ');
      return { label: 'States', here: namesOf(here), inLibrary: namesOf(inLibrary) };
    }
    case 'soundings': {
      const [mine, theirs] = [here.soundingIds.length, inLibrary.soundingIds.length];
      return {
        label: 'Soundings',
        here: `${mine}`,
        inLibrary: `${theirs}${mine === theirs ? ', not the same ones' : ''}`,
      };
    }
  }
}

export function describeChange({ formTitle, difference }: Change) {
  const { label, ...sides } = describeDifference(difference);
  return { label: [formTitle, label].filter(Boolean).join(': '), ...sides };
}

/** A modem's rows are one change, but each cell that differs has a line. */
function linesOf(change: Change) {
  const { subject, here, inLibrary } = change.difference;
  if (subject !== 'modcods') return [describeChange(change)];
  const lists = [here, inLibrary].map(({ modcods }) => modcodInputs(modcods));
  return alignLists(lists, ({ label }) => label)
    .map(({ first, items: [mine, theirs] }) => ({
      label: labelWithUnit(first),
      here: cellText(mine?.cell ?? NONE),
      inLibrary: cellText(theirs?.cell ?? NONE),
    }))
    .filter((line) => line.here !== line.inLibrary);
}

export function changesTable(title: string, changes: readonly Change[]): TableView {
  return tableOf(title, changes.flatMap(linesOf), [
    ['Input', ({ label }) => label],
    [numberColumn('Here'), ({ here }) => here],
    [numberColumn('In the library'), ({ inLibrary }) => inLibrary],
  ]);
}

/** "London by 12.4 km", if these changes to a copy move a ground station. */
export function describeMove({ slot }: LinkedCopy, changes: readonly Change[]): string | undefined {
  const km = changes.find(({ movesKm }) => movesKm !== undefined)?.movesKm;
  if (km === undefined) return undefined;
  return `${slot.copy.name} by ${km < 1 ? `${formatNumber(1000 * km, 3)} m` : `${formatNumber(km, 3)} km`}`;
}
