<script lang="ts">
  import { InputError } from '../../core/errors.ts';
  import { formatNumber } from '../../core/notation/display.ts';
  import { parseQuantity } from '../../core/notation/quantity.ts';
  import DraftField from './DraftField.svelte';
  import type { DraftProps, FieldProps } from './field.ts';
  import { stepNumber } from './step-number.ts';

  interface Props extends FieldProps, Omit<DraftProps<number | null>, 'onchange'> {
    value: number | undefined;
    onchange: (value: number) => void;
    /** Lets the field be empty, which means automatic. It is previewed as null. */
    onclear?: () => void;
    /** In place of a number in `unit`. It throws an error that explains the text. */
    parse?: (text: string) => number;
    /** Returns what is wrong with the number, if anything. */
    validate?: (value: number) => string | undefined;
    format?: (value: number) => string;
    /** For the arrow keys; Shift makes it ten times larger. */
    step?: number;
    placeholder?: string;
    takesSameText?: boolean;
  }

  const {
    value,
    onchange,
    onclear,
    parse,
    validate,
    format = (number) => formatNumber(number, 10),
    step,
    placeholder,
    ...field
  }: Props = $props();

  function read(text: string): number | null {
    if (text.trim() === '') {
      if (onclear) return null;
      throw new InputError('Enter a number.');
    }
    const number = parse ? parse(text) : parseQuantity(text, field.unit ?? '');
    const problem = validate?.(number);
    if (problem !== undefined) throw new InputError(problem);
    return number;
  }

  function stepped(text: string, steps: number): string | undefined {
    try {
      const from = read(text);
      if (from === null) return undefined;
      const to = stepNumber(from, steps, step);
      return validate?.(to) === undefined ? format(to) : undefined;
    } catch {
      return undefined;
    }
  }

  const take = $derived.by(() => {
    const [change, clear] = [onchange, onclear];
    return (number: number | null) => (number === null ? clear?.() : change(number));
  });
</script>

<DraftField
  narrow
  {...field}
  text={value === undefined ? '' : format(value)}
  placeholder={placeholder ?? (onclear && 'Automatic')}
  {read}
  {stepped}
  onchange={take}
/>
