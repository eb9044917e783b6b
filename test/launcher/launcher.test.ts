import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { scratchFolder } from '../db/support/scratch.ts';

const POSE_AS_NODE_20 = `data:text/javascript,Object.defineProperty(process.versions, 'napi', { value: '9' })`;

/** Stands in for micromamba: "installs" the Node that runs these tests under the prefix it is given. */
const WORKING_MICROMAMBA = `#!/bin/sh
[ "$1" = --version ] && exit 0
while [ "$1" != --prefix ]; do shift; done
echo Downloading
/bin/mkdir -p "$2/bin" && /bin/ln -s '${process.execPath}' "$2/bin/node"`;

/** The real launcher in a home of its own, in front of `program` instead of the built command line. */
function launcherFor(program, micromamba?) {
  const home = scratchFolder();
  cpSync('bin', join(home, 'bin'), { recursive: true });
  writeFileSync(join(home, 'package.json'), '{ "type": "module" }');
  mkdirSync(join(home, 'out', 'main'), { recursive: true });
  if (program) writeFileSync(join(home, 'out', 'main', 'cli.js'), program);
  if (micromamba) writeFileSync(join(home, 'micromamba'), micromamba, { mode: 0o755 });
  const options = { env: { HOME: home, PATH: home, XDG_CACHE_HOME: join(home, 'cache') }, encoding: 'utf8' };
  const script = join(home, 'bin', 'stratoplan.js');
  const onOldNode = ['--import', POSE_AS_NODE_20, script];
  return {
    home,
    runOnNewNode: (...args) => spawnSync(process.execPath, [script, ...args], options),
    runOnOldNode: (...args) => spawnSync(process.execPath, [...onOldNode, ...args], options),
    async startOnOldNode() {
      const launcher = spawn(process.execPath, onOldNode, { ...options, detached: true });
      onTestFinished(() => void launcher.kill('SIGKILL'));
      await once(launcher.stdout, 'data');
      return launcher;
    },
  };
}

const ECHO = 'console.log(JSON.stringify(process.argv.slice(2))); process.exitCode = 2;';
const SERVER = 'setTimeout(() => {}, 600_000); console.log("listening");';

it('runs the program in place on a new Node', () => {
  expect(launcherFor(ECHO).runOnNewNode('run')).toMatchObject({ status: 2, stdout: '["run"]\n', stderr: '' });
});

it('says how to build when nothing is built', () => {
  const { status, stderr } = launcherFor(undefined).runOnNewNode();
  expect([status, stderr]).toEqual([1, expect.stringContaining('npm run build')]);
});

it('says in one sentence what to install on an old Node with no micromamba', () => {
  const { status, stdout, stderr } = launcherFor(ECHO).runOnOldNode();
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(/^Stratoplan needs Node 22\.14 or later.*install Node 24.*\n$/);
});

describe.skipIf(process.platform === 'win32')('on an old Node with micromamba', () => {
  it('fetches Node once, and passes on arguments, output and the exit code', () => {
    const { runOnOldNode } = launcherFor(ECHO, WORKING_MICROMAMBA);
    const passedOn = { status: 2, stdout: '["a b","$HOME"]\n' };
    const [first, second] = [runOnOldNode('a b', '$HOME'), runOnOldNode('a b', '$HOME')];
    expect(first).toMatchObject({ ...passedOn, stderr: expect.stringContaining('from conda-forge') });
    expect(second).toMatchObject({ ...passedOn, stderr: expect.stringMatching(/^.*using Node 24.*\n$/) });
  });

  it('leaves nothing in the cache when the download fails', () => {
    const { runOnOldNode, home } = launcherFor(ECHO, `${WORKING_MICROMAMBA}\nexit 1`);
    expect(runOnOldNode()).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('could not be fetched'),
    });
    expect(readdirSync(home, { recursive: true }).filter((path) => path.includes('node24'))).toEqual([]);
  });

  it('lets the program handle a signal', async () => {
    const program = `process.on('SIGINT', () => process.exit(7)); ${SERVER}`;
    const launcher = await launcherFor(program, WORKING_MICROMAMBA).startOnOldNode();
    launcher.kill('SIGINT');
    expect(await once(launcher, 'close')).toEqual([7, null]);
  });

  it('does not turn one Ctrl-C into two', async () => {
    const program = `process.once('SIGINT', () => setTimeout(() => process.exit(7), 50)); ${SERVER}`;
    const launcher = await launcherFor(program, WORKING_MICROMAMBA).startOnOldNode();
    // As a terminal does, to the launcher's whole process group.
    process.kill(-launcher.pid, 'SIGINT');
    expect(await once(launcher, 'close')).toEqual([7, null]);
  });

  it.each(['SIGTERM', 'SIGKILL'])('leaves no server behind after %s', async (signal) => {
    const launcher = await launcherFor(SERVER, WORKING_MICROMAMBA).startOnOldNode();
    launcher.kill(signal);
    // "close" waits for the pipes, which the server holds open for as long as it lives.
    expect(await once(launcher, 'close')).toEqual([null, signal]);
  });
});
