import { expect, test } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { projectPath, sandbox } from '../support/cli.ts';
import { button, choose, exported, showInLibrary, stored } from '../support/library.ts';
import { heldMessage, typeOver, windowOf } from '../support/window.ts';

const ROUTE = 'London to Paris';
const SOON = { timeout: 30_000 };

async function openStation(name = ROUTE, cli = sandbox()) {
  const { page } = await openApp({ cli });
  const app = windowOf(page);
  await app.open(name);
  await app.chain.getByRole('button').first().click();
  return {
    page,
    app,
    shown: (label) => expect.poll(async () => Number(await app.field(label).inputValue()), SOON),
    mark: (label, source) => button(app.inputs, new RegExp(`^Source of ${label}: ${source}`)),
    station: async () => (await app.saved(), (await exported(cli, name)).nodes[0]),
  };
}

/** Keeps the Planner's look-ups from the window until the result is called. */
async function holdLookUps(page) {
  const { promise, resolve } = Promise.withResolvers();
  await page.route('**/api/call*', async (route) => {
    if (route.request().postData().includes('settleStations')) await promise;
    await route.continue();
  });
  return resolve;
}

describeInBrowser('a station that is moved', () => {
  test('is looked up within the same step to undo, and can be redone', async () => {
    const { page, app, shown, station } = await openStation();
    const before = await station();
    // In the Sahara, due south of London.
    await app.type('Latitude', '27');
    await shown('Mean temperature').toBeGreaterThan(18);
    const after = await station();
    await shown('Rain rate').toBe(after.climate.rainRateMmH);
    expect(await app.field('Name').inputValue()).toBe(after.name);
    expect(after.name).not.toBe('London');

    await page.keyboard.press('Control+z');
    await shown('Latitude').toBe(before.position.latitudeDeg);
    expect(await station()).toEqual(before);
    expect(await button(page, /^Undo/).isDisabled()).toBe(true);
    await page.keyboard.press('Control+Shift+z');
    await shown('Latitude').toBe(27);
    expect(await station()).toEqual(after);
  });

  test('is stored looked up before the window hears, and a late answer spoils no typing', async () => {
    const { page, app, shown, mark, station } = await openStation();
    const release = await holdLookUps(page);
    await app.type('Latitude', '27');
    expect((await station()).climate.temperatureC).toBeGreaterThan(18);
    await mark('height', 'Being looked up').waitFor();
    await app.type('Rain rate', '7');
    await app.type('Longitude', '2', 'Tab');
    release();
    await shown('Mean temperature').toBeGreaterThan(18);
    await page.keyboard.type('321\n');
    await mark('height', 'Entered').waitFor();
    await mark('mean temperature', 'Estimated').waitFor();
    const { position, climate } = await station();
    expect([position.longitudeDeg, position.heightM, climate.rainRateMmH]).toEqual([2, 321, 7]);
    expect(climate.sources.temperatureC.at).toEqual([27, 2, 321]);
  });

  test('keeps an old scenario’s values, says so once, and looks them up at a click', async () => {
    const cli = sandbox();
    const name = (await cli.run('import', projectPath('test/fixtures/released/weak.json'))).stdout.trim();
    const { page, app, shown, mark, station } = await openStation(name, cli);
    const before = await station();
    await mark('rain rate', 'Estimated from rain zone A').waitFor();
    await app.type('Latitude', '-1.2864');
    const message = await heldMessage(page, 'still has the height and climate of its old place');
    await app.type('Longitude', '36.8172');
    expect((await station()).climate).toEqual(before.climate);
    expect(await message.count()).toBe(1);
    await button(message, 'Look them up').click();
    await shown('Height').toBeGreaterThan(1600);
    await mark('rain rate', 'Estimated from the position').waitFor();
  });

  test('follows in the library too', async () => {
    const { cli, page } = await openApp();
    const panel = await showInLibrary(page, 'Ground stations', /^London/);
    const name = await panel.getByRole('heading', { level: 2 }).textContent();
    const temperature = panel.getByLabel('Mean temperature', { exact: true });
    await typeOver(panel.getByLabel('Latitude', { exact: true }), '27');
    await expect.poll(async () => Number(await temperature.inputValue()), SOON).toBeGreaterThan(18);
    await choose(page, button(panel, /^Source of mean temperature: Estimated/), 'Keep this value as entered');
    await button(panel, /^Source of mean temperature: Entered/).waitFor();
    await windowOf(page).saved();
    const { climate } = (await stored(cli, 'station', name)).document;
    expect(climate.temperatureC).toBe(Number(await temperature.inputValue()));
    expect(climate.sources.temperatureC).toBeUndefined();
  });
});

describeInBrowser('sources', () => {
  test('show at a field: typing even the same number enters it, and the mark looks it up again', async () => {
    const { page, app, shown, mark } = await openStation();
    await mark('height', 'Estimated from the height of London; likely -25 to 75 m').waitFor();
    await app.type('Height', '25');
    await mark('height', 'Entered').waitFor();
    await app.type('Height', '90');
    await mark('height', 'Entered').press('Enter');
    await expectAccessible(page);
    await page.getByRole('menuitem', { name: 'Look it up from the position' }).press('Enter');
    await shown('Height').toBe(25);
  });

  test('show beside the verdict, which is amber when in doubt and keeps its height', async () => {
    const { page, app } = await openStation();
    const tone = () => button(app.verdict, /^Target/).getAttribute('data-tone');
    await button(app.verdict, /^Target/).click();
    for (const width of [1024, 1280]) {
      await page.setViewportSize({ width, height: 720 });
      await app.type('Target outage', '1e-3');
      await button(app.verdict, /holds$/).waitFor();
      const { height } = await app.verdict.boundingBox();
      await expect.poll(tone, SOON).toBe('good');
      await app.type('Target outage', '1.5e-4');
      await button(app.verdict, /in doubt$/).waitFor();
      await expect.poll(tone, SOON).toBe('warning');
      expect((await app.verdict.boundingBox()).height).toBe(height);
    }

    await button(app.list, /^London to Paris.*Met, but in doubt/).waitFor();
    await button(app.verdict, /in doubt$/).click();
    const dialog = page.getByRole('dialog', { name: 'Sources and estimates' });
    await dialog.getByRole('row', { name: /Heaviest likely.*Target missed/ }).waitFor();
    await dialog.getByRole('row', { name: /Height.*Estimated.*the height of Paris/ }).waitFor();
    await expectAccessible(page);
    await button(dialog, 'Enter values for Paris').click();
    await app.field('Rain rate').and(page.locator(':focus')).waitFor();
    await page.keyboard.type('31\n');
    await expect
      .poll(() => button(app.verdict, /^Estimate/).getAttribute('title'), SOON)
      .toContain('The rain rate at London is estimated.');
  });
});
