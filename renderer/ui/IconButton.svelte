<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';
  import type { IconName } from './icons.ts';

  interface Props extends Omit<ComponentProps<typeof Button>, 'children'> {
    icon: IconName;
    label: string;
  }

  const { label, ...button }: Props = $props();
</script>

<Button variant="ghost" aria-label={label} title={label} {...button} />
