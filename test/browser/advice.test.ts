import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { exported } from '../support/library.ts';
import { typeOver, windowOf } from '../support/window.ts';

describeInBrowser('limits on advice', () => {
  it('are entered in a dialog, saved with the scenario, obeyed and undone', async () => {
    const { cli, page } = await openApp();
    const shell = windowOf(page);
    const region = (name) => page.getByRole('region', { name, exact: true });
    const dialog = page.getByRole('dialog', { name: 'Limits on advice' });
    const dual = region('Changes that meet the target').getByRole('button', { name: /Dual circular/ });

    await shell.open('London to Paris');
    await shell.type('Required rate', '1500');
    await page.getByRole('tab', { name: 'Solve' }).click();
    await dual.waitFor();
    await page.getByRole('button', { name: 'Limits…' }).click();
    await typeOver(dialog.getByLabel('Platforms: Dish diameter, at most'), '40 cm');
    const least = dialog.getByLabel('Platforms: Dish diameter, at least');
    await typeOver(least, '0.7');
    await dialog.getByText('The least, 0.7, is over the most, 0.4.').waitFor();
    await least.press('Escape');
    await dialog.getByLabel('Radio hops: Polarisation, locked').check();
    await expectAccessible(page);
    await dialog.getByRole('button', { name: 'Done' }).click();

    await region('Changes that a limit bars').getByText('Your lock on polarisation').waitFor();
    expect(await dual.count()).toBe(0);
    await shell.saved();
    expect((await exported(cli, 'London to Paris')).limits).toEqual({
      'platforms.dishDiameterM': { max: 0.4 },
      'radios.polarisation': { isLocked: true },
    });
    await page.keyboard.press('ControlOrMeta+z');
    await dual.click();
    await region('Advice').getByText('at 1.5 Gbit/s is met').waitFor();
  });
});
