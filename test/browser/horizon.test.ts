import { gzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { button, exported, showInLibrary, stored } from '../support/library.ts';
import { londonUnderCliff } from '../support/terrain.ts';
import { dropFile, typeOver, windowOf } from '../support/window.ts';

const TILE = gzipSync(londonUnderCliff());

describeInBrowser('a station’s horizon', () => {
  test('comes from a dropped tile with its height, as one step to undo', async () => {
    const { page, cli } = await openApp();
    const { open, verdict, saved } = windowOf(page);
    const position = async () => (await exported(cli, 'London to Paris')).nodes[0].position;
    const dialog = page.getByRole('dialog', { name: 'Horizon of London from terrain' });
    await open('London to Paris');
    const before = await position();

    await dropFile(page, 'N51W001.hgt.gz', TILE);
    await dialog.waitFor();
    await dropFile(page, 'notes.txt', new TextEncoder().encode('Ask about the mast'));
    await dialog.getByText(/notes\.txt: This is not a terrain tile/).waitFor();
    await button(dialog, 'Leave out notes.txt').click();
    await typeOver(dialog.getByLabel('Antenna above ground'), '15', null);
    await dialog.getByText(/Its height becomes 115 m/).waitFor();
    await expectAccessible(page);
    await button(dialog, 'Use this horizon').click();
    await verdict.getByText(/a ridge in the way/).waitFor();
    await saved();
    expect(await position()).toMatchObject({ heightM: 115, horizon: { terrain: { basis: 'N51W001' } } });

    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(position).toEqual(before);
  });

  test('is folded away until it is typed, and a library station holds one too', async () => {
    const { page, cli } = await openApp();
    const { open, select, inputs } = windowOf(page);
    const dialog = page.getByRole('dialog');
    const pairs = dialog.getByLabel('Azimuth, elevation');
    await open('London to Paris');
    await select(/^London(?! →)/);
    expect(await button(inputs, 'Horizon').getAttribute('aria-expanded')).toBe('false');
    await button(inputs, 'Horizon').click();
    await button(inputs, 'Type a mask…').click();
    await pairs.pressSequentially('0, 3\n90');
    await dialog.getByText(/line 2: "90" is not a pair/).waitFor();
    expect(await button(dialog, 'Use this mask').isDisabled()).toBe(true);
    await pairs.pressSequentially(', 12.5');
    await button(dialog, 'Use this mask').click();
    await inputs.getByText('Typed: 2 points, up to 12.5° at 90°.').waitFor();
    await expectAccessible(page);
    await button(inputs, 'Remove the mask').click();
    await inputs.getByText(/There is no mask/).waitFor();

    const panel = await showInLibrary(page, 'Ground stations', /^London/);
    await dropFile(page, 'N51W001.hgt.gz', TILE);
    await button(dialog, 'Use this horizon').click();
    await panel.getByText(/^From N51W001/).waitFor();
    await expect
      .poll(async () => (await stored(cli, 'station', 'London')).document.position.heightM)
      .toBe(102);
  });
});
