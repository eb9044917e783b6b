import { MEAN_RATE, RATE_AT_TARGET } from '../../core/engine/metric.ts';
import { countOf, formatCount, formatNumber, formatOutage, formatRate } from '../../core/notation/display.ts';
import type { TableCell, TableView } from './table-view.ts';
import { type SimulatedRate, type Simulation, MAX_SAMPLES } from '../../core/study/simulate.ts';
import type { SampledOutage, SampledRate, Judgement } from '../../core/study/simulate/interval.ts';
import { NONE, numberCell, numberColumn, outageCell } from './cells.ts';
import { CEILING_NOTE } from './metric.ts';

export interface SimulationCheck {
  readonly name: string;
  readonly judgement: Judgement;
  readonly summary: string;
  readonly table: TableView;
  readonly notes: readonly string[];
}

/** Gives an interval of about ±20 %. */
const USEFUL_OUTAGES = 100;

const JUDGEMENT_CELLS: Readonly<Record<Judgement, TableCell>> = {
  agrees: { text: 'Inside', tone: 'good' },
  near: { text: 'Just outside', tone: 'warning' },
  disagrees: { text: 'Outside', tone: 'bad' },
  'too-few': 'Too few to judge',
};

/** A share of the samples, whose 0 is a count and no underflow. */
const shareCell = (share: number): TableCell => (share === 0 ? { text: '0', value: 0 } : outageCell(share));

function tooFewSentence({ outagesSeen, samples, exact }: Simulation): string {
  const needed = USEFUL_OUTAGES / exact;
  const cure =
    needed <= MAX_SAMPLES
      ? `About ${formatNumber(needed, 1)} samples would see ${USEFUL_OUTAGES}.`
      : 'This outage is too small to sample; check the design with less margin.';
  return `Too few outages to judge: ${outagesSeen} in ${countOf(samples, 'sample')}. ${cure}`;
}

export function simulationSummary(simulation: Simulation): string {
  const exact = `The exact outage, ${formatOutage(simulation.exact)},`;
  const interval = `the 95 % interval of ${countOf(simulation.samples, 'sample')}`;
  switch (simulation.judgement) {
    case 'agrees':
      return `${exact} is inside ${interval}.`;
    case 'near':
      return `${exact} is just outside ${interval}, as chance makes it one time in twenty. Try another seed.`;
    case 'disagrees':
      return `${exact} is further outside ${interval} than chance explains. Do not rely on either figure.`;
    case 'too-few':
      return tooFewSentence(simulation);
  }
}

export function simulationNotes({ exact, safeBound }: Simulation): string[] {
  if (formatOutage(safeBound) === formatOutage(exact)) return [];
  return [
    `The verdict uses the safe bound, ${formatOutage(safeBound)}, which also counts what the models cannot describe. Only the model estimate can be checked by sampling.`,
  ];
}

function simulationTable(simulation: Simulation): TableView {
  const cellsOf = (
    name: string,
    { outagesSeen, outage, low, high, exact, judgement }: SampledOutage,
  ): TableCell[] => [
    name,
    { text: formatCount(outagesSeen), value: outagesSeen },
    ...[outage, low, high].map(shareCell),
    outageCell(exact),
    JUDGEMENT_CELLS[judgement],
  ];
  const numbers = ['Outages', 'Sampled', '95 % from', '95 % to', 'Exact'].map((label) => numberColumn(label));
  return {
    title: `Monte Carlo, seed ${simulation.seed}`,
    columns: [{ label: 'Hop' }, ...numbers, { label: 'Check' }],
    rows: [
      ...simulation.hops.map((hop) => ({ cells: cellsOf(hop.name, hop) })),
      { cells: cellsOf('End to end', simulation), emphasis: 'total' },
    ],
  };
}

/** Enough to tell the ends of a mean's interval apart. */
const RATE_DIGITS = 6;

function rateSentence(name: string, { judgement }: SampledRate, samples: number, share: number): string {
  const exact = `The exact ${name}`;
  switch (judgement) {
    case 'agrees':
      return `${exact} is inside its 95 % interval.`;
    case 'near':
      return `${exact} is just outside its 95 % interval, as chance makes it one time in twenty.`;
    case 'disagrees':
      return `${exact} is further outside its 95 % interval than chance explains. Do not rely on either figure.`;
    case 'too-few': {
      const needed = USEFUL_OUTAGES / share;
      const cure =
        needed <= MAX_SAMPLES ? `take about ${formatNumber(needed, 1)}` : 'check it at an easier target';
      return `${countOf(samples, 'sample is', 'samples are')} too few to tell the ${name}; ${cure}.`;
    }
  }
}

const WORST_FIRST: readonly Judgement[] = ['disagrees', 'near', 'too-few', 'agrees'];

/** Its judgement is the worse of the two rates'. */
function rateCheck(rate: SimulatedRate, samples: number): SimulationCheck {
  const { mean, atTarget, targetOutage, isCeiling, safeAtTargetMbps } = rate;
  const checks = [
    { label: RATE_AT_TARGET.label, sampled: atTarget, share: targetOutage },
    { label: MEAN_RATE.label, sampled: mean, share: 1 },
  ];
  const numbers = ['Sampled', '95 % from', '95 % to', 'Exact'].map((label) => numberColumn(label, 'Mbit/s'));
  const table: TableView = {
    title: 'Sampled rates, end to end',
    columns: [{ label: 'Figure' }, ...numbers, { label: 'Check' }],
    rows: checks.map(({ label, sampled: { sampledMbps, lowMbps, highMbps, exactMbps, judgement } }) => ({
      cells: [
        isCeiling ? `${label}, at most` : label,
        ...[sampledMbps, lowMbps, highMbps].map((rateMbps) =>
          judgement === 'too-few' ? NONE : numberCell(rateMbps, RATE_DIGITS),
        ),
        numberCell(exactMbps, RATE_DIGITS),
        JUDGEMENT_CELLS[judgement],
      ],
    })),
  };
  const safeText = formatRate(safeAtTargetMbps);
  return {
    name: 'Sampled rates',
    judgement: WORST_FIRST.find((kind) => checks.some(({ sampled }) => sampled.judgement === kind))!,
    summary: checks
      .map(({ label, sampled, share }) => rateSentence(label.toLowerCase(), sampled, samples, share))
      .join(' '),
    table,
    notes: [
      ...(isCeiling ? [CEILING_NOTE] : []),
      ...(safeText === formatRate(atTarget.exactMbps)
        ? []
        : [`At the safe bound, which the verdict uses, the rate at the target is ${safeText}.`]),
    ],
  };
}

/** Of the outage, and then of the rates where the chain has them. */
export function simulationChecks(simulation: Simulation): SimulationCheck[] {
  const { judgement, rate, samples } = simulation;
  const outage = {
    name: 'Cross-check',
    judgement,
    summary: simulationSummary(simulation),
    table: simulationTable(simulation),
    notes: [...simulationNotes(simulation), ...simulation.estimateNotes],
  };
  return rate === null ? [outage] : [outage, rateCheck(rate, samples)];
}
