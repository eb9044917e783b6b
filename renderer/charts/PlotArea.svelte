<!-- The canvas, with a cursor that the pointer or the arrow keys move. -->
<script lang="ts">
  import type { ChartPick } from '../../presentation/charts/chart.ts';
  import type { Palette } from '../../presentation/charts/palette.ts';
  import type { Plot, Spot } from '../../presentation/charts/plot.ts';
  import type { Box } from '../../presentation/charts/shapes.ts';
  import { ARROWS } from '../ui/roving-focus.ts';
  import { PlotCanvas } from './plot-canvas.ts';
  import Readout from './Readout.svelte';

  interface Props {
    plot: Plot;
    palette: Palette;
    label: string;
    onpick?: (pick: ChartPick) => void;
  }

  const { plot, palette, label, onpick }: Props = $props();
  const id = $props.id();

  /** The share of the frame by which the pointer may overshoot, so that the end points are easy to reach. */
  const REACH = 0.02;

  let frame = $state.raw<Box>();
  let spot = $state.raw<Spot>();
  let byKeyboard = $state(false);
  const reading = $derived(spot && plot.probe.read(spot));

  function draw(element: HTMLCanvasElement): () => void {
    const canvas = new PlotCanvas(element, (box) => (frame = box));
    $effect(() => canvas.show(plot, palette));
    return () => canvas.destroy();
  }

  function follow({ offsetX, offsetY }: MouseEvent): void {
    if (!frame) return;
    const point = [(offsetX - frame.left) / frame.width, 1 - (offsetY - frame.top) / frame.height] as const;
    byKeyboard = false;
    spot = point.every((at) => at >= -REACH && at <= 1 + REACH) ? plot.probe.nearest(point) : undefined;
  }

  function pick(): void {
    if (reading) onpick?.(reading.pick);
  }

  function onkeydown(event: KeyboardEvent): void {
    const arrow = ARROWS[event.key];
    const stride = event.shiftKey ? 10 : 1;
    if (arrow)
      spot =
        spot && reading
          ? plot.probe.step(spot, arrow[0] * stride, -arrow[1] * stride)
          : plot.probe.nearest([0.5, 0.5]);
    else if (event.key === 'Enter' || event.key === ' ') pick();
    else if (event.key === 'Escape' && spot) spot = undefined;
    else return;
    byKeyboard = true;
    event.preventDefault();
  }
</script>

<div class="area">
  <canvas
    {...{ role: 'img', 'aria-roledescription': 'chart' }}
    tabindex="0"
    aria-label={label}
    aria-describedby={id}
    class={{ pickable: onpick && reading }}
    onpointermove={follow}
    onpointerleave={() => (spot = undefined)}
    onblur={() => (spot = undefined)}
    onclick={(event) => {
      follow(event);
      pick();
    }}
    {onkeydown}
    {@attach draw}
  ></canvas>
  <p {id} hidden>The arrow keys read values; Shift takes larger steps.{onpick ? ' Enter picks one.' : ''}</p>
  <div aria-live={byKeyboard ? 'polite' : 'off'} aria-atomic="true">
    {#if reading && frame}<Readout {reading} {frame} />{/if}
  </div>
</div>

<style>
  .area {
    position: absolute;
    inset: 0;
    anchor-scope: --reading;
  }
  canvas {
    border-radius: var(--radius);
  }
  .pickable {
    cursor: pointer;
  }
</style>
