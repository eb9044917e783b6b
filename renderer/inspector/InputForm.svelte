<!-- Inputs of one section of the open scenario. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Input } from '../../core/scenario/inputs.ts';
  import type { Value } from '../../core/scenario/parameter.ts';
  import { session } from '../state/session.svelte.ts';
  import { scenarioField } from '../state/edits.ts';
  import FieldList from '../forms/FieldList.svelte';
  import { siteFieldOf } from '../forms/site-field.ts';
  import type { DraftProps } from '../ui/field.ts';

  interface Props {
    inputs: readonly Input[];
    after?: Snippet<[Input]>;
    destinationOf?: (input: Input) => DraftProps<Value>;
  }

  const { inputs, after, destinationOf = ({ set }) => scenarioField(set) }: Props = $props();
  const problems = $derived(
    session.problems.filter((problem) => inputs.some(({ path }) => path === problem.path)),
  );
  const siteOf = (input: Input) =>
    session.editor && siteFieldOf(session.editor, input.section.location, input);
</script>

<FieldList fields={inputs} {problems} {after} {siteOf} {destinationOf} />
