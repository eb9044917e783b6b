import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync } from 'node:fs';
import { join } from 'node:path';
import { stop } from '../bin/node-runtime.js';
import { readJson, ROOT } from './project.js';

/** @typedef {{ version?: string, optional?: boolean }} Package */

/** No dependency needs its install script. The last two flags undo what `npm install -g` hands down. */
const NPM_CI = 'ci --ignore-scripts --include=dev --no-audit --no-fund --global=false --location=project';

/** Installs the locked dependencies unless they are all there. */
export function installIfNeeded() {
  const missing = firstMissingPackage();
  if (missing === undefined) return;
  if (lstatSync(join(ROOT, 'node_modules'), { throwIfNoEntry: false })?.isSymbolicLink()) {
    stop(`${missing} is missing or out of date, and node_modules is a link: run \`npm ci\` where it points.`);
  }
  console.error('Installing dependencies…');
  if (!runNpm(NPM_CI.split(' '))) stop('The dependencies could not be installed: see the messages above.');
}

function firstMissingPackage() {
  const lock = /** @type {{ packages: Record<string, Package> }} */ (
    readJson(join(ROOT, 'package-lock.json'))
  );
  return Object.entries(lock.packages).find(([folder, { version, optional }]) => {
    if (folder === '' || optional) return false;
    const manifest = join(ROOT, folder, 'package.json');
    return !existsSync(manifest) || /** @type {Package} */ (readJson(manifest)).version !== version;
  })?.[0];
}

/** @param {string[]} args */
function runNpm(args) {
  // An outer `npm pack --dry-run` or `--json` must not change what this npm does.
  const env = { ...process.env, npm_config_dry_run: 'false', npm_config_json: 'false' };
  /** @type {import('node:child_process').SpawnSyncOptions} */
  const options = { cwd: ROOT, env, stdio: ['ignore', 2, 2] };
  const npm = process.env.npm_execpath;
  const { status } = npm?.endsWith('npm-cli.js')
    ? spawnSync(process.execPath, [npm, ...args, '--prefix', ROOT], options)
    : spawnSync(`npm ${args.join(' ')}`, { ...options, shell: true });
  return status === 0;
}
