// Runs on whatever Node the user has, so it keeps to old syntax and to Node's own modules.
import { spawn, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { constants, homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';

/** SQLite's binding needs Node-API 10, which came with Node 22.14, and crashes on anything older. */
const REQUIRED_NODE_API = 10;

/** A terminal signals the program as well as us. Passing that on at once would cut short its tidying up. */
const TIDY_UP_MS = 2000;

const RELAUNCHED = 'STRATOPLAN_RELAUNCHED';
const TOO_OLD = `Stratoplan needs Node 22.14 or later and this is Node ${process.versions.node}`;

/** Returns on a Node that is new enough. On an older one, runs this command again on Node 24 and exits. */
export async function requireSupportedNode() {
  const wasRelaunched = process.env[RELAUNCHED] === String(process.ppid);
  if (Number(process.versions.napi) >= REQUIRED_NODE_API) {
    if (process.env[RELAUNCHED]) endWithParent();
    return;
  }
  const prefix = join(cacheFolder(), 'stratoplan', 'node24');
  if (wasRelaunched) stop(`${TOO_OLD}: delete ${prefix} and try again.`);
  if (existsSync(nodeIn(prefix)))
    console.error(`Node ${process.versions.node} is too old; using Node 24 from ${prefix}.`);
  else fetchNode(prefix);
  await handOver(nodeIn(prefix), process.argv.slice(1));
}

/**
 * @param {string} message
 * @returns {never}
 */
export function stop(message) {
  console.error(message);
  process.exit(1);
}

export function cacheFolder() {
  if (process.platform === 'win32') return process.env.LOCALAPPDATA || join(homedir(), 'AppData', 'Local');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches');
  return process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
}

/** @param {string} prefix */
function nodeIn(prefix) {
  return process.platform === 'win32' ? join(prefix, 'node.exe') : join(prefix, 'bin', 'node');
}

/**
 * Installs beside `prefix` and then renames, so an interrupted or simultaneous download leaves no half.
 * @param {string} prefix
 */
function fetchNode(prefix) {
  const cure = 'install Node 24 from https://nodejs.org and try again.';
  if (spawnSync('micromamba', ['--version']).error) stop(`${TOO_OLD}: ${cure}`);
  console.error(`${TOO_OLD}; getting Node 24 from conda-forge into ${prefix}.`);
  try {
    mkdirSync(dirname(prefix), { recursive: true });
    const staging = mkdtempSync(`${prefix}-`);
    try {
      const staged = join(staging, 'node');
      const where = ['--prefix', staged, '--relocate-prefix', prefix];
      const what = ['--override-channels', '--channel', 'conda-forge', 'nodejs=24'];
      const options = ['create', '--yes', '--quiet', ...where, ...what];
      if (spawnSync('micromamba', options, { stdio: ['ignore', 2, 2] }).status === 0)
        renameSync(staged, prefix);
    } finally {
      rmSync(staging, { recursive: true, force: true });
    }
  } catch (error) {
    if (!existsSync(nodeIn(prefix))) console.error(String(error));
  }
  if (!existsSync(nodeIn(prefix))) stop(`Node 24 could not be fetched: ${cure}`);
}

/**
 * Lets a Node program take this process's place: it gets the streams and signals, and its end is ours.
 * @param {string} node
 * @param {string[]} args
 * @returns {Promise<never>}
 */
export function handOver(node, args) {
  const pathName = Object.keys(process.env).find((name) => name.toUpperCase() === 'PATH') ?? 'PATH';
  const path = [dirname(node), process.env[pathName]].join(delimiter);
  const env = { ...process.env, [pathName]: path, [RELAUNCHED]: String(process.pid) };
  const child = spawn(node, args, { env, stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  for (const signal of /** @type {const} */ (['SIGINT', 'SIGTERM', 'SIGHUP'])) {
    process.on(signal, () => setTimeout(() => child.kill(signal), signal === 'SIGTERM' ? 0 : TIDY_UP_MS));
  }
  return new Promise(() => {
    child.on('error', (error) => stop(`${node} could not be started (${error.message}).`));
    child.on('exit', (code, signal) => {
      if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
      process.exit(signal ? 128 + constants.signals[signal] : code);
    });
  });
}

/** A launcher that is killed outright can pass nothing on, but its end closes the channel to us. */
function endWithParent() {
  Reflect.deleteProperty(process.env, RELAUNCHED);
  const end = () => process.kill(process.pid, 'SIGTERM');
  if (!process.send) return;
  if (!process.connected) end();
  process.once('disconnect', end);
  process.channel?.unref();
}
