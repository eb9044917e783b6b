<script lang="ts">
  import type { Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import { chartValues } from '../../presentation/charts/chart-values.ts';
  import type { Chart, ChartPick } from '../../presentation/charts/chart.ts';
  import { PALETTES } from '../../presentation/charts/palette.ts';
  import { drawChart, toPlot } from '../../presentation/charts/drawing.ts';
  import { copyRows } from '../ui/clipboard.ts';
  import Menu from '../ui/Menu.svelte';
  import type { MenuItem } from '../ui/menu.ts';
  import { outOfDateTest } from '../ui/OutOfDate.svelte';
  import { theme } from '../ui/theme.svelte.ts';
  import Legend from './Legend.svelte';
  import { AXIS_HEIGHT } from './plot-canvas.ts';
  import PlotArea from './PlotArea.svelte';
  import { SAVED_SIZES, saveItems } from './save-chart.ts';

  interface Props {
    chart: Chart;
    /** The plot's least height in pixels: it grows to fill its container. Rows of bars set their own. */
    height?: number;
    hideTitle?: boolean;
    /** Has what is saved or copied say so, without the fading of `OutOfDate`. */
    isOutOfDate?: boolean;
    onpick?: (pick: ChartPick) => void;
    actions?: Snippet;
  }

  const { chart, height = 260, hideTitle = false, isOutOfDate = false, onpick, actions }: Props = $props();

  /** Narrower than this, the chart is hidden or not yet measured. */
  const LEAST_WIDTH = 240;

  /** In a narrow chart, a longer legend goes under the plot, so as not to push it out of sight. */
  const LONG_LEGEND = { entries: 4, width: 560 };

  let width = $state(0);
  const isWithinOutOfDate = outOfDateTest();
  const isOld = () => isOutOfDate || isWithinOutOfDate();
  const hidden = new SvelteSet<string>();

  const palette = $derived(PALETTES[theme.current]);
  const plot = $derived(toPlot(withHiddenEmptied(chart), palette, () => Math.max(width, LEAST_WIDTH)));

  const isLegendBelow = $derived(plot.legend.length > LONG_LEGEND.entries && width < LONG_LEGEND.width);

  /** They stay in the legend, to be switched on again. */
  function withHiddenEmptied(whole: Chart): Chart {
    if (whole.kind !== 'line' || whole.series.length < 2) return whole;
    return {
      ...whole,
      series: whole.series.map((one) => (hidden.has(one.label) ? { ...one, x: [], y: [] } : one)),
    };
  }

  /** What is on screen: a hidden curve goes from the legend too, and the others keep their colours. */
  function exported(): Chart {
    const title = isOld() ? `${chart.title} (out of date)` : chart.title;
    if (chart.kind !== 'line' || chart.series.length < 2) return { ...chart, title };
    const coloured = chart.series.map((one, index) => ({ ...one, colour: one.colour ?? index }));
    return { ...chart, title, series: coloured.filter(({ label }) => !hidden.has(label)), alwaysNamed: true };
  }

  const draw = () => drawChart(exported(), SAVED_SIZES.chart);
  const pictures = saveItems('Save', () => exported().title, draw);
  const exports: MenuItem[] = [
    ...pictures.map((item) => ({ ...item, icon: 'export' as const })),
    {
      label: 'Copy data',
      icon: 'copy',
      onselect: () => copyRows([...(isOld() ? [['Out of date']] : []), ...chartValues(exported())]),
    },
  ];
</script>

{#snippet legend()}
  <Legend entries={plot.legend} hidden={chart.kind === 'line' ? hidden : undefined} />
{/snippet}

<figure bind:clientWidth={width}>
  <div class="head flex-row">
    <div class="fills-row">
      {#if !hideTitle}<strong>{chart.title}</strong>{:else if !isLegendBelow}{@render legend()}{/if}
    </div>
    {@render actions?.()}
    <Menu iconOnly small icon="export" label="Export chart: {chart.title}" items={exports} />
  </div>
  {#if !hideTitle && !isLegendBelow}{@render legend()}{/if}
  <div
    class={['plot', { grows: plot.rowsHeight === undefined }]}
    style:min-height="{plot.rowsHeight === undefined ? height : plot.rowsHeight + AXIS_HEIGHT}px"
  >
    <PlotArea {plot} {palette} label={chart.title} {onpick} />
  </div>
  {#if isLegendBelow}{@render legend()}{/if}
  {#if plot.footnotes.length > 0}<p class="muted small-print">{plot.footnotes.join(' ')}</p>{/if}
</figure>

<style>
  figure {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-width: 0;
  }
  .head {
    gap: var(--space-1);
  }
  strong {
    display: block;
    padding-block: 5px;
    overflow-wrap: anywhere;
  }
  .plot {
    position: relative;
  }
  .grows {
    flex: 1;
  }
</style>
