import { linkSync, readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { exampleText } from '../scenario/build.ts';
import { projectPath, sandbox } from '../support/cli.ts';
import { describeWithPoppler, readPdf } from '../support/pdf.ts';

const PAPER = projectPath('examples/triple-hop.json');
const ROUTE = projectPath('examples/route.json');

describeWithPoppler('report to a PDF', () => {
  it('takes a title, an author, sections and a sweep, and warns on standard error', async () => {
    const cli = sandbox();
    const options = [
      '--title',
      'Review \u0378',
      '--author',
      'Link group',
      '--paper',
      'Letter',
      '--sections',
      'verdict',
    ];
    const { code, stderr } = await cli.run(
      'report',
      PAPER,
      '--out',
      'a.PDF',
      ...options,
      '--vary',
      'distanceKm=200:600:9',
    );
    expect([code, stderr]).toEqual([0, expect.stringMatching(/warning: .*U\+0378/)]);
    const pdf = readPdf(readFileSync(cli.path('a.PDF')));
    expect(pdf.text).toMatch(/Review[^]*Link group[^]*6\.366e-4[^]*2\. Sweeps[^]*Distance.*\(km\)/);
    expect(pdf.text).not.toContain('Link budgets');
    expect(pdf.info()).toContain('(letter)');
    expect(readdirSync(cli.folder)).toEqual(['a.PDF']);
  });

  it('prints a saved scenario’s sweeps, and marks one that is out of date', async () => {
    const cli = sandbox();
    const name = (await cli.run('import', PAPER)).stdout.trim();
    await cli.run('sweep', PAPER, '--vary', 'distanceKm=200:600:5', '--save', 'Current');
    await cli.run('sweep', PAPER, '--set', 'windMps=30', '--vary', 'distanceKm=200:600:5', '--save', 'Older');
    expect((await cli.run('report', '--saved', name, '--sections', 'sweeps', '--out', 'a.pdf')).code).toBe(0);
    expect(readPdf(readFileSync(cli.path('a.pdf'))).text).toMatch(/Current\n[^]*Older \(out of date\)/);
  });
});

describe('report', () => {
  it('chooses CSV or KML by the extension', async () => {
    const cli = sandbox();
    await cli.run('report', PAPER, '--out', 'a.csv', '--semicolon');
    expect(cli.read('a.csv')).toMatch(/;End to end;Chain;0,000636[56]\d{8}/);
    await cli.run('report', ROUTE, '--out', 'a.kml');
    expect(cli.read('a.kml')).toMatch(/<kml[^]*London/);
  });

  it.each([
    [[PAPER, '--out', 'a.docx'], '.pdf, .csv or .kml'],
    [[PAPER, '--out', 'nowhere/a.csv'], 'its folder does not exist'],
    [[PAPER, '--out', 'a.kml'], 'no places'],
    [[ROUTE, ROUTE, '--out', 'a.kml'], 'one route'],
    [[PAPER, '--out', 'a.pdf', '--table', 'budget'], '--table applies only'],
    [[PAPER, '--out', 'a.pdf', '--sections', 'verdict,mapp'], 'no section “mapp”'],
    [[PAPER, '--out', 'a.pdf', '--sections', 'equipment'], 'nothing to show'],
    [[PAPER, '--out', 'a.pdf', '--date', '2026-02-30'], 'a real date'],
    [[...Array(9).fill(PAPER), '--out', 'a.pdf'], '1 to 8 scenarios'],
  ])('refuses, and leaves no file: case %#', async (args, words) => {
    const cli = sandbox();
    const { code, stderr } = await cli.run('report', ...args);
    expect([code, stderr]).toEqual([2, expect.stringContaining(words)]);
    expect(readdirSync(cli.folder)).toEqual([]);
  });

  it('never writes over its input, by whatever name', async () => {
    const cli = sandbox();
    linkSync(cli.write('in.json', exampleText('triple-hop')), cli.path('same.csv'));
    const { code, stderr } = await cli.run('report', 'in.json', '--out', 'same.csv');
    expect([code, stderr]).toEqual([2, expect.stringContaining('would be overwritten')]);
    expect(cli.read('same.csv')).toBe(exampleText('triple-hop'));
  });
});
