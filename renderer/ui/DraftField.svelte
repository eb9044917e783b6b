<!-- A field whose text is a draft: previewed at each key, and taken only when it is finished and valid. -->
<script lang="ts" generics="Value">
  import { onDestroy, tick } from 'svelte';
  import { errorMessage } from '../../core/errors.ts';
  import { withUnit } from '../../core/scenario/parameter.ts';
  import Field from './Field.svelte';
  import type { Draft, DraftProps, FieldProps } from './field.ts';
  import { toasts } from './toasts.svelte.ts';
  import { watch } from './watch.svelte.ts';

  interface Props extends FieldProps, DraftProps<Value> {
    /** The present value, as text. */
    text: string;
    /** Throws an error that says what is wrong with the text. */
    read: (text: string) => Value;
    /** The text after so many steps of the arrow keys; undefined where it cannot step. */
    stepped?: (text: string, steps: number) => string | undefined;
    narrow?: boolean;
    /** More than one makes a text area. */
    rows?: number;
    placeholder?: string;
    /** Typing the present text again passes it on too. */
    takesSameText?: boolean;
  }

  const {
    text,
    read,
    stepped,
    onchange,
    onpreview,
    drafts,
    rows = 1,
    placeholder,
    takesSameText = false,
    error,
    ...field
  }: Props = $props();

  /** How long a half-typed value such as `1e-` goes unremarked. */
  const ERROR_DELAY_MS = 600;

  const isParagraph = $derived(rows > 1);
  let typed = $state<string>();
  let refusal = $state<string>();
  /** Errors that come of the last key wait for a pause in the typing. */
  let isErrorDelayed = $state(false);
  let isFocused = false;
  let input = $state<HTMLInputElement>();
  let timer: number | undefined;
  /** Fixed at each key, since the props are gone by the time that a removed field is finished. */
  let ending: { take: () => void; withdraw: () => void; label: string; outcome: string } | undefined;

  const draft: Draft = {
    get label() {
      return ending?.label ?? '';
    },
    get isRefused() {
      return refusal !== undefined;
    },
    // Escape does not discard a text area, where one key would lose too much.
    get isDiscardedByEscape() {
      return !isParagraph;
    },
    finish,
    discard,
  };

  function refusalOf(attempt: () => void): string | undefined {
    try {
      attempt();
      return undefined;
    } catch (cause) {
      return errorMessage(cause);
    }
  }

  function outcomeOfRefusal(): string {
    if (!drafts) return '';
    if (isParagraph || text === '') return ' It stays as it was.';
    return ` It stays ${field.narrow ? withUnit(text, field.unit ?? '') : `“${text}”`}.`;
  }

  function type(entry: string): void {
    const [change, preview, listed] = [onchange, onpreview, drafts];
    const isUnchanged = entry === text && !takesSameText;
    let value: Value;
    isErrorDelayed ||= refusal === undefined && error === undefined;
    clearTimeout(timer);
    timer = window.setTimeout(() => (isErrorDelayed = false), ERROR_DELAY_MS);
    typed = entry;
    listed?.add(draft);
    ending = {
      // The text of a value may be rounded, so typing it again must not change the value.
      take() {
        if (!isUnchanged) change(value);
      },
      withdraw() {
        listed?.delete(draft);
        preview?.(undefined);
      },
      label: field.label,
      outcome: outcomeOfRefusal(),
    };
    refusal = refusalOf(() => {
      value = read(entry);
      preview?.(isUnchanged ? undefined : value);
    });
    if (refusal !== undefined) preview?.(undefined);
  }

  function finish(): void {
    isErrorDelayed = false;
    if (!ending) return;
    refusal ??= refusalOf(ending.take);
    if (refusal === undefined) discard();
  }

  function discard(): void {
    ending?.withdraw();
    typed = refusal = ending = undefined;
    isErrorDelayed = false;
  }

  function onblur({ relatedTarget }: FocusEvent): void {
    isFocused = false;
    // An error that came or went now would move the button that is being pressed from under the pointer.
    if (relatedTarget instanceof HTMLButtonElement && relatedTarget.matches(':active')) {
      clearTimeout(timer);
      addEventListener('pointerup', finish, { once: true, capture: true });
    } else finish();
  }

  function onkeydown(event: KeyboardEvent): void {
    const steps = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (event.isComposing || isParagraph) return;
    if (event.key === 'Enter') {
      finish();
      if (refusal !== undefined) event.preventDefault();
    } else if (event.key === 'Escape' && typed !== undefined) {
      // The first Escape is the field's; the next may close a dialog.
      event.preventDefault();
      discard();
    } else if (steps !== undefined && stepped) {
      event.preventDefault();
      const next = stepped(typed ?? text, event.shiftKey ? 10 * steps : steps);
      if (next !== undefined) type(next);
    }
  }

  // A value that arrives from elsewhere replaces refused text that the user has left behind.
  const present = $derived(text);
  watch(
    () => present,
    () => isFocused || discard(),
  );

  // Text that was selected, ready to be typed over, stays so when a looked-up value takes its place.
  $effect.pre(() => {
    if (present === '' || !isFocused || !input || input.value === '') return;
    if (input.selectionStart === 0 && input.selectionEnd === input.value.length)
      void tick().then(() => isFocused && typed === undefined && input?.select());
  });

  // State cannot be trusted while a component is being removed, hence the microtask.
  onDestroy(() =>
    queueMicrotask(() => {
      finish();
      if (ending?.outcome) toasts.show(`${ending.label}: ${refusal}${ending.outcome}`, { tone: 'warning' });
      discard();
    }),
  );

  const shared = $derived({
    class: 'control',
    spellcheck: false,
    placeholder,
    onfocus: () => (isFocused = true),
    onblur,
    onkeydown,
  });
  const shownError = $derived(refusal === undefined ? error : refusal + outcomeOfRefusal());
</script>

<Field {...field} error={isErrorDelayed ? undefined : shownError}>
  {#snippet children(control)}
    {#if isParagraph}
      <textarea {...control} {...shared} {rows} bind:value={() => typed ?? text, type}></textarea>
    {:else}
      <input
        {...control}
        {...shared}
        autocomplete="off"
        bind:this={input}
        bind:value={() => typed ?? text, type}
        {@attach (element: HTMLInputElement) => element.setCustomValidity(refusal ?? '')}
      />
    {/if}
  {/snippet}
</Field>
