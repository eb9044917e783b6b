import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { startServer } from '../../cli/server/server.ts';
import { describeInBrowser, openApp, openPage } from '../support/browser.ts';
import { projectPath, sandbox } from '../support/cli.ts';
import { temporaryPlanner } from '../support/planner.ts';
import { probeMethods } from '../support/probe-methods.ts';

describeInBrowser('the client over HTTP', () => {
  let outDir;
  beforeAll(async () => {
    outDir = mkdtempSync(join(tmpdir(), 'stratoplan-test-'));
    await build({
      root: projectPath('test/fixtures/client'),
      configFile: false,
      logLevel: 'error',
      build: { outDir },
    });
  });
  afterAll(() => rmSync(outDir, { recursive: true }));

  /** A bare page with the client as `client`, on a Planner of probe methods. */
  async function openProbe() {
    const probe = probeMethods();
    const server = await startServer(temporaryPlanner(probe), outDir, 0);
    onTestFinished(server.close);
    return { ...probe, ...(await openPage(server.address)) };
  }

  test('carries what JSON cannot, through proxies, and after a reload', async () => {
    const { page } = await openProbe();
    await page.reload();
    const echoed = await page.evaluate(async () => {
      const values = new Float64Array(300_000).fill(1e-290);
      const sent = new Proxy({ odd: new Proxy([Infinity, NaN, -0, 'a\nb'], {}), values }, {});
      const back = await client.planner.echo(sent);
      return [back.odd, back.values.constructor.name, back.values.length, back.values.at(-1)];
    });
    expect(echoed).toEqual([[Infinity, NaN, -0, 'a\nb'], 'Float64Array', 300_000, 1e-290]);
  });

  test('reports progress, cancels, and rethrows failures with their problems', async () => {
    const { page } = await openProbe();
    const outcome = await page.evaluate(async () => {
      const controller = new AbortController();
      const seen = [];
      const onProgress = (progress) => (seen.push(progress), controller.abort());
      const cancelled = await client.planner
        .untilCancelled(undefined, { onProgress, signal: controller.signal })
        .catch((error) => error);
      const refused = await client.planner.note({ text: 3 }).catch((error) => error);
      return [seen, cancelled.kind, refused instanceof client.PlannerError, refused.problems[0].path];
    });
    expect(outcome).toEqual([[{ done: 1, total: 4 }], 'cancelled', true, 'text']);
  });

  test('a chosen file reaches a method', async () => {
    const { page } = await openProbe();
    await page.evaluate(() => {
      document.querySelector('button').onclick = () => {
        globalThis.reading = client
          .pickFiles({ title: 'Sites' })
          .then(async ([file]) => [file.name, await client.planner.read(file)]);
      };
    });
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.getByRole('button').click()]);
    await chooser.setFiles(sandbox().write('Tromsø & co.csv', 'σ'));
    expect(await page.evaluate('reading')).toEqual(['Tromsø & co.csv', 'σ']);
  });

  test('a streamed file downloads whole, or not at all', async () => {
    const { page } = await openProbe();
    const save = (breaks) =>
      page.evaluate(async (args) => client.saveFile(await client.planner.table(args)), { breaks });
    await expect(save(true)).rejects.toThrow('Row 1 cannot be written');
    const [download] = await Promise.all([page.waitForEvent('download'), save(false)]);
    expect(download.suggestedFilename()).toBe('table.csv');
    expect(readFileSync(await download.path(), 'utf8')).toBe('σ,outage\n1,0.5\n');
  });

  test('closing the page delivers the last edit and cancels long work', async () => {
    const { page, notes } = await openProbe();
    await page.evaluate(async () => {
      await new Promise((onProgress) =>
        client.planner.untilCancelled(undefined, { onProgress }).catch(() => {}),
      );
      let pending = 'last edit';
      client.onBeforeClose(() => {
        const text = pending;
        pending = undefined;
        return text && client.planner.note({ text });
      });
    });
    await page.close({ runBeforeUnload: true });
    await expect.poll(() => notes.toSorted()).toEqual(['cancelled', 'last edit']);
  });

  test('shortcuts run commands, but a search box keeps its own undo', async () => {
    const { page } = await openProbe();
    await page.evaluate(() => {
      globalThis.ran = [];
      for (const id of ['undo', 'showSweep']) client.onCommand(id, () => globalThis.ran.push(id));
    });
    await page.keyboard.press('ControlOrMeta+z');
    await page.getByRole('searchbox').press('ControlOrMeta+z');
    await page.keyboard.press('ControlOrMeta+3');
    expect(await page.evaluate('ran')).toEqual(['undo', 'showSweep']);
  });

  test('the built window loads and explains a damaged database', async () => {
    const cli = sandbox();
    cli.write('workspace.sqlite', 'not a database '.repeat(100));
    const { page } = await openApp({ cli });
    expect(await page.getByText('is damaged').first().textContent()).toContain('left untouched');
  });
});
