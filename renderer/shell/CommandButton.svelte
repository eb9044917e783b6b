<script lang="ts">
  import { COMMANDS, type CommandId } from '../../presentation/commands.ts';
  import { runCommand, shortcutLabel } from '../client/index.ts';
  import IconButton from '../ui/IconButton.svelte';
  import type { IconName } from '../ui/icons.ts';

  const { command, icon, disabled }: { command: CommandId; icon: IconName; disabled?: boolean } = $props();
  const label = $derived(COMMANDS[command].label.replace('…', ''));
  const shortcut = $derived(shortcutLabel(command));
</script>

<IconButton
  {icon}
  {label}
  {disabled}
  once={command !== 'undo' && command !== 'redo'}
  title={shortcut ? `${label} (${shortcut})` : label}
  onclick={() => runCommand(command)}
/>
