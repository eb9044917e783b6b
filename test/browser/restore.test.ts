import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { changeText } from '../db/support/scratch.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp, openPage } from '../support/browser.ts';
import { projectPath, sandbox } from '../support/cli.ts';
import { button, exported, showInLibrary } from '../support/library.ts';
import { windowOf } from '../support/window.ts';

const PAPER = 'Triple hop (Michailidis et al. 2018)';
/** The paper's outage with a wind of 10 m/s, and of 30. */
const [CALM, WINDY] = ['6.366e-4', '0.1793'];

async function restore(page, path) {
  await windowOf(page).menu('File', 'Restore workspace…');
  return restoreInOpenDialog(page, path);
}

async function restoreInOpenDialog(page, path) {
  const dialog = page.getByRole('dialog', { name: 'Restore workspace' });
  const chooser = page.waitForEvent('filechooser');
  await button(dialog, 'Choose a backup…').click();
  await (await chooser).setFiles(path);
  await button(dialog, 'Restore').click();
  return dialog;
}

describeInBrowser('restoring a workspace', () => {
  test('both windows follow a second restore, and one after a refused file', async () => {
    const { cli, server, page, errors } = await openApp({ ownProcess: true });
    await windowOf(page).shows(CALM);
    await cli.run('backup', 'calm.sqlite');
    await windowOf(page).type('Rms wind', '30');
    await windowOf(page).saved();
    await cli.run('library', 'delete', 'station', 'Cairo');
    await cli.run('backup', 'windy.sqlite');
    const { page: other } = await openPage(server.address);
    await windowOf(other).shows(WINDY);
    const { page: library } = await openPage(server.address);
    await showInLibrary(library, 'Ground stations', 'London');
    const cairo = library
      .getByRole('list', { name: 'Ground stations' })
      .getByRole('button', { name: 'Cairo' });

    async function expectAllToFollow(backup, outage, state) {
      await button(await restore(page, cli.path(backup)), 'Done').click();
      for (const each of [page, other]) await windowOf(each).shows(outage);
      await cairo.waitFor({ state });
    }
    await expectAllToFollow('calm.sqlite', CALM, 'visible');
    await expectAllToFollow('windy.sqlite', WINDY, 'detached');

    const refused = await restore(page, cli.write('notes.sqlite', 'Not a backup. '.repeat(100)));
    await refused.getByRole('alert').getByText('notes.sqlite is damaged, or is not a database').waitFor();
    await button(refused, 'Cancel').click();
    await expectAllToFollow('calm.sqlite', CALM, 'visible');
    expect(errors).toEqual([]);
  });

  test('a window follows a restored scenario that has the revision number of the open one', async () => {
    const { cli, page } = await openApp({ ownProcess: true });
    await windowOf(page).shows(CALM);
    await cli.run('backup', 'branch.sqlite');
    const { page: branch } = await openPage((await cli.serve('--db', 'branch.sqlite')).address);
    await windowOf(branch).type('Rms wind', '30');
    await windowOf(branch).saved();
    await windowOf(page).type('Rms wind', '25');
    await windowOf(page).saved();
    await cli.run('list', '--db', 'empty.sqlite');

    // Kept from polling, the window does not see the scenario go and come back.
    const { promise: restored, resolve } = Promise.withResolvers();
    await page.route(/\/api\//, (route) => restored.then(() => route.continue()));
    await page.waitForRequest(/\/api\//);
    await cli.run('restore', 'empty.sqlite');
    await cli.run('restore', 'branch.sqlite');
    resolve();
    await windowOf(page).shows(WINDY);
    expect(JSON.parse((await cli.run('list', '--json', '--search', 'Triple')).stdout)).toMatchObject([
      { revision: 2 },
    ]);
  });

  test.for([
    ['another', PAPER],
    ['the open', 'London to Paris'],
  ])('damage to %s scenario is told before any edit, until a restore', async ([, opened]) => {
    const { cli, page } = await openApp({ ownProcess: true });
    await windowOf(page).shows(CALM);
    await windowOf(page).open(opened);
    await cli.run('backup', 'good.sqlite');
    changeText(cli.databasePath, '"rainRateMmH":28', '"rainRateMmH":18');
    expect((await cli.run('backup', 'bad.sqlite')).stderr).toContain('is damaged');
    const notice = page.getByText('The workspace is damaged', { exact: true });
    await notice.waitFor();
    await expectAccessible(page);

    await button(page, 'Restore a backup…').click();
    await button(await restoreInOpenDialog(page, cli.path('good.sqlite')), 'Done').click();
    await notice.waitFor({ state: 'detached' });
  });

  test('a damaged workspace can be read, and an edit that it refused is kept by the restore', async () => {
    const cli = sandbox();
    await cli.run('import', projectPath('examples/route.json'));
    await cli.run('import', projectPath('examples/triple-hop.json'));
    await cli.run('backup', 'good.sqlite');
    const damaged = changeText(cli.databasePath, '"rainRateMmH":28', '"rainRateMmH":18');
    const { page } = await openApp({ cli, ownProcess: true });
    await windowOf(page).shows(CALM);
    await windowOf(page).type('Rms wind', '30');
    await page.getByRole('alert').getByText('is damaged, so nothing more is saved').first().waitFor();
    await expectAccessible(page);
    expect(readFileSync(cli.databasePath).equals(damaged)).toBe(true);

    await button(await restore(page, cli.path('good.sqlite')), 'Done').click();
    await windowOf(page).saved();
    await page.getByRole('alert').waitFor({ state: 'detached' });
    expect(JSON.stringify(await exported(cli, PAPER))).toContain('"windMps":30');
  });
});
