import { COMMAND_IDS, COMMANDS, type CommandId, type MenuName } from '../../presentation/commands.ts';
import { onCommand, runCommand, shortcutLabel } from '../client/index.ts';
import { library } from '../library/library-state.svelte.ts';
import { reportForm } from '../report/report-form.svelte.ts';
import { session } from '../state/session.svelte.ts';
import { TABS, view, type Tab, dialogs, type NamedScenario } from '../state/view.svelte.ts';
import type { IconName } from '../ui/icons.ts';
import type { MenuItem } from '../ui/menu.ts';
import { theme } from '../ui/theme.svelte.ts';
import { toasts } from '../ui/toasts.svelte.ts';
import { backUp, deleteScenario, duplicateScenario, exportScenario, importScenarios } from './actions.ts';

export const TAB_COMMANDS: Readonly<Record<Tab, CommandId>> = {
  route: 'showRoute',
  budget: 'showBudget',
  sweep: 'showSweep',
  solve: 'showSolve',
  compare: 'showCompare',
  report: 'showReport',
};

interface ScenarioCommand {
  readonly id: CommandId;
  readonly icon: IconName;
  readonly run: (scenario: NamedScenario) => unknown;
}

/** The menus and keys run these on the open scenario, and the list on any. */
const SCENARIO_COMMANDS: readonly ScenarioCommand[] = [
  { id: 'duplicateScenario', icon: 'duplicate', run: duplicateScenario },
  { id: 'renameScenario', icon: 'edit', run: (scenario) => (dialogs.shown = { kind: 'rename', scenario }) },
  { id: 'showHistory', icon: 'history', run: (scenario) => (dialogs.shown = { kind: 'history', scenario }) },
  { id: 'exportScenario', icon: 'export', run: exportScenario },
  { id: 'deleteScenario', icon: 'trash', run: deleteScenario },
];

/** No command may change something that the user cannot see. */
const editorInFront = () => (view.showsLibrary ? library.editor : session.editor);
/** While the library is shown, these act on its item. */
const ITEM_COMMANDS: readonly CommandId[] = ['duplicateScenario', 'renameScenario', 'deleteScenario'];

export function listenToCommands(): void {
  const listen = (id: CommandId, run: () => unknown) =>
    onCommand(id, () => {
      if (id !== 'undo') editorInFront()?.finishDrafts();
      return toasts.attempt(run);
    });
  for (const { id, run } of SCENARIO_COMMANDS) {
    listen(id, () => {
      const { editor } = session;
      return editor && !view.showsLibrary && run({ id: editor.saved.id, name: editor.document.name });
    });
  }
  for (const tab of TABS) listen(TAB_COMMANDS[tab], () => view.show(tab));
  // As with printing, the preview comes first; from there, the command writes the PDF.
  listen('exportReport', () =>
    view.tab === 'report' && !view.showsLibrary ? reportForm.exportPdf() : view.show('report'),
  );
  listen('importScenarios', importScenarios);
  listen('backUp', backUp);
  listen('restore', () => (dialogs.shown = { kind: 'restore' }));
  listen('undo', () => editorInFront()?.undo());
  listen('redo', () => editorInFront()?.redo());
  listen('showLibrary', () => (view.showsLibrary = !view.showsLibrary));
  listen('toggleTheme', () => (theme.choice = theme.current === 'dark' ? 'light' : 'dark'));
}

function isEnabled(id: CommandId): boolean {
  if (id === 'undo') return editorInFront()?.canUndo ?? false;
  if (id === 'redo') return editorInFront()?.canRedo ?? false;
  if (id === 'goToInputs' || ITEM_COMMANDS.includes(id)) return editorInFront() !== undefined;
  if (SCENARIO_COMMANDS.some((command) => command.id === id))
    return !view.showsLibrary && session.id !== undefined;
  return id !== 'exportReport' || session.id !== undefined;
}

export function menuItems(menu: MenuName): MenuItem[] {
  return COMMAND_IDS.filter((id) => COMMANDS[id].menu === menu).map((id) => ({
    label: COMMANDS[id].label,
    hint: shortcutLabel(id),
    separated: COMMANDS[id].startsGroup,
    disabled: !isEnabled(id),
    onselect: () => runCommand(id),
  }));
}

export function scenarioMenuItems(scenario: NamedScenario): MenuItem[] {
  return SCENARIO_COMMANDS.map(({ id, icon, run }) => ({
    label: COMMANDS[id].label,
    icon,
    danger: id === 'deleteScenario',
    separated: id === 'deleteScenario',
    onselect: () => run(scenario),
  }));
}
