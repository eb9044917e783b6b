<!-- Chooses a numeric input of a scenario. Typing narrows the list; the value is a name for `findInputs`. -->
<script lang="ts">
  import { inputChoices, variedLabel, type InputChoice } from '../../core/scenario/input-choices.ts';
  import type { Scenario } from '../../core/scenario/scenario.ts';
  import Field from './Field.svelte';
  import type { FieldProps } from './field.ts';
  import Icon from './Icon.svelte';

  interface Props extends FieldProps {
    scenario: Scenario;
    value: string | undefined;
    onchange: (name: string) => void;
  }

  const { scenario, value, onchange, ...field }: Props = $props();
  const id = $props.id();

  let isOpen = $state(false);
  let search = $state<string>();
  let active = $state(0);

  const choices = $derived(inputChoices(scenario));
  const chosen = $derived(
    choices.find(({ name }) => name === value) ?? choices.find(({ inputs }) => inputs[0].key === value),
  );
  const shown = $derived(choices.filter(matchesSearch));
  const groups = $derived(Map.groupBy(shown.entries(), ([, { group }]) => group));

  function describe({ inputs }: InputChoice): string {
    return inputs.length > 1 ? `${variedLabel(inputs)}, everywhere` : variedLabel(inputs);
  }

  function matchesSearch(choice: InputChoice): boolean {
    const text = `${describe(choice)} ${choice.group} ${choice.name}`.toLowerCase();
    return (search ?? '')
      .toLowerCase()
      .split(/[\s_]+/)
      .every((word) => text.includes(word));
  }

  function open(): void {
    if (isOpen) return;
    isOpen = true;
    active = chosen ? shown.indexOf(chosen) : 0;
  }

  function close(): void {
    isOpen = false;
    search = undefined;
  }

  function type(text: string): void {
    search = text;
    isOpen = true;
    // "laser" should lead to the laser's power before the other inputs of a hop of that name.
    const byLabel = ({ inputs }: InputChoice) =>
      inputs[0].parameter.label.toLowerCase().includes(text.trim().toLowerCase());
    active = Math.max(0, shown.findIndex(byLabel));
  }

  function choose(choice: InputChoice | undefined): void {
    if (!choice) return;
    close();
    onchange(choice.name);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 10, PageUp: -10 }[event.key];
    if (step !== undefined && !isOpen) open();
    else if (step !== undefined) active = Math.max(0, Math.min(shown.length - 1, active + step));
    else if (event.key === 'Enter' && isOpen) choose(shown[active]);
    else if (event.key === 'Escape' && isOpen) close();
    else return;
    event.preventDefault();
  }
</script>

<Field {...field}>
  {#snippet children(control)}
    <div class="picker">
      <input
        {...control}
        class="control"
        role="combobox"
        autocomplete="off"
        spellcheck="false"
        placeholder="Search the inputs…"
        title={chosen && describe(chosen)}
        aria-autocomplete="list"
        aria-expanded={isOpen && shown.length > 0}
        aria-controls="{id}-list"
        aria-activedescendant={isOpen && shown[active] ? `${id}-${active}` : undefined}
        bind:value={() => search ?? (chosen ? describe(chosen) : (value ?? '')), type}
        onclick={({ currentTarget }) => {
          if (!isOpen) currentTarget.select();
          open();
        }}
        onblur={close}
        {onkeydown}
      />
      <span class="arrow muted"><Icon name="chevron-down" /></span>
      {#if isOpen}
        <div
          id="{id}-list"
          class="list floating"
          popover="manual"
          role={shown.length > 0 ? 'listbox' : 'status'}
          aria-label={field.label}
          onmousedown={(event) => event.preventDefault()}
          {@attach (list: HTMLElement) => list.showPopover()}
        >
          {#each groups as [group, entries] (group)}
            <div role="group" aria-label={group}>
              <div class="group muted" aria-hidden="true">{group}</div>
              {#each entries as [index, choice] (choice.name)}
                {const { label, unit } = $derived(choice.inputs[0].parameter)}
                <button
                  id="{id}-{index}"
                  class="pick-row"
                  type="button"
                  role="option"
                  tabindex="-1"
                  aria-selected={index === active}
                  onclick={() => choose(choice)}
                  {@attach (option: HTMLElement) => {
                    if (index === active) queueMicrotask(() => option.scrollIntoView({ block: 'nearest' }));
                  }}
                >
                  {label} <span class="muted">{unit}</span>
                </button>
              {/each}
            </div>
          {:else}
            <p class="group muted">No input matches “{search}”.</p>
          {/each}
        </div>
      {/if}
    </div>
  {/snippet}
</Field>

<style>
  .picker {
    position: relative;
    flex: 1;
    min-width: 0;
    anchor-name: --picker;
    anchor-scope: --picker;
  }
  input {
    padding-right: var(--space-5);
  }
  .arrow {
    position: absolute;
    inset: 0 6px 0 auto;
    display: flex;
    align-items: center;
    pointer-events: none;
  }
  .list {
    position-anchor: --picker;
    position-area: bottom span-right;
    position-try-fallbacks: flip-block, flip-inline;
    inset: auto;
    width: max(anchor-size(width), 19rem);
    max-height: min(22rem, 42vh);
    margin: var(--space-1) 0;
    padding: var(--space-1);
  }
  .group {
    padding: 6px var(--space-2) 2px;
    font-size: var(--text-small);
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  button {
    display: flex;
    justify-content: space-between;
    gap: var(--space-2);
    padding: var(--space-1) var(--space-2) var(--space-1) var(--space-4);
    scroll-margin-top: 1.75rem;
  }
  button[aria-selected='true'] {
    background: var(--accent-soft);
  }
</style>
