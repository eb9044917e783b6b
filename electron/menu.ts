import { app, BrowserWindow, Menu, type MenuItemConstructorOptions } from 'electron';
import { COMMAND_IDS, COMMANDS, type CommandId, type MenuName } from '../presentation/commands.ts';
import { VERSION } from '../service/context/version.ts';
import { CHANNELS } from './bridge.ts';

type Item = MenuItemConstructorOptions;

const SEPARATOR: Item = { type: 'separator' };
const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));

export function installMenus(openWindow: () => void, iconPath: string): void {
  // Linux has nothing to show in the About box unless it is told.
  app.setAboutPanelOptions({
    applicationName: 'Stratoplan',
    applicationVersion: VERSION,
    copyright: '© The Stratoplan authors, under the MIT licence',
    iconPath,
  });
  app.on('browser-window-created', (_event, window) => {
    window.webContents.on('context-menu', (_click, target) => {
      const items = textMenu(target);
      if (items.length > 0) Menu.buildFromTemplate(items).popup({ window });
    });
  });
  installMenuBar(openWindow);
}

/** Electron has no right-click menu of its own. */
function textMenu({ isEditable, selectionText, editFlags: flags }: Electron.ContextMenuParams): Item[] {
  if (!isEditable) return selectionText === '' ? [] : roles('copy');
  return [
    { role: 'undo', enabled: flags.canUndo },
    { role: 'redo', enabled: flags.canRedo },
    SEPARATOR,
    { role: 'cut', enabled: flags.canCut },
    { role: 'copy', enabled: flags.canCopy },
    { role: 'paste', enabled: flags.canPaste },
    { role: 'selectAll', enabled: flags.canSelectAll },
  ];
}

function installMenuBar(openWindow: () => void): void {
  function run(id: CommandId): void {
    // On macOS the menu outlives the last window.
    if (id === 'newWindow') openWindow();
    else BrowserWindow.getFocusedWindow()?.webContents.send(CHANNELS.command, id);
  }

  function menu(name: MenuName, standardItems: Item[]): Item {
    const items = COMMAND_IDS.filter((id) => COMMANDS[id].menu === name).flatMap((id) => {
      const { label, shortcut, startsGroup } = COMMANDS[id];
      // The page handles the keys, since only it knows whether a dialog or a text field should have them.
      const item: Item = {
        id,
        label,
        accelerator: shortcut,
        registerAccelerator: false,
        click: () => run(id),
      };
      return startsGroup ? [SEPARATOR, item] : [item];
    });
    return { label: `&${name}`, submenu: [...items, SEPARATOR, ...standardItems] };
  }

  const isMac = process.platform === 'darwin';
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(isMac ? roles('appMenu') : []),
      menu('File', roles(isMac ? 'close' : 'quit')),
      menu('Edit', roles('cut', 'copy', 'paste', 'selectAll')),
      menu('View', roles('zoomIn', 'zoomOut', 'resetZoom', 'togglefullscreen')),
      ...roles('windowMenu'),
      ...(isMac ? [] : [{ label: '&Help', submenu: roles('about') }]),
    ]),
  );
}
