<script lang="ts">
  import { onMount } from 'svelte';
  import { formatCount } from '../../core/notation/display.ts';
  import { onCommand, runCommand } from '../client/index.ts';
  import { scenarioList } from '../state/scenario-list.svelte.ts';
  import { view } from '../state/view.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Icon from '../ui/Icon.svelte';
  import Menu from '../ui/Menu.svelte';
  import TextField from '../ui/TextField.svelte';
  import { theme } from '../ui/theme.svelte.ts';
  import { toasts } from '../ui/toasts.svelte.ts';
  import CommandButton from './CommandButton.svelte';
  import { menuItems } from './commands.ts';
  import ScenarioList from './ScenarioList.svelte';

  let search: HTMLElement;

  const followSystem = $derived({
    label: 'Follow the system’s theme',
    disabled: theme.choice === 'system',
    onselect: () => (theme.choice = 'system'),
  });

  onMount(() => onCommand('find', () => search.querySelector('input')?.select()));
</script>

<nav aria-label="Workspace">
  <div class="skip"><Button onclick={() => runCommand('goToInputs')}>Skip to the inputs</Button></div>
  <div class="brand flex-row"><Icon name="platform" size={20} tone="accent" />Stratoplan</div>
  <div class="menus">
    <Menu small variant="ghost" label="File" items={menuItems('File')} />
    <Menu small variant="ghost" label="Edit" items={menuItems('Edit')} />
    <Menu small variant="ghost" label="View" items={[...menuItems('View'), followSystem]} />
  </div>
  <div class="heading">
    <h2>Scenarios <span class="muted">{formatCount(scenarioList.total)}</span></h2>
    <CommandButton command="importScenarios" icon="import" />
    <CommandButton command="newScenario" icon="plus" />
  </div>
  <search bind:this={search}>
    <TextField
      type="search"
      layout="bare"
      label="Find scenario"
      placeholder="Find scenario"
      bind:value={() => scenarioList.search, (text) => void toasts.attempt(() => scenarioList.find(text))}
    />
  </search>
  <ScenarioList />
  <div class="foot flex-row">
    <button
      type="button"
      class="library flex-row"
      aria-pressed={view.showsLibrary}
      onclick={() => runCommand('showLibrary')}
    >
      <Icon name="library" />Library
    </button>
    <CommandButton command="toggleTheme" icon={theme.current === 'dark' ? 'sun' : 'moon'} />
  </div>
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    min-height: 0;
    border-right: 1px solid var(--border);
  }
  .skip {
    position: fixed;
    top: var(--space-1);
    left: var(--space-2);
    z-index: 10;
  }
  .skip:not(:focus-within) {
    clip-path: inset(50%);
  }
  .brand {
    padding: 10px var(--space-4) var(--space-1);
    font-size: var(--text-large);
    font-weight: 650;
  }
  .menus {
    display: flex;
    padding: 0 var(--space-2) 6px;
    border-bottom: 1px solid var(--border);
  }
  .heading {
    display: flex;
    align-items: center;
    padding: 6px var(--space-2) var(--space-1) var(--space-4);
  }
  h2 {
    flex: 1;
    font-size: inherit;
  }
  h2 span {
    margin-left: 2px;
    font-weight: 400;
  }
  search {
    padding: 0 var(--space-2) 6px;
    --surface-sunken: var(--surface);
  }
  .foot {
    gap: var(--space-1);
    padding: var(--space-2);
    border-top: 1px solid var(--border);
  }
  .library {
    flex: 1;
    padding: 6px var(--space-2);
    border-radius: var(--radius);
    font-weight: 500;
  }
  .library:hover {
    background: var(--surface-hover);
  }
  .library[aria-pressed='true'] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
</style>
