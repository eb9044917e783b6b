<!-- The bounds and locks that advice keeps to. They are part of the scenario, so each is saved as it is entered. -->
<script lang="ts">
  import { formatNumber } from '../../core/notation/display.ts';
  import { adjustablesOf, limitProblem, withLimit, withLimits } from '../../core/scenario/limits.ts';
  import { isNumber } from '../../core/scenario/parameter.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import {
    limitRows,
    limitsSentence,
    ownerName,
    ownLimits,
    type LimitRow,
  } from '../../presentation/views/limits.ts';
  import { editScenario, scenarioField } from '../state/edits.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';

  const { scenario, onclose }: { scenario: Scenario; onclose: () => void } = $props();

  const ENDS = { min: 'At least', max: 'At most' } as const;

  let ownerId = $state<string | null>(null);
  const options = $derived([
    { value: null, label: 'All parts of each kind' },
    ...[...new Set(adjustablesOf(scenario).map(({ owner }) => owner))].map((owner) => ({
      value: owner.id,
      label: ownerName(scenario, owner),
    })),
  ]);

  function endField({ name }: LimitRow, end: keyof typeof ENDS) {
    const { onchange, drafts } = scenarioField((edited, value: number | undefined) =>
      withLimit(edited, name, { [end]: value }),
    );
    return { drafts, onchange, onclear: () => onchange(undefined) };
  }

  function setLock({ name, inherited }: LimitRow, isLocked: boolean): void {
    const isInherited = isLocked === (inherited.isLocked ?? false);
    editScenario((edited) => withLimit(edited, name, { isLocked: isInherited ? undefined : isLocked }));
  }
</script>

{#snippet bound(row: LimitRow, end: keyof typeof ENDS)}
  {const usual = $derived(row.inherited[end])}
  <td>
    {#if isNumber(row.parameter) && (row.hasMin || end === 'max')}
      <NumberField
        layout="bare"
        label="{row.subject}, {ENDS[end].toLowerCase()}"
        unit={row.parameter.unit}
        value={row.own[end]}
        placeholder={usual === undefined ? 'Any' : formatNumber(usual, 10)}
        validate={(value) => limitProblem(row.name, { ...row.own, [end]: value })}
        {...endField(row, end)}
      />
    {/if}
  </td>
{/snippet}

<Dialog title="Limits on advice" size="medium" {onclose}>
  <SelectField label="Set limits for" {options} bind:value={ownerId} />
  <p class="muted small-print">An empty field keeps the bound shown in grey.</p>
  <table aria-label="Limits">
    <thead>
      <tr><th>Input</th><th>{ENDS.min}</th><th>{ENDS.max}</th><th class="lock">Locked</th></tr>
    </thead>
    {#each limitRows(scenario, ownerId) as { heading, rows } (heading)}
      <tbody>
        <tr class="heading"><th colspan="4" scope="rowgroup">{heading}</th></tr>
        {#each rows as row (row.name)}
          <tr>
            <th scope="row">{row.label}</th>
            {@render bound(row, 'min')}
            {@render bound(row, 'max')}
            <td class="lock">
              <input
                type="checkbox"
                aria-label="{row.subject}, locked"
                bind:checked={
                  () => row.own.isLocked ?? row.inherited.isLocked ?? false, (on) => setLock(row, on)
                }
              />
            </td>
          </tr>
        {/each}
      </tbody>
    {/each}
  </table>
  <p class="muted small-print">{limitsSentence(ownLimits(scenario))}</p>
  {#snippet footer()}
    <Button onclick={() => editScenario((edited) => withLimits(edited, []))}>Clear all limits</Button>
    <Button variant="primary" onclick={onclose}>Done</Button>
  {/snippet}
</Dialog>

<style>
  table {
    width: 100%;
    table-layout: fixed;
    border-spacing: 0;
  }
  th,
  td {
    padding: 2px var(--space-2) 2px 0;
    font-weight: 400;
    text-align: left;
    vertical-align: baseline;
    overflow-wrap: anywhere;
  }
  thead th {
    border-bottom: 1px solid var(--border-strong);
    color: var(--text-muted);
    font-size: var(--text-small);
  }
  thead th:first-child {
    width: 34%;
  }
  .heading th {
    padding-top: var(--space-3);
    font-weight: 600;
  }
  td :global(input:not(:placeholder-shown)) {
    font-weight: 600;
  }
  td :global(.unit) {
    width: 2.5rem;
  }
  .lock {
    width: 3.5rem;
    padding-right: 0;
    text-align: center;
  }
  .lock input {
    width: 15px;
    height: 15px;
    margin: 0;
    vertical-align: middle;
  }
</style>
