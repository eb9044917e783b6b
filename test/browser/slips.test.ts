import { expect, test } from 'vitest';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { button, exported } from '../support/library.ts';
import { typeOver, windowOf } from '../support/window.ts';

const ROUTE = 'London to Paris';

async function onRoute() {
  const { cli, page } = await openApp();
  const app = windowOf(page);
  await app.open(ROUTE);
  const names = async () => (await cli.run('list')).stdout.trim().split('\n');
  return { cli, page, app, names };
}

describeInBrowser('slips of the hand', () => {
  test('a double click, or a key held down, acts once', async () => {
    const { cli, page, app, names } = await onRoute();
    await button(app.inputs, 'Show the upper air').click();
    await button(app.inputs, 'Remove Light winds').dblclick();
    await app.saved();
    expect((await exported(cli, ROUTE)).upperAir.states).toHaveLength(2);

    await button(page, 'Duplicate').dblclick();
    await app.title(`${ROUTE} (2)`).waitFor();
    for (const key of ['Control', 'Shift', 'Backspace']) await page.keyboard.down(key);
    await page.getByText(`Deleted “${ROUTE} (2)”.`).waitFor();
    for (let repeat = 0; repeat < 5; repeat++) await page.keyboard.down('Backspace');
    for (const key of ['Control', 'Shift', 'Backspace']) await page.keyboard.up(key);
    await app.open(ROUTE);
    expect(await names()).toHaveLength(5);
  });

  test('half a name is not stored, notes outlast Escape, and an error does not make a click miss', async () => {
    const { cli, page, app, names } = await onRoute();
    await app.type('Name', 'Half typ', 'Control+z');
    expect(await app.field('Name').inputValue()).toBe(ROUTE);
    await app.type('Notes', 'A paragraph', 'Escape');
    await app.select(/^HAP A → HAP B/);

    const { x, y } = await button(app.inputs, 'Insert a platform').boundingBox();
    await page.mouse.move(x + 20, y + 5);
    await app.type('Data rate', 'x', null);
    await page.mouse.down();
    await page.mouse.up();
    await app.chain.getByRole('button', { name: 'HAP C', exact: true }).waitFor();
    await app.saved();
    expect(await names()).toContain(ROUTE);
    expect((await exported(cli, ROUTE)).notes).toBe('A paragraph');
  });

  test('a station stays put after a click that slips, or a drag that is cancelled', async () => {
    const { cli, page, app } = await onRoute();
    const before = await exported(cli, ROUTE);
    await page.getByRole('tab', { name: 'Route' }).click();
    for (const pixels of [5, 40]) {
      const paris = page.getByRole('button', { name: 'Paris, ground station' });
      await paris.hover();
      const { x, y, width, height } = await paris.boundingBox();
      await page.mouse.down();
      await page.mouse.move(x + width / 2 + pixels, y + height / 2, { steps: 3 });
      const isMoved = (await app.field('Longitude').inputValue()) !== '2.3522';
      expect(isMoved).toBe(pixels === 40);
      await page.keyboard.press('Escape');
      await page.mouse.up();
    }
    await app.saved();
    expect(await exported(cli, ROUTE)).toEqual(before);
  });

  test('a sweep’s dialog names a refused input, and will not run on one', async () => {
    const { page, app } = await onRoute();
    await app.select('Paris');
    await app.type('Dish diameter', '120', 'Tab');
    await page.getByRole('tab', { name: 'Sweep' }).click();
    const dialog = page.getByRole('dialog');
    const newSweep = page.getByRole('button', { name: /^New sweep/ }).first();
    await newSweep.click();
    await dialog.getByText('An input has been refused: Dish diameter.').waitFor();
    expect(await button(dialog, 'Run').isDisabled()).toBe(true);
    await button(dialog, 'Cancel').click();
    await app.field('Dish diameter').press('Escape');

    await newSweep.click();
    expect(await button(dialog, 'Run').isDisabled()).toBe(false);
    await typeOver(dialog.getByLabel(/^From/), 'abc', 'Tab');
    expect(await button(dialog, 'Run').isDisabled()).toBe(true);
  });
});
