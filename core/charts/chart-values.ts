import type { CsvCell, CsvRow } from '../formats/csv-writer.ts';
import { labelWithUnit } from '../formats/table-view.ts';
import type { Chart, HeatMapChart, LineChart } from './chart.ts';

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
    return [
      [labelWithUnit(x), ...series.map(({ label }) => labelWithUnit({ label, unit: y.unit }))],
      ...shared.map((value, index) => [value, ...series.map((one) => valueCell(one.y[index]))]),
    ];
  }
  return [
    ['Series', labelWithUnit(x), labelWithUnit(y)],
    ...series.flatMap((one) =>
      one.x.map((value, index) => [one.label, valueCell(value), valueCell(one.y[index])]),
    ),
  ];
}

function gridValues({ x, y, outages }: HeatMapChart): CsvRow[] {
  return [
    [`${labelWithUnit(y)} \\ ${labelWithUnit(x)}`, ...x.values],
    ...y.values.map((value, row) => [
      value,
      ...x.values.map((_, column) => valueCell(outages[row * x.values.length + column])),
    ]),
  ];
}

/** A header and the chart's data, unthinned and at full precision. */
export function chartValues(chart: Chart): CsvRow[] {
  switch (chart.kind) {
    case 'line':
      return lineValues(chart);
    case 'heat-map':
      return gridValues(chart);
    case 'bar':
      return [
        ['Item', labelWithUnit(chart.axis)],
        ...chart.bars.map(({ label, value }) => [label, valueCell(value)]),
      ];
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
