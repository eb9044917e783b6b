// With arguments, as in `npm test -- test/db`, runs only those tests, without the checks.
import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { requireSupportedNode } from '../bin/node-runtime.js';
import { buildIfStale } from './bundle.js';
import { installIfNeeded } from './install.js';
import { readJson, ROOT, runTool } from './project.js';
import { describeTally, tallyTests } from './tally.js';

const CHECKS = {
  formatting: () => runTool('prettier', ['prettier', '--check', '.']),
  lint: () => runTool('eslint', ['eslint', '--max-warnings', '0', '.']),
  types: () => runTool('typescript', ['tsc']),
  'renderer types': () =>
    runTool('svelte-check', ['svelte-check', '--workspace', 'renderer', '--fail-on-warnings']),
};

await requireSupportedNode();
installIfNeeded();

const vitestArguments = process.argv.slice(2);
const steps = { build: buildIfStale, ...(vitestArguments.length === 0 ? CHECKS : {}) };
const failedSteps = Object.entries(steps).flatMap(([name, step]) => {
  console.log(`Checking ${name}…`);
  return step() ? [] : [name];
});
const tally = runVitest();
tally.failed.unshift(...failedSteps);
console.log(`\n${describeTally(tally)}`);
process.exitCode = tally.failed.length === 0 ? 0 : 1;

function runVitest() {
  const folder = mkdtempSync(join(tmpdir(), 'stratoplan-tests-'));
  const report = join(folder, 'report.json');
  const reporters = ['--reporter=default', '--reporter=json', `--outputFile.json=${report}`];
  const succeeded = runTool('vitest', ['vitest', 'run', ...reporters, ...vitestArguments]);
  const { testResults } = /** @type {{ testResults: import('./tally.js').TestFile[] }} */ (
    existsSync(report) ? readJson(report) : { testResults: [] }
  );
  rmSync(folder, { recursive: true });
  const files = testResults.map((file) => ({ ...file, name: relative(ROOT, file.name) }));
  return tallyTests(files, succeeded);
}
