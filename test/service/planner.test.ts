import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { chooseDatabasePath, defaultDatabasePath } from '../../service/database-path.ts';
import { temporaryPlanner } from '../support/planner.ts';
import { probeMethods } from '../support/probe-methods.ts';

test('the database is created only by a method that needs it', async () => {
  const { api, databasePath } = temporaryPlanner();
  await api.about();
  expect(existsSync(databasePath)).toBe(false);
  await api.changeStamp();
  expect(existsSync(databasePath)).toBe(true);
});

test('a damaged database is reported, left alone, and tried again later', async () => {
  const { api, databasePath } = temporaryPlanner();
  const junk = 'not a database '.repeat(100);
  writeFileSync(databasePath, junk);
  await expect(api.changeStamp()).rejects.toMatchObject({ kind: 'storage' });
  expect(readFileSync(databasePath, 'utf8')).toBe(junk);
  rmSync(databasePath);
  await expect(api.changeStamp()).resolves.toBeDefined();
});

test('arguments are checked, and only listed methods can be called', async () => {
  const { call } = temporaryPlanner(probeMethods());
  await expect(call('note', { text: 3 })).rejects.toMatchObject({
    kind: 'input',
    problems: [{ path: 'text' }],
  });
  await expect(call('constructor', {})).rejects.toThrow('no method "constructor"');
});

test('closing cancels running calls', async () => {
  const { api, close } = temporaryPlanner(probeMethods());
  const outcome = api.untilCancelled().catch((error) => error.kind);
  await close();
  expect(await outcome).toBe('cancelled');
});

test.each([
  ['linux', {}, '/home/a', '/home/a/.local/share/stratoplan/workspace.sqlite'],
  ['linux', { XDG_DATA_HOME: '/data' }, '/home/a', '/data/stratoplan/workspace.sqlite'],
  ['linux', { XDG_DATA_HOME: 'data' }, '/home/a', '/home/a/.local/share/stratoplan/workspace.sqlite'],
  ['darwin', {}, '/Users/a', '/Users/a/Library/Application Support/Stratoplan/workspace.sqlite'],
  ['win32', { APPDATA: 'D:\\Roaming' }, 'C:\\a', 'D:\\Roaming\\Stratoplan\\workspace.sqlite'],
])('the default database on %s with %o', (platform, env, home, expected) => {
  expect(defaultDatabasePath(platform, env, home)).toBe(expected);
});

test('--db wins over STRATOPLAN_DB', () => {
  expect(chooseDatabasePath('a.db', { STRATOPLAN_DB: 'b.db' })).toBe(resolve('a.db'));
  expect(chooseDatabasePath(undefined, { STRATOPLAN_DB: 'b.db' })).toBe(resolve('b.db'));
});
