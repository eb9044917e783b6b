import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';

/** Debian's packages install for the first, which need not be the one on the path. */
const INTERPRETERS = ['/usr/bin/python3', 'python3'];

/** The microseconds that a script in peers/ reports for a table, or nothing where no Python has its library. */
export function timePeer(script: string, library: string, tablePath: string): number[] | undefined {
  const python = INTERPRETERS.find((name) => spawnSync(name, ['-c', `import ${library}`]).status === 0);
  if (python === undefined) return undefined;
  const output = execFileSync(python, [join(import.meta.dirname, 'peers', script), tablePath], {
    encoding: 'utf8',
  });
  return JSON.parse(output) as number[];
}
