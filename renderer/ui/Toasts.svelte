<!-- A modal dialog makes the page behind it inert, so it has its own list. Only the newest list shows the toasts. -->
<script lang="ts" module>
  const lists = $state<string[]>([]);
</script>

<script lang="ts">
  import { onMount } from 'svelte';
  import Button from './Button.svelte';
  import Icon from './Icon.svelte';
  import IconButton from './IconButton.svelte';
  import { toasts, type Toast } from './toasts.svelte.ts';

  const id = $props.id();
  const shown = $derived(lists.at(-1) === id ? toasts.shown : []);

  onMount(() => {
    const earlier = toasts.shown;
    lists.push(id);
    return () => {
      lists.splice(lists.indexOf(id), 1);
      // A dialog's errors are about what was in it.
      const errors = toasts.shown.filter((toast) => toast.tone === 'error' && !earlier.includes(toast));
      queueMicrotask(() => errors.forEach((toast) => toasts.dismiss(toast)));
    };
  });

  $effect(() => {
    for (const toast of shown) if (toast.holds?.() === false) toasts.dismiss(toast);
  });

  function act(toast: Toast): void {
    toasts.dismiss(toast);
    void toasts.attempt(() => toast.action?.run());
  }
</script>

<div class="toasts" role="status">
  {#each shown as toast (toast)}
    <div
      class={['toast floating flex-row', { lasting: toast.action ?? toast.tone === 'warning' }]}
      data-tone={toast.tone}
      onanimationend={() => toasts.dismiss(toast)}
    >
      <Icon name={toast.tone} tone={toast.tone} />
      <p>{toast.message}</p>
      {#if toast.action}<Button small onclick={() => act(toast)}>{toast.action.label}</Button>{/if}
      <IconButton small icon="close" label="Dismiss" onclick={() => toasts.dismiss(toast)} />
    </div>
  {/each}
</div>

<style>
  .toasts {
    position: fixed;
    z-index: 20;
    inset: auto 0 var(--space-4);
    display: grid;
    justify-items: center;
    gap: var(--space-2);
    pointer-events: none;
  }
  /* The animation is the toast's clock, so that it stops while the user is on the toast. */
  .toast {
    max-width: 36rem;
    padding: 6px 6px 6px var(--space-3);
    pointer-events: auto;
    animation: leave 0.15s 4s forwards;
  }
  .lasting {
    animation-delay: 12s;
  }
  .toasts:is(:hover, :focus-within) .toast,
  .toast[data-tone='error'] {
    animation-play-state: paused;
  }
  p {
    max-height: 30vh;
    overflow: auto;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  @keyframes leave {
    to {
      opacity: 0;
    }
  }
</style>
