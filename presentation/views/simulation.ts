import { countOf, formatCount, formatNumber, formatOutage } from '../../core/notation/display.ts';
import type { TableCell, TableView } from './table-view.ts';
import { type Simulation, MAX_SAMPLES } from '../../core/study/simulate.ts';
import type { SampledOutage, Judgement } from '../../core/study/simulate/interval.ts';
import { numberColumn, outageCell } from './cells.ts';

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

export function simulationTable(simulation: Simulation): TableView {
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
