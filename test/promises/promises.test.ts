// The two promises of docs/trust.md. These answers show that nothing has changed, not that anything is right.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { methods } from '../../service/methods/index.ts';
import { BUILT_PATHS, sandbox } from '../support/cli.ts';
import { temporaryPlanner } from '../support/planner.ts';
import { brokenPromises, columnsOf, plain, promisedPart } from './answers.ts';
import { ANSWERS_PATH, furnish, QUESTIONS } from './questions.ts';

const RELEASED = JSON.parse(readFileSync(ANSWERS_PATH, 'utf8'));

it('has the release’s answer to every question, and to no other', () => {
  expect(Object.keys(RELEASED)).toEqual(Object.keys(QUESTIONS));
});

it.each(Object.keys(QUESTIONS))('answers as the release did: %s', async (question) => {
  const { folder, databasePath, run } = sandbox();
  furnish(folder);
  const planner = temporaryPlanner({ databasePath, workerPath: BUILT_PATHS.workerPath });
  const answer = await QUESTIONS[question]({ folder, planner, methods, run });
  expect(brokenPromises(RELEASED[question], plain(answer))).toEqual([]);
});

describe('the comparison', () => {
  const csv = columnsOf('hop,outage\nUp link,0.5\n');
  const released = {
    name: 'A to B',
    outage: 1e-30,
    verdict: 'met',
    sentence: 'All is well.',
    hops: [0],
    csv,
    warnings: [{ code: 'first' }, { code: 'second' }],
    inputs: { csv: columnsOf('Input,Value\nPower,30\n') },
  };
  const brokenBy = (change) => brokenPromises(promisedPart(released), plain({ ...released, ...change }));

  it('allows new fields, new columns, new wording and rounding', () => {
    const wider = columnsOf('hop,rate,outage\nUp link,7,0.5\n');
    expect(brokenBy({ rate: 7, csv: wider, sentence: 'Fine.', outage: 1.0000000001e-30 })).toEqual([]);
  });

  it('allows more warnings and more inputs', () => {
    const warnings = [{ code: 'first' }, { code: 'new' }, { code: 'second' }];
    expect(brokenBy({ warnings, inputs: { csv: columnsOf('Input,Value\nRate,5\nPower,30\n') } })).toEqual([]);
  });

  it.each([
    ['.warnings.1', { warnings: [{ code: 'second' }, { code: 'first' }] }],
    ['.inputs.csv.0', { inputs: { csv: columnsOf('Input,Value\nRate,30\nPower,31\n') } }],
    ['.outage', { outage: 1.00000001e-30 }],
    ['.outage', { outage: NaN }],
    ['.verdict', { verdict: 'passed' }],
    ['.name', { name: 'A to C' }],
    ['.sentence', { sentence: undefined }],
    ['.hops', { hops: [0, 0] }],
    ['.hops.0', { hops: [null] }],
    ['.csv.header', { csv: columnsOf('outage,hop\n0.5,Up link\n') }],
    ['.csv.hop.0', { csv: columnsOf('hop,outage\nUp hop,0.5\n') }],
  ])('finds a change at %s', (path, change) => {
    expect(brokenBy(change)[0].slice(0, path.length)).toBe(path);
  });
});
