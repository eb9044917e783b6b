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
    await panel.getByRole('heading', { name: '<b>Croydon</b>' }).waitFor();
    await typeOver(panel.getByLabel('Latitude'), '51°22′30″N');
    await choose(page, button(panel, 'Use in this scenario'), 'In place of London');
    const firstNode = async () => (await exported(cli, 'London to Paris')).nodes[0];
    await expect
      .poll(firstNode)
      .toMatchObject({ id: 'groundA', name: '<b>Croydon</b>', position: { latitudeDeg: 51.375 } });

    await showInLibrary(page, 'Ground stations', 'Croydon');
    await choose(page, button(panel, 'Item actions'), 'Delete');
    await page.getByRole('tab', { name: 'Ground stations (13)' }).waitFor();
    await button(page, 'Undo').click();
    await panel.getByRole('heading', { name: '<b>Croydon</b>' }).waitFor();
    await typeOver(panel.getByLabel('Height', { exact: true }), '77');
    await page.goto('about:blank');
    const height = async () => (await stored(cli, 'station', '<b>Croydon</b>')).document.position.heightM;
    await expect.poll(height).toBe(77);
  });

  test('an item keeps a clash as unfinished, has its own undo, and has the keys while it is in front', async () => {
    const { page, cli } = await openApp();
    const name = '1 W, 20 cm aperture (illustrative)';
    const panel = await showInLibrary(page, 'Optical terminals', name);
    const field = (label) => panel.getByLabel(label, { exact: true });
    await typeOver(field('Divergence'), '10');
    await typeOver(field('Laser power'), '100 mW');
    await typeOver(field('Wavelength'), '155000', 'Tab');
    await field('Wavelength').press('Control+z');
    await panel.getByText('Saved, unfinished').waitFor();
    const values = async () => (await stored(cli, 'optical', name)).document;
    expect(await values()).toMatchObject({ divergenceUrad: 10, laserPowerDbm: 20, wavelengthNm: 1550 });
    await button(panel, 'Use in this scenario').click();
    await page.getByRole('menuitem', { name: 'Mend the values that clash first' }).waitFor();
    await page.keyboard.press('Escape');

    await page.getByRole('tab', { name: 'Ground stations' }).click();
    await panel.getByLabel('Latitude').waitFor();
    await page.keyboard.press('Control+l');
    await showInLibrary(page, 'Optical terminals', name);
    for (const key of ['Control+z', 'Control+z']) await page.keyboard.press(key);
    await panel.getByText('Saved', { exact: true }).waitFor();
    expect(await values()).toMatchObject({ divergenceUrad: 80, laserPowerDbm: 30 });

    const scenarios = (await cli.run('list')).stdout;
    await page.keyboard.press('F2');
    await page.getByRole('dialog', { name: 'Rename optical terminal' }).waitFor();
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await page.keyboard.press('Control+Shift+Backspace');
    await page.getByText(`Deleted “${name}”`).waitFor();
    expect((await cli.run('list')).stdout).toBe(scenarios);
  });
});
