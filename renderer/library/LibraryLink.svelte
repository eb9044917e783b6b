<!-- Ties a node, terminal, climate or upper air of the open scenario to the library. -->
<script lang="ts">
  import { isPlaced, slotAt, slotLabel, type Slot } from '../../core/library/copies.ts';
  import type { SavedItem } from '../../core/library/item.ts';
  import { withOrigin } from '../../core/library/updates.ts';
  import { pairIn, pairSlots, withPair } from '../../core/library/uses.ts';
  import type { Location } from '../../core/scenario/sections.ts';
  import { editScenario, editRevertibly } from '../state/edits.ts';
  import { session } from '../state/session.svelte.ts';
  import type { MenuItem } from '../ui/menu.ts';
  import NameDialog from '../ui/NameDialog.svelte';
  import { addToLibrary } from './actions.ts';
  import CopyControls from './CopyControls.svelte';
  import PickDialog from './PickDialog.svelte';

  const { location }: { location: Location } = $props();

  let dialog = $state.raw<{ readonly kind: 'pick' | 'save'; readonly slots: [Slot, Slot] }>();
  const close = () => (dialog = undefined);
  const { scenario: root } = $derived(session);
  const place = $derived(root && slotAt(root, location));

  const pairItems = $derived(
    (root && place?.kind === 'platform' ? pairSlots(root) : [])
      .filter((slots) => slots.some(({ copy }) => copy === place?.copy))
      .flatMap((slots): MenuItem[] => {
        const both = slots.map(slotLabel).join(' and ');
        return [
          {
            label: `Replace ${both} with a pair…`,
            icon: 'import',
            separated: true,
            onselect: () => (dialog = { kind: 'pick', slots }),
          },
          {
            label: `Save ${both} as a pair…`,
            icon: 'plus',
            onselect: () => (dialog = { kind: 'save', slots }),
          },
        ];
      }),
  );

  async function savePair(slots: [Slot, Slot], name: string): Promise<void> {
    const saved = await addToLibrary(pairIn(slots), name);
    editScenario((scenario) => withOrigin(withOrigin(scenario, slots[0], saved, 0), slots[1], saved, 1));
  }
</script>

{#if root && place && isPlaced(place)}
  <CopyControls
    {root}
    {place}
    moreItems={pairItems}
    onchange={(next) => editScenario(() => next)}
    changeRevertibly={editRevertibly}
  />
{/if}

{#if dialog}
  {const { kind, slots } = $derived(dialog)}
  {#if kind === 'pick'}
    <PickDialog
      kind="pair"
      onpick={(pair) => editScenario((scenario) => withPair(scenario, slots, pair as SavedItem<'pair'>))}
      onclose={close}
    />
  {:else}
    <NameDialog
      title="Save in the library"
      action="Save"
      name={pairIn(slots).document.name}
      onname={(name) => savePair(slots, name)}
      onclose={close}
    />
  {/if}
{/if}
