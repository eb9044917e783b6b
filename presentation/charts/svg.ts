import { escapeXml } from '../../formats/text.ts';
import type { Chart } from './chart.ts';
import { drawChart, type Drawing, type DrawingOptions } from './drawing.ts';
import { boxPath, roundPixel, type PathShape, type TextShape } from './shapes.ts';

export interface SvgOptions extends DrawingOptions {
  readonly fontFamily?: string;
}

function attributes(values: Readonly<Record<string, string | number | undefined>>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeXml(String(value))}"`))
    .join('');
}

function pathElement(
  { path, fill = 'none', stroke, strokeWidth, dash, opacity, clipped }: PathShape,
  clipId: string,
): string {
  if (path === '') return '';
  return `<path${attributes({
    d: path,
    fill,
    stroke,
    'stroke-width': strokeWidth,
    'stroke-dasharray': dash?.join(' '),
    'fill-opacity': opacity,
    'stroke-opacity': opacity,
    'clip-path': clipped ? `url(#${clipId})` : undefined,
  })}/>`;
}

function textElement({ text, at, fill, size, anchor, bold, upright }: TextShape, fontFamily: string): string {
  const [x, y] = [roundPixel(at[0]), roundPixel(at[1])];
  return `<text${attributes({
    x,
    y,
    fill,
    'font-family': fontFamily,
    'font-size': size,
    'font-weight': bold ? 'bold' : undefined,
    'text-anchor': anchor,
    transform: upright ? `rotate(-90 ${x} ${y})` : undefined,
  })}>${escapeXml(text)}</text>`;
}

/** A self-contained SVG of paths and real text, plain enough for a PDF writer to draw as vectors. */
export function drawingToSvg(
  { width, height, clip, shapes }: Drawing,
  title: string,
  fontFamily = 'sans-serif',
): string {
  // Named after its box, so that charts set in one page cannot take each other's clip.
  const clipId = ['clip', ...[clip.left, clip.top, clip.width, clip.height].map(Math.round)].join('-');
  return [
    `<svg${attributes({ xmlns: 'http://www.w3.org/2000/svg', width, height, viewBox: `0 0 ${width} ${height}`, role: 'img', 'stroke-linejoin': 'round' })}>`,
    `<title>${escapeXml(title)}</title>`,
    `<clipPath id="${clipId}"><path d="${boxPath(clip)}"/></clipPath>`,
    ...shapes.map((shape) => ('text' in shape ? textElement(shape, fontFamily) : pathElement(shape, clipId))),
    '</svg>',
  ].join('');
}

export function chartToSvg(chart: Chart, { fontFamily, ...options }: SvgOptions): string {
  return drawingToSvg(drawChart(chart, options), chart.title, fontFamily);
}
