/**
 * The parts of vitest's JSON report that are counted.
 * @typedef {{ fullName: string, status: string }} TestCase
 * @typedef {{ name: string, status: string, assertionResults: TestCase[] }} TestFile
 * @typedef {{ passed: number, failed: string[], skipped: string[] }} Tally
 */

/**
 * A file that failed to load, or a run that failed outside any test, counts as one failure.
 * @param {TestFile[]} files
 * @param {boolean} runSucceeded
 * @returns {Tally}
 */
export function tallyTests(files, runSucceeded) {
  /** @type {Tally} */
  const tally = { passed: 0, failed: [], skipped: [] };
  for (const file of files) {
    const failedBefore = tally.failed.length;
    let skipped = 0;
    for (const { status, fullName } of file.assertionResults) {
      if (status === 'passed') tally.passed++;
      else if (status === 'failed') tally.failed.push(`${file.name}: ${fullName}`);
      else skipped++;
    }
    if (skipped > 0) tally.skipped.push(`${file.name}: ${skipped} of ${file.assertionResults.length} tests`);
    if (file.status === 'failed' && tally.failed.length === failedBefore) tally.failed.push(file.name);
  }
  if (!runSucceeded && tally.failed.length === 0) tally.failed.push('vitest, outside any test');
  return tally;
}

/** @param {Tally} tally */
export function describeTally({ passed, failed, skipped }) {
  return [
    ...skipped.map((what) => `SKIPPED, SO NOT CHECKED: ${what}`),
    ...failed.map((what) => `FAILED: ${what}`),
    `${passed} passed, ${failed.length} failed`,
  ].join('\n');
}
