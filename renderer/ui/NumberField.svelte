<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { errorMessage } from '../../core/errors.ts';
  import { formatNumber } from '../../core/formats/display.ts';
  import { isAmbiguousNumber, parseNumber } from '../../core/formats/number.ts';
  import Field from './Field.svelte';
  import type { FieldProps } from './field.ts';
  import { stepNumber } from './step-number.ts';

  interface Props extends FieldProps {
    value: number | undefined;
    /** Called at each keystroke that leaves a new, valid number. */
    onchange: (value: number) => void;
    /** Lets the field be empty, which means automatic. */
    onclear?: () => void;
    /** Called with what is wrong with the text, and with undefined once it is mended or gone. */
    onproblem?: (problem: string | undefined) => void;
    /** May throw an error that explains the text. */
    parse?: (text: string) => number | undefined;
    /** Returns what is wrong with the number, if anything. */
    validate?: (value: number) => string | undefined;
    format?: (value: number) => string;
    /** For the arrow keys; Shift makes it ten times larger. */
    step?: number;
    placeholder?: string;
    disabled?: boolean;
  }

  const {
    value,
    onchange,
    onclear,
    onproblem,
    parse = parseNumber,
    validate,
    format = (number) => formatNumber(number, 10),
    step,
    placeholder,
    disabled,
    error,
    ...field
  }: Props = $props();

  /** How long a half-typed number such as `1e-` goes unremarked. */
  const PATIENCE_MS = 600;

  /** What the user typed. It stands while they are in the field, and afterwards if it is wrong. */
  let draft = $state<string>();
  let problem = $state<string>();
  let focused = false;
  let valueOnFocus: number | undefined;
  let timer: number | undefined;

  const textOf = (number: number | undefined) => (number === undefined ? '' : format(number));
  const text = $derived(draft ?? textOf(value));

  function read(entry: string): { number?: number; fault?: string } {
    if (entry.trim() === '') return onclear ? {} : { fault: 'Enter a number.' };
    try {
      const number = parse(entry);
      if (number !== undefined) return { number, fault: validate?.(number) };
    } catch (cause) {
      return { fault: errorMessage(cause) };
    }
    if (!isAmbiguousNumber(entry))
      return { fault: `“${entry}” is not a number. Write it like 12, 0.5 or 1e-14.` };
    return {
      fault: `“${entry}” could be read two ways. Write ${entry.replace(',', '.')} or ${entry.replace(',', '')}.`,
    };
  }

  function report(fault: string | undefined): void {
    clearTimeout(timer);
    if (fault === problem) return;
    problem = fault;
    onproblem?.(fault);
  }

  function commit(number: number | undefined): void {
    report(undefined);
    if (number === value && !error) return;
    if (number === undefined) onclear?.();
    else onchange(number);
  }

  function type(entry: string): void {
    draft = entry;
    const { number, fault } = read(entry);
    clearTimeout(timer);
    if (fault === undefined) commit(number);
    else if (problem) report(fault);
    else timer = window.setTimeout(() => report(fault), PATIENCE_MS);
  }

  function finish(): void {
    if (draft === undefined) return;
    report(read(draft).fault);
    if (!problem && !error) draft = undefined;
  }

  function discard(): void {
    draft = undefined;
    report(undefined);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') {
      finish();
      valueOnFocus = value;
      if (problem) event.preventDefault();
    } else if (event.key === 'Escape' && draft !== undefined) {
      // The first Escape is the field's; the next may close a dialog.
      event.preventDefault();
      draft = undefined;
      commit(valueOnFocus);
    } else if (event.key === 'ArrowUp' || event.key === 'ArrowDown') {
      event.preventDefault();
      const { number } = read(text);
      if (number === undefined) return;
      const stepped = stepNumber(
        number,
        (event.key === 'ArrowUp' ? 1 : -1) * (event.shiftKey ? 10 : 1),
        step,
      );
      if (validate?.(stepped) !== undefined) return;
      draft = format(stepped);
      commit(stepped);
    }
  }

  // A value that arrives from elsewhere, by undo for one, replaces whatever was typed.
  let lastValue = untrack(() => value);
  const isTyped = () => focused && textOf(read(text).number) === textOf(value);
  $effect(() => {
    if (value !== lastValue && !untrack(isTyped)) untrack(discard);
    lastValue = value;
  });

  onDestroy(discard);
</script>

<Field narrow {...field} error={problem ?? error}>
  {#snippet children(control)}
    <input
      {...control}
      class="control"
      autocomplete="off"
      spellcheck="false"
      placeholder={placeholder ?? (onclear && 'Automatic')}
      {disabled}
      bind:value={() => text, type}
      onfocus={() => {
        focused = true;
        valueOnFocus = value;
      }}
      onblur={() => {
        focused = false;
        finish();
      }}
      {onkeydown}
      {@attach (input: HTMLInputElement) => input.setCustomValidity(problem ?? '')}
    />
  {/snippet}
</Field>

<style>
  input {
    padding-inline: 6px;
    text-align: right;
  }
</style>
