<!-- One page of a PDF. It is drawn only near the view, and its last picture stays until the next is whole. -->
<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import { errorMessage } from '../../core/errors.ts';
  import { clamp } from '../../core/math/interpolate.ts';
  import { TEXT_WIDTH_PT } from '../../presentation/report/choices.ts';
  import Notice from '../ui/Notice.svelte';
  import type { PdfPage } from './open-pdf.ts';

  interface Props {
    page: PdfPage;
    label: string;
    /** The width to fit, unless it is enlarged. */
    roomPx: number;
    isEnlarged: boolean;
  }

  const { page, label, roomPx, isEnlarged }: Props = $props();

  /** In CSS pixels to the point. */
  const [LIFE_ZOOM, MOST_ZOOM] = [4 / 3, 1.5];
  /** A sheet gives up its side margins, down to this, before its print gets smaller than life. */
  const LEAST_MARGIN_PT = 8;

  let isNearView = $state(false);
  let picture = $state.raw<{ page: PdfPage; canvas: HTMLCanvasElement }>();
  let failure = $state<string>();

  const shownPt = $derived(clamp(roomPx / LIFE_ZOOM, TEXT_WIDTH_PT + 2 * LEAST_MARGIN_PT, page.widthPt));
  const zoom = $derived(isEnlarged ? MOST_ZOOM : Math.min(MOST_ZOOM, roomPx / shownPt));

  function followView(sheet: HTMLElement): () => void {
    const observer = new IntersectionObserver(
      (entries) => (isNearView = entries.at(-1)?.isIntersecting ?? false),
      { root: sheet.closest('section'), rootMargin: '50% 0px' },
    );
    observer.observe(sheet);
    return () => observer.disconnect();
  }

  $effect(() => {
    const [drawn, signal] = [page, getAbortSignal()];
    failure = undefined;
    if (!isNearView) picture = undefined;
    else {
      drawn.draw(zoom * (devicePixelRatio.current ?? 1), signal).then(
        (canvas) => signal.aborted || (picture = { page: drawn, canvas }),
        (error: unknown) => signal.aborted || (failure = errorMessage(error)),
      );
    }
  });

  const holding = (child: HTMLElement | undefined) => (parent: HTMLElement) =>
    parent.replaceChildren(...(child ? [child] : []));
</script>

{#if failure !== undefined}<Notice tone="error" title="{label} cannot be drawn">{failure}</Notice>{/if}
<div
  class="sheet"
  role="group"
  aria-label={label}
  aria-busy={isNearView && picture?.page !== page && failure === undefined}
  style:width="{Math.round(shownPt * zoom)}px"
  style:height="{Math.round(page.heightPt * zoom)}px"
  style:--page-width="{Math.round(page.widthPt * zoom)}px"
  style:--total-scale-factor={zoom}
  {@attach followView}
>
  <div class="picture" aria-hidden="true" {@attach holding(picture?.canvas)}></div>
  <div class="text" {@attach holding(page.text)}></div>
</div>

<style>
  .sheet {
    position: relative;
    margin: 0 auto 14px;
    background: white;
    box-shadow: 0 1px 4px rgb(0 0 0 / 25%);
    content-visibility: auto;
  }
  .picture,
  .text {
    position: absolute;
    inset: 0 round((100% - var(--page-width)) / 2, 1px);
    width: var(--page-width);
  }
  .picture :global(canvas) {
    width: 100%;
    height: 100%;
  }
  [aria-busy='true'] :global(canvas) {
    opacity: 0.45;
    transition: opacity 0s 250ms;
  }
  /* What PDF.js asks of the page for its text layer, from its pdf_viewer.css. */
  .text :global(:is(span, br)) {
    position: absolute;
    color: transparent;
    font-size: calc(var(--total-scale-factor) * var(--min-font-size) * var(--font-height, 0px));
    line-height: 1;
    white-space: pre;
    transform: rotate(var(--rotate, 0deg)) scaleX(var(--scale-x, 1)) scale(calc(1 / var(--min-font-size)));
    transform-origin: 0 0;
    forced-color-adjust: none;
    user-select: text;
  }
  .text :global(::selection) {
    background: rgb(0 90 255 / 25%);
  }
</style>
