<script lang="ts">
  import { removalProblem, removePlatform } from '../../core/scenario/edit-chain.ts';
  import { movedTo } from '../../core/scenario/hop-length.ts';
  import { inputsOf } from '../../core/scenario/inputs.ts';
  import { namedAfterPlace } from '../../core/scenario/look-ups.ts';
  import type { ChainNode, Scenario } from '../../core/scenario/scenario.ts';
  import type { Section as InputSection } from '../../core/scenario/sections.ts';
  import { isGroundSite } from '../../core/scenario/site-values.ts';
  import type { PlaceMatch } from '../../presentation/library/places.ts';
  import MoveButton from '../forms/MoveButton.svelte';
  import { scenarioStations } from '../horizon/horizon-dialogs.svelte.ts';
  import HorizonSection from '../horizon/HorizonSection.svelte';
  import LibraryLink from '../library/LibraryLink.svelte';
  import { camera } from '../route/camera.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Section from '../ui/Section.svelte';
  import { editScenario, nameField } from '../state/edits.ts';
  import InputForm from './InputForm.svelte';
  import NameField from '../forms/NameField.svelte';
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
  const obstacle = $derived(removalProblem(scenario, node.id));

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
  {#if sections.length > 0}
    <LibraryLink location={['nodes', index]} />
  {:else}
    <p class="muted">Between stated hops a node is only a name. The numbers are on its hops.</p>
  {/if}
</Section>
{#each sections as section (section.path)}
  <Section title={section.title} level={3} collapsible>
    {#snippet actions()}
      {#if node.kind === 'ground' && section.location.at(-1) === 'position'}
        <MoveButton name={node.name} onmove={move} />
      {/if}
    {/snippet}
    {#if section.location.at(-1) !== 'position'}<LibraryLink location={section.location} />{/if}
    <InputForm inputs={inputsOf(section)} />
  </Section>
  {#if station && section.location.at(-1) === 'position'}<HorizonSection {station} />{/if}
{/each}
<Section title="In the chain" level={3}>
  <PartLinks parts={hops} />
  {#if node.kind === 'platform'}
    <Button
      icon="trash"
      disabled={obstacle !== undefined}
      onclick={() => editScenario((now) => removePlatform(now, node.id))}
    >
      Remove this platform
    </Button>
    {#if obstacle !== undefined}<p class="muted">{obstacle}</p>{/if}
  {/if}
</Section>
