import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * @param {string} path
 * @returns {unknown}
 */
export function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/**
 * Runs an installed package's command on this Node, with no shell, and says whether it succeeded.
 * @param {string} packageName
 * @param {string[]} commandLine The command's name, then its arguments.
 * @param {import('node:child_process').StdioOptions} stdio
 */
export function runTool(packageName, [command = packageName, ...args], stdio = 'inherit') {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = /** @type {{ bin: string | Record<string, string> }} */ (
    readJson(join(folder, 'package.json'))
  );
  const script = join(folder, typeof bin === 'string' ? bin : String(bin[command]));
  return spawnSync(process.execPath, [script, ...args], { cwd: ROOT, stdio }).status === 0;
}
