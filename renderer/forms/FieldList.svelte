<!-- A form for inputs of the catalogue. Details that have their defaults are folded away until they are asked for. -->
<script lang="ts" generics="Each extends Field">
  import type { Snippet } from 'svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import type { Problem } from '../../core/errors.ts';
  import { isSameData } from '../../core/scenario/changes.ts';
  import type { Value } from '../../core/scenario/parameter.ts';
  import type { Field } from '../../core/scenario/sections.ts';
  import Button from '../ui/Button.svelte';
  import type { DraftProps } from '../ui/field.ts';
  import CatalogueField from './CatalogueField.svelte';
  import type { SiteField } from './site-field.ts';

  interface Props {
    fields: readonly Each[];
    /** Where a field puts its value, which is always in range. */
    destinationOf: (field: Each) => DraftProps<Value>;
    /** Each is shown at the field whose key ends its path. */
    problems?: readonly Problem[];
    /** Gives a site value its mark. */
    siteOf?: (field: Each) => SiteField | undefined;
    /** Drawn under each field. */
    after?: Snippet<[Each]>;
  }

  const { fields, destinationOf, problems = [], siteOf, after }: Props = $props();
  let isUnfolded = $state(false);
  /** One that goes back to its default must not vanish from under the cursor. */
  const changedKeys = new SvelteSet<string>();

  const errorAt = (key: string) => problems.find(({ path }) => path.split('.').at(-1) === key)?.message;
  const isChanged = ({ parameter, value }: Field): boolean => !isSameData(value, parameter.default);
  const isFoldable = (field: Field): boolean =>
    field.parameter.isDetail === true &&
    !isChanged(field) &&
    !changedKeys.has(field.key) &&
    errorAt(field.key) === undefined;

  $effect(() => {
    for (const field of fields) if (field.parameter.isDetail && isChanged(field)) changedKeys.add(field.key);
  });
</script>

{#each fields.filter((field) => isUnfolded || !isFoldable(field)) as field (field.key)}
  <CatalogueField {field} error={errorAt(field.key)} site={siteOf?.(field)} {...destinationOf(field)} />
  {@render after?.(field)}
{/each}
{#if isUnfolded || fields.some(isFoldable)}
  <div>
    <Button
      small
      variant="ghost"
      icon={isUnfolded ? 'chevron-down' : 'chevron-right'}
      aria-expanded={isUnfolded}
      onclick={() => (isUnfolded = !isUnfolded)}
    >
      More inputs
    </Button>
  </div>
{/if}
