import { expect, test } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { windowOf } from '../support/window.ts';

describeInBrowser('a terminal from its data sheet', () => {
  test('is folded away until asked for, takes watts, and reaches the budget', async () => {
    const { page } = await openApp();
    const app = windowOf(page);
    await app.open('London to Paris');
    await app.select('London');
    await app.inputs.getByText('2 W', { exact: true }).waitFor();
    expect(await app.field('Transmitter given as').count()).toBe(0);
    await app.inputs.getByRole('button', { name: 'More inputs' }).first().click();
    await app.field('Transmitter given as').selectOption('EIRP');
    await app.field('Receiver given as').selectOption('G/T');
    await app.type('EIRP', '100 kW');
    expect(await app.field('EIRP').inputValue()).toBe('50');
    await app.type('G/T', '25 dB/K');
    await page.getByRole('tabpanel').getByRole('button', { name: 'London → HAP A', exact: true }).click();
    await page.getByRole('row', { name: /^Stated EIRP 80\.00/ }).waitFor();
    await page.getByRole('row', { name: /^G\/T, with the losses \S+ 25\.00/ }).waitFor();
    await expectAccessible(page);
  });
});
