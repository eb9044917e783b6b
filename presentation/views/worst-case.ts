// The worst positions. A window draws the verdict before they are found, so it may not know them yet.
import { withWorstCase } from '../../core/engine/explain/chain-result.ts';
import type { NominalResult, WorstCase } from '../../core/engine/result.ts';
import { numberCell, numberColumn } from './cells.ts';
import type { TableView } from './table-view.ts';

export interface UnknownWorstCase {
  readonly search: 'pending' | 'failed';
  readonly platformNames: readonly string[];
}

/** A `Result`, or one whose search for the worst positions has no answer. */
export interface ShownResult extends NominalResult {
  readonly worstCase: WorstCase | UnknownWorstCase | null;
}

export const SEARCH_LABELS = { pending: 'Pending…', failed: 'Search failed' } as const;

export const WORST_CASE_NOTE =
  'The worst positions are searched for within the station-keeping radii and altitude bands, and counted as if they lasted all year.';

export const losesVerdict = (nominal: NominalResult, worstCase: WorstCase | null): boolean =>
  withWorstCase(nominal, worstCase).warnings.length > nominal.warnings.length;

function withWarning(result: ShownResult, code: string, message: string): ShownResult {
  return { ...result, warnings: [{ code, hopId: null, message }, ...result.warnings] };
}

/** If the last search lost the verdict, a warning stands until this one clears it. */
export function withPendingSearch(
  nominal: NominalResult,
  platformNames: readonly string[],
  hadLostVerdict: boolean,
): ShownResult {
  const result: ShownResult = { ...nominal, worstCase: { search: 'pending', platformNames } };
  if (!hadLostVerdict || nominal.verdict === 'missed') return result;
  const message =
    'Before this edit the target was not met at the worst positions within the station-keeping radii and altitude bands. The new search is pending.';
  return withWarning(result, 'worst-case-pending', message);
}

export function withFailedSearch(
  nominal: NominalResult,
  platformNames: readonly string[],
  reason: string,
): ShownResult {
  const message = `The search for the worst positions failed, so the verdict is for the nominal positions only. ${reason}`;
  const result: ShownResult = { ...nominal, worstCase: { search: 'failed', platformNames } };
  return withWarning(result, 'worst-case-failed', message);
}

export function worstCaseTable({ worstCase }: ShownResult): TableView | null {
  if (worstCase === null) return null;
  return {
    title: 'Worst positions found',
    columns: [
      { label: 'Platform' },
      numberColumn('Off station', 'km'),
      numberColumn('Towards', '°'),
      numberColumn('Altitude', 'km'),
    ],
    rows:
      'search' in worstCase
        ? worstCase.platformNames.map((name) => ({
            cells: [name, SEARCH_LABELS[worstCase.search]],
            emphasis: 'muted',
          }))
        : worstCase.platforms.map(({ name, offsetKm, bearingDeg, altitudeKm }) => ({
            cells: [
              name,
              ...[offsetKm, offsetKm > 0 ? bearingDeg : null, altitudeKm].map((one) => numberCell(one)),
            ],
          })),
  };
}
