<!-- Always mounted, to answer the command. -->
<script lang="ts">
  import { onMount } from 'svelte';
  import { onCommand, planner } from '../client/index.ts';
  import type { Choice } from '../ui/combobox.ts';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { library } from './library-state.svelte.ts';
  import NewScenarioForm from './NewScenarioForm.svelte';

  /** Example stations that no shipped scenario joins. If they are gone, the fields start empty. */
  const FIRST_STATIONS = ['London (example)', 'Amsterdam (example)'];

  let stations = $state.raw<readonly (Choice | undefined)[]>();

  async function station(name: string): Promise<Choice | undefined> {
    const { items } = await planner.listLibrary({ kind: 'station', search: name, limit: 1 });
    return items[0] && { reference: items[0].id, name: items[0].name };
  }

  async function open(): Promise<void> {
    await library.editor?.flush();
    stations = await Promise.all(FIRST_STATIONS.map(station));
  }

  onMount(() => onCommand('newScenario', () => toasts.attempt(open)));
</script>

{#if stations}<NewScenarioForm {stations} onclose={() => (stations = undefined)} />{/if}
