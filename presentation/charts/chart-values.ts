import type { CsvCell, CsvRow } from '../../formats/csv-writer.ts';
import { labelWithUnit } from './text.ts';
import type { BarChart, Chart, HeatMapChart, LineChart } from './chart.ts';

const valueCell = (value: number | null | undefined): CsvCell =>
  value === undefined || Number.isNaN(value) ? null : value;

/** A column for each series when they share their `x`, and otherwise one series after another. */
function lineValues({ x, y, series }: LineChart): CsvRow[] {
  const shared = series[0]?.x ?? [];
  if (
    series.every(
      (one) => one.x.length === shared.length && one.x.every((value, index) => value === shared[index]),
    )
  ) {
    const bounded = series.filter(({ isBound }) => isBound?.includes(true));
    return [
      [
        labelWithUnit(x),
        ...series.map(({ label }) => labelWithUnit({ label, unit: y.unit })),
        ...bounded.map(({ label }) => `${label}: ${y.better === 'higher' ? 'lower' : 'upper'} bound`),
      ],
      ...shared.map((value, index) => [
        value,
        ...series.map((one) => valueCell(one.y[index])),
        ...bounded.map(({ isBound }) => (isBound?.[index] ? 'yes' : 'no')),
      ]),
    ];
  }
  return [
    ['Series', labelWithUnit(x), labelWithUnit(y)],
    ...series.flatMap((one) =>
      one.x.map((value, index) => [one.label, valueCell(value), valueCell(one.y[index])]),
    ),
  ];
}

function gridValues({ x, y, outages, isBound, value }: HeatMapChart): CsvRow[] {
  const remark = isBound?.includes(1) ? [[`${value?.label ?? 'Outage'} is at the safe bound.`]] : [];
  return [
    [`${labelWithUnit(y)} \\ ${labelWithUnit(x)}`, ...x.values],
    ...y.values.map((rowValue, row) => [
      rowValue,
      ...x.values.map((_, column) => valueCell(outages[row * x.values.length + column])),
    ]),
    ...remark,
  ];
}

function barValues({ axis, bars }: BarChart): CsvRow[] {
  const flags = bars.map(({ isBound }) => (isBound ? 'yes' : 'no'));
  const width = flags.includes('yes') ? 3 : 2;
  return [
    ['Item', labelWithUnit(axis), 'Upper bound'],
    ...bars.map(({ label, value }, index) => [label, valueCell(value), flags[index] ?? null]),
  ].map((row) => row.slice(0, width));
}

/** A header and the chart's data, unthinned and at full precision. */
export function chartValues(chart: Chart): CsvRow[] {
  switch (chart.kind) {
    case 'line':
      return lineValues(chart);
    case 'heat-map':
      return gridValues(chart);
    case 'bar':
      return barValues(chart);
    case 'waterfall': {
      const {
        steps,
        threshold,
        level: { unit = 'dB' },
      } = chart;
      return [
        ['Item', 'Value', 'Unit'],
        ...steps.map(({ label, kind, value }) => [label, valueCell(value), kind === 'level' ? unit : 'dB']),
        ...(threshold ? [[threshold.label, threshold.value, unit]] : []),
      ];
    }
  }
}
