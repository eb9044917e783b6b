<!-- The light at the receiver with the aperture drawn on it, as a film that can be played or stepped through. -->
<script lang="ts">
  import { formatNumber } from '../../core/notation/display.ts';
  import { FRAMES_PER_RUN, SPECKLE_PIXELS } from '../../core/optical/wave/moving-air.ts';
  import type { FadeStudy } from '../../core/study/fades.ts';
  import { SPECKLE_KEY, speckleRgba } from '../../presentation/drawings/speckle.ts';
  import IconButton from '../ui/IconButton.svelte';

  let { study, frame = $bindable() }: { study: FadeStudy; frame: number } = $props();

  const FRAME_MS = 50;
  let canvas = $state<HTMLCanvasElement>();
  let isPlaying = $state(false);

  const { speckle, apertureDiameterM, series } = $derived(study);
  const time = $derived(`${(1000 * series.stepS * frame).toFixed(1)} ms`);
  const width = $derived(`${formatNumber(speckle.widthM, 2)} m`);
  // The receiver is at the middle of a pixel, half a pixel past the middle of the picture.
  const centre = SPECKLE_PIXELS / 2 + 0.5;
  const radius = $derived((SPECKLE_PIXELS * apertureDiameterM) / (2 * speckle.widthM));

  $effect(() => {
    canvas
      ?.getContext('2d')
      ?.putImageData(new ImageData(speckleRgba(speckle.frames, frame), SPECKLE_PIXELS), 0, 0);
  });

  $effect(() => {
    if (!isPlaying) return undefined;
    const timer = setInterval(() => (frame = (frame + 1) % FRAMES_PER_RUN), FRAME_MS);
    return () => clearInterval(timer);
  });
</script>

<figure>
  <strong>Speckle</strong>
  <div
    class="picture"
    role="img"
    aria-label="The light over {width} at the receiver, at {time}, with the aperture at its centre"
  >
    <canvas bind:this={canvas} width={SPECKLE_PIXELS} height={SPECKLE_PIXELS}></canvas>
    <svg viewBox="0 0 {SPECKLE_PIXELS} {SPECKLE_PIXELS}">
      <circle cx={centre} cy={centre} r={radius} stroke="#000" stroke-width="3" />
      <circle cx={centre} cy={centre} r={radius} stroke="#fff" stroke-width="1.5" />
    </svg>
  </div>
  <div class="key small-print muted" style:--gradient={SPECKLE_KEY.gradient} aria-hidden="true">
    {#each SPECKLE_KEY.ticks as { intensity, percent } (intensity)}
      <span style:left="{percent}%">{intensity === 1 ? 'mean' : intensity && `× ${intensity}`}</span>
    {/each}
  </div>
  <div class="flex-row">
    <IconButton
      small
      icon={isPlaying ? 'pause' : 'play'}
      label={isPlaying ? 'Pause' : 'Play'}
      onclick={() => (isPlaying = !isPlaying)}
    />
    <input type="range" aria-label="Time" aria-valuetext={time} max={FRAMES_PER_RUN - 1} bind:value={frame} />
    <span class="time small-print" aria-hidden="true">{time}</span>
  </div>
  <figcaption class="muted small-print">
    {width} across. The ring is the {apertureDiameterM} m aperture.
  </figcaption>
</figure>

<style>
  figure {
    display: grid;
    align-content: start;
    gap: var(--space-1);
    width: 14.5rem;
  }
  strong {
    padding-block: 5px;
  }
  .picture {
    display: grid;
    aspect-ratio: 1;
    overflow: hidden;
    border-radius: var(--radius);
  }
  .picture > * {
    grid-area: 1 / 1;
    width: 100%;
    height: 100%;
  }
  circle {
    fill: none;
    vector-effect: non-scaling-stroke;
  }
  .key {
    position: relative;
    height: calc(1lh + 6px);
    background: var(--gradient) top / 100% 5px no-repeat;
  }
  .key span {
    position: absolute;
    bottom: 0;
    white-space: nowrap;
  }
  .key span + span {
    translate: -50%;
  }
  input {
    flex: 1;
    min-width: 0;
    accent-color: var(--accent);
  }
  .time {
    width: 3.75rem;
    text-align: right;
    white-space: nowrap;
  }
</style>
