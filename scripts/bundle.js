import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, runTool } from './project.js';

const SOURCE_FOLDERS = [
  'api',
  'bin',
  'core',
  'formats',
  'presentation',
  'db',
  'service',
  'cli',
  'electron',
  'renderer',
  'examples',
];
const SOURCE_FILES = [
  'electron.config.ts',
  'package.json',
  'package-lock.json',
  'tsconfig.json',
  'tsconfig.api.json',
];
const OUTPUTS = ['out/main/cli.js', 'out/types/api/index.d.ts', 'out/renderer/index.html'];

/** Holds the hash of the sources that out/ was built from. Git does not keep file times, so they cannot tell. */
const STAMP = join(ROOT, 'out', '.sources');

/** Builds out/ and says whether it succeeded. Messages go to standard error, leaving the output clean. */
export function build() {
  const hash = hashSources();
  rmSync(STAMP, { force: true });
  console.error('Building…');
  const commandLine = ['electron-vite', 'build', '--config', 'electron.config.ts', '--logLevel', 'warn'];
  const succeeded =
    runTool('electron-vite', commandLine, ['ignore', 2, 2]) &&
    runTool('typescript', ['tsc', '--project', 'tsconfig.api.json'], ['ignore', 2, 2]);
  if (succeeded) writeFileSync(STAMP, hash);
  return succeeded;
}

export function buildIfStale() {
  const isBuilt = existsSync(STAMP) && OUTPUTS.every((path) => existsSync(join(ROOT, path)));
  return (isBuilt && readFileSync(STAMP, 'utf8') === hashSources()) || build();
}

function hashSources() {
  const hash = createHash('sha256');
  for (const path of [...SOURCE_FOLDERS, ...SOURCE_FILES].flatMap(filesAt)) {
    hash.update(`${path}\0`).update(readFileSync(join(ROOT, path)));
  }
  return hash.digest('hex');
}

/**
 * @param {string} path
 * @returns {string[]}
 */
function filesAt(path) {
  const stats = statSync(join(ROOT, path), { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats ? [path] : [];
  return readdirSync(join(ROOT, path))
    .filter((name) => name !== 'node_modules')
    .sort()
    .flatMap((name) => filesAt(join(path, name)));
}
