import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { exported } from '../support/library.ts';
import { heldMessage, typeOver, windowOf } from '../support/window.ts';

describeInBrowser('the Solve tab', () => {
  it('mends a missed target, solves, cross-checks and places platforms', async () => {
    const { page } = await openApp();
    const shell = windowOf(page);
    const region = (name) => page.getByRole('region', { name, exact: true });
    const question = region('Question');
    const press = (name) => page.getByRole('tabpanel').getByRole('button', { name, exact: true }).click();
    const turnTo = (name) => page.getByRole('tabpanel').getByText(name, { exact: true }).click();
    const snr = shell.field('SNR before losses');

    await shell.open('Triple hop (Michailidis et al. 2018)');
    await page.getByRole('tab', { name: 'Solve' }).click();
    await typeOver(snr, '47');
    const fix = region('Changes that meet the target').getByRole('button', { name: /SNR before losses, 47/ });
    await fix.waitFor();
    await expectAccessible(page);
    await fix.click();
    await region('Advice').getByText('nothing has to change').waitFor();

    await turnTo('Solve for an input');
    // The paper's case has this outage at 50 dB, by triple-hop.csv.
    await typeOver(question.getByLabel('Outage to meet'), '6.367e-4');
    await press('Solve');
    await region('Solution').getByText('SNR before losses: 50 dB').waitFor();
    await expectAccessible(page);
    await press('Apply');
    await expect.poll(() => snr.inputValue()).toBe('50');
    await shell.shows('6.366e-4');

    await turnTo('Cross-check');
    await typeOver(question.getByLabel('Samples'), '1e10');
    await press('Run');
    await question.getByText(/\d (s|min) left/).waitFor();
    await press('Cancel');
    await typeOver(question.getByLabel('Samples'), '1e6');
    await press('Run');
    await region('Cross-check').getByText('6.366e-4, is inside the 95 % interval').waitFor();
    await expectAccessible(page);
    await typeOver(snr, '49');
    await region('Cross-check').getByText('Out of date').waitFor();

    await turnTo('Place platforms');
    await press('Place');
    await region('Placement').getByText('3 platforms', { exact: true }).waitFor();
    await expectAccessible(page);
    await press('Open as a new scenario');
    await shell.title(/, 3 platforms$/).waitFor();
  });

  it('follows edits after a visit to another tab, and applies and undoes only what it names', async () => {
    const { cli, page } = await openApp();
    const shell = windowOf(page);
    const solution = page.getByRole('region', { name: 'Solution', exact: true });
    const apply = solution.getByRole('button', { name: 'Apply', exact: true });
    const solve = () =>
      page.getByRole('tabpanel').getByRole('button', { name: 'Solve', exact: true }).click();
    async function powerAndDishes() {
      const { nodes } = await exported(cli, 'London to Paris');
      return [nodes[1].optical.laserPowerDbm, nodes[0].radio.dishDiameterM, nodes[3].radio.dishDiameterM];
    }

    await shell.open('London to Paris');
    await page.getByRole('tab', { name: 'Solve' }).click();
    await page.getByText('Solve for an input').click();
    await solve();
    await apply.waitFor();
    await page.getByRole('tab', { name: 'Route' }).click();
    await shell.select('Paris');
    await shell.type('Dish diameter', '2');
    await page.getByRole('tab', { name: 'Solve' }).click();
    await solution.getByText('Out of date').waitFor();
    expect(await apply.isDisabled()).toBe(true);
    await solve();
    await solution.getByText('Out of date').waitFor({ state: 'detached' });

    await shell.type('Dish diameter', '120', 'Tab');
    await solution.getByText('Out of date').waitFor();
    await solve();
    await page.getByText('An input has been refused: Dish diameter.').waitFor();
    await shell.field('Dish diameter').press('Escape');
    await solution.getByText('Out of date').waitFor({ state: 'detached' });

    await typeOver(page.getByLabel('Outage to meet'), '0.05 %', null);
    await solution.getByText('Out of date').waitFor();
    await solve();
    await apply.click();
    const undo = (await heldMessage(page, 'Applied.')).getByRole('button', { name: 'Undo' });
    await shell.select('London');
    await shell.type('Dish diameter', '1.5');
    await shell.open('Kuala Lumpur to Singapore');
    expect(await powerAndDishes()).toEqual([expect.toSatisfy((dbm) => dbm < 30), 1.5, 2]);
    await undo.click();
    await page.getByText('Undone in “London to Paris”.', { exact: true }).waitFor();
    expect(await powerAndDishes()).toEqual([30, 1.5, 2]);
  });

  it('asks before an answer moves a station', async () => {
    const { cli, page } = await openApp();
    const shell = windowOf(page);
    const paris = async () => (await exported(cli, 'London to Paris')).nodes[3].position;
    await shell.open('London to Paris');
    const before = await paris();
    await page.getByRole('tab', { name: 'Solve' }).click();
    await page.getByText('Solve for an input').click();
    await typeOver(page.getByRole('combobox', { name: 'Input' }), 'distance');
    const apply = page.getByRole('button', { name: 'Apply', exact: true });
    await apply.click();
    const dialog = page.getByRole('dialog', { name: 'Move a ground station?' });
    await dialog.getByText(/moves the ground station Paris by \d+ km/).waitFor();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    expect(await paris()).toEqual(before);
    await apply.click();
    await dialog.getByRole('button', { name: 'Move and apply' }).click();
    await expect.poll(async () => (await paris()).latitudeDeg).toBeLessThan(48);
  });
});
