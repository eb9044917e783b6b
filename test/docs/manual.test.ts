import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import { solve } from '../../core/study/solve.ts';
import { inputsPage } from '../../scripts/inputs-page.ts';
import { exampleText, readText } from '../scenario/build.ts';
import { temporaryFolder } from '../support/cli.ts';
import { ROOT } from '../support/reference.ts';

const read = (page) => readFileSync(join(ROOT, page), 'utf8');

it('keeps the reference of inputs in step with the catalogue', async () => {
  await expect(inputsPage()).toMatchFileSnapshot(join(ROOT, 'docs/reference/inputs.md'));
});

it('shows a scenario file that runs', () => {
  const [, json] = /```json\n(.*?)```/s.exec(read('docs/reference/files.md'));
  // K = 0 dB with 20 dB of margin, from a 40-digit series.
  expect(evaluate(readText(json).scenario).outage).toBeRelativelyCloseTo(7.357345e-3, 1e-6);
});

it('shows how to add a metric that can be solved for', async () => {
  const [, source] = /## Adding a metric.*?```ts\n(.*?)```/s.exec(read('docs/architecture.md'));
  const module = join(temporaryFolder(), 'metric.ts');
  writeFileSync(
    module,
    source.replace(/from '(.*)'/g, (_, path) => `from ${JSON.stringify(join(ROOT, 'core/engine', path))}`),
  );
  const { MEAN_MARGIN } = await import(module);
  // A stated radio hop's margin is its SNR over the threshold, which is 0 dB.
  const solution = solve(new Engine(), MEAN_MARGIN, readText(exampleText('triple-hop')), { name: 'rfSnrDb' });
  expect(solution).toMatchObject({ value: expect.closeTo(3, 4), side: 'least' });
});

it('names only source files that exist, on the page about the code', () => {
  const named = [...read('docs/architecture.md').matchAll(/`([\w./-]+\.(?:ts|js|svelte))`/g)].map(
    ([, path]) => path,
  );
  const exists = (path) =>
    ['', 'core/engine', 'renderer'].some((folder) => existsSync(join(ROOT, folder, path)));
  expect(named.length).toBeGreaterThan(10);
  expect(named.filter((path) => !exists(path))).toEqual([]);
});

it('links only to files and headings that exist', () => {
  const anchorsOf = (page) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const links = globSync(['*.md', 'docs/**/*.md', 'examples/**/*.md'], { cwd: ROOT }).flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({
      page,
      target: path ? join(dirname(page), path) : page,
      anchor,
    })),
  );
  expect(links.length).toBeGreaterThan(0);
  expect(
    links.filter(
      ({ target, anchor }) =>
        !existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor)),
    ),
  ).toEqual([]);
});
