<!-- Shows while the library has any update for the open scenario. -->
<script lang="ts">
  import { countOf } from '../../core/notation/display.ts';
  import { offersIn } from '../../core/library/updates.ts';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { watch } from '../ui/watch.svelte.ts';
  import { focusScenario } from './updates.svelte.ts';
  import { followSources } from './reading.svelte.ts';
  import UpdatesDialog from './UpdatesDialog.svelte';

  const { scenario } = $derived(session);
  const sources = followSources(() => scenario);
  const offers = $derived(scenario ? offersIn(scenario, sources.items) : []);
  let isReviewing = $state(false);

  // The button that opened the dialog goes with the last offer, and cannot take the focus back.
  watch(
    () => offers.length,
    (count) => {
      if (count > 0 || !isReviewing) return;
      isReviewing = false;
      void focusScenario();
    },
  );
</script>

{#if scenario && offers.length > 0}
  <Notice>
    The library has updates for {countOf(offers.length, 'part')} of this scenario.
    {#snippet actions()}
      <Button small onclick={() => (isReviewing = true)}>Review updates…</Button>
    {/snippet}
  </Notice>
  {#if isReviewing}
    <UpdatesDialog {scenario} {offers} sources={sources.items} onclose={() => (isReviewing = false)} />
  {/if}
{/if}
