<!-- Inputs of one section of the open scenario. -->
<script lang="ts">
  import type { Input } from '../../core/scenario/inputs.ts';
  import type { Value } from '../../core/scenario/parameter.ts';
  import { session } from '../state/session.svelte.ts';
  import { editDraft, noteField } from './edit.ts';
  import FieldList from './FieldList.svelte';

  const { inputs }: { inputs: readonly Input[] } = $props();
  const id = $props.id();
  const problems = $derived(
    session.problems.filter((problem) => inputs.some(({ path }) => path === problem.path)),
  );

  function onchange(key: string, value: Value): void {
    const input = inputs.find((candidate) => candidate.key === key);
    if (input)
      editDraft(
        (draft) => input.set(draft, value),
        input.parameter.type === 'number' ? input.path : undefined,
      );
  }
</script>

<FieldList
  fields={inputs}
  {problems}
  {onchange}
  onproblem={(key, problem) => noteField(`${id}.${key}`, problem)}
/>
