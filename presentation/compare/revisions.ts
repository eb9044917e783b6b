import type { TableView } from '../views/table-view.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { differenceRows } from './differences.ts';
import { NONE } from '../views/cells.ts';

export const REVISION_REASONS = { created: 'Created', edited: 'Edited', restored: 'Restored' } as const;

/** What restoring an earlier revision would change. It has no rows when nothing would. */
export function revisionDifferences(earlier: Scenario, now: Scenario): TableView {
  const notes =
    earlier.notes === now.notes ? [] : [{ cells: ['Notes', earlier.notes || NONE, now.notes || NONE] }];
  return {
    title: 'What differs',
    columns: [{ label: 'Input' }, { label: 'This revision' }, { label: 'Now' }],
    rows: [...notes, ...differenceRows([earlier, now])],
  };
}
