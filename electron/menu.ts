import { BrowserWindow, Menu, type MenuItemConstructorOptions } from 'electron';
import { COMMAND_IDS, COMMANDS, type CommandId, type MenuName } from '../core/commands.ts';
import { CHANNELS } from './bridge.ts';

type Item = MenuItemConstructorOptions;

const SEPARATOR: Item = { type: 'separator' };
const roles = (...names: Item['role'][]): Item[] => names.map((role) => ({ role }));

export function installMenu(openWindow: () => void): void {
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
