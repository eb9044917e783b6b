import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe } from 'vitest';
import { temporaryFolder } from './cli.ts';

const hasPoppler = spawnSync('pdftotext', ['-v']).error === undefined;

/** `describe` for tests that read a PDF back: skipped, loudly, without Poppler, and a failure under CI. */
export function describeWithPoppler(name: string, tests: () => void) {
  if (!hasPoppler) {
    const cure = 'Install Poppler (poppler-utils) for pdftotext.';
    if (process.env.CI) throw new Error(`Nothing to read a PDF with for "${name}". ${cure}`);
    process.stderr.write(`\n!!! PDF TESTS SKIPPED: "${name}". ${cure}\n`);
  }
  describe.skipIf(!hasPoppler)(name, tests);
}

/** A PDF as Poppler sees it. Call it inside a test. */
export function readPdf(bytes: Uint8Array) {
  const folder = temporaryFolder();
  writeFileSync(join(folder, 'report.pdf'), bytes);
  const run = (tool: string, ...args: string[]) =>
    execFileSync(tool, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
  const text = run('pdftotext', '-layout', 'report.pdf', '-');
  return {
    text,
    pages: text.split('\f').slice(0, -1),
    /** In the order of drawing, with no white space, so that wrapped text reads on. */
    squeezed: () => run('pdftotext', '-raw', 'report.pdf', '-').replace(/\s/g, ''),
    info: () => run('pdfinfo', '-isodates', 'report.pdf'),
    imageCount: () => run('pdfimages', '-list', 'report.pdf').trim().split('\n').length - 2,
    /** The path of the attachment with this number, from 1. */
    detach: (number: number) => (
      run('pdfdetach', '-save', `${number}`, '-o', 'attached', 'report.pdf'),
      join(folder, 'attached')
    ),
    /** For each page, its words with their boxes in points. */
    words: () =>
      run('pdftotext', '-bbox', 'report.pdf', '-')
        .split('<page ')
        .slice(1)
        .map((page) =>
          [...page.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map(
            ([, left, top, right, bottom, word]) => ({
              word,
              left: +left,
              top: +top,
              right: +right,
              bottom: +bottom,
            }),
          ),
        ),
  };
}
