<script lang="ts">
  import { InputError } from '../../core/errors.ts';
  import { MAX_NAME_LENGTH } from '../../core/scenario/scenario.ts';
  import DraftField from '../ui/DraftField.svelte';
  import type { DraftProps } from '../ui/field.ts';

  interface Props extends DraftProps<string> {
    name: string;
    label?: string;
  }

  const { name, label = 'Name', ...field }: Props = $props();

  function read(text: string): string {
    if (text.trim() === '') throw new InputError('Type a name.');
    if (text.length > MAX_NAME_LENGTH) throw new InputError(`Use at most ${MAX_NAME_LENGTH} characters.`);
    return text.trim();
  }
</script>

<DraftField {label} layout="stacked" text={name} {read} {...field} />
