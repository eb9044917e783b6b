<!-- The report on sheets of paper, at one pixel to the point, zoomed to fit or enlarged. -->
<script lang="ts">
  import { clamp } from '../../core/math/clamp.ts';
  import { PAPERS, type Paper } from '../../presentation/report/choices.ts';
  import { INKS, PAGE_MARGIN_PT, TEXT_WIDTH_PT } from '../../presentation/report/layout.ts';
  import type { Report } from '../../presentation/report/report.ts';
  import { fillPages, piecesOf } from './pages.ts';
  import PreviewPiece from './PreviewPiece.svelte';

  const { report, paper, isEnlarged }: { report: Report; paper: Paper; isEnlarged: boolean } = $props();

  const MOST_ZOOM = 1.5;
  /** A sheet gives up its side margins, down to this, before its print gets smaller than life. */
  const LEAST_MARGIN_PT = 8;
  const LIFE_ZOOM = 4 / 3;
  /** Kept free for a table's header that is repeated at the top of a page. */
  const SPARE_PT = 12;

  const heights = $state<number[]>([]);
  let deskWidth = $state(0);

  const { widthPt, heightPt } = $derived(PAPERS[paper]);
  const shownWidthPt = $derived(clamp(deskWidth / LIFE_ZOOM, TEXT_WIDTH_PT + 2 * LEAST_MARGIN_PT, widthPt));
  const zoom = $derived(isEnlarged ? MOST_ZOOM : Math.min(MOST_ZOOM, deskWidth / shownWidthPt) || 1);
  const pieces = $derived(piecesOf(report));
  const pages = $derived(fillPages(pieces, heights, heightPt - 2 * PAGE_MARGIN_PT - SPARE_PT));
</script>

<div
  bind:clientWidth={deskWidth}
  class="pages"
  style:color={INKS.text}
  style:--muted={INKS.muted}
  style:--ink={INKS.accent}
  style:--rule={INKS.rule}
  style:--shade={INKS.shade}
>
  <!-- An unseen copy gives the heights, so that moving a piece to another page cannot change them. -->
  <div class="ruler" inert style:width="{TEXT_WIDTH_PT}px">
    {#each pieces as piece, index (index)}
      <div class="piece" bind:offsetHeight={heights[index]}><PreviewPiece {piece} {report} /></div>
    {/each}
  </div>
  {#each pages as page, number (number)}
    <div
      class="sheet"
      style:zoom
      style:width="{shownWidthPt}px"
      style:min-height="{heightPt}px"
      style:padding="{PAGE_MARGIN_PT}px {(shownWidthPt - TEXT_WIDTH_PT) / 2}px"
    >
      {#each page as piece, place (place)}
        <div class="piece"><PreviewPiece {piece} {report} isAtTop={place === 0} /></div>
      {/each}
    </div>
  {/each}
</div>
<p class="muted">The PDF adds page numbers and a running header, and its pages may break elsewhere.</p>

<style>
  @font-face {
    font-family: 'Report Sans';
    src: url('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
  }
  @font-face {
    font-family: 'Report Sans';
    font-weight: 600 700;
    src: url('dejavu-fonts-ttf/ttf/DejaVuSans-Bold.ttf');
  }
  .pages {
    --text-muted: var(--muted);
    font:
      8.5px / 1.34 'Report Sans',
      sans-serif;
    overflow-wrap: anywhere;
    text-rendering: geometricPrecision;
  }
  .ruler {
    position: absolute;
    height: 0;
    overflow: hidden;
    visibility: hidden;
  }
  .piece {
    display: flow-root;
  }
  .sheet {
    position: relative;
    margin: 0 auto 14px;
    background: white;
    box-shadow: 0 1px 4px rgb(0 0 0 / 25%);
  }
  p {
    text-align: center;
  }
</style>
