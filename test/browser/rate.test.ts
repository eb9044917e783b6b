import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { windowOf } from '../support/window.ts';

describeInBrowser('the rate', () => {
  it('follows the required rate, the modem and a laser’s fall-back rates, key by key', async () => {
    const { page } = await openApp();
    const shell = windowOf(page);
    const rowOf = (table, name) => page.getByRole('table', { name: table }).getByRole('row', { name });
    await shell.open('London to Paris');
    await shell.verdict.getByText(/^500 Mbit\/s for 99\.987 % of the year; 927 Mbit\/s on average/).waitFor();
    await page.getByRole('radio', { name: 'Rate' }).check();
    await page.getByRole('img', { name: 'Rate against availability' }).waitFor();
    await rowOf('Time in each mode: London → HAP A', /^32APSK 9\/10 927 Mbit\/s 16\.26 99\.99/).waitFor();
    await expectAccessible(page);

    await shell.type('Required rate', '1.2 Gbit/s');
    await shell.shows('There is too little capacity on the radio hop London → HAP A.');
    await shell.select(/^London → HAP A/);
    await shell.field('Polarisation').selectOption('Dual circular');
    await rowOf('Rates', /^Both ways .* 1\.85 Gbit\/s/).waitFor();
    await shell.shows('There is too little capacity on the radio hop HAP B → Paris.');

    // A detail stays in view once it has been changed, even after it is cleared again.
    expect(await shell.field('Downlink bandwidth').count()).toBe(0);
    const more = shell.inputs.getByRole('button', { name: 'More inputs' }).first();
    await more.click();
    await shell.type('Downlink bandwidth', '100');
    await more.click();
    await rowOf('Rates', /downlink\) .* 742 Mbit\/s/).waitFor();
    await shell.type('Downlink bandwidth', '');
    await rowOf('Rates', /downlink\) .* 1\.85 Gbit\/s/).waitFor();
    expect(await shell.field('Downlink bandwidth').count()).toBe(1);

    await shell.select(/^HAP A → HAP B/);
    await shell.type('Fall-back rates', '5,2');
    await shell.inputs.getByText('could be read two ways').waitFor();
    await shell.type('Fall-back rates', '5, 2500 Mbit/s');
    await rowOf('Time in each mode: HAP A → HAP B', /^2\.5 Gbit\/s 2\.5 Gbit\/s -44\.02/).waitFor();
    await shell.saved();
    await page.reload();
    await shell.select(/^HAP A → HAP B/);
    expect(await shell.field('Fall-back rates').inputValue()).toBe('5, 2.5');
  });
});
