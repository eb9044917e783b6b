<!-- A station's horizon, and the ways to give it one. It stays folded until there is a mask. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { withHorizon } from '../../core/scenario/horizon.ts';
  import Button from '../ui/Button.svelte';
  import IconButton from '../ui/IconButton.svelte';
  import Section from '../ui/Section.svelte';
  import { horizonDialogs, type HorizonStation } from './horizon-dialogs.svelte.ts';
  import HorizonView from './HorizonView.svelte';
  import MaskDialog from './MaskDialog.svelte';

  const { station, card = false }: { station: HorizonStation; card?: boolean } = $props();
  const hasMask = $derived(station.site.position.horizon !== undefined);
  let open = $state(untrack(() => hasMask));
  let isTyping = $state(false);
  let buttons = $state<HTMLElement>();

  /** Its own button goes with the mask, so another takes the focus. */
  function remove(): void {
    buttons?.querySelector('button')?.focus();
    station.change((site) => withHorizon(site, undefined));
  }

  $effect(() => {
    if (hasMask) open = true;
  });

  $effect(() => {
    const shown = (horizonDialogs.inView = station);
    return () => {
      if (horizonDialogs.inView === shown) horizonDialogs.inView = undefined;
    };
  });
</script>

<Section title="Horizon" level={3} {card} collapsible bind:open>
  <HorizonView site={station.site} platforms={station.platforms} />
  <div class="flex-row" bind:this={buttons}>
    <Button small onclick={() => (horizonDialogs.stations = [station])}>From terrain…</Button>
    <Button small onclick={() => (isTyping = true)}>{hasMask ? 'Edit mask…' : 'Type a mask…'}</Button>
    {#if hasMask}<IconButton small icon="trash" label="Remove the mask" onclick={remove} />{/if}
  </div>
</Section>
{#if isTyping}<MaskDialog {station} onclose={() => (isTyping = false)} />{/if}
