import type { Drawing } from '../../presentation/charts/drawing.ts';
import { drawingToSvg } from '../../presentation/charts/svg.ts';
import { saveFile } from '../client/planner.ts';
import type { MenuItem } from '../ui/menu.ts';
import { chartFont, paintShapes } from './paint.ts';

/** Saved drawings are light and of one size, whatever the window's, because they go into documents. */
export const SAVED_SIZES = { chart: { width: 760 }, sideView: { width: 900, height: 300 } };
const PNG_SCALE = 3;

function fileName(title: string, extension: string): string {
  return `${title
    .replace(/[\\/:*?"<>|\s]+/g, ' ')
    .trim()
    .slice(0, 100)}.${extension}`;
}

async function saveSvg(title: string, drawing: Drawing): Promise<void> {
  const content = drawingToSvg(drawing, title, chartFont());
  await saveFile({ name: fileName(title, 'svg'), type: 'image/svg+xml', content });
}

async function savePng(title: string, { width, height, clip, shapes }: Drawing): Promise<void> {
  const canvas = new OffscreenCanvas(width * PNG_SCALE, height * PNG_SCALE);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('This chart is too large for a PNG. Save it as SVG.');
  context.scale(PNG_SCALE, PNG_SCALE);
  paintShapes(context, shapes, clip);
  const content = new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
  await saveFile({ name: fileName(title, 'png'), type: 'image/png', content });
}

/** "Save map as PNG" and "Save map as SVG". What is saved is worked out only then. */
export function saveItems(
  action: string,
  name: () => string,
  draw: () => Drawing | Promise<Drawing>,
): MenuItem[] {
  return Object.entries({ PNG: savePng, SVG: saveSvg }).map(([format, save]) => ({
    label: `${action} as ${format}`,
    onselect: async () => save(name(), await draw()),
  }));
}
