<!-- Ties one slot of a scenario, or of a library item, to the library: take from it, save to it, follow it. -->
<script lang="ts" generics="Root extends object">
  import {
    copyOf,
    itemIn,
    slotLabel,
    withCopy,
    type Slot,
    type SlotKind,
  } from '../../core/library/copies.ts';
  import type { SavedItem } from '../../core/library/item.ts';
  import {
    linkOf,
    sourceWithCopy,
    withOrigin,
    withReset,
    withUpdate,
    withUpdateDeclined,
    type LinkedCopy,
  } from '../../core/library/updates.ts';
  import { isUnfinishedItem } from '../../core/library/parse.ts';
  import type { TakeBack } from '../state/edits.ts';
  import Badge from '../ui/Badge.svelte';
  import Menu from '../ui/Menu.svelte';
  import type { MenuItem } from '../ui/menu.ts';
  import NameDialog from '../ui/NameDialog.svelte';
  import { addToLibrary, overwriteItem } from './actions.ts';
  import { library } from './library-state.svelte.ts';
  import PickDialog from './PickDialog.svelte';
  import { followSources } from './reading.svelte.ts';
  import { announceUpdates, UpdateAnswers } from './updates.svelte.ts';
  import UpdateOffer from './UpdateOffer.svelte';

  interface Props {
    root: Root;
    place: Slot;
    onchange: (root: Root) => void;
    /** Used instead of `onchange`, where it is given, for a change that a message offers to undo. */
    changeRevertibly?: (root: Root) => TakeBack;
    moreItems?: readonly MenuItem[];
  }

  const { root, place, onchange, changeRevertibly, moreItems = [] }: Props = $props();

  let dialog = $state<'pick' | 'save'>();
  const close = () => (dialog = undefined);
  let group: HTMLElement | undefined;
  const answers = new UpdateAnswers();
  const sources = followSources(() => root);
  const link = $derived(linkOf(place, sources.items));
  const isEdited = $derived(link !== undefined && !link.isOnOffer && link.isDifferent);
  const isPart = $derived(place.holder !== undefined);
  const caption = $derived(
    isPart ? place.copy.name : link ? `From ${link.source.document.name}` : 'Not from the library',
  );

  const take = (saved: SavedItem) => onchange(withCopy(root, place, copyOf(saved as SavedItem<SlotKind>)));

  async function saveAs(name: string): Promise<void> {
    const saved = await addToLibrary(itemIn(place), name);
    onchange(
      isPart ? withCopy(root, place, copyOf(saved as SavedItem<SlotKind>)) : withOrigin(root, place, saved),
    );
  }

  function change(next: Root): TakeBack | undefined {
    if (changeRevertibly) return changeRevertibly(next);
    onchange(next);
    return undefined;
  }

  /** Undoing this forgets the save here too, or the library's going back would be offered as an update. */
  async function overwrite(linked: LinkedCopy): Promise<void> {
    const edited = root;
    await overwriteItem(linked.source, sourceWithCopy(linked), (saved) =>
      root === edited ? change(withOrigin(root, place, saved, place.copy.origin?.member)) : undefined,
    );
  }

  /** An offer's buttons go with it. */
  const keepFocus = () => group?.querySelector('button')?.focus();

  function update(linked: LinkedCopy): void {
    keepFocus();
    const takeBack = change(withUpdate(root, linked, sources.items, answers.decide));
    if (takeBack) announceUpdates([linked], answers.decide, takeBack);
  }

  function decline(linked: LinkedCopy): void {
    keepFocus();
    onchange(withUpdateDeclined(root, linked));
  }

  function linkedItems(linked: LinkedCopy): MenuItem[] {
    const { kind, id } = linked.source;
    return [
      {
        label: 'Save changes to the library',
        icon: 'check',
        disabled: !isEdited,
        onselect: () => overwrite(linked),
      },
      {
        label: 'Reset to the library’s values',
        icon: 'undo',
        disabled: !isEdited || isUnfinishedItem(linked.source),
        onselect: () => onchange(withReset(root, linked)),
      },
      { label: 'Show in the library', icon: 'library', onselect: () => library.show(kind, id) },
    ];
  }

  const items: MenuItem[] = $derived([
    { label: 'Replace from the library…', icon: 'import', onselect: () => (dialog = 'pick') },
    { label: 'Save as a new library item…', icon: 'plus', onselect: () => (dialog = 'save') },
    ...(link ? linkedItems(link) : []),
    ...moreItems,
  ]);
</script>

<div class="flex-row" role="group" aria-label="Library link of {slotLabel(place)}" bind:this={group}>
  <span class="fills-row truncated muted small-print" title={caption}>{caption}</span>
  {#if isEdited}<Badge>Edited</Badge>{/if}
  <Menu small label="Library" {items} />
</div>
{#if link?.isOnOffer}
  <UpdateOffer {link} {answers} onupdate={() => update(link)} ondecline={() => decline(link)} />
{/if}

{#if dialog === 'pick'}
  <PickDialog kind={place.kind} onpick={take} onclose={close} />
{:else if dialog === 'save'}
  <NameDialog
    title="Save in the library"
    action="Save"
    name={place.copy.name}
    onname={saveAs}
    onclose={close}
  />
{/if}

<style>
  div {
    padding-block: 2px var(--space-1);
  }
</style>
