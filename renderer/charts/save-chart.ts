import type { Chart } from '../../presentation/charts/chart.ts';
import { drawChart, type Drawing } from '../../presentation/charts/drawing.ts';
import { drawingToSvg } from '../../presentation/charts/svg.ts';
import { saveFile } from '../client/planner.ts';
import { chartFont, paintShapes } from './paint.ts';

/** Saved charts are light and of one size, whatever the window's, because they go into documents. */
const WIDTH = 760;
const PNG_SCALE = 3;

function fileName(title: string, extension: string): string {
  return `${title
    .replace(/[\\/:*?"<>|\s]+/g, ' ')
    .trim()
    .slice(0, 100)}.${extension}`;
}

export async function saveDrawingAsSvg(drawing: Drawing, title: string): Promise<void> {
  const content = drawingToSvg(drawing, title, chartFont());
  await saveFile({ name: fileName(title, 'svg'), type: 'image/svg+xml', content });
}

export async function saveDrawingAsPng(
  { width, height, clip, shapes }: Drawing,
  title: string,
): Promise<void> {
  const canvas = new OffscreenCanvas(width * PNG_SCALE, height * PNG_SCALE);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This chart is too large for a PNG. Save it as SVG.');
  context.scale(PNG_SCALE, PNG_SCALE);
  paintShapes(context, shapes, clip);
  const content = new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
  await saveFile({ name: fileName(title, 'png'), type: 'image/png', content });
}

export function saveChartAsSvg(chart: Chart): Promise<void> {
  return saveDrawingAsSvg(drawChart(chart, { width: WIDTH }), chart.title);
}

export function saveChartAsPng(chart: Chart): Promise<void> {
  return saveDrawingAsPng(drawChart(chart, { width: WIDTH }), chart.title);
}
