import { existsSync, globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { evaluate } from '../../core/engine/engine.ts';
import { inputsPage } from '../../scripts/inputs-page.ts';
import { readText } from '../scenario/build.ts';
import { ROOT } from '../support/reference.ts';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');

it('keeps the reference of inputs in step with the catalogue', async () => {
  await expect(inputsPage()).toMatchFileSnapshot(join(ROOT, 'docs/inputs.md'));
});

it('shows a scenario file that runs', () => {
  const [, json] = /```json\n(.*?)```/s.exec(read('docs/scenarios.md'));
  // K = 0 dB with 20 dB of margin, from a 40-digit series.
  expect(evaluate(readText(json).scenario).outage).toBeRelativelyCloseTo(7.357345e-3, 1e-6);
});

it('links only to files that exist', () => {
  const links = globSync(['*.md', 'docs/**/*.md'], { cwd: ROOT }).flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter((target) => !existsSync(join(ROOT, target)))).toEqual([]);
});
