<!-- Sets a frequency to the centre of a band identified for high-altitude platforms. -->
<script lang="ts">
  import { HAPS_BANDS } from '../../core/scenario/catalogue/radio-hop.ts';
  import type { Input } from '../../core/scenario/inputs.ts';
  import SelectField from '../ui/SelectField.svelte';
  import { editScenario } from '../state/edits.ts';

  const { input }: { input: Input } = $props();
  const options = HAPS_BANDS.map(({ label, centreGhz }) => ({ label, value: centreGhz }));
</script>

<SelectField
  label={input.parameter.label.replace('frequency', 'band')}
  help="The bands identified for high-altitude platforms. Choosing one sets the frequency to its centre."
  placeholder="Choose a preset…"
  {options}
  bind:value={() => input.value, (centreGhz) => editScenario((now) => input.set(now, centreGhz))}
/>
