// With arguments, as in `npm test -- test/db`, runs only those tests, without the checks.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { requireSupportedNode } from '../bin/node-runtime.js';
import { buildIfStale } from './bundle.js';
import { installIfNeeded } from './install.js';
import { readJson, ROOT, runTool, toolArguments } from './project.js';
import { describeTally, tallyTests } from './tally.js';

await requireSupportedNode();
installIfNeeded();

const CHECKS = {
  formatting: toolArguments('prettier', ['prettier', '--check', '.']),
  lint: toolArguments('eslint', ['eslint', '--max-warnings', '0', '.']),
  types: toolArguments('typescript', ['tsc']),
  'renderer types': toolArguments('svelte-check', [
    'svelte-check',
    '--workspace',
    'renderer',
    '--fail-on-warnings',
  ]),
};

const vitestArguments = process.argv.slice(2);
const folder = mkdtempSync(join(tmpdir(), 'stratoplan-tests-'));
// The build comes first: it makes a passing file in the checkout, which a check would trip over.
const failedSteps = buildIfStale() ? [] : ['build'];
const checks = vitestArguments.length === 0 ? Object.entries(CHECKS).map(startCheck) : [];
// The tests start hundreds of threads and processes, which can then skip compiling the same modules.
process.env.NODE_COMPILE_CACHE = join(folder, 'compiled');
const tally = runVitest();
for (const { name, passed, output } of await Promise.all(checks)) {
  console.log(`Checked ${name}.\n${output}`.trim());
  if (!passed) failedSteps.push(name);
}
rmSync(folder, { recursive: true });
tally.failed.unshift(...failedSteps);
console.log(`\n${describeTally(tally)}`);
process.exitCode = tally.failed.length === 0 ? 0 : 1;

/**
 * Runs beside the tests. Its output waits in a file, so as to be printed whole.
 * @param {[string, string[]]} check
 */
async function startCheck([name, args]) {
  const log = openSync(join(folder, name), 'w');
  const child = spawn(process.execPath, args, { cwd: ROOT, stdio: ['ignore', log, log] });
  await once(child, 'exit');
  return { name, passed: child.exitCode === 0, output: readFileSync(join(folder, name), 'utf8') };
}

function runVitest() {
  const report = join(folder, 'report.json');
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  const succeeded = runTool('vitest', ['vitest', 'run', ...reporters, ...vitestArguments]);
  const { testResults } = /** @type {{ testResults: import('./tally.js').TestFile[] }} */ (
    existsSync(report) ? readJson(report) : { testResults: [] }
  );
  const files = testResults.map((file) => ({ ...file, name: relative(ROOT, file.name) }));
  return tallyTests(files, succeeded);
}
