<!-- A second gateway's distance from the first is not stored, but can be typed as if it were. -->
<script lang="ts">
  import type { NumericInput } from '../../core/scenario/inputs.ts';
  import FieldList from '../forms/FieldList.svelte';
  import { scenarioField } from '../state/edits.ts';

  const { input }: { input: NumericInput } = $props();
</script>

<FieldList fields={[input]} destinationOf={({ set }) => scenarioField(set)} />
