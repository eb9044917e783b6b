export type MenuName = 'File' | 'Edit' | 'View';

export interface WindowCommand {
  readonly label: string;
  readonly menu: MenuName;
  /** A separator goes above this command. */
  readonly startsGroup?: true;
  /** In Electron's accelerator syntax. */
  readonly shortcut?: string;
  /** Stands in where browsers keep the usual shortcut for themselves. */
  readonly browserShortcut?: string;
}

const TABLE = {
  newScenario: {
    menu: 'File',
    label: 'New scenario…',
    shortcut: 'CmdOrCtrl+N',
    browserShortcut: 'Alt+Shift+N',
  },
  newWindow: {
    menu: 'File',
    label: 'New window',
    shortcut: 'CmdOrCtrl+Shift+N',
    browserShortcut: 'Alt+Shift+W',
  },
  duplicateScenario: { menu: 'File', label: 'Duplicate', shortcut: 'CmdOrCtrl+D', startsGroup: true },
  renameScenario: { menu: 'File', label: 'Rename…', shortcut: 'F2' },
  showHistory: { menu: 'File', label: 'History…' },
  deleteScenario: { menu: 'File', label: 'Delete', shortcut: 'CmdOrCtrl+Shift+Backspace' },
  importScenarios: { menu: 'File', label: 'Import scenarios…', shortcut: 'CmdOrCtrl+O', startsGroup: true },
  importSites: { menu: 'File', label: 'Import sites…', shortcut: 'CmdOrCtrl+I' },
  importSoundings: { menu: 'File', label: 'Import soundings…', shortcut: 'CmdOrCtrl+U' },
  showMaps: { menu: 'File', label: 'ITU maps…' },
  showImports: { menu: 'File', label: 'Past imports…' },
  exportScenario: { menu: 'File', label: 'Export scenario…', shortcut: 'CmdOrCtrl+E', startsGroup: true },
  exportReport: { menu: 'File', label: 'Export report…', shortcut: 'CmdOrCtrl+P' },
  backUp: { menu: 'File', label: 'Back up workspace…', startsGroup: true },
  restore: { menu: 'File', label: 'Restore workspace…' },
  undo: { menu: 'Edit', label: 'Undo', shortcut: 'CmdOrCtrl+Z' },
  redo: { menu: 'Edit', label: 'Redo', shortcut: 'CmdOrCtrl+Shift+Z' },
  find: { menu: 'Edit', label: 'Find scenario', shortcut: 'CmdOrCtrl+F', startsGroup: true },
  showRoute: { menu: 'View', label: 'Route', shortcut: 'CmdOrCtrl+1' },
  showBudget: { menu: 'View', label: 'Budget', shortcut: 'CmdOrCtrl+2' },
  showSweep: { menu: 'View', label: 'Sweep', shortcut: 'CmdOrCtrl+3' },
  showSolve: { menu: 'View', label: 'Solve', shortcut: 'CmdOrCtrl+4' },
  showCompare: { menu: 'View', label: 'Compare', shortcut: 'CmdOrCtrl+5' },
  showReport: { menu: 'View', label: 'Report', shortcut: 'CmdOrCtrl+6' },
  goToInputs: { menu: 'View', label: 'Go to the inputs', shortcut: 'CmdOrCtrl+7' },
  showLibrary: { menu: 'View', label: 'Library', shortcut: 'CmdOrCtrl+L', startsGroup: true },
  toggleTheme: { menu: 'View', label: 'Switch light and dark', shortcut: 'CmdOrCtrl+Shift+L' },
} as const satisfies Record<string, WindowCommand>;

export type CommandId = keyof typeof TABLE;

/** What the window can be told to do, in menu order. Feeds the native menu and the window's key handling. */
export const COMMANDS: Readonly<Record<CommandId, WindowCommand>> = TABLE;
export const COMMAND_IDS = Object.keys(TABLE) as readonly CommandId[];

export interface Keyboard {
  readonly isMac: boolean;
  readonly inBrowser: boolean;
}

export interface KeyPress {
  readonly key: string;
  readonly code: string;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
  readonly altKey: boolean;
  readonly shiftKey: boolean;
}

/** The keys to press, as the user knows them: `Ctrl+D` or `Cmd+D`. */
export function shortcutOf(id: CommandId, { isMac, inBrowser }: Keyboard): string | undefined {
  const { shortcut, browserShortcut = shortcut } = COMMANDS[id];
  return (inBrowser ? browserShortcut : shortcut)?.replace('CmdOrCtrl', isMac ? 'Cmd' : 'Ctrl');
}

export function commandForKey(press: KeyPress, keyboard: Keyboard): CommandId | undefined {
  const modifiers = { Cmd: press.metaKey, Ctrl: press.ctrlKey, Alt: press.altKey, Shift: press.shiftKey };
  const held = Object.entries(modifiers).flatMap(([name, isDown]) => (isDown ? [name] : []));
  const pressed = [...held, keyName(press)].join('+');
  if (pressed === 'Ctrl+Y' && !keyboard.isMac) return 'redo';
  return COMMAND_IDS.find((id) => shortcutOf(id, keyboard) === pressed);
}

/** Latin letters go by what is printed on the key; digits and other alphabets by the key's position. */
function keyName({ key, code }: KeyPress): string {
  if (/^[a-z]$/i.test(key)) return key.toUpperCase();
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1] ?? key;
}
