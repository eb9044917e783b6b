<!-- A bar while the job runs, its error if it failed, and otherwise nothing. -->
<script lang="ts">
  import Button from './Button.svelte';
  import type { Job } from './job.svelte.ts';
  import Notice from './Notice.svelte';

  const { job, label }: { job: Job<unknown>; label: string } = $props();

  const percent = $derived(
    job.progress?.total ? Math.floor((100 * job.progress.done) / job.progress.total) : undefined,
  );

  function timeLeft(seconds: number): string {
    return seconds < 90 ? `${Math.ceil(seconds)} s left` : `${Math.round(seconds / 60)} min left`;
  }
</script>

{#if job.running}
  <div class="job flex-row">
    <span>{label}</span>
    <div class="track" role="progressbar" aria-label={label} aria-valuenow={percent}>
      <div class={['fill', { unknown: percent === undefined }]} style:width="{percent ?? 25}%"></div>
    </div>
    {#if percent !== undefined}<span class="muted">{percent} %</span>{/if}
    {#if job.remainingSeconds !== undefined}<span class="muted">{timeLeft(job.remainingSeconds)}</span>{/if}
    <Button small onclick={() => job.cancel()}>Cancel</Button>
  </div>
{:else if job.error}
  <Notice tone="error"><p>{job.error}</p></Notice>
{/if}

<style>
  .job {
    flex-wrap: wrap;
    gap: var(--space-1) var(--space-3);
  }
  .track {
    flex: 1 1 4rem;
    height: 5px;
    overflow: hidden;
    border-radius: 3px;
    background: var(--border);
  }
  .fill {
    height: 100%;
    border-radius: inherit;
    background: var(--accent);
  }
  p {
    white-space: pre-line;
  }
  @media (prefers-reduced-motion: no-preference) {
    .unknown {
      animation: sweep 1s ease-in-out infinite alternate;
    }
  }
  @keyframes sweep {
    to {
      translate: 300%;
    }
  }
</style>
