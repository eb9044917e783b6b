import { expect, it } from 'vitest';
import { describeTally, tallyTests } from '../../scripts/tally.js';

const file = (name, status, ...statuses) => ({
  name,
  status,
  assertionResults: statuses.map((status) => ({ fullName: 'adds', status })),
});

it('names skips and failures before the count', () => {
  const files = [file('a', 'passed', 'passed', 'skipped'), file('b', 'failed', 'passed', 'failed')];
  expect(describeTally(tallyTests(files, false)).split('\n')).toEqual([
    'SKIPPED, SO NOT CHECKED: a: 1 of 2 tests',
    'FAILED: b: adds',
    '2 passed, 1 failed',
  ]);
});

it.each([
  ['a file that does not load', [file('a', 'passed', 'passed'), file('b', 'failed')]],
  ['an error outside any test', [file('a', 'passed', 'passed')]],
])('counts %s as a failure', (_, files) => {
  expect(describeTally(tallyTests(files, false))).toMatch(/\n1 passed, 1 failed$/);
});
