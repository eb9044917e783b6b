import { once } from 'node:events';
import { chmodSync, cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { runDesktopApp } from '../../cli/launch.ts';
import { projectPath, sandbox } from '../support/cli.ts';

/** A package with Electron's real installer but no binary, whose mirror is a server of ours. */
async function packageWithoutBinary(respond, limitS) {
  const box = sandbox();
  for (const file of ['package.json', 'install.js', 'checksums.json']) {
    cpSync(projectPath(`node_modules/electron/${file}`), box.path(`node_modules/electron/${file}`));
  }
  symlinkSync(projectPath('node_modules/@electron'), box.path('node_modules/@electron'));
  const mirror = createServer(respond);
  await once(mirror.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => mirror.close().closeAllConnections());

  // Any other setting for Electron could take the download past the mirror.
  for (const name of Object.keys(process.env).filter((name) => /electron/i.test(name)))
    vi.stubEnv(name, undefined);
  vi.stubEnv('ELECTRON_MIRROR', `http://127.0.0.1:${mirror.address().port}/`);
  vi.stubEnv('electron_config_cache', box.path('cache'));
  vi.stubEnv('TMPDIR', box.folder);
  vi.stubEnv('STRATOPLAN_DOWNLOAD_SECONDS', String(limitS));
  vi.stubEnv('DISPLAY', 'unused');
  return box;
}

async function packageWithBinary(script) {
  const box = await packageWithoutBinary(undefined, 0);
  mkdirSync(box.path('node_modules/electron/dist'));
  box.write('node_modules/electron/path.txt', 'electron');
  chmodSync(box.write('node_modules/electron/dist/electron', `#!/bin/sh\n${script}\n`), 0o755);
  return box;
}

describe.skipIf(process.platform === 'win32')('starting the desktop app', () => {
  afterEach(() => void vi.unstubAllEnvs());

  test('gives up when the download fails', async () => {
    const respond = vi.fn((_request, response) => response.writeHead(404).end());
    const { folder } = await packageWithoutBinary(respond, 60);
    expect(await runDesktopApp(folder, 'a.db')).toBe('Electron could not be downloaded');
    expect(respond).toHaveBeenCalled();
  });

  test('gives up when the download stalls', async () => {
    const { folder } = await packageWithoutBinary(() => undefined, 1);
    expect(await runDesktopApp(folder, 'a.db')).toBe('Electron did not download within 1 s');
  });

  test('runs the binary on the package, with the chosen database', async () => {
    const box = await packageWithBinary('echo "$STRATOPLAN_DB,$ELECTRON_RUN_AS_NODE" > "$1/seen"');
    vi.stubEnv('ELECTRON_RUN_AS_NODE', '1');
    expect(await runDesktopApp(box.folder, 'a.db')).toBeUndefined();
    expect(box.read('seen')).toBe('a.db,\n');
  });

  test('says so when the binary cannot start', async () => {
    const { folder } = await packageWithBinary('exit 127');
    expect(await runDesktopApp(folder, 'a.db')).toBe('Electron failed to start, with code 127');
  });
});
