import { formatNumber } from '../../core/notation/display.ts';
import type { TableView } from './table-view.ts';
import type { Change } from '../../core/library/merge.ts';
import type { Link } from '../../core/library/updates.ts';
import { numberColumn } from './cells.ts';

export const UNKNOWN_BASE_NOTE =
  'The library no longer holds the version that was copied, so it cannot tell your changes from its own.';

export function changesTable(title: string, changes: readonly Change[]): TableView {
  return {
    title,
    columns: [{ label: 'Input' }, numberColumn('Here'), numberColumn('In the library')],
    rows: changes.map(({ label, here, inLibrary }) => ({ cells: [label, here, inLibrary] })),
  };
}

/** "London by 12.4 km", if these changes to a copy move a ground station. */
export function describeMove({ slot }: Link, changes: readonly Change[]): string | undefined {
  const km = changes.find(({ movesKm }) => movesKm !== undefined)?.movesKm;
  if (km === undefined) return undefined;
  return `${slot.copy.name} by ${km < 1 ? `${formatNumber(1000 * km, 3)} m` : `${formatNumber(km, 3)} km`}`;
}
