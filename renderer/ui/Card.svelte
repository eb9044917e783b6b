<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Section from './Section.svelte';

  let { open = $bindable(true), ...section }: Omit<ComponentProps<typeof Section>, 'card'> = $props();
</script>

<Section card bind:open {...section} />
