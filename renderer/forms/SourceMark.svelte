<!-- Whether a site value was entered, mapped or estimated, with the ways to change that. -->
<script lang="ts">
  import Menu from '../ui/Menu.svelte';
  import type { SiteField } from './site-field.ts';

  const { site }: { site: SiteField } = $props();
  const { value, description, isDue, actions } = $derived(site);

  const ICONS = { entered: 'edit', mapped: 'mapped', estimated: 'estimated' } as const;
</script>

<span class={{ isDue }} data-site-value={value.key}>
  <Menu
    small
    iconOnly
    icon={ICONS[value.source]}
    label="Source of {value.parameter.label.toLowerCase()}: {description}"
    caption={description}
    items={actions}
  />
</span>

<style>
  span {
    position: absolute;
    right: 100%;
    display: flex;
  }
  /* Most answers come sooner, and the mark must not flicker during a drag. */
  .isDue > :global(button) {
    opacity: 0.5;
    transition: opacity 0s 0.25s;
  }
</style>
