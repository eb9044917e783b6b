import { expect, test } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { button, choose, exported, showInLibrary, stored } from '../support/library.ts';
import { download, typeOver, windowOf } from '../support/window.ts';

describeInBrowser('places by name', () => {
  test('a new scenario takes a namesake by keyboard, and the last of two answers that cross', async () => {
    const { page, cli } = await openApp();
    await windowOf(page).list.waitFor();
    await page.keyboard.press('Alt+Shift+N');
    const dialog = page.getByRole('dialog', { name: 'New scenario' });
    await dialog.getByText('2 platforms').waitFor();
    await page.keyboard.type('CORDOBA');
    await page.getByRole('option', { name: /^Córdoba Argentina/, selected: true }).waitFor();
    await page.getByRole('option', { name: /^Córdoba Spain/ }).waitFor();
    await expectAccessible(page);
    await page.keyboard.press('ArrowDown');
    await page.getByRole('option', { name: /^Córdoba Spain/, selected: true }).waitFor();
    await page.keyboard.press('Tab');

    const late = Promise.withResolvers();
    await page.route('**/*', async (route) => {
      if (route.request().postData()?.includes('"Sev"')) await late.promise;
      await route.continue();
    });
    await page.keyboard.type('Sevill');
    const seville = page.getByRole('option', { name: /^Sevilla Spain/, selected: true });
    await seville.waitFor();
    late.resolve();
    await dialog.getByRole('status', { name: 'Preview' }).and(page.locator('[aria-busy=false]')).waitFor();
    expect(await page.getByRole('option', { name: /^Sevastopol/ }).count()).toBe(0);
    expect(await dialog.getByText(/^Estimated: height \d+ m, rain rate [\d.]+ mm\/h$/).count()).toBe(2);
    await page.keyboard.press('Enter');
    await seville.waitFor({ state: 'detached' });
    await page.keyboard.press('Enter');
    await windowOf(page).title('Córdoba to Sevilla').waitFor();
    expect((await exported(cli, 'Córdoba to Sevilla')).nodes[0].position.latitudeDeg).toBeCloseTo(37.89, 2);
  });

  test('a station moves to a town in one step to undo, and keeps a name that the user gave it', async () => {
    const { page, cli } = await openApp();
    const app = windowOf(page);
    async function moveTo(text) {
      await button(page, 'Move to…').click();
      await typeOver(page.getByRole('combobox', { name: 'Place' }), text);
    }
    const station = async () => (await exported(cli, 'London to Paris')).nodes[0];
    await app.open('London to Paris');
    await app.select('London');
    await moveTo('Oxfrod');
    await page
      .getByRole('alert')
      .getByText('No town is named "Oxfrod". Did you mean "Oxford, GB"?')
      .waitFor();
    await expectAccessible(page);
    await typeOver(page.getByRole('combobox', { name: 'Place' }), 'oxford');
    await expect
      .poll(station)
      .toMatchObject({ name: 'Oxford', position: { latitudeDeg: 51.75222, heightM: 72 } });
    await page.keyboard.press('Control+z');
    await expect.poll(station).toMatchObject({ name: 'London', position: { latitudeDeg: 51.5074 } });

    await app.type('Name', 'Head office');
    await moveTo('reading');
    await expect.poll(station).toMatchObject({ name: 'Head office', position: { latitudeDeg: 51.45625 } });

    await showInLibrary(page, 'Ground stations', 'Cairo');
    await moveTo('dhaka');
    await page.getByText('renamed it “Dhaka”').hover();
    expect((await stored(cli, 'station', 'Dhaka')).document.position.latitudeDeg).toBe(23.7104);
    await button(page.getByRole('status'), 'Undo').click();
    await page.getByRole('heading', { name: 'Cairo (example)' }).waitFor();
    expect((await stored(cli, 'station', 'Cairo')).document.position.latitudeDeg).toBe(30.0444);
  });

  test('the map goes to a place and shows its towns, and asks for none on an edit', async () => {
    const { page } = await openApp();
    const app = windowOf(page);
    await app.open('London to Paris');
    await page.getByRole('tab', { name: 'Route' }).click();
    await button(page, 'Find a place').click();
    await typeOver(page.getByRole('combobox', { name: 'Place' }), 'nairobi');
    await page
      .getByRole('note', { name: 'Place on the map' })
      .getByText(/^1\.28\d+° S, 36\.81\d+° E$/)
      .waitFor();
    const { bytes } = await download(page, () =>
      choose(page, button(page, 'Save the route or its drawings'), 'Save map as SVG'),
    );
    expect(String(bytes)).toMatch(/>Nairobi<.*>Kikuyu<.*GeoNames \(CC BY 4\.0\)/s);

    const calls = [];
    page.on('request', (request) => calls.push(request.postData() ?? ''));
    await app.select(/^Paris/);
    await app.type('Dish diameter', '2');
    await app.saved();
    expect(calls.filter((call) => call.includes('mapTowns'))).toEqual([]);
  });
});
