<!-- Each in the colour of its curves. -->
<script lang="ts">
  import { colourOf, PALETTES } from '../../presentation/charts/palette.ts';
  import { session } from '../state/session.svelte.ts';
  import IconButton from '../ui/IconButton.svelte';
  import { theme } from '../ui/theme.svelte.ts';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { comparison } from './comparison.svelte.ts';
</script>

<ul class="bare-list" aria-label="Compared scenarios">
  {#each comparison.chosen ?? [] as { id, name }, index (id)}
    <li class={['flex-row', { open: id === session.id }]}>
      <span style:background={colourOf(index, PALETTES[theme.current])}></span>
      <button
        type="button"
        title="Open {name}"
        aria-current={id === session.id || undefined}
        onclick={() => toasts.attempt(() => session.open(id))}
      >
        {name}
      </button>
      <IconButton small icon="close" label="Leave out {name}" onclick={() => comparison.remove(id)} />
    </li>
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex: 1 1 24rem;
    flex-wrap: wrap;
    gap: var(--space-1);
  }
  li {
    gap: 6px;
    padding-left: var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
  }
  .open {
    border-color: var(--accent);
    background: var(--accent-soft);
  }
  span {
    flex: none;
    width: 9px;
    height: 9px;
    border-radius: 50%;
  }
  button {
    overflow-wrap: anywhere;
    text-align: left;
  }
</style>
