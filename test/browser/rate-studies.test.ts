import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { download, typeOver, windowOf } from '../support/window.ts';

describeInBrowser('studies of the rate', () => {
  it('sweeps, solves for, maps and compares it', async () => {
    const { page } = await openApp();
    const panel = page.getByRole('tabpanel');
    const turnTo = (name) => page.getByRole('tab', { name }).click();
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    await windowOf(page).open('London to Paris');

    await turnTo('Sweep');
    await press('New sweep');
    const dialog = page.getByRole('dialog');
    expect(await dialog.getByLabel('Plot').getByRole('option').allTextContents()).toEqual([
      'Outage',
      'Rate at the target',
      'Mean rate',
    ]);
    await dialog.getByLabel('Plot').selectOption('Rate at the target');
    await typeOver(dialog.getByRole('combobox', { name: 'Input' }), 'rain rate');
    await press('Run');
    await page.getByRole('region', { name: 'Sweep chart' }).getByText('runs off the top').waitFor();

    await turnTo('Solve');
    await page.getByText('Solve for an input').click();
    await panel.getByLabel('Find').selectOption('A given rate at the target');
    await typeOver(panel.getByLabel('To reach'), '0.8 Gbit/s');
    const solution = page.getByRole('region', { name: 'Solution' });
    await solution.getByText(/meets the target of 800 Mbit\/s/).waitFor();
    expect(await solution.innerText()).not.toMatch(/outage/i);
    await expectAccessible(page);

    await turnTo('Route');
    await press('Coverage');
    await page.getByRole('menuitem', { name: 'London under HAP A' }).click();
    await page.getByLabel('Coverage of').selectOption('Rate at the target');
    await page.getByText(/The rate at the target reaches 500 Mbit\/s/).waitFor();
    const { bytes } = await download(page, () => press('Save the coverage as CSV'));
    expect(bytes.toString()).toContain('End-to-end rate at the target (Mbit/s)');

    await turnTo('Compare');
    await press('Choose scenarios…');
    for (const name of [/London to Paris/, /Singapore$/, /Triple hop/])
      await dialog.getByRole('checkbox', { name }).check();
    await press('Done');
    await panel.getByRole('img', { name: 'End-to-end rate against availability' }).waitFor();
    await panel.getByText('The required rates differ').waitFor();
    await expectAccessible(page);
  });
});
