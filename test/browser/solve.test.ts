import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { typeOver, windowOf } from '../support/window.ts';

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
});
