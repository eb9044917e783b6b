import { expect, test } from 'vitest';
import { COMMAND_IDS, commandForKey, shortcutOf } from '../../presentation/commands.ts';

const PC = { isMac: false, inBrowser: false };
const MAC = { isMac: true, inBrowser: false };
const BROWSER = { isMac: false, inBrowser: true };

test.each([
  ['Ctrl+D', { key: 'd', code: 'KeyD', ctrlKey: true }, PC, 'duplicateScenario'],
  ['Cmd+D on a Mac', { key: 'd', code: 'KeyD', metaKey: true }, MAC, 'duplicateScenario'],
  ['Ctrl+D on a Mac', { key: 'd', code: 'KeyD', ctrlKey: true }, MAC, undefined],
  ['Ctrl+Shift+Z', { key: 'Z', code: 'KeyZ', ctrlKey: true, shiftKey: true }, PC, 'redo'],
  ['Ctrl+Y', { key: 'y', code: 'KeyY', ctrlKey: true }, PC, 'redo'],
  ['Ctrl+Z on a German keyboard', { key: 'z', code: 'KeyY', ctrlKey: true }, PC, 'undo'],
  ['Ctrl+Z on a Russian keyboard', { key: 'я', code: 'KeyZ', ctrlKey: true }, PC, 'undo'],
  ['Ctrl+1 on a French keyboard', { key: '&', code: 'Digit1', ctrlKey: true }, PC, 'showRoute'],
  ['AltGr+E', { key: '€', code: 'KeyE', ctrlKey: true, altKey: true }, PC, undefined],
  ['a plain letter', { key: 'd', code: 'KeyD' }, PC, undefined],
  [
    'Alt+Shift+N in a browser',
    { key: 'N', code: 'KeyN', altKey: true, shiftKey: true },
    BROWSER,
    'newScenario',
  ],
])('%s', (_name, press, keyboard, expected) => {
  expect(commandForKey(press, keyboard)).toBe(expected);
});

test.each([PC, BROWSER])('no two commands share a shortcut with %o', (keyboard) => {
  const shortcuts = COMMAND_IDS.flatMap((id) => shortcutOf(id, keyboard) ?? []);
  expect(new Set(shortcuts).size).toBe(shortcuts.length);
});
