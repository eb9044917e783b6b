<script lang="ts">
  import { untrack } from 'svelte';
  import { pairOf } from '../../core/scenario/gateways.ts';
  import { movedTo } from '../../core/scenario/hop-length.ts';
  import { findInputs, inputsOf } from '../../core/scenario/inputs.ts';
  import { namedAfterPlace } from '../../core/scenario/look-ups.ts';
  import type { ChainNode, Scenario } from '../../core/scenario/scenario.ts';
  import type { Section as InputSection } from '../../core/scenario/sections.ts';
  import { isGroundSite } from '../../core/scenario/site-values.ts';
  import { isChain } from '../../core/scenario/topology.ts';
  import type { PlaceMatch } from '../../presentation/library/places.ts';
  import MoveButton from '../forms/MoveButton.svelte';
  import { scenarioStations } from '../horizon/horizon-dialogs.svelte.ts';
  import HorizonSection from '../horizon/HorizonSection.svelte';
  import LibraryLink from '../library/LibraryLink.svelte';
  import { camera } from '../route/camera.svelte.ts';
  import Menu from '../ui/Menu.svelte';
  import Section from '../ui/Section.svelte';
  import { editScenario, nameField } from '../state/edits.ts';
  import InputForm from './InputForm.svelte';
  import NameField from '../forms/NameField.svelte';
  import { joinItems } from '../state/reshaping.ts';
  import PartActions from './PartActions.svelte';
  import SeparationField from './SeparationField.svelte';
  import PartLinks from './PartLinks.svelte';
  import { partsWithIds } from './parts.ts';

  interface Props {
    scenario: Scenario;
    node: ChainNode;
    sections: readonly InputSection[];
  }

  const { scenario, node, sections }: Props = $props();
  const index = $derived(scenario.nodes.indexOf(node));
  const hopIds = $derived(scenario.hops.map(({ id, from, to }) => [from, to].includes(node.id) && id));
  const hops = $derived(partsWithIds(scenario, hopIds));
  const station = $derived(scenarioStations().find(({ id }) => id === node.id));
  const parts = $derived(sections.filter(({ path }) => path !== node.id));
  const failures = $derived(sections.find(({ path }) => path === node.id));
  let showsFailures = $state(untrack(() => typeof (node.mtbfHours ?? node.mttrHours) === 'number'));
  const separation = $derived(
    pairOf(scenario, node.id) && findInputs(scenario, `${node.id}.separationKm`)[0],
  );

  /** It takes the place's name, unless the user has named it. */
  function move(place: PlaceMatch): void {
    const moved = movedTo(node, place);
    const isNamedByPlace = isGroundSite(moved) && moved.name === moved.position.placeName;
    const named = isNamedByPlace ? namedAfterPlace(moved, place.name, scenario.nodes) : moved;
    editScenario((now) => ({ ...now, nodes: now.nodes.with(index, named) }));
    camera.fit();
  }
</script>

<Section title={node.kind === 'ground' ? 'Ground station' : 'Platform'} level={3}>
  <NameField name={node.name} {...nameField(['nodes', index])} />
  {#if parts.length > 0}
    <LibraryLink location={['nodes', index]} />
  {:else}
    <p class="muted">Between stated hops a node is only a name. The numbers are on its hops.</p>
  {/if}
  {#if separation}<SeparationField input={separation} />{/if}
</Section>
{#each parts as section (section.path)}
  <Section title={section.hopName ? `Terminal for ${section.hopName}` : section.title} level={3} collapsible>
    {#snippet actions()}
      {#if node.kind === 'ground' && section.location[2] === 'position'}
        <MoveButton name={node.name} onmove={move} />
      {/if}
    {/snippet}
    {#if section.location[2] !== 'position'}<LibraryLink location={section.location} />{/if}
    <InputForm inputs={inputsOf(section)} />
  </Section>
  {#if station && section.location[2] === 'position'}<HorizonSection {station} />{/if}
{/each}
{#if failures}
  <Section title={failures.title} level={3} collapsible bind:open={showsFailures}>
    <InputForm inputs={inputsOf(failures)} />
  </Section>
{/if}
<Section title={isChain(scenario) ? 'In the chain' : 'In the network'} level={3}>
  <PartLinks parts={hops} />
  <PartActions {scenario} part={node}>
    <Menu icon="plus" label="Join to" items={joinItems(scenario, node)} />
  </PartActions>
</Section>
