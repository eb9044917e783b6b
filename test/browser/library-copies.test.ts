import { expect, test } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { button, choose, exported, showInLibrary, stored } from '../support/library.ts';
import { windowOf } from '../support/window.ts';

async function openNewScenario(page) {
  await page.getByRole('list', { name: 'Saved scenarios' }).waitFor();
  await page.keyboard.press('Alt+Shift+N');
  const dialog = page.getByRole('dialog', { name: 'New scenario' });
  await dialog.getByText('2 platforms').waitFor();
  return dialog;
}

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
    await dialog.getByRole('combobox', { name: 'Platforms' }).fill('spain');
    await page.getByRole('option', { name: 'Central Spain' }).waitFor();
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    await dialog.getByText('Target met').waitFor();
    await dialog.getByLabel('Name').fill('Inland');
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'Inland' }).waitFor();
    const names = (await exported(cli, 'Inland')).nodes.map(({ name }) => name);
    expect(names).toEqual(['Valencia', 'Valencia HAP', 'Madrid HAP', '40.40° N, 3.70° W']);
  });

  test('an edit in the library is offered to a scenario, and changes it only when taken', async () => {
    const { page, cli } = await openApp();
    const panel = await showInLibrary(page, 'Optical terminals', '1 W, 20 cm aperture');
    await panel.getByLabel('Divergence', { exact: true }).fill('40');
    await panel.getByText('under the diffraction limit').waitFor();
    await expectAccessible(page);
    await panel.getByLabel('Beam radius').fill('0.03');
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
    await expect.poll(divergences, { timeout: 20_000 }).toEqual([40, 40]);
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
    await expect.poll(() => inputs.getByLabel('Rain rate').inputValue()).toBe('8');
    await inputs.getByLabel('Rain rate').fill('12');
    await link.getByText('Edited').waitFor();
    await choose(page, button(link, 'Library'), 'Save as a new library item');
    await page.getByRole('dialog').getByLabel('Name').fill('Steppe');
    await page.keyboard.press('Enter');
    await link.getByText('Steppe').waitFor();
    await inputs.getByLabel('Rain rate').fill('15');
    await choose(page, button(link, 'Library'), 'Save changes to the library');
    await link.getByText('Edited').waitFor({ state: 'hidden' });
    expect((await stored(cli, 'climate', 'Steppe')).document.rainRateMmH).toBe(15);
    expect((await stored(cli, 'climate', 'Desert')).document.rainRateMmH).toBe(8);
  });
});
