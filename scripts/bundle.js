import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ROOT, runTool } from './project.js';

const SOURCE_FOLDERS = [
  'api',
  'bin',
  'core',
  'data',
  'formats',
  'presentation',
  'db',
  'service',
  'cli',
  'electron',
  'renderer',
  'examples',
];
const PLACE_DATA_SOURCES = [
  'scripts/build-place-data.ts',
  'core/places/place-data.ts',
  'core/places/gazetteer.ts',
  'package-lock.json',
];
const SOURCE_FILES = [
  ...PLACE_DATA_SOURCES,
  'electron.config.ts',
  'package.json',
  'tsconfig.json',
  'tsconfig.api.json',
];
const OUTPUTS = [
  'out/main/cli.js',
  'out/types/api/index.d.ts',
  'out/renderer/index.html',
  'out/data/.sources',
];

/** Holds the hash of the sources that out/ was built from. Git does not keep file times, so they cannot tell. */
const STAMP = join(ROOT, 'out', '.sources');

/** Builds out/ and says whether it succeeded. Messages go to standard error, leaving the output clean. */
export function build() {
  const hash = hashSources();
  rmSync(STAMP, { force: true });
  console.error('Building…');
  const commandLine = ['electron-vite', 'build', '--config', 'electron.config.ts', '--logLevel', 'warn'];
  const succeeded =
    buildPlaceData() &&
    runTool('electron-vite', commandLine, ['ignore', 2, 2]) &&
    runTool('typescript', ['tsc', '--project', 'tsconfig.api.json'], ['ignore', 2, 2]);
  if (succeeded) writeFileSync(STAMP, hash);
  return succeeded;
}

/** It takes longer than all the rest and seldom changes, so it has a stamp of its own. */
export function buildPlaceData() {
  const [stamp, hash] = [join(ROOT, 'out', 'data', '.sources'), hashSources(PLACE_DATA_SOURCES)];
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return true;
  rmSync(dirname(stamp), { recursive: true, force: true });
  const args = ['--experimental-strip-types', '--no-warnings', 'scripts/build-place-data.ts'];
  const succeeded = spawnSync(process.execPath, args, { cwd: ROOT, stdio: ['ignore', 2, 2] }).status === 0;
  if (succeeded) writeFileSync(stamp, hash);
  return succeeded;
}

export function buildIfStale() {
  const isBuilt = existsSync(STAMP) && OUTPUTS.every((path) => existsSync(join(ROOT, path)));
  return (isBuilt && readFileSync(STAMP, 'utf8') === hashSources()) || build();
}

function hashSources(paths = [...SOURCE_FOLDERS, ...SOURCE_FILES]) {
  const hash = createHash('sha256');
  for (const path of paths.flatMap(filesAt)) {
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
