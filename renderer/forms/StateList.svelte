<!-- The states of some upper air, to name, add and remove. Each one's inputs are the caller's to draw. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { formatNumber } from '../../core/notation/display.ts';
  import type { AirState } from '../../core/scenario/scenario.ts';
  import Badge from '../ui/Badge.svelte';
  import type { DraftProps } from '../ui/field.ts';
  import IconButton from '../ui/IconButton.svelte';
  import Section from '../ui/Section.svelte';
  import NameField from './NameField.svelte';

  interface Props {
    states: readonly AirState[];
    card?: boolean;
    onchange: (states: readonly AirState[]) => void;
    nameField: (index: number) => DraftProps<string>;
    form: Snippet<[index: number]>;
  }

  const { states, card = false, onchange, nameField, form }: Props = $props();

  const totalWeight = $derived(states.reduce((sum, { weight }) => sum + weight, 0));
</script>

{#each states as state, index (state.id)}
  <Section title={state.name} level={3} collapsible {card}>
    {#snippet actions()}
      {#if totalWeight > 0}<Badge>{formatNumber((100 * state.weight) / totalWeight, 3)} %</Badge>{/if}
      <IconButton
        small
        icon="trash"
        label="Remove {state.name}"
        disabled={states.length === 1}
        onclick={() => onchange(states.toSpliced(index, 1))}
      />
    {/snippet}
    <NameField label="State name" name={state.name} {...nameField(index)} />
    {@render form(index)}
  </Section>
{/each}
