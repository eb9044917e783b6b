import { expect, test } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { button, choose, exported, showInLibrary, stored } from '../support/library.ts';
import { typeOver, windowOf } from '../support/window.ts';

async function openNewScenario(page) {
  await page.getByRole('list', { name: 'Saved scenarios' }).waitFor();
  await page.keyboard.press('Alt+Shift+N');
  const dialog = page.getByRole('dialog', { name: 'New scenario' });
  await dialog.getByText('2 platforms').waitFor();
  return dialog;
}

const focusedRole = (page) => page.evaluate(() => document.activeElement.getAttribute('role'));

describeInBrowser('scenarios made from the library', () => {
  test('a new scenario needs only Enter, and takes a pair and a typed position by keyboard', async () => {
    const { page, cli } = await openApp();
    await openNewScenario(page);
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'London to Amsterdam' }).waitFor();

    const dialog = await openNewScenario(page);
    for (const text of ['valen', '40.4 N, 3.7 W', 'channel']) {
      await page.keyboard.type(text);
      await page.keyboard.press('Tab');
    }
    await dialog.getByText(/Paris HAP is \d+ km from Valencia, below its horizon/).waitFor();
    await dialog.getByRole('combobox', { name: 'Platforms' }).focus();
    await page.keyboard.type('spain');
    await page.getByRole('option', { name: 'Central Spain' }).waitFor();
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await dialog.getByText('Target met').waitFor();
    await dialog.getByLabel('Name').pressSequentially('Inland');
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'Inland' }).waitFor();
    const names = (await exported(cli, 'Inland')).nodes.map(({ name }) => name);
    expect(names).toEqual(['Valencia', 'Valencia HAP', 'Madrid HAP', 'Madrid']);
  });

  test('a new scenario previews the text as it stands, and Create stays where it is', async () => {
    const { page } = await openApp();
    const dialog = await openNewScenario(page);
    const preview = dialog.getByRole('status', { name: 'Preview' });
    const place = await button(dialog, 'Create').boundingBox();
    await dialog.getByRole('combobox', { name: 'To', exact: true }).focus();
    await page.keyboard.type('Nowhere');
    await preview.getByText('no town, is named "Nowhere"').waitFor();
    await page.keyboard.press('Escape');
    await preview.getByText('2 platforms').waitFor();

    await page.keyboard.press('ControlOrMeta+A');
    await page.keyboard.type('48.2, 16.4');
    await page.getByRole('option', { name: /^Vienna Position/ }).waitFor();
    await preview.getByText('London and Vienna').waitFor();
    expect(await button(dialog, 'Create').boundingBox()).toEqual(place);
    await page.mouse.click(place.x + 5, place.y + 5);
    await page.getByRole('heading', { name: 'London to Vienna' }).waitFor();
    await expect.poll(() => focusedRole(page)).toBe('tab');
  });

  test('Update all keeps the scenario’s own values, asks where both changed, and is undone from elsewhere', async () => {
    const { page, cli } = await openApp();
    const app = windowOf(page);
    await openNewScenario(page);
    await page.keyboard.press('Enter');
    await app.title('London to Amsterdam').waitFor();
    await app.select(/^Amsterdam/);
    await app.type('Dish diameter', '2.4');
    await app.type('Rain rate', '40');
    const panel = await showInLibrary(page, 'Ground stations', 'Amsterdam');
    await typeOver(panel.getByLabel('Latitude'), '52.4676');
    await typeOver(panel.getByLabel('Rain rate', { exact: true }), '30');
    await panel.getByText('Saved', { exact: true }).waitFor();

    await app.open('London to Amsterdam');
    await button(page, 'Review updates…').click();
    const dialog = page.getByRole('dialog', { name: 'Updates from the library' });
    await dialog.getByText('Updating moves Amsterdam by 11.1 km.').waitFor();
    await dialog.getByText('1 input needs your choice.').waitFor();
    expect(await button(dialog, 'Update all').isDisabled()).toBe(true);
    await dialog.getByRole('radio', { name: 'Library’s: 30' }).check();
    await expectAccessible(page);
    await button(dialog, 'Update all').click();
    await page.getByText('This moved Amsterdam by 11.1 km.').hover();
    await expect.poll(() => focusedRole(page)).toBe('tab');
    const amsterdam = async () => {
      const { position, radio, climate } = (await exported(cli, 'London to Amsterdam')).nodes.at(-1);
      return [position.latitudeDeg, radio.dishDiameterM, climate.rainRateMmH];
    };
    await expect.poll(amsterdam).toEqual([52.4676, 2.4, 30]);

    await app.type('Dish diameter', '3');
    await app.list.getByRole('button', { name: /^London to Paris/ }).press('Enter');
    await app.title('London to Paris').waitFor();
    await button(page.getByRole('status'), 'Undo').click();
    await page.getByText('Undone in “London to Amsterdam”.').waitFor();
    expect(await amsterdam()).toEqual([52.3676, 3, 40]);
  });

  test('an edit in the library is offered to a scenario, and changes it only when taken', async () => {
    const { page, cli } = await openApp();
    const panel = await showInLibrary(page, 'Optical terminals', '1 W, 20 cm aperture');
    await typeOver(panel.getByLabel('Divergence', { exact: true }), '40');
    await panel.getByText('under the diffraction limit').waitFor();
    await expectAccessible(page);
    await typeOver(panel.getByLabel('Beam radius'), '0.03');
    await panel.getByText('Saved', { exact: true }).waitFor();

    const divergences = async () =>
      (await exported(cli, 'London to Paris')).nodes.flatMap(({ optical }) => optical?.divergenceUrad ?? []);
    await button(page, /^London to Paris/).click();
    await button(page, 'Review updates…').click();
    await page.getByRole('row', { name: 'Divergence (µrad) 80 40' }).first().waitFor();
    const effect = page.getByRole('row', { name: /^With all updates/ });
    const promised = await effect.getByText(/^\d\.\d+e-\d+$/).innerText();
    await expectAccessible(page);
    expect(await divergences()).toEqual([80, 80]);
    await button(page, 'Update all').click();
    await windowOf(page).shows(promised);
    await expect.poll(divergences).toEqual([40, 40]);
    await page.keyboard.press('Control+Z');
    await button(page, 'Review updates…').waitFor();
  });

  test('a part of a scenario is replaced from the library and saved to it', async () => {
    const { page, cli } = await openApp();
    await button(page, /^London to Paris/).click();
    const inputs = page.getByRole('complementary', { name: 'Inputs' });
    await button(inputs, 'Paris').click();
    const link = inputs.getByRole('group', { name: 'Library link of Paris: ground climate' });
    await choose(page, button(link, 'Library'), 'Replace from the library');
    await page.getByRole('dialog').getByRole('button', { name: 'Desert' }).click();
    await expect.poll(() => inputs.getByLabel('Rain rate', { exact: true }).inputValue()).toBe('8');
    await typeOver(inputs.getByLabel('Rain rate', { exact: true }), '12');
    await link.getByText('Edited').waitFor();
    await choose(page, button(link, 'Library'), 'Save as a new library item');
    await page.getByRole('dialog').getByLabel('Name').selectText();
    await page.keyboard.type('Steppe');
    await page.keyboard.press('Enter');
    await link.getByText('Steppe').waitFor();
    await typeOver(inputs.getByLabel('Rain rate', { exact: true }), '15');
    await choose(page, button(link, 'Library'), 'Save changes to the library');
    await link.getByText('Edited').waitFor({ state: 'hidden' });
    expect((await stored(cli, 'climate', 'Steppe')).document.rainRateMmH).toBe(15);
    expect((await stored(cli, 'climate', 'Desert')).document.rainRateMmH).toBe(8);

    await button(page.getByRole('status'), 'Undo').click();
    await link.getByText('Edited').waitFor();
    expect(await inputs.getByLabel('Rain rate', { exact: true }).inputValue()).toBe('15');
    expect(await button(page, 'Review updates…').count()).toBe(0);
  });
});
