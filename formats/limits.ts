import { InputError } from '../core/errors.ts';
import { formatCount } from '../core/notation/display.ts';

/** Far above any real table or site list, and low enough that a wrong file is refused in moments. */
export const FILE_LIMITS = {
  fileBytes: 50e6,
  unpackedBytes: 100e6,
  archiveEntries: 10_000,
  rows: 250_000,
  columns: 1000,
  cells: 5_000_000,
  xmlElements: 1_000_000,
  xmlDepth: 100,
} as const;

type Limit = keyof typeof FILE_LIMITS;

const COUNTED: Record<Limit, string> = {
  fileBytes: 'bytes',
  unpackedBytes: 'bytes when unpacked',
  archiveEntries: 'files inside it',
  rows: 'rows',
  columns: 'columns',
  cells: 'cells',
  xmlElements: 'XML elements',
  xmlDepth: 'levels of nesting',
};

export function checkLimit(limit: Limit, count: number): void {
  if (count <= FILE_LIMITS[limit]) return;
  const most = formatCount(FILE_LIMITS[limit]);
  throw new InputError(
    `The file is over the limit of ${most} ${COUNTED[limit]}. Save the part that you need as a file of its own.`,
  );
}
