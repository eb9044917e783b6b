import { isProven } from '../../modem/modem.ts';
import { formatNumber, formatRate, formatRequiredRate } from '../../notation/display.ts';
import type { Crosslink } from '../links/crosslink.ts';
import type { Link } from '../links/link-cache.ts';
import type { PlannedRadioLink } from '../links/planned-radio.ts';
import { directionPhrase } from './direction-names.ts';
import { warnIf, type HopWarning } from './explanation.ts';

/** A single SNR is taken at its word up to Shannon's limit. Past what a real modem does there, that is doubtful. */
function unprovenRateWarnings(link: PlannedRadioLink | Crosslink, requiredMbps: number): HopWarning[] {
  return link.directions.flatMap(({ modem, thresholdDb, isTooSlow }, way) => {
    return warnIf(
      !isTooSlow && !isProven(modem, requiredMbps),
      'rate-near-shannon',
      `The required SNR of ${formatNumber(thresholdDb)} dB on ${directionPhrase(link, way)} is taken to carry ${formatRequiredRate(requiredMbps)}. That is within Shannon’s limit, but DVB-S2 or a 3GPP modem carries only ${formatRate(modem.provenMbps ?? 0)} there. Choose a modem to be sure.`,
    );
  });
}

export function rateWarnings(link: Link): HopWarning[] {
  if (link.mode === 'stated' || link.requiredRateMbps === null) return [];
  const slowMbps = link.directions.flatMap(({ isTooSlow, mode }) => (isTooSlow ? mode.rateMbps : []));
  const which =
    slowMbps.length > 1 ? 'this hop' : directionPhrase(link, link.directions[0]?.isTooSlow ? 0 : 1);
  const cure =
    link.kind === 'radio' ? 'more bandwidth, a faster modem or dual polarisation' : 'a higher data rate';
  return [
    ...warnIf(
      slowMbps.length > 0,
      'too-slow',
      `At best ${which} carries ${formatRate(Math.min(...slowMbps))}, and ${formatRequiredRate(link.requiredRateMbps)} is required. No power helps: it needs ${cure}.`,
    ),
    ...(link.kind === 'radio' ? unprovenRateWarnings(link, link.requiredRateMbps) : []),
  ];
}
