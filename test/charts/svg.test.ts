import { createRequire } from 'node:module';
import { DOMParser, onWarningStopParsing } from '@xmldom/xmldom';
import { describe, expect, test } from 'vitest';
import { drawChart } from '../../presentation/charts/drawing.ts';
import { chartToSvg } from '../../presentation/charts/svg.ts';
import { barChart, heatMap, lineChart, profileChart, waterfallChart } from '../support/charts.ts';

const require = createRequire(import.meta.url);
const PdfDocument = require('pdfkit');
const fonts = {
  normal: require.resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'),
  bold: require.resolve('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf'),
};

const LONG =
  'Θεσσαλονίκη to Владивосток, WORST-MONTH VARIANT with a much larger aperture and WWWWWWWWWWWWWWWWWWWWWWWWWWWWWWWW';
const CHARTS = [lineChart, profileChart, waterfallChart, barChart, heatMap(8)];
const EMPTY = [
  { ...lineChart, series: [], markers: [], references: [] },
  { ...lineChart, series: [{ label: 'Invalid', x: [1], y: [NaN] }] },
  { ...barChart, bars: [] },
  { ...waterfallChart, steps: [{ label: 'Blocked', kind: 'level', value: -Infinity }] },
  { ...heatMap(2), outages: [NaN, NaN, NaN, NaN] },
];

const relabel = (chart, text) =>
  JSON.parse(JSON.stringify({ ...chart, outages: [...(chart.outages ?? [])] }), (key, value) =>
    ['label', 'title'].includes(key) ? text : value,
  );

function textsOf(svg) {
  const document = new DOMParser({ onError: onWarningStopParsing }).parseFromString(svg, 'image/svg+xml');
  return [...document.getElementsByTagName('text')].map((element) => element.textContent);
}

describe.each(CHARTS)('$title', (chart) => {
  test('keeps markup in labels as text', () => {
    expect(textsOf(chartToSvg(relabel(chart, '<b>"R&D"\u0000'), { width: 500 }))).toContain('<b>"R&D"');
  });

  test('keeps long labels inside the picture, measured in the font of the reports', () => {
    const { width, height, shapes } = drawChart(relabel(chart, LONG), { width: 420, height: 240 });
    const pdf = new PdfDocument();
    for (const { text, at, size, bold, anchor, upright } of shapes.filter((shape) => 'text' in shape)) {
      const length = pdf.font(bold ? fonts.bold : fonts.normal, size).widthOfString(text);
      const [along, across] = upright ? [at[1], at[0]] : at;
      const start = along - length * ({ middle: 0.5, end: 1 }[anchor] ?? 0);
      expect(Math.min(start, across - 0.8 * size), text).toBeGreaterThanOrEqual(0);
      expect(start + length, text).toBeLessThanOrEqual(upright ? height : width);
      expect(across + 0.2 * size, text).toBeLessThanOrEqual(upright ? width : height);
    }
  });
});

test.each(EMPTY)('a $kind chart with nothing valid in it still draws', (chart) => {
  const svg = chartToSvg(chart, { width: 500 });
  expect(textsOf(svg)).toContain(chart.title);
  expect(svg).not.toMatch(/NaN|undefined|d="[^"]*Infinity/);
});

test('a heat map of a million cells makes a small file', () => {
  const svg = chartToSvg(heatMap(1000), { width: 515 });
  expect(svg.length).toBeLessThan(400_000);
  expect(textsOf(svg)).toContain('Invalid or blocked');
});
