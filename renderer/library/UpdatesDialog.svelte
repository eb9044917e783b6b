<!-- Every update on offer for the open scenario, with its effect on the answer. -->
<script lang="ts">
  import { countOf } from '../../core/notation/display.ts';
  import { slotLabel } from '../../core/library/copies.ts';
  import {
    allUpdates,
    openQuestions,
    withUpdate,
    withUpdateDeclined,
    type LinkedCopy,
    type Sources,
  } from '../../core/library/updates.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import { editRevertibly } from '../state/edits.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { announceUpdates, UpdateAnswers } from './updates.svelte.ts';
  import UpdateEffect from './UpdateEffect.svelte';
  import UpdateOffer from './UpdateOffer.svelte';

  interface Props {
    scenario: Scenario;
    offers: readonly LinkedCopy[];
    sources: Sources;
    onclose: () => void;
  }

  const { scenario, offers, sources, onclose }: Props = $props();

  const answers = new UpdateAnswers();
  const { decide } = answers;
  const all = $derived(allUpdates(scenario, sources, decide));
  const questionCount = $derived(offers.flatMap((link) => openQuestions(link, decide)).length);
  let status: HTMLElement | undefined;

  /** The button that was pressed goes with its offer, so the focus moves to what is left. */
  function settle(next: Scenario, made: readonly LinkedCopy[]): void {
    status?.focus();
    const takeBack = editRevertibly(next);
    if (made.length > 0) announceUpdates(made, decide, takeBack);
  }
</script>

<Dialog title="Updates from the library" size="medium" {onclose}>
  <UpdateEffect {scenario} updated={all.waiting.length === 0 ? all.updated : undefined} />
  {#each offers as link (link.slot.location.join())}
    <h3>{slotLabel(link.slot)}</h3>
    <UpdateOffer
      {link}
      {answers}
      onupdate={() => settle(withUpdate(scenario, link, sources, decide), [link])}
      ondecline={() => settle(withUpdateDeclined(scenario, link), [])}
    />
  {/each}
  {#snippet footer()}
    <p class="fills-row muted" role="status" tabindex="-1" bind:this={status}>
      {questionCount > 0
        ? `${countOf(questionCount, 'input needs', 'inputs need')} your choice.`
        : 'Your own changes are kept.'}
    </p>
    <Button onclick={onclose}>Not now</Button>
    <Button once variant="primary" disabled={questionCount > 0} onclick={() => settle(all.updated, all.made)}>
      Update all
    </Button>
  {/snippet}
</Dialog>
