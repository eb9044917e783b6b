<!-- A second gateway's distance from the first is not stored, but can be typed as if it were. -->
<script lang="ts">
  import type { NumericInput } from '../../core/scenario/inputs.ts';
  import FieldList from '../forms/FieldList.svelte';
  import { scenarioField } from '../state/edits.ts';

  const { input }: { input: NumericInput } = $props();
  /** Places are kept to about 10 m. */
  const field = $derived({ ...input, value: Number(Number(input.value).toFixed(1)) });
</script>

<FieldList fields={[field]} destinationOf={({ set }) => scenarioField(set)} />
