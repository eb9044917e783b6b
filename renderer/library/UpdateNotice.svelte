<!-- Shows while the library has any update for the open scenario. -->
<script lang="ts">
  import { countOf } from '../../core/formats/display.ts';
  import { slotLabel } from '../../core/library/copies.ts';
  import { offersIn, withAllUpdates } from '../../core/library/updates.ts';
  import { editDraft } from '../inspector/edit.ts';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { followSources } from './reading.svelte.ts';
  import UpdateEffect from './UpdateEffect.svelte';
  import UpdateOffer from './UpdateOffer.svelte';

  const sources = followSources(() => session.draft);
  const offers = $derived(session.draft ? offersIn(session.draft, sources.items) : []);
  let isReviewing = $state(false);

  $effect(() => {
    if (offers.length === 0) isReviewing = false;
  });

  const updateAll = () => editDraft((draft) => withAllUpdates(draft, sources.items));
  const close = () => (isReviewing = false);
</script>

{#if session.draft && offers.length > 0}
  <Notice>
    The library has updates for {countOf(offers.length, 'part')} of this scenario.
    {#snippet actions()}
      <Button small onclick={() => (isReviewing = true)}>Review updates…</Button>
    {/snippet}
  </Notice>
  {#if isReviewing}
    <Dialog title="Updates from the library" size="medium" onclose={close}>
      <UpdateEffect scenario={session.draft} sources={sources.items} />
      {#each offers as link (link.slot.location.join())}
        <h3>{slotLabel(link.slot)}</h3>
        <UpdateOffer root={session.draft} {link} onchange={(next) => editDraft(() => next)} />
      {/each}
      {#snippet footer()}
        <Button onclick={close}>Not now</Button>
        <Button variant="primary" onclick={updateAll}>Update all</Button>
      {/snippet}
    </Dialog>
  {/if}
{/if}
