<!-- Inputs of one section of the open scenario. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Input } from '../../core/scenario/inputs.ts';
  import { session } from '../state/session.svelte.ts';
  import { scenarioField } from '../state/edits.ts';
  import FieldList from '../forms/FieldList.svelte';

  const { inputs, after }: { inputs: readonly Input[]; after?: Snippet<[Input]> } = $props();
  const problems = $derived(
    session.problems.filter((problem) => inputs.some(({ path }) => path === problem.path)),
  );
</script>

<FieldList fields={inputs} {problems} {after} destinationOf={({ set }) => scenarioField(set)} />
