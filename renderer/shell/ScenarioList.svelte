<script lang="ts">
  import { scenarioList } from '../state/scenario-list.svelte.ts';
  import { session } from '../state/session.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { moveFocus, reveal } from '../ui/roving-focus.ts';
  import { toasts } from '../ui/toasts.svelte.ts';
  import { scenarioMenuItems } from './commands.ts';
  import OutcomeLine from './OutcomeLine.svelte';

  let list: HTMLElement;
  let focusedId = $state<string>();

  const { items, total } = $derived(scenarioList);
  /** The one row that Tab stops at; the arrow keys reach the rest. */
  const tabStopId = $derived(
    [focusedId, session.id].find((wanted) => items.some(({ id }) => id === wanted)) ?? items[0]?.id,
  );

  const showMore = () => toasts.attempt(() => scenarioList.showMore());

  function showMoreInView(element: HTMLElement): () => void {
    const observer = new IntersectionObserver(([entry]) => entry?.isIntersecting && void showMore());
    observer.observe(element);
    return () => observer.disconnect();
  }

  function onkeydown(event: KeyboardEvent): void {
    moveFocus(event, [...list.querySelectorAll<HTMLElement>('.open')], 'column');
  }
</script>

<div class="scroll">
  <ul class="bare-list" bind:this={list} aria-label="Saved scenarios">
    {#each items as item (item.id)}
      {const isOpen = $derived(item.id === session.id)}
      {const tabindex = $derived(item.id === tabStopId ? 0 : -1)}
      <li class={{ current: isOpen && !view.showsLibrary }} {@attach isOpen && reveal}>
        <button
          type="button"
          class="open one-column"
          title={item.name}
          aria-current={isOpen}
          {tabindex}
          {onkeydown}
          onfocus={() => (focusedId = item.id)}
          onclick={() => toasts.attempt(() => session.open(item.id))}
        >
          <span class="name two-lines">{item.name}</span>
          <OutcomeLine outcome={item.outcome} isUnfinished={item.isUnfinished} />
        </button>
        <div class="actions">
          <Menu iconOnly small label="Scenario actions" {tabindex} items={scenarioMenuItems(item)} />
        </div>
      </li>
    {/each}
  </ul>
  {#if items.length < total}
    <div class="end" {@attach showMoreInView}>
      <Button small variant="ghost" onclick={showMore}>Show more</Button>
    </div>
  {:else if total === 0 && scenarioList.search !== ''}
    <p class="end muted">No name has those words.</p>
  {/if}
</div>

<style>
  .scroll {
    flex: 1;
    overflow-y: auto;
    padding: 2px var(--space-2);
  }
  li {
    position: relative;
    margin-bottom: 2px;
    border-radius: var(--radius);
  }
  li:hover {
    background: var(--surface-hover);
  }
  li.current {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
  .open {
    gap: 1px;
    width: 100%;
    padding: 6px var(--space-2) 6px 10px;
    border-radius: inherit;
    text-align: left;
    outline-offset: -2px;
  }
  .name {
    padding-right: var(--space-4);
    font-weight: 500;
    line-height: 1.3;
  }
  .actions {
    position: absolute;
    top: 2px;
    right: 2px;
    opacity: 0;
  }
  li:is(:hover, :focus-within, .current) .actions {
    opacity: 1;
  }
  .end {
    padding: var(--space-2);
    text-align: center;
  }
</style>
