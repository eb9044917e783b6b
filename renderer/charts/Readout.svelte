<!-- Highlights the chosen point, row or cell, and shows its values beside it. -->
<script lang="ts">
  import type { Reading } from '../../presentation/charts/plot.ts';
  import { boxBetween, toPixels, type Box } from '../../presentation/charts/shapes.ts';

  const { reading, frame }: { reading: Reading; frame: Box } = $props();

  const region = $derived(boxBetween(frame, ...reading.region));
  const point = $derived(reading.point && toPixels(frame, reading.point));
</script>

<div
  class={['region', { anchor: !point }]}
  style:left="{region.left}px"
  style:top="{region.top}px"
  style:width="{region.width}px"
  style:height="{region.height}px"
></div>
{#if point}<div class="point anchor" style:left="{point[0]}px" style:top="{point[1]}px"></div>{/if}
<div class="tip floating">
  <p class="heading">{reading.heading}</p>
  {#each reading.rows as { label, text, colour, chosen }, index (index)}
    <p class={['row', { muted: !chosen }]}>
      <i style:background={colour}></i><span>{label}</span> <b>{text}</b>
    </p>
  {/each}
  {#if reading.note}<p class="note">{reading.note}</p>{/if}
</div>

<style>
  div {
    position: absolute;
    pointer-events: none;
  }
  .anchor {
    anchor-name: --reading;
  }
  .region {
    outline: 1px solid color-mix(in srgb, var(--text) 30%, transparent);
    background: color-mix(in srgb, var(--text) 8%, transparent);
  }
  .point {
    width: 10px;
    height: 10px;
    border: 2px solid var(--text);
    border-radius: 50%;
    background: var(--surface);
    translate: -50% -50%;
  }
  .tip {
    position: fixed;
    z-index: 10;
    position-anchor: --reading;
    position-area: right span-bottom;
    position-try-fallbacks:
      flip-inline,
      flip-block,
      flip-block flip-inline,
      bottom,
      top;
    width: max-content;
    max-width: 22rem;
    margin: 10px;
    padding: 6px 10px;
    font-size: var(--text-small);
    overflow-wrap: anywhere;
  }
  .heading {
    font-weight: 600;
    white-space: pre-line;
  }
  .row {
    display: grid;
    grid-template-columns: auto 1fr max-content;
    align-items: center;
    gap: 6px;
  }
  i {
    width: 8px;
    height: 8px;
    border-radius: 2px;
  }
  b {
    padding-left: var(--space-2);
    font-weight: inherit;
  }
  .note {
    margin-top: 2px;
  }
</style>
