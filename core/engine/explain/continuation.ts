// A planned budget beyond its clear-sky lines: what its threshold is made of, and what the target leaves of its margin.
import type { Figure } from '../../math/figure.ts';
import { isShannonLimit } from '../../modem/modem.ts';
import { neededMarginDb } from '../../radio/needed-margin.ts';
import { yearShareOf } from '../../radio/variability.ts';
import { weatherFade } from '../../radio/weather-fade.ts';
import { gOverTDbKOf } from '../../scenario/terminals.ts';
import type { Crosslink } from '../links/crosslink.ts';
import { isGroundLink, type Link } from '../links/link-cache.ts';
import { allowedLossDb, type TunedDirection } from '../links/link.ts';
import type { PlannedOpticalLink } from '../links/planned-optical.ts';
import type { PlannedRadioDirection, PlannedRadioLink } from '../links/planned-radio.ts';
import type { RadioLevel } from '../links/radio-level.ts';
import { implementationMarginDbOf } from '../links/radio-modem.ts';
import { linkOutage } from '../outage.ts';
import type { BudgetContinuation, ContinuationLine as Line } from '../result.ts';
import { fadeTiming } from './fading-law.ts';
import { costliestState } from './planned-optical.ts';

const MARGIN_LEFT = 'Margin left at the target';

function line(role: Line['role'], label: string, value: number, unit: Line['unit'], isBound = false): Line {
  return { role, label, value, unit, ...(isBound && { isBound }) };
}

function inWords(role: Line['role'], label: string, text: string, unit: Line['unit'] = ''): Line {
  return { role, label, value: null, unit, text };
}

function rateLines(
  { mode, modem, isTooSlow }: Omit<TunedDirection, 'sunShare'>,
  requiredMbps: number | null,
): Line[] {
  return [
    ...(requiredMbps === null ? [] : [line('detail', 'Required rate', requiredMbps, 'Mbit/s')]),
    inWords('detail', 'Mode', isTooSlow ? `${mode.name} (fastest)` : mode.name),
    line('detail', 'Rate in that mode', mode.rateMbps, 'Mbit/s', isShannonLimit(modem)),
  ];
}

function radioThresholdLines(link: PlannedRadioLink | Crosslink, direction: RadioLevel): Line[] {
  const { receiver, receiveGainDbi, systemTemperatureK, isUplink, thresholdDb } = direction;
  const marginDb = implementationMarginDbOf(link.hop, isUplink);
  return [
    line('detail', 'System noise temperature', systemTemperatureK, 'K'),
    line('detail', 'G/T, with the losses', gOverTDbKOf(receiver, receiveGainDbi, systemTemperatureK), 'dB/K'),
    line('detail', 'Bandwidth', direction.bandwidthMhz, 'MHz'),
    line('need', 'Noise power', direction.noiseDbm, 'dBm'),
    ...rateLines(direction, link.requiredRateMbps),
    line('need', 'Required SNR', thresholdDb - marginDb, 'dB'),
    ...(marginDb > 0 ? [line('need', 'Implementation margin', marginDb, 'dB')] : []),
  ];
}

/**
 * The margin left is how far the signal could fall before this direction's safe outage passes the target, so its
 * sign is that direction's verdict. The allowance for fast fading is what that takes beyond the weather's own fade.
 */
function fadeLines(
  direction: PlannedRadioDirection,
  outage: Figure,
  targetOutage: number,
  shown = { label: 'Target availability', share: targetOutage },
): Line[] {
  const fade = weatherFade(direction.fadePath);
  const isMet = outage.bound <= targetOutage;
  // No margin brings the safe outage under the rain model's end. There the fades are the least that they can be.
  const isBound = !isMet && fade.hasRain && targetOutage <= fade.peakPercent / 100;
  const marginDb = allowedLossDb(direction);
  const foundDb =
    marginDb - neededMarginDb({ ...direction, fade }, targetOutage, isBound ? 'estimate' : 'bound');
  // The search's tolerance must not decide the sign.
  const isEnough = isBound ? outage.estimate <= targetOutage : isMet;
  const leftDb = isEnough ? Math.max(foundDb, 0) : Math.min(foundDb, -Number.EPSILON);
  const parts = fade.partsAt(100 * targetOutage);
  const loss = (role: Line['role'], label: string, lossDb: number, isLeast = isBound) =>
    line(role, label, 0 - lossDb, 'dB', isLeast);
  return [
    line('detail', shown.label, 100 - 100 * shown.share, '%'),
    loss('detail', 'Rain', parts.rainDb),
    loss('detail', 'Cloud', parts.cloudDb, false),
    loss('detail', 'Scintillation', parts.scintillationDb),
    loss('fade', 'Rain, cloud and scintillation', parts.attenuationDb),
    ...(direction.isUplink ? [] : [loss('fade', 'Sky-noise rise', parts.noiseRiseDb)]),
    loss('fade', 'Allowance for fast fading', marginDb - parts.dropDb - leftDb, false),
    isBound && isEnough
      ? inWords('left', MARGIN_LEFT, 'Cannot be shown', 'dB')
      : line('left', MARGIN_LEFT, leftDb, 'dB', isBound),
  ];
}

/** In the state that the budget is of. */
function timingLines(link: PlannedOpticalLink, way: number): Line[] {
  const state = costliestState(link);
  const timing = state && fadeTiming(link, state, way);
  if (!timing) return [];
  if ('untimed' in timing) return [inWords('detail', 'Mean fade duration', timing.untimed, 'ms')];
  const { perSecond, meanDurationMs } = timing;
  return [
    line('detail', 'Crosswind', state.condition.preset.crosswindMps, 'm/s'),
    line('detail', 'Fades a second', perSecond.value, '1/s', perSecond.isBound),
    line('detail', 'Mean fade duration', meanDurationMs.value, 'ms', meanDurationMs.isBound),
  ];
}

/** `outage` is that of this direction alone. */
export function continuationOf(
  link: Link,
  way: number,
  outage: Figure,
  targetOutage: number,
): BudgetContinuation {
  if (link.mode === 'stated' || !link.hasLineOfSight) return { toThreshold: [], toTarget: [] };
  const tooSlow = link.directions[way]!.isTooSlow
    ? [inWords('left', MARGIN_LEFT, 'Too slow', 'dB')]
    : undefined;
  if (link.kind === 'optical') {
    const toThreshold = tooSlow ? rateLines(link.directions[way]!, link.requiredRateMbps) : [];
    return { toThreshold, toTarget: tooSlow ?? timingLines(link, way) };
  }
  const toThreshold = radioThresholdLines(link, link.directions[way]!);
  if (tooSlow || !isGroundLink(link)) return { toThreshold, toTarget: tooSlow ?? [] };
  const direction = link.directions[way]!;
  if (link.targetPeriod === 'year')
    return { toThreshold, toTarget: fadeLines(direction, outage, targetOutage) };
  // The rain method knows only years, so the target is taken as the share of a year that it stands for.
  const yearShare = yearShareOf(targetOutage);
  const ofYear = linkOutage(link, { direction: way, period: 'year' });
  return {
    toThreshold,
    toTarget: fadeLines(direction, ofYear, yearShare, {
      label: 'The target, over a year',
      share: Number(yearShare.toPrecision(3)),
    }),
  };
}
