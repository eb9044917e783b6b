import type { BarChart } from '../../charts/chart.ts';
import {
  countOf,
  formatAvailability,
  formatDowntime,
  formatOutage,
  formatRequiredRate,
} from '../../../core/notation/display.ts';
import type { Comparison } from '../../compare/comparison.ts';
import { availabilityLabel, downtimeLabel, outageBar } from '../../views/cells.ts';
import { SLOW_SHARE_NOTE } from '../../views/notes.ts';
import { singlePointsSentence } from '../../views/resilience.ts';
import { verdictSentences, verdictTable } from '../../views/summary.ts';
import { isInDoubt, isMetAtNominalOnly, qualifiedVerdict } from '../../views/verdict.ts';
import { charts, notes, paragraphs, retitled, tables, type Banner, type Block } from '../report.ts';
import type { ReportedScenario } from '../subject.ts';
import { basisTable } from './basis.ts';

function warningLines(members: readonly ReportedScenario[]): string[] {
  const count = members.reduce((total, { result }) => total + result.warnings.length, 0);
  return count === 0 ? [] : [`The models raised ${countOf(count, 'warning')}.`];
}

function scenarioBanner(member: ReportedScenario): Banner {
  const { result } = member;
  const { targetOutage, targetPeriod, rate, failures } = result;
  const { label, proviso, tone } = qualifiedVerdict(result);
  const required = rate?.requiredMbps
    ? [{ label: 'Required rate', value: formatRequiredRate(rate.requiredMbps) }]
    : [];
  return {
    kind: 'banner',
    tone,
    headline: label + proviso,
    facts: [
      ...required,
      { label: availabilityLabel(targetPeriod), value: formatAvailability(result) },
      { label: 'Target', value: formatAvailability(targetOutage) },
      { label: 'Outage', value: formatOutage(result, { targetOutage }) },
      { label: downtimeLabel(targetPeriod), value: formatDowntime(result, targetPeriod) },
    ],
    lines: [
      ...verdictSentences(result),
      ...(failures?.lost ? [singlePointsSentence(failures)] : []),
      ...warningLines([member]),
    ],
  };
}

export function scenarioVerdict(member: ReportedScenario): Block[] {
  const { scenario, result } = member;
  return [
    scenarioBanner(member),
    ...tables(basisTable([member])),
    ...paragraphs(scenario.notes),
    ...tables(retitled(verdictTable(result), '')),
    ...notes(SLOW_SHARE_NOTE),
  ];
}

function comparisonBanner(members: readonly ReportedScenario[], unlike: string | undefined): Banner {
  const metCount = members.filter(({ result }) => result.verdict === 'met').length;
  const nominalOnlyCount = members.filter(({ result }) => isMetAtNominalOnly(result)).length;
  const doubtfulCount = members.filter(({ result }) => isInDoubt(result)).length;
  const isAllPlainlyMet = members.every(({ result }) => qualifiedVerdict(result).tone === 'good');
  const least = Math.min(...members.map(({ result }) => result.outage));
  const best = members.filter(({ result }) => result.outage === least);
  const { result } = best[0]!;
  return {
    kind: 'banner',
    tone: isAllPlainlyMet ? 'good' : metCount > 0 ? 'warning' : 'bad',
    headline: `Target met by ${metCount} of ${members.length} scenarios`,
    facts:
      unlike === undefined
        ? [
            { label: 'Best availability', value: formatAvailability(result) },
            { label: 'Its outage', value: formatOutage(result) },
            {
              label: `Its ${downtimeLabel(result.targetPeriod).toLowerCase()}`,
              value: formatDowntime(result, result.targetPeriod),
            },
          ]
        : [],
    lines: [
      ...(nominalOnlyCount > 0
        ? [`For ${nominalOnlyCount} of these, it is met at nominal positions only.`]
        : []),
      ...(doubtfulCount > 0
        ? [
            `${countOf(doubtfulCount, 'verdict does', 'verdicts do')} not survive the likely error of the estimated rain.`,
          ]
        : []),
      unlike === undefined
        ? `Least outage: ${best.map(({ name }) => name).join('; ')}.`
        : `Their ${unlike} differ, so they are not ranked.`,
      ...(unlike === undefined && best.length === 1 ? [result.limit.sentence] : []),
      ...warningLines(members),
    ],
  };
}

function outagesChart(members: readonly ReportedScenario[]): BarChart {
  const [target, ...otherTargets] = new Set(members.map(({ result }) => result.targetOutage));
  return {
    kind: 'bar',
    title: 'End-to-end outage',
    axis: { label: 'Outage', scale: 'probability' },
    bars: members.map(({ name, result }, colour) => outageBar(name, result, colour)),
    ...(otherTargets.length === 0 && { reference: { label: 'Target', value: target! } }),
  };
}

export function comparisonVerdict(members: readonly ReportedScenario[], comparison: Comparison): Block[] {
  const { verdicts, rates, hasOneRate, hasOnePeriod, hasOneLineOfSight } = comparison;
  const alike = {
    'required rates': hasOneRate,
    periods: hasOnePeriod,
    'shares of places with line of sight': hasOneLineOfSight,
  };
  const unlike = Object.entries(alike).find(([, isAlike]) => !isAlike)?.[0];
  const targets = members.map(({ result }) => formatAvailability(result.targetOutage));
  return [
    comparisonBanner(members, unlike),
    ...tables(retitled(verdicts, ''), ...(rates ? [rates.table] : [])),
    ...notes(
      new Set(targets).size === 1
        ? `The target is an availability of ${targets[0]}.`
        : 'Each is judged against its own target.',
      members.some(({ result }) => result.isBound) ? 'An outage shown with ≤ is an upper bound.' : null,
      ...comparison.notes,
    ),
    ...tables(basisTable(members)),
    ...(unlike === undefined ? charts(outagesChart(members)) : []),
  ];
}
