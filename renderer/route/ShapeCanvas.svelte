<!-- Paints shapes over the whole of its container. -->
<script lang="ts">
  import { devicePixelRatio } from 'svelte/reactivity/window';
  import type { Drawing } from '../../presentation/charts/drawing.ts';
  import { paintShapes } from '../charts/paint.ts';

  const { drawing }: { drawing: Drawing } = $props();

  /** At most once a frame, however often the drawing changes. */
  function paint(canvas: HTMLCanvasElement): () => void {
    const { width, height, shapes, clip } = drawing;
    const ratio = devicePixelRatio.current ?? 1;
    const frame = requestAnimationFrame(() => {
      const size = { width: Math.round(width * ratio), height: Math.round(height * ratio) };
      if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
      const context = canvas.getContext('2d');
      context?.reset();
      context?.scale(ratio, ratio);
      if (context) paintShapes(context, shapes, clip);
    });
    return () => cancelAnimationFrame(frame);
  }
</script>

<canvas aria-hidden="true" {@attach paint}></canvas>

<style>
  canvas {
    position: absolute;
    width: 100%;
    height: 100%;
  }
</style>
