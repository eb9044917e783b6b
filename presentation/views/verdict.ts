// A verdict with its reservations, so that the window, the terminal and the PDF agree on them.
import { VERDICT_LABELS } from '../../core/engine/outage-result.ts';
import type { NominalResult } from '../../core/engine/result.ts';
import { formatPlaceShare } from '../../core/radio/ntn-channel.ts';
import { VERDICT_TONES } from './cells.ts';
import { checkOutcome } from './sources.ts';
import type { TableCell } from './table-view.ts';

/** The second stands in for the first while the window searches again. */
const WORST_CASE_CODES = ['worst-case-misses', 'worst-case-pending'];

export const isMetAtNominalOnly = ({ verdict, warnings }: NominalResult): boolean =>
  verdict === 'met' && warnings.some(({ code }) => WORST_CASE_CODES.includes(code));

export const isInDoubt = ({ estimates }: NominalResult): boolean => estimates?.rainCheck?.survives === false;

/** Only the gravest, and empty if there is none. It follows the verdict's label. */
function provisoOf(result: NominalResult): string {
  if (isMetAtNominalOnly(result)) return ' at nominal positions only';
  if (result.verdict === 'met' && result.rate?.isUnproven) return ', if the modems can carry the rate';
  if (result.verdict === 'met' && result.lineOfSight)
    return ` in the ${formatPlaceShare(result.lineOfSight.share)} of places with line of sight`;
  return isInDoubt(result) ? ', if the estimated rain is right' : '';
}

/** A target that is met with a proviso is not shown as plainly met. */
export function qualifiedVerdict(result: NominalResult) {
  const { verdict } = result;
  const proviso = provisoOf(result);
  const tone = verdict === 'met' && proviso !== '' ? 'warning' : VERDICT_TONES[verdict];
  return { label: VERDICT_LABELS[verdict], proviso, tone };
}

export const ESTIMATE_FLAG_NOTE =
  '“Estimate” marks a verdict that rests on estimated site values. It “holds” if it survives the likely error of the rain rate, and is “in doubt” if not.';

/** For a table that has no room for the sentence on estimates. */
export function flaggedVerdictCell(result: NominalResult): TableCell {
  const { label, tone } = qualifiedVerdict(result);
  if (result.estimates === null) return { text: label, tone };
  return { text: `${label} (${['estimate', checkOutcome(result.estimates) ?? []].flat().join(': ')})`, tone };
}
