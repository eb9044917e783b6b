<!-- What a newer library item would change in a copy of it. -->
<script lang="ts" generics="Root extends object">
  import { differencesTable } from '../../core/library/differences.ts';
  import { withUpdate, withUpdateDeclined, type Link } from '../../core/library/updates.ts';
  import Button from '../ui/Button.svelte';
  import DataTable from '../ui/DataTable.svelte';
  import Notice from '../ui/Notice.svelte';

  const { root, link, onchange }: { root: Root; link: Link; onchange: (root: Root) => void } = $props();
  const { name } = $derived(link.source.document);
</script>

<div>
  <Notice>
    “{name}” has changed in the library.
    {#snippet actions()}<span>
        <Button small variant="primary" onclick={() => onchange(withUpdate(root, link))}>Update</Button>
        <Button small onclick={() => onchange(withUpdateDeclined(root, link))}>Keep as it is</Button>
      </span>{/snippet}
  </Notice>
  <DataTable hideTitle maxHeight="14rem" table={differencesTable(`Changes to ${name}`, link.differences)} />
</div>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: var(--space-1);
    margin-bottom: var(--space-2);
    font-size: var(--text-small);
  }
  span {
    display: flex;
    gap: var(--space-2);
    margin-left: auto;
  }
</style>
