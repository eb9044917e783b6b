<script lang="ts">
  import { insertPlatform } from '../../core/scenario/edit-chain.ts';
  import { withOwnTerminal } from '../../core/scenario/edit-network.ts';
  import { inputsOf, variableInputs } from '../../core/scenario/inputs.ts';
  import {
    endsOf,
    isCrosslink,
    UPPER_AIR_ID,
    type Hop,
    type Scenario,
  } from '../../core/scenario/scenario.ts';
  import { listSections, type Section as InputSection } from '../../core/scenario/sections.ts';
  import { ownTerminal, terminalPath } from '../../core/scenario/terminals.ts';
  import { hopsAt } from '../../core/scenario/topology.ts';
  import LibraryLink from '../library/LibraryLink.svelte';
  import { session } from '../state/session.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Section from '../ui/Section.svelte';
  import BandField from './BandField.svelte';
  import { editScenario } from '../state/edits.ts';
  import HopForm from './HopForm.svelte';
  import HopLengthField from './HopLengthField.svelte';
  import InputForm from './InputForm.svelte';
  import PartActions from './PartActions.svelte';
  import PartLinks from './PartLinks.svelte';
  import { partsWithIds } from './parts.ts';

  const { scenario, hop, section }: { scenario: Scenario; hop: Hop; section: InputSection } = $props();
  const isPlannedLaser = $derived(hop.kind === 'optical' && hop.mode === 'planned');
  const length = $derived(
    isPlannedLaser ? variableInputs(scenario).find(({ path }) => path === `${hop.id}.distanceKm`) : undefined,
  );
  const terminals = $derived(
    (hop.mode === 'planned' ? endsOf(scenario, hop) : []).flatMap((node) => {
      const path = terminalPath(node, hop.kind, hop.id);
      const inputs = listSections(scenario).find((each) => each.path === path);
      const isOwn = ownTerminal(node, hop.kind, hop.id) !== undefined;
      const hasOthers = hopsAt(scenario, node.id).some((other) => other !== hop && other.kind === hop.kind);
      return inputs
        ? { node, inputs, isOwn, mayDiffer: node.kind === 'platform' && (isOwn || hasOthers) }
        : [];
    }),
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
      {#if hop.kind === 'radio' && hop.mode === 'planned' && !isCrosslink(scenario, hop) && input.key.endsWith('FrequencyGhz')}
        <BandField {scenario} {hop} frequency={input} />
      {/if}
    {/snippet}
  </HopForm>
</Section>
<Section title={hop.mode === 'planned' ? 'Sites and weather' : 'Ends'} level={3}>
  <PartLinks parts={partsWithIds(scenario, [hop.from, hop.to, isPlannedLaser && UPPER_AIR_ID])} />
  <PartActions {scenario} part={hop}>
    <Button icon="plus" onclick={insert}>Insert a platform</Button>
  </PartActions>
  {#if hop.mode === 'stated'}
    <p class="muted">
      Stated hops keep their numbers when a platform is inserted, so set each one’s afterwards.
    </p>
  {/if}
</Section>
{#each terminals as { node, inputs, isOwn, mayDiffer } (node.id)}
  <Section title="{inputs.title} at {node.name}" level={3} collapsible>
    {#if mayDiffer}
      <Checkbox
        label="For this hop alone"
        bind:checked={() => isOwn, (own) => editScenario((now) => withOwnTerminal(now, node.id, hop.id, own))}
      />
    {/if}
    {#if isOwn}<LibraryLink location={inputs.location} />{/if}
    {#key isOwn}<InputForm inputs={inputsOf(inputs)} />{/key}
  </Section>
{/each}
