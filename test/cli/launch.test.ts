import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { delimiter, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { zipSync } from 'fflate';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { systemObstacle } from '../../cli/desktop-obstacles.ts';
import { describeInBrowser } from '../support/browser.ts';
import { projectPath, temporaryFolder } from '../support/cli.ts';
import { packageCopy, PATIENTLY, STAND_IN } from '../support/desktop.ts';

const { version } = JSON.parse(readFileSync(projectPath('node_modules/electron/package.json'), 'utf8'));
const PROGRAM = process.platform === 'darwin' ? 'Electron.app/Contents/MacOS/Electron' : 'electron';
const DRAWS = `echo '{"outcome":"drawn"}' > "$STRATOPLAN_START_REPORT"`;
const RUNS_STAND_IN = `exec '${process.execPath}' '${STAND_IN}' "$@"`;

/** What a mirror serves here: a shell script in place of Electron. */
const ARCHIVE = zipSync({
  [PROGRAM]: [Buffer.from(`#!/bin/sh\n${DRAWS}\n`), { os: 3, attrs: 0o100755 * 2 ** 16 }],
});

async function listening(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `127.0.0.1:${server.address().port}`;
}

/** The built command in a home of its own, with Electron's real installer. Its program is `script`, or is missing. */
function installation(script?) {
  const [folder, home] = [packageCopy(), temporaryFolder()];
  const [modules, electron] = [join(folder, 'node_modules'), join(folder, 'node_modules', 'electron')];
  rmSync(modules);
  mkdirSync(electron, { recursive: true });
  for (const name of readdirSync(projectPath('node_modules')).filter((name) => name !== 'electron'))
    symlinkSync(projectPath(`node_modules/${name}`), join(modules, name));
  for (const name of ['package.json', 'install.js'])
    cpSync(projectPath(`node_modules/electron/${name}`), join(electron, name));
  const archiveName = `electron-v${version}-${process.platform}-${process.arch}.zip`;
  const checksums = { [archiveName]: createHash('sha256').update(ARCHIVE).digest('hex') };
  writeFileSync(join(electron, 'checksums.json'), JSON.stringify(checksums));
  const writeScript = (path, text) => writeFileSync(path, `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  if (script !== undefined) {
    mkdirSync(join(electron, 'dist'));
    writeFileSync(join(electron, 'path.txt'), 'electron');
    writeScript(join(electron, 'dist', 'electron'), script);
  }
  for (const opener of ['open', 'xdg-open']) writeScript(join(home, opener), 'echo "$1" > "$HOME/opened"');

  // Any setting of the machine's own could take a download past the test's mirror.
  const unset = Object.keys(process.env).filter((name) => /electron|proxy/i.test(name));
  const usual = {
    ...Object.fromEntries(unset.map((name) => [name, undefined])),
    HOME: home,
    XDG_CACHE_HOME: join(home, 'cache'),
    STAND_IN_USER_DATA: home,
    PATH: [home, process.env.PATH].join(delimiter),
    DISPLAY: 'unused',
    STRATOPLAN_DB: join(home, 'workspace.sqlite'),
    STRATOPLAN_DOWNLOAD_SECONDS: '0',
  };

  function launch(env?, ...args) {
    const { promise: finished, resolve } = Promise.withResolvers();
    const options = { cwd: home, env: { ...process.env, ...usual, ...env } };
    const child = execFile(
      process.execPath,
      [join(folder, 'out/main/cli.js'), ...args],
      options,
      (_error, stdout, stderr) => resolve({ code: child.exitCode, stdout, stderr }),
    );
    const stop = (signal?) => (child.kill(signal), finished);
    onTestFinished(async () => void (await stop()));
    return { finished, stop };
  }

  /** Expects the app in a browser, and returns what the user was told. */
  async function fallBack(env?) {
    const { stop } = launch(env);
    const opened = join(home, 'opened');
    const address = await vi.waitUntil(() => existsSync(opened) && readFileSync(opened, 'utf8'), PATIENTLY);
    rmSync(opened);
    expect(await (await fetch(address)).text()).toContain('<title>Stratoplan');
    return (await stop()).stderr;
  }
  return { folder, home, electron, launch, fallBack };
}

async function mirror(respond) {
  const address = await listening(createServer(respond));
  return { ELECTRON_MIRROR: `http://${address}/`, STRATOPLAN_DOWNLOAD_SECONDS: '60' };
}

const serveArchive = (_request, response) => response.end(ARCHIVE);

describe.skipIf(process.platform === 'win32')('the launcher', () => {
  test('runs Electron on the package, with the chosen database', async () => {
    const { launch, home, folder } = installation(
      `echo "$1,$STRATOPLAN_DB,$ELECTRON_RUN_AS_NODE" > "$HOME/seen"; ${DRAWS}`,
    );
    const { finished } = launch({ ELECTRON_RUN_AS_NODE: '1' }, '--db', 'a.db');
    expect(await finished).toEqual({ code: 0, stdout: '', stderr: '' });
    expect(readFileSync(join(home, 'seen'), 'utf8')).toBe(`${folder}/,${join(home, 'a.db')},\n`);
  });

  test.each([
    [
      'FATAL:setuid_sandbox_host.cc(158)] The SUID sandbox helper binary was found, but is not configured correctly.',
      /blocks Electron’s sandbox.*\n.*\.deb.*\n {2}sudo chown root '.*dist\/chrome-sandbox'\n {2}sudo chmod 4755/,
    ],
    [
      'electron: error while loading shared libraries: libnss3.so: cannot open shared object file',
      /the library libnss3\.so is missing[^]*apt install/,
    ],
    ['ERROR:ozone_platform_x11.cc(245)] Missing X server or $DISPLAY', /display cannot be reached[^]*ssh -X/],
    ['FATAL Running as root without --no-sandbox is not supported.', /as root[^]*ordinary user/],
    ['Something new', /before it had drawn, with SIGTRAP.*\nElectron said:\n {2}Something new\nTry again/],
  ])('explains "%s", and opens a browser', async (said, explanation) => {
    const { fallBack } = installation(`echo '${said}' >&2; ulimit -c 0; kill -TRAP $$`);
    expect(await fallBack()).toMatch(explanation);
  });

  test('does not take a clean exit for a window', async () => {
    expect(await installation('exit 0').fallBack()).toContain('before it had drawn, with code 0');
  });

  test('opens a browser if Electron cannot be run at all', async () => {
    const { electron, fallBack } = installation('');
    chmodSync(join(electron, 'dist', 'electron'), 0o644);
    expect(await fallBack()).toContain('EACCES');
    expect(await fallBack({ TMPDIR: join(electron, 'none') })).toContain('could not be started: ENOENT');
    rmSync(electron, { recursive: true });
    expect(await fallBack()).toContain('Electron’s npm package is missing');
  });

  test('ends an Electron that stays silent', async () => {
    const { fallBack } = installation('trap "" TERM; exec sleep 600');
    expect(await fallBack({ STRATOPLAN_START_SECONDS: '1' })).toContain('(it drew nothing within 1 s)');
  });

  test('reports a crash after the window has drawn as an error', async () => {
    expect(await installation(`${DRAWS}; exit 3`).launch().finished).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('stopped unexpectedly: it ended with code 3'),
    });
  });

  describe('at the first start', () => {
    test('downloads once, slowly but with progress, and writes nothing into the package', async () => {
      const { launch, electron } = installation();
      const respond = vi.fn(async (_request, response) => {
        response.writeHead(200, { 'Content-Length': ARCHIVE.length });
        // Twice as long, in all, as a stall may last.
        for (const byte of ARCHIVE)
          await setTimeout(6000 / ARCHIVE.length, response.write(Uint8Array.of(byte)));
        response.end();
      });
      const env = { ...(await mirror(respond)), STRATOPLAN_DOWNLOAD_SECONDS: '3' };
      expect(await launch(env).finished).toMatchObject({
        code: 0,
        stderr: expect.stringMatching(/Downloading Electron \d+ %/),
      });
      expect(await launch(env).finished).toMatchObject({ code: 0, stderr: '' });
      expect(respond).toHaveBeenCalledOnce();
      expect(readdirSync(electron).toSorted()).toEqual(['checksums.json', 'install.js', 'package.json']);
    });

    test.each(['HTTP_PROXY', 'npm_config_proxy'])('goes through the proxy in %s', async (setting) => {
      const env = await mirror(serveArchive);
      const { host, port } = new URL(env.ELECTRON_MIRROR);
      const tunnels = [];
      const proxy = createServer().on('connect', ({ url }, socket) => {
        tunnels.push(url);
        socket.on('error', () => undefined).write('HTTP/1.1 200 OK\r\n\r\n');
        socket.pipe(connect(port, '127.0.0.1').on('error', () => undefined)).pipe(socket);
      });
      const { finished } = installation().launch({ ...env, [setting]: `http://${await listening(proxy)}` });
      expect((await finished).code).toBe(0);
      expect(tunnels).toEqual([host]);
    });

    test.each([
      ['is refused', (_request, response) => response.writeHead(404).end(), /downloaded: Response code 404/],
      ['is cut off', ({ socket }) => socket.destroy(), /downloaded: other side closed[^]*HTTPS_PROXY/],
      ['is not Electron', (_request, response) => response.end('<html>'), /downloaded: .*checksum/],
    ])('says why if the download %s', async (_fault, respond, reason) => {
      expect(await installation().fallBack(await mirror(respond))).toMatch(reason);
    });

    test.each([
      ['at once', () => undefined],
      ['half-way', (_request, response) => response.write(ARCHIVE.slice(0, 50))],
    ])('gives up if it stalls %s, and the next start tries again', async (_when, respond) => {
      const { fallBack, launch } = installation();
      const stalling = { ...(await mirror(respond)), STRATOPLAN_DOWNLOAD_SECONDS: '1' };
      expect(await fallBack(stalling)).toContain('could not be downloaded: nothing arrived for 1 s');
      expect((await launch(await mirror(serveArchive)).finished).code).toBe(0);
    });

    test('names a cache folder that cannot be made', async () => {
      const { fallBack, home } = installation();
      for (const name of ['cache', 'Library']) writeFileSync(join(home, name), '');
      expect(await fallBack(await mirror(serveArchive))).toMatch(
        /ENOTDIR.*stratoplan.*\nMake that folder writable/,
      );
    });

    test('stops at Ctrl-C', async () => {
      const { promise: asked, resolve } = Promise.withResolvers();
      const { stop } = installation().launch(await mirror(resolve));
      await asked;
      expect(await stop('SIGINT')).toMatchObject({ code: 130, stdout: '' });
    });
  });

  describeInBrowser('with the built app under the stand-in', () => {
    test('waits for the window, and takes a hand-over for no failure', async () => {
      const { launch, home } = installation(
        `echo "$STRATOPLAN_START_REPORT" > "$HOME/inbox"; ${RUNS_STAND_IN}`,
      );
      const first = launch();
      const report = () => readFileSync(readFileSync(join(home, 'inbox'), 'utf8').trim(), 'utf8');
      await expect.poll(report, PATIENTLY).toBe('{"outcome":"drawn"}');
      expect(await launch().finished).toEqual({
        code: 0,
        stdout: '',
        stderr: 'Stratoplan is already open on this workspace.\n',
      });
      expect(await first.stop()).toEqual({ code: 0, stdout: '', stderr: '' });
      expect(existsSync(join(home, 'opened'))).toBe(false);
    });

    test('passes on the app’s own reason, and opens a browser', async () => {
      const { folder, fallBack } = installation(RUNS_STAND_IN);
      writeFileSync(join(folder, 'out/preload/index.cjs'), 'throw new Error("No bridge")');
      expect(await fallBack()).toContain('cannot open (No bridge), so');
    });
  });
});

test.each([
  ['21.6.0', 'it needs macOS 13 or later'],
  ['22.1.0', undefined],
])('macOS with Darwin %s: %s', (kernel, reason) => {
  expect(systemObstacle('darwin', kernel)?.reason).toBe(reason);
});
