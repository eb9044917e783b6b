<script lang="ts">
  import { insertPlatform } from '../../core/scenario/edit-chain.ts';
  import { inputsOf, variableInputs } from '../../core/scenario/inputs.ts';
  import { UPPER_AIR_ID, type Hop, type Scenario } from '../../core/scenario/scenario.ts';
  import { listSections, type Section as InputSection } from '../../core/scenario/sections.ts';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Section from '../ui/Section.svelte';
  import BandField from './BandField.svelte';
  import { editScenario } from '../state/edits.ts';
  import HopForm from './HopForm.svelte';
  import HopLengthField from './HopLengthField.svelte';
  import InputForm from './InputForm.svelte';
  import PartLinks from './PartLinks.svelte';
  import { partsWithIds } from './parts.ts';

  const { scenario, hop, section }: { scenario: Scenario; hop: Hop; section: InputSection } = $props();
  const isPlannedLaser = $derived(hop.kind === 'optical' && hop.mode === 'planned');
  const length = $derived(
    isPlannedLaser ? variableInputs(scenario).find(({ path }) => path === `${hop.id}.distanceKm`) : undefined,
  );
  const terminals = $derived(
    hop.mode === 'planned'
      ? listSections(scenario).filter(({ path }) =>
          [hop.from, hop.to].some((id) => path === `${id}.${hop.kind}`),
        )
      : [],
  );

  function insert(): void {
    const before = scenario.nodes;
    editScenario((now) => insertPlatform(now, hop.id));
    const added = session.scenario?.nodes.find(({ id }) => !before.some((node) => node.id === id));
    if (added?.position) session.select(added.id);
  }
</script>

<Section title={section.title} level={3}>
  {#if length}<HopLengthField input={length} />{/if}
  <HopForm {hop} inputs={inputsOf(section)}>
    {#snippet after(input)}
      {#if hop.kind === 'radio' && hop.mode === 'planned' && input.key.endsWith('FrequencyGhz')}
        <BandField {scenario} {hop} frequency={input} />
      {/if}
    {/snippet}
  </HopForm>
</Section>
<Section title={hop.mode === 'planned' ? 'Sites and weather' : 'Ends'} level={3}>
  <PartLinks parts={partsWithIds(scenario, [hop.from, hop.to, isPlannedLaser && UPPER_AIR_ID])} />
  <Button icon="plus" onclick={insert}>Insert a platform</Button>
  {#if hop.mode === 'stated'}
    <p class="muted">
      Stated hops keep their numbers when a platform is inserted, so set each one’s afterwards.
    </p>
  {/if}
</Section>
{#each terminals as terminal (terminal.path)}
  <Section title="{terminal.title} at {terminal.ownerName}" level={3} collapsible>
    <InputForm inputs={inputsOf(terminal)} />
  </Section>
{/each}
