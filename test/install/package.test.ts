import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { describeInBrowser, openPage } from '../support/browser.ts';
import { EXAMPLES } from '../support/library-page.ts';
import { readPdf } from '../support/pdf.ts';

const INSTALL_TIMEOUT_MS = 600_000;
const run = promisify(execFile);

// It downloads every dependency afresh, so it runs only under CI, or with `CI=1 npm test -- test/install`.
describe.skipIf(!process.env.CI || process.platform === 'win32')(
  'the packed tarball, installed elsewhere',
  () => {
    let folder;
    const installed = (...path) => join(folder, 'lib', 'node_modules', 'stratoplan', ...path);
    const command = () => join(folder, 'bin', 'stratoplan');

    beforeAll(async () => {
      folder = mkdtempSync(join(tmpdir(), 'stratoplan-installed-'));
      await run('npm', ['pack', '--pack-destination', folder]);
      const tarball = join(folder, readdirSync(folder)[0]);
      await run('npm', ['install', '--global', '--prefix', folder, '--no-audit', tarball], { cwd: folder });
    }, INSTALL_TIMEOUT_MS);

    afterAll(() => rmSync(folder, { recursive: true, force: true }));

    it('prints its version', async () => {
      const { stdout } = await run(command(), ['--version'], { cwd: folder });
      expect(stdout).toContain(JSON.parse(readFileSync('package.json', 'utf8')).version);
    });

    it('comes with its notices and with Electron, and without sources', () => {
      const files = readdirSync(installed());
      expect(files).toEqual(expect.arrayContaining(['LICENSE', 'THIRD-PARTY-NOTICES.md']));
      expect(files).not.toContain('core');
      expect(createRequire(installed('package.json')).resolve('electron/package.json')).toContain(folder);
    });

    it('has a SQLite that loads', async () => {
      const query = `require('better-sqlite3')(':memory:').prepare('SELECT 6 * 7').pluck().get()`;
      const { stdout } = await run(process.execPath, ['--print', `String(${query})`], { cwd: installed() });
      expect(stdout).toBe('42\n');
    });

    it('runs its examples', async () => {
      const resultOf = async (name) =>
        JSON.parse(
          (await run(command(), ['run', installed('examples', name), '--json'], { cwd: folder })).stdout,
        );
      expect((await resultOf('triple-hop.json')).outage).toBeRelativelyCloseTo(6.366e-4, 1e-4);
      expect((await resultOf('route.json')).verdict).toBe('met');
      expect((await resultOf('tropical.json')).verdict).toBe('missed');
      expect((await resultOf('dateline.json')).hops.length).toBeGreaterThan(3);
    });

    it('knows the towns, in under 12 MB and with their credit', async () => {
      const args = ['new', '--from', 'Nairobi', '--to', 'Nakuru', '--db', join(folder, 'towns.db')];
      expect(JSON.parse((await run(command(), args, { cwd: folder })).stdout).name).toBe('Nairobi to Nakuru');
      const sizes = readdirSync(installed('out', 'data')).map(
        (name) => statSync(installed('out', 'data', name)).size,
      );
      expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(12e6);
      expect(readFileSync(installed('THIRD-PARTY-NOTICES.md'), 'utf8')).toMatch(/GeoNames[^]*Kottek/);
    });

    it('is a library with types, which the manual’s examples satisfy', async () => {
      // A global package is found from the folder that holds node_modules.
      const cwd = join(folder, 'lib');
      const misuse = '// @ts-expect-error\nevaluate(paper).outage.toUpperCase;';
      writeFileSync(join(cwd, 'examples.mts'), `${EXAMPLES.program}\n${misuse}`);
      expect((await run(process.execPath, ['examples.mts'], { cwd })).stdout).toBe(EXAMPLES.output);
      const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
      const options = ['--noEmit', '--strict', '--module', 'nodenext', '--resolveJsonModule'];
      const checked = await run(process.execPath, [tsc, ...options, 'examples.mts'], { cwd }).catch(
        (failed) => failed,
      );
      expect(checked).toEqual({ stdout: '', stderr: '' });
    });

    it('makes a PDF with a map', async () => {
      await run(command(), ['report', installed('examples', 'route.json'), '--out', 'route.pdf'], {
        cwd: folder,
      });
      const { text } = readPdf(readFileSync(join(folder, 'route.pdf')));
      expect(text).toContain('Target met');
      // Only the map has a graticule.
      expect(text).toMatch(/5\d°N/);
    });

    describeInBrowser('in a browser', () => {
      it('opens with its examples, and previews a report', async () => {
        const server = spawn(command(), ['serve', '--db', join(folder, 'work.db')], {
          cwd: folder,
          stdio: ['ignore', 'pipe', 2],
        });
        const closed = once(server, 'close');
        onTestFinished(async () => {
          server.kill();
          await closed;
        });
        const { value: address } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
        const { page } = await openPage(address);
        await page.getByText('London to Paris').first().click();
        await page.getByRole('tab', { name: 'Report' }).click();
        await expect
          .poll(() => page.getByRole('region', { name: 'Preview' }).textContent())
          .toMatch(/Target met.*5\d°N/s);
      });
    });
  },
);
