import { DVB_S2_MODCODS } from '../../modem/dvb-s2.ts';
import { rateAtLevelMbps, tableModem } from '../../modem/modem.ts';
import { formatNumber, formatRate, formatRequiredRate } from '../../notation/display.ts';
import { MODEM } from '../../scenario/catalogue/modem.ts';
import type { Link } from '../links/link-cache.ts';
import type { PlannedRadioLink } from '../links/planned-radio.ts';
import { carrierOf } from '../links/radio-modem.ts';
import { directionPhrase } from './direction-names.ts';
import { warnIf, type HopWarning } from './explanation.ts';

/** A single SNR is taken at its word up to Shannon's limit. Past what a real modem does there, that is doubtful. */
function unprovenRateWarnings(link: PlannedRadioLink, requiredMbps: number): HopWarning[] {
  return link.directions.flatMap(({ modem, thresholdDb, isTooSlow, isUplink }, way) => {
    if (!modem.isShannonLimit || isTooSlow) return [];
    const ideal = tableModem(DVB_S2_MODCODS, carrierOf(link.hop, isUplink), MODEM.rollOff.default, 0);
    const idealMbps = rateAtLevelMbps(ideal, thresholdDb);
    return warnIf(
      requiredMbps > idealMbps,
      'rate-near-shannon',
      `The required SNR of ${formatNumber(thresholdDb)} dB on ${directionPhrase(link, way)} is taken to carry ${formatRequiredRate(requiredMbps)}. That is within Shannon’s limit, but an ideal DVB-S2 modem carries only ${formatRate(idealMbps)} there. Choose a modem to be sure.`,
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
