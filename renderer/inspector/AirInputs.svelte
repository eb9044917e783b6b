<script lang="ts">
  import { countOf } from '../../core/notation/display.ts';
  import { inputsOf } from '../../core/scenario/inputs.ts';
  import type { AirState, UpperAir } from '../../core/scenario/scenario.ts';
  import { replaceAt, type Section as InputSection } from '../../core/scenario/sections.ts';
  import { runCommand } from '../client/index.ts';
  import LibraryLink from '../library/LibraryLink.svelte';
  import SoundingBrowser from '../soundings/SoundingBrowser.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Section from '../ui/Section.svelte';
  import AddStateButton from '../forms/AddStateButton.svelte';
  import { editScenario, nameField } from '../state/edits.ts';
  import InputForm from './InputForm.svelte';
  import NameField from '../forms/NameField.svelte';
  import StateList from '../forms/StateList.svelte';

  const { air, sections }: { air: UpperAir; sections: readonly InputSection[] } = $props();
  let isBrowsing = $state(false);
  const setStates = (states: readonly AirState[]) =>
    editScenario((now) => replaceAt(now, ['upperAir', 'states'], states));
</script>

<Section title="Weather profile" level={3}>
  <NameField name={air.name} {...nameField(['upperAir'])} />
  <LibraryLink location={['upperAir']} />
  <p class="muted">
    {#if air.source === 'soundings'}
      {countOf(air.soundingIds.length, 'sounding')}, each with an equal share of the year.
    {:else}
      Each state’s share of the year is its weight over the sum of the weights.
    {/if}
  </p>
  <div class="buttons">
    {#if air.source === 'states'}
      <AddStateButton states={air.states} onchange={setStates} />
    {:else}
      <Button icon="chart" onclick={() => (isBrowsing = true)}>Browse soundings</Button>
    {/if}
    <Button icon="import" onclick={() => runCommand('importSoundings')}>Import soundings…</Button>
  </div>
</Section>
{#if air.source === 'states'}
  <StateList
    states={air.states}
    onchange={setStates}
    nameField={(index) => nameField(['upperAir', 'states', index])}
  >
    {#snippet form(index: number)}
      {const section = $derived(sections[index])}
      {#if section}<InputForm inputs={inputsOf(section)} />{/if}
    {/snippet}
  </StateList>
{:else}
  <Section title="Soundings" level={3}><InputForm inputs={sections.flatMap(inputsOf)} /></Section>
  {#if isBrowsing}
    <Dialog title="Soundings of {air.name}" size="large" onclose={() => (isBrowsing = false)}>
      <SoundingBrowser {air} />
    </Dialog>
  {/if}
{/if}

<style>
  .buttons {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-2);
  }
</style>
