import { expect, test } from 'vitest';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { sandbox } from '../support/cli.ts';
import { standInZip } from '../support/itu-maps.ts';
import { dropFile, heldMessage, windowOf } from '../support/window.ts';

async function openRoute() {
  const cli = sandbox();
  const { stdout } = await cli.run('new', '--from', '51.5, -0.14', '--to', '41.9, 12.49');
  await cli.run('import', cli.write('route.json', JSON.stringify({ ...JSON.parse(stdout), name: 'Route' })));
  const { page, context } = await openApp({ cli });
  await windowOf(page).open('Route');
  const source = async (name = 'Route') =>
    JSON.parse((await cli.run('export', name)).stdout).nodes[0].climate.sources.rainHeightKm.source;
  return { cli, page, context, source, notice: page.getByText(/can replace \d+ estimates in this scenario/) };
}

describeInBrowser('ITU’s maps in the window', () => {
  test('a dropped zip is added, a bad one refused, and the chosen scenarios are updated and put back', async () => {
    const { page, context, source, notice } = await openRoute();
    const dialog = page.getByRole('dialog', { name: 'ITU maps' });
    await dropFile(page, 'download.zip', standInZip('P.839'));
    await dialog.getByText('Added ITU-R P.839-4 (rain height) from h0.txt in download.zip').waitFor();
    await dropFile(page, 'Readme.docx', new Uint8Array([1, 2, 3]));
    await dialog.getByRole('alert').getByText('Readme.docx: This is none of ITU’s maps').waitFor();
    expect(await source()).toBe('estimated');

    // The request is answered here, and never leaves the browser.
    await context.route('https://www.itu.int/**', (route) => route.fulfill({ body: '' }));
    const [opened] = await Promise.all([
      context.waitForEvent('page'),
      dialog.getByRole('link').first().click(),
    ]);
    await opened.waitForURL('https://www.itu.int/rec/R-REC-P.837');
    await opened.close();

    await dialog.getByRole('button', { name: 'Review updates…' }).click();
    const review = page.getByRole('dialog', { name: 'Update from ITU’s maps' });
    await review.getByRole('button', { name: 'Route', exact: true }).click();
    await review
      .getByRole('table', { name: 'Changes to Route' })
      .getByText('2.45', { exact: true })
      .waitFor();
    await review.getByRole('checkbox', { name: 'Update London to Paris', exact: true }).uncheck();
    await review.getByRole('button', { name: 'Update', exact: true }).click();
    const message = await heldMessage(page, /^\s*Updated .* library stations/);
    expect([await source(), await source('London to Paris')]).toEqual(['mapped', 'estimated']);
    await notice.waitFor({ state: 'detached' });
    await message.getByRole('button', { name: 'Undo' }).click();
    await notice.waitFor();
    expect(await source()).toBe('estimated');

    await dialog.getByRole('button', { name: 'Remove ITU-R P.839' }).click();
    await notice.waitFor({ state: 'detached' });
    await expect.poll(() => dialog.getByText('Not added').count()).toBe(4);
  });

  test('a map added elsewhere is offered to the open scenario, as one step to undo, until it is dismissed', async () => {
    const { cli, page, source, notice } = await openRoute();
    await cli.run('maps', 'add', cli.write('p839.zip', standInZip('P.839')));
    await page.getByRole('button', { name: 'Review mapped values…' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Update', exact: true }).click();
    await expect.poll(() => source()).toBe('mapped');
    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(() => source()).toBe('estimated');

    await page.getByRole('button', { name: 'Keep the estimates' }).click();
    await notice.waitFor({ state: 'detached' });
    await page.reload();
    await windowOf(page).open('London to Paris');
    await notice.waitFor();
    await windowOf(page).open('Route');
    expect(await notice.count()).toBe(0);
    await cli.run('maps', 'add', cli.write('p1510.zip', standInZip('P.1510')));
    await notice.waitFor();
  });
});
