import type { Drawing } from '../../presentation/charts/drawing.ts';
import { saveDrawingAsPng, saveDrawingAsSvg } from '../charts/save-chart.ts';
import type { MenuItem } from '../ui/menu.ts';
import { toasts } from '../ui/toasts.svelte.ts';

const SAVERS = { PNG: saveDrawingAsPng, SVG: saveDrawingAsSvg };

/** "Save map as PNG" and so on. */
export function saveItems(
  what: string,
  scenarioName: string,
  draw: () => Drawing | Promise<Drawing>,
): MenuItem[] {
  return Object.entries(SAVERS).map(([format, save]) => ({
    label: `Save ${what} as ${format}`,
    onselect: () => toasts.attempt(async () => save(await draw(), `${scenarioName} ${what}`)),
  }));
}

/** Like a saved chart, it is light and of one size, because it goes into documents. */
export const SAVED_SIDE_VIEW = { width: 900, height: 300 };
