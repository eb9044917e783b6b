<!-- A modal dialog, open for as long as it is mounted. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import Button from './Button.svelte';
  import IconButton from './IconButton.svelte';
  import type { IconName } from './icons.ts';
  import Toasts from './Toasts.svelte';

  interface Props {
    title: string;
    size?: 'small' | 'medium' | 'wide' | 'large';
    /** Asked for by Escape or the close button. */
    onclose: () => void;
    /** Called by Enter in a field, or by a button of type `submit`. */
    onsubmit?: () => void;
    /** Ends the footer with Cancel and a button that submits. */
    action?: { label: string; icon?: IconName; disabled?: boolean };
    footer?: Snippet;
    children: Snippet;
  }

  const { title, size = 'small', onclose, onsubmit, action, footer, children }: Props = $props();
  const id = $props.id();

  function show(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('.body :is(input, select, textarea):enabled')?.focus();
    return () => {
      if (opener instanceof HTMLElement) opener.focus();
    };
  }

  function submit(event: SubmitEvent): void {
    event.preventDefault();
    event.stopPropagation();
    onsubmit?.();
  }
</script>

<dialog class="floating {size}" aria-labelledby={id} {onclose} {@attach show}>
  <form onsubmit={submit}>
    <div class="head flex-row">
      <h2 {id}>{title}</h2>
      <IconButton icon="close" label="Close" onclick={onclose} />
    </div>
    <div class="body one-column">{@render children()}</div>
    {#if footer ?? action}
      <div class="foot flex-row">
        {@render footer?.()}
        {#if action}
          <Button onclick={onclose}>Cancel</Button>
          <Button type="submit" variant="primary" icon={action.icon} disabled={action.disabled}>
            {action.label}
          </Button>
        {/if}
      </div>
    {/if}
  </form>
  <Toasts />
</dialog>

<style>
  dialog {
    width: 27rem;
    max-width: calc(100vw - 48px);
    max-height: none;
    padding: 0;
    background: var(--surface);
  }
  .medium {
    width: 42rem;
  }
  .wide {
    width: 50rem;
  }
  .large {
    width: 66rem;
  }
  dialog::backdrop {
    background: rgb(10 14 22 / 50%);
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 48px);
  }
  .head,
  .foot {
    justify-content: flex-end;
    padding: 10px var(--space-4);
  }
  .head {
    padding-right: 10px;
    border-bottom: 1px solid var(--border);
  }
  .foot {
    border-top: 1px solid var(--border);
  }
  h2 {
    flex: 1;
    overflow-wrap: anywhere;
  }
  .body {
    grid-auto-rows: max-content;
    gap: var(--space-3);
    padding: var(--space-4);
    overflow: auto;
  }
</style>
