import { expect, test } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp, openPage } from '../support/browser.ts';
import { projectPath, sandbox } from '../support/cli.ts';
import { download, typeOver, windowOf } from '../support/window.ts';

const PAPER = 'Triple hop (Michailidis et al. 2018)';
const windOf = async (cli, name) => JSON.parse((await cli.run('export', name)).stdout).hops[1].windMps;

/** Fails the page's calls of one method, until the function that it returns is called. */
async function interrupt(page, method, answer = (route) => route.abort()) {
  await page.route('**/api/call*', (route) =>
    route.request().postData().includes(`"${method}"`) ? answer(route) : route.fallback(),
  );
  return () => page.unroute('**/api/call*');
}

async function choose(page, file, ask) {
  const chooser = page.waitForEvent('filechooser');
  await ask();
  await (await chooser).setFiles(file);
}

async function exportUnsaved(page) {
  return (await download(page, () => page.getByRole('button', { name: 'Export to a file' }).click())).bytes;
}

describeInBrowser('saved scenarios in the window', () => {
  test('reloading or closing straight after an edit keeps it', async () => {
    const { cli, page } = await openApp();
    const app = windowOf(page);
    await app.type('Rms wind', '30', null);
    await page.reload();
    await app.shows('0.1793');
    await app.type('Rms wind', '17', null);
    await page.close({ runBeforeUnload: true });
    await expect.poll(() => windOf(cli, PAPER)).toBe(17);
    expect((await cli.run('list')).stdout).not.toContain('conflict');
  });

  test('two windows follow each other and the command line, and a stale save keeps both versions', async () => {
    const { cli, server, page } = await openApp();
    const { page: otherPage, errors } = await openPage(server.address);
    const [one, other] = [windowOf(page), windowOf(otherPage)];
    await other.shows('6.366e-4');
    await one.type('Rms wind', '30');
    await other.shows('0.1793');
    await cli.run('rename', PAPER, 'Paper');
    await other.title('Paper').waitFor();

    await interrupt(otherPage, 'scenarioInfo', () => undefined);
    await one.type('Rms wind', '12');
    await one.saved();
    await other.type('Rms wind', '14');
    await otherPage.getByText('Both versions are kept').waitFor();
    await other.title('Paper (conflict copy)').waitFor();
    await other.type('Rms wind', '15');
    await other.saved();
    expect([await windOf(cli, 'Paper'), await windOf(cli, 'Paper (conflict copy)')]).toEqual([12, 15]);
    expect(errors).toEqual([]);
  });

  test('a save that fails is said, loses nothing on screen, and is tried again', async () => {
    const { cli, page, errors } = await openApp();
    const app = windowOf(page);
    await app.shows('6.366e-4');
    const mend = await interrupt(page, 'saveScenario');
    await app.type('Rms wind', '30');
    await page.getByText('Your latest edits are not saved').waitFor();
    await app.list.getByTitle('London to Paris').click();
    await page.getByRole('button', { name: 'Dismiss' }).click();
    await app.shows('0.1793');
    await expectAccessible(page);
    expect(JSON.parse((await exportUnsaved(page)).toString()).hops[1].windMps).toBe(30);

    await mend();
    await app.saved();
    expect(await windOf(cli, PAPER)).toBe(30);
    expect(errors.splice(0).filter((error) => !error.includes('ERR_FAILED'))).toEqual([]);
  });

  test('a scenario with soundings is exported whole once the server has stopped', async () => {
    const cli = sandbox();
    const file = projectPath('test/fixtures/format-1/measured.json');
    const name = (await cli.run('import', file)).stdout.trim();
    const { page, server, errors } = await openApp({ cli, ownProcess: true });
    const app = windowOf(page);
    // Chromium now and then reports a streamed reply as aborted although it was read whole.
    const isHolding = (request) => request.postData()?.includes('soundingsAsJson');
    const held = Promise.any(
      ['requestfinished', 'requestfailed'].map((end) => page.waitForEvent(end, isHolding)),
    );
    await app.open(name);
    await held;
    await server.stop();
    await app.type('Target availability', '99');
    const rescued = JSON.parse((await exportUnsaved(page)).toString());
    const original = JSON.parse((await cli.run('export', name)).stdout);
    expect(Object.keys(original.soundings)).not.toEqual([]);
    expect(rescued).toEqual({ ...original, targetOutage: 0.01 });
    await page.close();
    // Stopping refuses later calls, and cuts off any that is under way.
    const lostCall = /ERR_(CONNECTION|INCOMPLETE_CHUNKED_ENCODING|EMPTY_RESPONSE)/;
    expect(errors.splice(0).filter((error) => !lostCall.test(error))).toEqual([]);
  });

  test('renames, duplicates, searches, imports and deletes, with undo; markup stays text', async () => {
    const { page } = await openApp();
    const app = windowOf(page);
    const markup = '<img src=x onerror=alert(1)> & <b>co</b>';
    await app.shows('6.366e-4');
    await page.keyboard.press('F2');
    await page.keyboard.insertText('london TO paris');
    await page.keyboard.press('Enter');
    await page.getByRole('dialog').getByText('is taken').waitFor();
    await typeOver(page.getByRole('dialog').getByLabel('Name', { exact: true }), markup);
    await app.title(markup).waitFor();
    await app.menu('File', 'Duplicate');
    await app.title(`${markup} (2)`).waitFor();
    expect(await page.locator('img[src=x]').count()).toBe(0);

    await page.keyboard.press('Control+f');
    await page.keyboard.insertText('ONERROR');
    await expect.poll(() => app.list.getByRole('listitem').count()).toBe(2);
    await app.menu('File', 'Delete');
    await app.title(markup).waitFor();
    await page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
    await app.title(`${markup} (2)`).waitFor();

    await choose(page, projectPath('examples/route.json'), () => app.menu('File', 'Import scenarios…'));
    await app.title('London to Paris (2)').waitFor();
    await page.getByRole('status').getByRole('button', { name: 'Undo' }).click();
    await expect.poll(() => app.list.getByRole('listitem').count()).toBe(6);
  });

  test('an emptied workspace stays empty and offers the examples', async () => {
    const { cli, page } = await openApp();
    const app = windowOf(page);
    await app.shows('6.366e-4');
    for (const name of (await cli.run('list')).stdout.trim().split('\n')) await cli.run('delete', name);
    await page.getByText('No scenario is open').waitFor();
    await page.reload();
    await page.getByRole('button', { name: 'Restore the examples' }).click();
    await app.shows('6.366e-4');
  });

  test('a backup made in the window restores a workspace too damaged to open', async () => {
    const { page: first } = await openApp();
    await windowOf(first).type('Rms wind', '30');
    const { bytes } = await download(first, () => windowOf(first).menu('File', 'Back up workspace…'));

    const cli = sandbox();
    const backup = cli.write('backup.sqlite', bytes);
    cli.write('workspace.sqlite', 'This was a database once.'.repeat(100));
    const { page } = await openApp({ cli });
    await page.getByRole('alert').getByText('is damaged').waitFor();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Restore a backup…' }).click();
    await choose(page, backup, () => page.getByRole('button', { name: 'Choose a backup…' }).click());
    await page.getByRole('button', { name: 'Restore', exact: true }).click();
    await page.getByRole('button', { name: 'Done' }).click();
    await windowOf(page).shows('0.1793');
  });
});
