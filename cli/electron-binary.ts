import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';

/** Electron's npm package is never imported here: without its binary, that starts a download with no time limit. */
export function electronPackageFolder(packageFolder: string): string {
  return dirname(createRequire(join(packageFolder, 'package.json')).resolve('electron/package.json'));
}

export function installedBinary(electronFolder: string): string | undefined {
  const pathFile = join(electronFolder, 'path.txt');
  if (!existsSync(pathFile)) return undefined;
  const binary = join(electronFolder, 'dist', readFileSync(pathFile, 'utf8').trim());
  return existsSync(binary) ? binary : undefined;
}

/** Runs Electron's own installer, which checks what it downloads against the package's checksums. */
export async function downloadBinary(
  electronFolder: string,
  limitMs: number,
): Promise<'done' | 'failed' | 'late'> {
  const installer = spawn(process.execPath, [join(electronFolder, 'install.js')], {
    stdio: 'ignore',
    timeout: limitMs,
  });
  await once(installer, 'exit');
  if (installer.killed) return 'late';
  return installer.exitCode === 0 ? 'done' : 'failed';
}
