// What an interleaver repairs of a laser's fades, and what it costs.
import { formatCount, formatNumber, formatOutage, formatProbability } from '../../core/notation/display.ts';
import { interleaverCost, LEAST_SPELLS_HIT } from '../../core/study/fades/interleaving.ts';
import type { LineChart } from '../charts/chart.ts';
import { NONE, numberCell, numberColumn } from './cells.ts';
import type { FadeFigures } from './fades.ts';
import { tableOf, type TableCell, type TableView } from './table-view.ts';

type Loss = FadeFigures['interleaving']['losses'][number];

const isSeenEnough = ({ spellsHit }: Loss): boolean => spellsHit >= LEAST_SPELLS_HIT;
const figure = (value: number): string => formatNumber(value, 3);

export function interleavingFinding(study: FadeFigures): { tone: 'good' | 'warning' | 'bad'; text: string } {
  const { answer, target } = study.interleaving;
  const wanted = formatProbability(target, 2);
  const outage = formatOutage(study.outage, { digits: 2 });
  if (study.isTooSlow)
    return {
      tone: 'bad',
      text: 'This laser is slower than the required rate, which no interleaver mends. The figures are for its fastest rate.',
    };
  switch (answer.kind) {
    case 'not-needed':
      return {
        tone: 'good',
        text: `No interleaver is needed: with every fade counted, the outage of ${outage} meets ${wanted}.`,
      };
    case 'found': {
      const { latencyMs, memoryMb } = interleaverCost(answer.depthMs, study.lineRateMbps);
      const least = answer.isLeast ? 'is the least that' : '';
      const doubt = answer.isLeast ? '' : ' A shallower one may do, but too few fades were seen to tell.';
      return {
        tone: 'good',
        text: `An interleaver of ${answer.depthMs} ms ${least && `${least} `}meets ${wanted}, from ${outage} with none. It adds ${figure(latencyMs)} ms of latency, and takes ${figure(memoryMb)} MB at each end.${doubt}`,
      };
    }
    case 'too-few': {
      const seconds = Number((answer.lengthening * study.series.seconds).toPrecision(1));
      const cure =
        seconds <= study.series.mostSeconds
          ? `A series of about ${formatCount(seconds)} s may tell.`
          : `That would take about ${formatCount(seconds)} s, and a series may be up to ${formatCount(study.series.mostSeconds)} s long.`;
      return {
        tone: 'warning',
        text: `Too few fades were seen to tell which depth meets ${wanted}. The outage with no interleaver is ${outage}. ${cure}`,
      };
    }
    case 'none':
      return {
        tone: 'bad',
        text: `No interleaver up to ${answer.deepestMs} ms, the deepest that the series can test, meets ${wanted}. The outage with none is ${outage}: add margin.`,
      };
  }
}

const shareCell = (share: number): TableCell => ({ text: formatProbability(share, 2), value: share });

function judgementOf({ low, high }: Loss, target: number): TableCell {
  if (high <= target) return { text: 'Met', tone: 'good' };
  return low > target ? { text: 'Missed', tone: 'bad' } : 'Cannot tell';
}

export function interleavingTable({ interleaving: { losses, target, answer } }: FadeFigures): TableView {
  return tableOf(
    'Blocks lost',
    losses,
    [
      [
        numberColumn('Depth', 'ms'),
        ({ depthMs }) => (depthMs === 0 ? { text: 'None', value: 0 } : numberCell(depthMs)),
      ],
      [numberColumn('Lost'), (loss) => (isSeenEnough(loss) ? shareCell(loss.share) : 'Too few')],
      [numberColumn('At most'), ({ high }) => shareCell(high)],
      [numberColumn('Latency', 'ms'), ({ latencyMs }) => (latencyMs === 0 ? NONE : numberCell(latencyMs, 3))],
      [numberColumn('Memory', 'MB'), ({ memoryMb }) => (memoryMb === 0 ? NONE : numberCell(memoryMb, 3))],
      ['Target', (loss) => judgementOf(loss, target)],
    ],
    ({ depthMs }) => answer.kind === 'found' && depthMs === answer.depthMs,
  );
}

/** Whether any depth lost enough blocks for a curve or a table to say something. */
export const hasLosses = ({ interleaving }: FadeFigures): boolean =>
  interleaving.answer.kind !== 'not-needed' || interleaving.losses.some(isSeenEnough);

export function interleavingChart({ interleaving: { losses, target } }: FadeFigures): LineChart {
  const blocks = losses.filter(({ depthMs }) => depthMs > 0);
  const x = blocks.map(({ depthMs }) => depthMs);
  const least = Math.min(target, ...blocks.map((loss) => (isSeenEnough(loss) ? loss.share : loss.high)));
  return {
    kind: 'line',
    title: 'Blocks lost against depth',
    x: { label: 'Interleaver depth', unit: 'ms', scale: 'log' },
    y: { label: 'Share of blocks', scale: 'probability', min: 10 ** Math.floor(Math.log10(least / 2)) },
    series: [
      { label: 'Lost', x, y: blocks.map((loss) => (isSeenEnough(loss) ? loss.share : null)), colour: 0 },
      {
        label: 'At most, with 95 % confidence',
        x,
        y: blocks.map(({ high }) => high),
        colour: 'muted',
        dash: 'dashed',
      },
    ],
    references: [{ axis: 'y', value: target, label: 'Target' }],
  };
}

export function interleavingNotes({ interleaving, state, lineRateMbps }: FadeFigures): string[] {
  return [
    ...(state.cloudShare > 0
      ? [
          'In this state the ray is under the cloud top, which no interleaver mends. The figures are for clear air.',
        ]
      : []),
    `A block is lost when over ${figure(100 * interleaving.repairableShare)} % of it is under the sensitivity, so a shallow interleaver loses more blocks than time. The figures are for this direction and this state, ` +
      'as if it lasted all year, with no Sun or cloud. The verdict still counts every fade.',
    `Latency and memory are those of a block interleaver of hard decisions at ${figure(lineRateMbps / 1000)} Gbit/s; a convolutional one takes half.`,
  ];
}
