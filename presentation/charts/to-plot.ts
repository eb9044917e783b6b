import type { Chart } from './chart.ts';
import { heatPlot } from './heat-plot.ts';
import { linePlot } from './line-plot.ts';
import type { Palette } from './palette.ts';
import type { Plot } from './plot.ts';
import { barPlot, waterfallPlot } from './row-plot.ts';

/** `width` is asked for only by the charts whose labels wrap, so that a resize does not rework a large grid. */
export function toPlot(chart: Chart, palette: Palette, width: () => number): Plot {
  switch (chart.kind) {
    case 'line':
      return linePlot(chart, palette);
    case 'heat-map':
      return heatPlot(chart, palette);
    case 'bar':
      return barPlot(chart, palette, width());
    case 'waterfall':
      return waterfallPlot(chart, palette, width());
  }
}
