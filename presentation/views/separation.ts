// A second gateway's gain against its distance from the first.
import { formatDb, formatNumber } from '../../core/notation/display.ts';
import type { Separation } from '../../core/study/separation.ts';
import type { LineChart } from '../charts/chart.ts';
import { NONE, numberCell, numberColumn, outageCell } from './cells.ts';
import type { SolveAnswer } from './solution.ts';
import type { TableView } from './table-view.ts';

export type SeparationAnswer = Omit<Separation, 'name' | 'solution'> & SolveAnswer;

const gainLabel = ({ gainShare }: SeparationAnswer): string =>
  `Diversity gain at ${formatNumber(100 * gainShare)} % of the year`;

export const GAIN_NOTE =
  'The gain is how much less margin the two gateways need than the first alone, to be out for that share of the year. It counts the second’s own elevation and climate at each place. Gateways under 1 km apart have the same rain.';

export function gainChart(answer: SeparationAnswer): LineChart {
  const { gateways, points } = answer;
  const presentKm = [...new Set(gateways.map((gateway) => Number(gateway.presentKm.toFixed(1))))];
  return {
    kind: 'line',
    title: 'Gain against separation',
    x: { label: 'Separation', unit: 'km' },
    y: { label: gainLabel(answer), unit: 'dB', better: 'higher' },
    series: gateways.map(({ name }, index) => ({
      label: name,
      x: points.map(({ separationKm }) => separationKm),
      y: points.map(({ gainsDb }) => gainsDb[index] ?? null),
    })),
    references: presentKm.map((value) => ({ axis: 'x', value, label: 'Now' })),
  };
}

export function separationTable(answer: SeparationAnswer): TableView {
  return {
    title: gainLabel(answer),
    columns: [
      numberColumn('Separation', 'km'),
      ...answer.gateways.map(({ name }) => numberColumn(name, 'dB')),
      numberColumn('Outage, end to end'),
    ],
    rows: answer.points.map(({ separationKm, gainsDb, outage }) => ({
      cells: [
        numberCell(separationKm),
        ...gainsDb.map((value) => (value === null ? NONE : { text: formatDb(value, 1), value })),
        outageCell(outage),
      ],
    })),
  };
}
