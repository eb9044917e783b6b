import { commandForKey, shortcutOf, type CommandId, type Keyboard } from '../../presentation/commands.ts';
import { host, inBrowser } from './current-host.ts';

const keyboard: Keyboard = { isMac: navigator.userAgent.includes('Mac'), inBrowser };
let listeners: readonly (readonly [CommandId, () => unknown])[] = [['newWindow', host.openWindow]];

const handlerOf = (id: CommandId) => listeners.findLast(([command]) => command === id)?.[1];

/** Runs `handler`, in place of any earlier one, on the command's menu item, its shortcut or `runCommand`. Returns the way to stop. */
export function onCommand(id: CommandId, handler: () => unknown): () => void {
  const listener = [id, handler] as const;
  listeners = [...listeners, listener];
  return () => void (listeners = listeners.filter((other) => other !== listener));
}

export function runCommand(id: CommandId): void {
  handlerOf(id)?.();
}

/** For tooltips and menus: `Ctrl+D`. */
export function shortcutLabel(id: CommandId): string | undefined {
  return shortcutOf(id, keyboard);
}

/** Fields that keep the browser's undo: all but those with a value of the scenario or the library item. */
const OWN_UNDO = 'textarea, input:read-write:not([data-undoes-document] *)';

const isUndoOrRedo = (id: CommandId) => id === 'undo' || id === 'redo';

/** A modal dialog has the keyboard to itself. */
function isAvailable(id: CommandId): boolean {
  if (!handlerOf(id) || document.querySelector('dialog:modal')) return false;
  return !(document.activeElement?.matches(OWN_UNDO) && isUndoOrRedo(id));
}

host.onMenuCommand((id) => {
  if (isAvailable(id)) runCommand(id);
});

addEventListener('keydown', (event) => {
  const id = commandForKey(event, keyboard);
  if (id === undefined || event.defaultPrevented || !isAvailable(id)) return;
  // This also keeps Electron's menu from running the command a second time.
  event.preventDefault();
  // A key that is held down must not delete one scenario after another.
  if (!event.repeat || isUndoOrRedo(id)) runCommand(id);
});
