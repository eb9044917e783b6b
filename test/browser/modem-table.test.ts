import { expect, test } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { button, choose, exported, showInLibrary } from '../support/library.ts';
import { typeOver, windowOf } from '../support/window.ts';

describeInBrowser('a modem table in the window', () => {
  test('is pasted, mended, undone, saved in the library and updated from there', async () => {
    const { page, cli } = await openApp();
    const { open, chain, field, inputs } = windowOf(page);
    const hop = async () => (await exported(cli, 'London to Paris')).hops[0];
    const dialog = page.getByRole('dialog');
    const rows = dialog.getByLabel('Rows, under a header');
    const chosen = () => field('Modem').getAttribute('title');
    await open('London to Paris');
    await chain
      .getByRole('button', { name: /London → / })
      .first()
      .click();

    await field('Modem').selectOption('A table of your own');
    await button(dialog, 'Cancel').click();
    await expect.poll(chosen).toBe('DVB-S2, adaptive');

    await field('Modem').selectOption('A table of your own');
    await rows.fill('Name\tbit/symbol\tEs/N0\n<b>Low</b>\t1\t3\nHigh\t3\t');
    await dialog.getByText(/row 3, column "Es\/N0": The cell is empty/).waitFor();
    expect(await button(dialog, 'Use this table').isDisabled()).toBe(true);
    await rows.pressSequentially('12');
    await dialog.getByRole('cell', { name: '<b>Low</b>' }).waitFor();
    await expectAccessible(page);
    await typeOver(dialog.getByLabel('Roll-off'), '25 %', null);
    await button(dialog, 'Use this table').click();
    await inputs.getByText('2 MODCODs, 1 to 3 bit/symbol, roll-off 0.25').waitFor();
    await page.keyboard.press('Control+z');
    await expect.poll(chosen).toBe('DVB-S2, adaptive');
    await page.keyboard.press('Control+Shift+z');

    const table = inputs.getByRole('group', { name: 'Modem table', exact: true });
    await choose(page, button(table, 'Library'), 'Save as a new library item…');
    await typeOver(dialog.getByLabel('Name'), 'Acme');
    await table.getByText('Acme').waitFor();
    const panel = await showInLibrary(page, 'Modems', 'Acme');
    await button(panel, 'Edit rows…').click();
    await rows.fill((await rows.inputValue()).replace('12', '11.5'));
    await dialog.getByRole('cell', { name: '11.5' }).waitFor();
    await button(dialog, 'Save').click();
    await panel.getByRole('cell', { name: '11.5' }).waitFor();
    await page.keyboard.press('Control+l');
    await button(table, 'Update').click();
    const modcods = [{ name: '<b>Low</b>' }, { name: 'High', bitsPerSymbol: 3, esn0Db: 11.5 }];
    await expect
      .poll(hop)
      .toMatchObject({ modem: 'table', modemTable: { name: 'Acme', rollOff: 0.25, modcods } });
  });
});
