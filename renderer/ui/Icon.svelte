<script lang="ts">
  import { ICONS, type IconName } from './icons.ts';

  const { name, size = 16, tone }: { name: IconName; size?: number; tone?: string } = $props();
</script>

<svg width={size} height={size} viewBox="0 0 16 16" aria-hidden="true" data-tone={tone}>
  <path d={ICONS[name]} />
</svg>

<style>
  svg {
    flex: none;
    fill: none;
    stroke: currentColor;
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.4;
    vertical-align: middle;
  }
  [data-tone] {
    color: var(--tone);
  }
</style>
