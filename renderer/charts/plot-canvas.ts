import {
  Chart,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  type ChartDataset,
  type ChartOptions,
  type Plugin,
} from 'chart.js';
import type { Palette } from '../../presentation/charts/palette.ts';
import type { Curve, Plot } from '../../presentation/charts/plot.ts';
import { ticksFor, type PlotAxis, type Tick } from '../../presentation/charts/scale.ts';
import type { Box } from '../../presentation/charts/shapes.ts';
import { FONT_SIZE } from '../../presentation/charts/text.ts';
import { chartFont, paintShapes } from './paint.ts';

Chart.register(LineController, LineElement, PointElement, LinearScale);

/** Above the frame, for half of the top tick's label. */
const TOP_MARGIN = 8;
/** About what the horizontal axis and the top margin take from a canvas's height. */
export const AXIS_HEIGHT = 58;

function dataset({ runs, colour, dash = [], width }: Curve): ChartDataset<'line'> {
  const gap = { x: NaN, y: NaN };
  return {
    data: runs.flatMap((run) => [...run.map(([x, y]) => ({ x, y })), gap]).slice(0, -1),
    borderColor: colour,
    borderDash: [...dash],
    borderWidth: width,
    borderJoinStyle: 'round',
    pointRadius: 0,
    clip: 1,
  };
}

/** Every axis runs from 0 to 1, since the plot has placed its points and ticks already. */
function scaleOptions(
  axis: PlotAxis,
  direction: 'across' | 'up',
  palette: Palette,
): NonNullable<ChartOptions<'line'>['scales']>[string] {
  const font = { family: chartFont(), size: FONT_SIZE };
  let ticks: Tick[] = [];
  return {
    type: 'linear',
    min: 0,
    max: 1,
    afterBuildTicks(scale) {
      const { width, height } = scale.chart;
      ticks = ticksFor(axis, direction, direction === 'up' ? height - AXIS_HEIGHT : width * 0.75);
      scale.ticks = ticks.map(({ at }) => ({ value: at }));
    },
    ticks: {
      callback: (_, index) => [...(ticks[index]?.lines ?? [])],
      autoSkip: false,
      maxRotation: 0,
      color: palette.muted,
      font,
    },
    title: { display: axis.title !== '', text: axis.title, color: palette.muted, font },
    grid: { drawOnChartArea: axis.gridLines, color: palette.grid, tickColor: palette.axis, tickLength: 4 },
    border: { color: palette.axis },
  };
}

/** Chart.js lays out the axes and draws the curves; the plot's other shapes go under and over them. */
export class PlotCanvas {
  readonly #chart: Chart<'line'>;
  #plot: Plot | undefined;

  constructor(canvas: HTMLCanvasElement, onLayout: (frame: Box) => void) {
    const paint = (layer: 'under' | 'over') => (chart: Chart<'line'>) => {
      if (this.#plot && chart.chartArea.height > 0)
        paintShapes(chart.ctx, this.#plot[layer](chart.chartArea), chart.chartArea);
    };
    const shapes: Plugin<'line'> = {
      id: 'shapes',
      afterLayout: (chart) => onLayout(chart.chartArea),
      beforeDatasetsDraw: paint('under'),
      afterDatasetsDraw: paint('over'),
    };
    this.#chart = new Chart(canvas, {
      type: 'line',
      data: { datasets: [] },
      options: { animation: false, maintainAspectRatio: false, events: [] },
      plugins: [shapes],
    });
  }

  show(plot: Plot, palette: Palette): void {
    this.#plot = plot;
    const { data, options } = this.#chart;
    // Chart.js keeps the elements of a dataset that it has seen before.
    data.datasets = plot.curves.map((curve, index) =>
      Object.assign(data.datasets[index] ?? {}, dataset(curve)),
    );
    options.layout = { padding: { top: TOP_MARGIN, right: plot.rightMargin } };
    options.scales = {
      x: scaleOptions(plot.across, 'across', palette),
      y: scaleOptions(plot.up, 'up', palette),
    };
    this.#chart.update();
  }

  destroy(): void {
    this.#chart.destroy();
  }
}
