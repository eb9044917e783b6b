import { estimateNotes } from '../../core/engine/explain/sites.ts';
import { outageFields } from '../../core/engine/outage-result.ts';
import {
  countOf,
  formatNumber,
  formatProbability,
  formatRate,
  formatRateCeiling,
  formatRequiredRate,
} from '../../core/notation/display.ts';
import { hasPlannedHop, type Scenario } from '../../core/scenario/scenario.ts';
import type { Advice, BandAdvice, Remedy } from '../../core/study/advice.ts';
import type { BarredFix } from '../../core/study/advice/barred.ts';
import type { Change } from '../../core/study/advice/ranking.ts';
import { describeBands, describeChange, namesOf } from './alteration.ts';
import { numberColumn, outageCell, worstCaseCell } from './cells.ts';
import { boundsInForce, describeBreaches, limitsSentence, ownLimits } from './limits.ts';
import { describeFloor } from './review.ts';
import { tableOf, type TableCell, type TableView } from './table-view.ts';

/** A table of changes with its footnotes. Row i is `changes[i]`, where it can be applied. */
export interface AdviceView {
  readonly table: TableView;
  readonly changes: readonly ChangeFields[];
  readonly notes: readonly string[];
}

const MOST_EFFECTS_SHOWN = 12;

const STEP_NOTE =
  'Each is moved one step the way that helps, within its practical bounds: 1 dB, a ratio of 1.25 (about 1 dB), 1 km of altitude, 5° of tilt or 10° of azimuth.';

const BAND_NOTE =
  'The terminals’ power, noise and losses are taken to stay as they are, and any use needs a national licence.';

function changeFields(before: Scenario, change: Change) {
  const { alteration, figure, scenario } = change;
  const [subject, action] = describeChange(before, change);
  return {
    kind: alteration.kind,
    subject,
    action,
    settings: alteration.settings,
    ...outageFields(figure),
    scenario,
  };
}

function remedyFields(before: Scenario, { rate }: Advice, remedy: Remedy) {
  // A bound is already marked in the figure.
  const warnings = remedy.newWarnings.filter(({ code }) => code !== 'rain-model-bound');
  const cautions = [
    remedy.alteration.kind === 'band' && `That is ${describeBands(remedy)}. ${BAND_NOTE}`,
    rate !== null &&
      remedy.topMbps !== null &&
      remedy.topMbps < rate.topMbps &&
      `It holds the required rate, but the most that the link carries falls from ${formatRate(rate.topMbps)} to ${formatRate(remedy.topMbps)}.`,
    remedy.fluxExcessDb !== null &&
      `It takes a downlink ${formatNumber(remedy.fluxExcessDb, 2)} dB over the flux-density limit that holds abroad.`,
    ...warnings.map(({ message }) => message),
  ];
  return {
    ...changeFields(before, remedy),
    worstCase: remedy.worstCaseOutage && outageFields(remedy.worstCaseOutage),
    cautions: [...new Set(cautions.filter((caution) => caution !== false))],
  };
}

function barredFields(before: Scenario, barred: BarredFix) {
  const { scenario, ...fields } = changeFields(before, barred);
  return { ...fields, breaches: barred.breaches, barredBy: describeBreaches(barred.breaches) };
}

const BAND_OBSTACLES = {
  terminals: ' The present antennas cannot be judged there, so enter terminals for those bands.',
  rate: ' It would carry less there; set a required rate to have that weighed.',
  limits: ' Your limits do not allow it.',
};

function bandFields(before: Scenario, { hopIds, change, obstacle }: BandAdvice) {
  const misfit = `${namesOf(before, hopIds)} ${hopIds.length > 1 ? 'do' : 'does'} not fit the bands identified for HAPS.`;
  if (change === null) {
    const need = before.requiredRateMbps === null ? 'bandwidth' : 'rate with this modem and polarisation';
    return { hopIds, nearest: null, sentence: `${misfit} No pair of them has room for this ${need}.` };
  }
  const fields = changeFields(before, change);
  const unlisted = obstacle === null ? '' : ` ${fields.action}.${BAND_OBSTACLES[obstacle]}`;
  return {
    hopIds,
    nearest: obstacle === null ? fields : null,
    sentence: `${misfit} The nearest pair that fits is ${describeBands(change)}.${unlisted}`,
  };
}

/** Advice on outage, as the Planner answers and `--json` prints it. */
export function adviceAnswer(scenario: Scenario, advice: Advice) {
  return {
    ...outageFields(advice.figure),
    targetOutage: advice.target,
    verdict: advice.verdict,
    effects: advice.effects.map((change) => changeFields(scenario, change)),
    fixes: advice.fixes.map((remedy) => remedyFields(scenario, advice, remedy)),
    newPaths: advice.newPaths.map((remedy) => remedyFields(scenario, advice, remedy)),
    partialSteps: advice.partialSteps.map((remedy) => remedyFields(scenario, advice, remedy)),
    floor: advice.floor && describeFloor(advice.floor),
    rate: advice.rate,
    barred: advice.barred.map((barred) => barredFields(scenario, barred)),
    bands: advice.bands && bandFields(scenario, advice.bands),
    terms: adviceTerms(scenario),
    limits: ownLimits(scenario),
    bounds: boundsInForce(scenario),
  };
}

export type AdviceAnswer = ReturnType<typeof adviceAnswer>;
export type ChangeFields = ReturnType<typeof changeFields>;

type Row = Omit<ChangeFields, 'scenario'>;

const CHANGE_COLUMNS = [
  ['What', ({ subject }: Row) => subject],
  ['Change', ({ action }: Row) => action],
  [numberColumn('Outage'), outageCell],
] as const;

/** A fact about the present design, and no fix. */
function presentRate({ rate }: AdviceAnswer): string | false {
  if (typeof rate?.atTargetMbps !== 'number') return false;
  if (rate.atTargetMbps === 0) return 'As it stands, no rate meets that target.';
  return `As it stands, the link carries ${rate.isCeiling ? `at most ${formatRateCeiling(rate.atTargetMbps)}` : formatRate(rate.atTargetMbps)} at that target.`;
}

/** The advice in a sentence or two, to go above its tables. */
export function adviceSummary(advice: AdviceAnswer): string {
  const { verdict, targetOutage, fixes, newPaths, partialSteps, floor, rate, barred } = advice;
  const atRate = typeof rate?.requiredMbps === 'number' ? ` at ${formatRequiredRate(rate.requiredMbps)}` : '';
  const target = `target of ${formatProbability(targetOutage)}${atRate}`;
  if (verdict === 'met')
    return advice.bands ? `The ${target} is met.` : `The ${target} is met, so nothing has to change.`;
  const subject = fixes.length === 1 ? 'One change' : `Any one of ${countOf(fixes.length, 'change')}`;
  const isOwn = barred.some(({ breaches }) => breaches.every((breach) => breach.isOwn));
  const isSlow = barred.length === 0 && rate !== null && rate.slowHopIds.length > 0;
  const nextStep =
    newPaths.length > 0
      ? 'A new path would meet it.'
      : partialSteps.length > 0
        ? 'Take one of the steps that come closest, then look again.'
        : isSlow &&
          'No bandwidth, band, polarisation or modem was found that both carries the rate and closes the link.';
  const sentences =
    fixes.length > 0
      ? [
          `${subject} would meet the ${target}.`,
          newPaths.length > 0 && 'So would a new path.',
          presentRate(advice),
        ]
      : [
          `No single change within ${isOwn ? 'your limits' : 'practical bounds'} meets the ${target}.`,
          barred.length > 0 && `A limit bars ${countOf(barred.length, 'change')} that would.`,
          floor?.sentence,
          presentRate(advice),
          nextStep,
        ];
  return sentences.filter(Boolean).join(' ');
}

/** What was held while the search ran. */
export function adviceTerms(scenario: Scenario): string {
  const isRateFree = hasPlannedHop(scenario) && scenario.requiredRateMbps === null;
  return [
    ...(isRateFree ? ['No rate is required, so no change may lower what the link carries.'] : []),
    limitsSentence(ownLimits(scenario)),
    ...estimateNotes(scenario),
  ].join(' ');
}

function remedyView(title: string, remedies: AdviceAnswer['fixes'], targetOutage: number): AdviceView {
  const hasWorstCase = remedies.some(({ worstCase }) => worstCase !== null);
  return {
    table: tableOf(title, remedies, [
      ...CHANGE_COLUMNS,
      hasWorstCase && [
        numberColumn('At worst positions'),
        (one) => worstCaseCell(one.worstCase, targetOutage),
      ],
    ]),
    changes: remedies,
    notes: remedies.flatMap(({ subject, cautions }) => cautions.map((caution) => `${subject}. ${caution}`)),
  };
}

function gainCell(ratio: number): TableCell {
  const text =
    ratio >= 2 ? `${formatNumber(ratio, 3)} times less` : `${formatNumber(100 * (1 - 1 / ratio), 2)} % less`;
  return { text, value: ratio };
}

function effectView({ effects, outage }: AdviceAnswer): AdviceView {
  const changes = effects.slice(0, MOST_EFFECTS_SHOWN);
  const hidden = effects.length - changes.length;
  return {
    table: tableOf('What matters most', changes, [
      ...CHANGE_COLUMNS,
      [{ ...numberColumn('Effect'), valueUnit: 'times less' }, (change) => gainCell(outage / change.outage)],
    ]),
    changes,
    notes: [STEP_NOTE + (hidden > 0 ? ` Not shown: ${countOf(hidden, 'smaller effect')}.` : '')],
  };
}

function barredView({ barred }: AdviceAnswer): AdviceView {
  return {
    table: tableOf('Changes that a limit bars', barred, [
      ...CHANGE_COLUMNS,
      ['Barred by', ({ barredBy }) => barredBy],
    ]),
    changes: [],
    notes: [],
  };
}

function bandView({ bands }: AdviceAnswer): AdviceView {
  const changes = bands?.nearest ? [bands.nearest] : [];
  return {
    table: tableOf('The nearest bands that fit', changes, CHANGE_COLUMNS),
    changes,
    notes: [BAND_NOTE],
  };
}

/** The tables that have rows, in reading order. */
export function adviceViews(advice: AdviceAnswer): AdviceView[] {
  return [
    remedyView('Changes that meet the target', advice.fixes, advice.targetOutage),
    remedyView('New paths that meet the target', advice.newPaths, advice.targetOutage),
    barredView(advice),
    remedyView('Steps that come closest', advice.partialSteps, advice.targetOutage),
    bandView(advice),
    effectView(advice),
  ].filter(({ table }) => table.rows.length > 0);
}
