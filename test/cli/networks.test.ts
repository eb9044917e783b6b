import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { projectPath, sandbox } from '../support/cli.ts';
import { describeWithPoppler, readPdf } from '../support/pdf.ts';
import { parseRows } from '../support/reference.ts';

const TROPICAL = projectPath('examples/tropical.json');
const DIVERSITY = projectPath('examples/diversity.json');
const oneLine = (text) => text.replace(/\s+/g, ' ');

test('edit makes the example of the tropical route, and says what it added', async () => {
  const cli = sandbox();
  const steps = [
    '--second-gateway',
    'kuala lumpur',
    '--second-gateway',
    'groundB',
    '--radio-backup',
    'laserA',
  ];
  const { stderr } = await cli.run('edit', TROPICAL, ...steps, '--name', 'Diverse', '-o', 'made.json');
  expect(oneLine(stderr)).toContain('backupA (HAP A → HAP B (radio))');
  const { notes, ...shipped } = JSON.parse(readFileSync(DIVERSITY, 'utf8'));
  expect(JSON.parse(cli.read('made.json'))).toMatchObject({ ...shipped, name: 'Diverse' });
});

test.each([
  [['edit', TROPICAL, '--spare', 'Singapore'], /"?Singapore.? is no platform. Choose hapA/],
  [['edit', TROPICAL, '--join', 'hapA,hapA'], /HAP A cannot be joined to itself/],
  [['edit', TROPICAL, '--join', 'hapA'], /not two ids with a comma/],
  [['edit', TROPICAL, '--separation', '5'], /is for --second-gateway/],
  [['edit', TROPICAL, '--name', ' '], /give a name/],
  [['separation', TROPICAL], /has no second gateway/],
  [['place', DIVERSITY], /only on a plain chain/],
])('refuses %j', async (words, message) => {
  const { code, stdout, stderr } = await sandbox().run(...words);
  expect([code, stdout]).toEqual([2, '']);
  expect(oneLine(stderr)).toMatch(message);
});

test('run, CSV and KML give each branch, and what is left with each part lost', async () => {
  const cli = sandbox();
  const { stdout } = await cli.run('run', DIVERSITY);
  expect(stdout).toContain('The single points of failure are HAP A and HAP B.');
  expect(stdout).toMatch(/Worst month.*Over 10 s +Over 1 min +Over 10 min/);

  await cli.run('report', DIVERSITY, '--table', 'lost', '--out', 'lost.csv');
  const rows = parseRows(cli.read('lost.csv').replace('\uFEFF', ''));
  expect(rows).toHaveLength(6 + 6);
  // The laser alone is under the cloud top in a state that takes 1 % of the year.
  const outageOf = (name) => rows.find((row) => Object.values(row).includes(name)).Outage;
  expect(outageOf('HAP A → HAP B (radio)')).toBeCloseTo(0.01, 3);
  expect(outageOf('HAP A')).toBe(1);

  await cli.run('report', DIVERSITY, '--out', 'route.kml');
  for (const name of ['Singapore 2', 'HAP B → Singapore 2', 'HAP A → HAP B (radio)'])
    expect(cli.read('route.kml')).toContain(`<name>${name}</name>`);
});

describeWithPoppler('the report of a network', () => {
  test('says which period its target is for, and what can cut it', async () => {
    const cli = sandbox();
    await cli.run('report', DIVERSITY, '--set', 'targetPeriod=worst-month', '--out', 'month.pdf');
    const { pages, text } = readPdf(readFileSync(cli.path('month.pdf')));
    expect(oneLine(pages[0])).toMatch(/of the worst month.*single points of failure are HAP A and HAP B/);
    expect(text).toContain('With one part lost');
  });
});
