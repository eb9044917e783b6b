import { expect, test } from 'vitest';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { button, choose, exported, showInLibrary, stored } from '../support/library.ts';
import { typeOver } from '../support/window.ts';

describeInBrowser('the library in the window', () => {
  test('an item is made, used, deleted and brought back, and an edit outlives the window', async () => {
    const { page, cli } = await openApp();
    await button(page, /^London to Paris/).click();
    await page.getByRole('heading', { name: 'London to Paris' }).waitFor();
    const panel = await showInLibrary(page, 'Ground stations', 'Cairo');
    await button(page, 'New ground station…').click();
    await typeOver(page.getByRole('dialog').getByLabel('Name'), '<b>Croydon</b>');
    await page.keyboard.press('Enter');
    await panel.getByRole('heading', { name: '<b>Croydon</b>' }).waitFor();
    await typeOver(panel.getByLabel('Latitude'), '51°22′30″N');
    await choose(page, button(panel, 'Use in this scenario'), 'In place of London');
    const firstNode = async () => (await exported(cli, 'London to Paris')).nodes[0];
    await expect
      .poll(firstNode, { timeout: 20_000 })
      .toMatchObject({ id: 'groundA', name: '<b>Croydon</b>', position: { latitudeDeg: 51.375 } });

    await showInLibrary(page, 'Ground stations', 'Croydon');
    await choose(page, button(panel, 'Item actions'), 'Delete');
    await page.getByRole('tab', { name: 'Ground stations (13)' }).waitFor();
    await button(page, 'Undo').click();
    await panel.getByRole('heading', { name: '<b>Croydon</b>' }).waitFor();
    await typeOver(panel.getByLabel('Height', { exact: true }), '77');
    await page.goto('about:blank');
    const height = async () => (await stored(cli, 'station', '<b>Croydon</b>')).document.position.heightM;
    await expect.poll(height, { timeout: 20_000 }).toBe(77);
  });
});
