// Times other programs: the built command from start to exit, as a user would, and its peers.
import { execFileSync, spawnSync } from 'node:child_process';
import { join } from 'node:path';

export const ROOT = join(import.meta.dirname, '..');
export const CLI = join(ROOT, 'out/main/cli.js');

/** Has the command print what it used as it exits. Threads inherit the option, and must keep quiet. */
const METER = `data:text/javascript,${encodeURIComponent(`
  import { isMainThread } from 'node:worker_threads';
  if (isMainThread) process.on('exit', () => console.error(JSON.stringify(process.resourceUsage())));
`)}`;

function runOnce(args: readonly string[], output: 'ignore' | 'pipe') {
  const startMs = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', METER, CLI, ...args], {
    encoding: 'utf8',
    stdio: ['ignore', output, 'pipe'],
  });
  const seconds = (performance.now() - startMs) / 1000;
  if (status !== 0) throw new Error(`stratoplan ${args.join(' ')} failed: ${stderr}`);
  const usage = JSON.parse(stderr.trimEnd().split('\n').at(-1)!) as NodeJS.ResourceUsage;
  return {
    stdout,
    seconds,
    cpuSeconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: usage.maxRSS / 1024,
  };
}

/** The quickest of some runs, since other work can only lengthen one, with the most memory that any took. */
export function timeCommand(args: readonly string[], count = 3, output: 'ignore' | 'pipe' = 'ignore') {
  const runs = Array.from({ length: count }, () => runOnce(args, output)).sort(
    (a, b) => a.seconds - b.seconds,
  );
  return { ...runs[0]!, megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)) };
}

/** Debian's packages install for the first, which need not be the one on the path. */
const INTERPRETERS = ['/usr/bin/python3', 'python3'];

/** The figures that a script in peers/ reports for its input, or nothing where no Python has its library. */
export function timePeer(script: string, library: string, input: string): number[] | undefined {
  const python = INTERPRETERS.find((name) => spawnSync(name, ['-c', `import ${library}`]).status === 0);
  if (python === undefined) return undefined;
  const args = [join(import.meta.dirname, 'peers', script), input];
  return JSON.parse(execFileSync(python, args, { encoding: 'utf8' })) as number[];
}
