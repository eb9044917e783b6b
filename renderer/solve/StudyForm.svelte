<!-- A row of fields and the button that starts the study. It will not start on text that is no number. -->
<script lang="ts">
  import { tick, type Snippet } from 'svelte';
  import { refusalOnScreen } from '../state/study-inputs.ts';
  import Button from '../ui/Button.svelte';
  import type { Job } from '../ui/job.svelte.ts';
  import JobProgress from '../ui/JobProgress.svelte';
  import { toasts } from '../ui/toasts.svelte.ts';
  import Sheet from './Sheet.svelte';

  interface Props {
    /** The button's label. */
    action: string;
    purpose: string;
    job: Job<unknown>;
    /** Shown while it runs. */
    activity: string;
    onstart: () => void;
    children: Snippet;
  }

  const { action, purpose, job, activity, onstart, children }: Props = $props();

  async function onsubmit(event: SubmitEvent & { currentTarget: HTMLFormElement }): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget;
    await tick();
    const invalid = form.querySelector<HTMLElement>('[aria-invalid="true"]');
    const refusal = refusalOnScreen();
    if (invalid) invalid.focus();
    else if (refusal !== undefined) toasts.show(refusal, { tone: 'warning' });
    else onstart();
  }
</script>

<Sheet label="Question">
  <p class="purpose muted">{purpose}</p>
  <form {onsubmit}>
    {@render children()}
    <div class="start"><Button type="submit" variant="primary" icon="play">{action}</Button></div>
  </form>
  <JobProgress {job} label={activity} />
</Sheet>

<style>
  .purpose {
    padding-top: var(--space-1);
  }
  form {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-end;
    gap: var(--space-2) var(--space-3);
  }
  form > :global(*) {
    flex: 0 1 8rem;
    min-width: 0;
  }
  form > :global(.long) {
    flex-basis: 14rem;
  }
  form > :global(.wide) {
    flex: 1 1 14rem;
  }
  /* Too narrow for one row: leave room for two fields, so that the bounds wrap together. */
  @container (max-width: 50rem) {
    form > :global(.wide) {
      flex-basis: max(12rem, 100% - 18rem);
    }
  }
  form > .start {
    flex: none;
  }
</style>
