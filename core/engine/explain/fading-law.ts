// Which law a planned laser's fades follow, where that law ends, and how long its fades last.
import { isBound } from '../../math/figure.ts';
import { DB_PER_E_FOLD } from '../../math/units.ts';
import { formatNumber, formatOutage, SMALLEST_OUTAGE } from '../../notation/display.ts';
import {
  beamGrowthOf,
  fadeLengthAtDepthM,
  LEAST_BEAM_GROWTH,
  tableLimitsPassed,
} from '../../optical/wave/fast-law.ts';
import { RAREST_TABULATED_SHARE } from '../../optical/wave/table-axes.ts';
import { withFadingLaw } from '../../scenario/edit-chain.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { Link } from '../links/link-cache.ts';
import { allowedLossDb } from '../links/link.ts';
import type { PlannedOpticalLink, PlannedOpticalState } from '../links/planned-optical.ts';
import { OUTAGE, verdictOf } from '../metric.ts';
import type { Chain } from '../network.ts';
import { linkOutage, seriesOutage } from '../outage.ts';
import { VERDICT_LABELS } from '../outage-result.ts';
import { GAMMA_GAMMA_WARNING } from '../result.ts';
import { warnIf, type HopWarning } from './explanation.ts';
import { isPlannedLaser } from './sounding-days.ts';

const beamGrowthsOf = (link: PlannedOpticalLink): number[] =>
  link.states()[0]?.channels.map(({ analysis }) => beamGrowthOf(analysis.beam)) ?? [];

export function waveOpticsWarnings(link: PlannedOpticalLink): HopWarning[] {
  if (link.hop.fadingLaw !== 'wave-optics') return [];
  const paths = link
    .states()
    .flatMap(({ share, channels }) =>
      share > 0 ? channels.flatMap(({ analysis }) => analysis.wave ?? []) : [],
    );
  const growth = Math.min(...beamGrowthsOf(link));
  return [
    ...warnIf(
      growth < LEAST_BEAM_GROWTH,
      'beam-not-spread',
      `The beam grows only ${formatNumber(growth, 2)} times on its way, and wave optics is worked out for one that grows ${LEAST_BEAM_GROWTH} times or more. Its fades follow Gamma-Gamma.`,
    ),
    ...tableLimitsPassed(paths),
  ];
}

/** With the figures that wave optics would give. */
export function gammaGammaWarning(
  scenario: Scenario,
  links: readonly Link[],
  linksOf: (chain: Chain) => Link[],
): HopWarning[] {
  const lasers = links.filter(isPlannedLaser);
  const couldSwitch = (link: PlannedOpticalLink) =>
    link.hop.fadingLaw === 'gamma-gamma' && Math.max(...beamGrowthsOf(link)) >= LEAST_BEAM_GROWTH;
  if (!lasers.some(couldSwitch)) return [];
  const switched = linksOf(withFadingLaw(scenario, 'wave-optics'));
  const outageOf = (some: readonly Link[]) =>
    formatOutage(seriesOutage(some.map((link) => linkOutage(link))), { digits: 3 });
  const whole = OUTAGE.measure(switched, scenario);
  const verdict = VERDICT_LABELS[verdictOf(OUTAGE, whole, scenario.targetOutage)].toLowerCase();
  const [now, then] = [lasers, switched.filter(isPlannedLaser)].map(outageOf);
  const message =
    `Laser fades follow Gamma-Gamma, which holds only in weak turbulence. By wave optics the laser outage is ` +
    `${then}, ${then === now ? 'as' : `against ${now}`} now, and that from end to end ` +
    `${formatOutage(whole, { digits: 3 })} (${verdict}). Set the fading law to wave optics.`;
  return [{ code: GAMMA_GAMMA_WARNING, message }];
}

/** Of the fades under the sensitivity. Where they cannot be timed, `untimed` says why. */
export type FadeTiming =
  | { readonly untimed: string }
  | Readonly<Record<'meanDurationMs' | 'perSecond', { readonly value: number; readonly isBound: boolean }>>;

/** In one state and direction; null by Gamma-Gamma, which says nothing of time. */
export function fadeTiming(
  link: PlannedOpticalLink,
  state: PlannedOpticalState,
  way: number,
): FadeTiming | null {
  const channel = state.channels[way]!;
  const { wave, fading } = channel.analysis;
  if (!wave) return null;
  const lossDb = allowedLossDb(link.directions[way]!);
  if (lossDb <= channel.steadyLossDb) return { untimed: 'No margin' };
  const outage = channel.exceeds(lossDb);
  if (outage.bound < SMALLEST_OUTAGE) return { untimed: 'Too rare to time' };
  // The jitter's spectrum is not known.
  if (channel.exceedsWithout('turbulence', lossDb).estimate > outage.estimate / 2)
    return { untimed: 'Set by the jitter' };
  const lengthM = fadeLengthAtDepthM(wave, fading, (lossDb - channel.analysis.pathLossDb) / DB_PER_E_FOLD);
  if (lengthM === null) return { untimed: 'Too rare to time' };

  const durationS = lengthM / state.condition.preset.crosswindMps;
  // Fades are shorter than that if they are deeper than the table's, or if a moving aim breaks them up.
  const wellAimed = channel.exceedsWithout('pointing', lossDb).estimate;
  const mayBeShorter = wellAimed < Math.max(RAREST_TABULATED_SHARE, outage.estimate / 2);
  return {
    meanDurationMs: { value: 1000 * durationS, isBound: mayBeShorter },
    perSecond: { value: outage.bound / durationS, isBound: isBound(outage) },
  };
}
