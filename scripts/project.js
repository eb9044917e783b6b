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
 * The arguments with which this Node runs an installed package's command, with no shell.
 * @param {string} packageName
 * @param {string[]} commandLine The command's name, then its arguments.
 */
export function toolArguments(packageName, [command = packageName, ...args]) {
  const folder = join(ROOT, 'node_modules', packageName);
  const { bin } = /** @type {{ bin: string | Record<string, string> }} */ (
    readJson(join(folder, 'package.json'))
  );
  return [join(folder, typeof bin === 'string' ? bin : String(bin[command])), ...args];
}

/**
 * Runs such a command and says whether it succeeded.
 * @param {string} packageName
 * @param {string[]} commandLine
 * @param {import('node:child_process').StdioOptions} stdio
 */
export function runTool(packageName, commandLine, stdio = 'inherit') {
  return (
    spawnSync(process.execPath, toolArguments(packageName, commandLine), { cwd: ROOT, stdio }).status === 0
  );
}
