import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { download, typeOver, windowOf } from '../support/window.ts';

describeInBrowser('a stated chain', () => {
  it('takes Cn² and amplifying relays, and plots its bit error rate against distance', async () => {
    const { page } = await openApp();
    const { inputs, field, type, shows, verdict } = windowOf(page);
    const more = inputs.getByRole('button', { name: 'More inputs' });
    await field('Rms wind').waitFor();
    expect(await field('Turbulence').count()).toBe(0);

    // The paper's second case, whose figures are in chain-metrics.csv.
    await more.click();
    await type('Turbulence', '1.548226e-18');
    await field('Rms wind').waitFor({ state: 'detached' });
    await shows('Target missed');
    await page.getByRole('button', { name: 'Whole link' }).click();
    const total = page.getByRole('table', { name: 'Bit errors and capacity' }).getByRole('row').last();
    await total.getByText('4.175e-2').waitFor();
    await total.getByText('2.678').waitFor();
    await more.click();
    await field('Relays').selectOption('Amplify');
    await verdict.getByText('0.1867').waitFor();
    await expectAccessible(page);

    await page.getByRole('tab', { name: 'Sweep' }).click();
    await page.getByRole('button', { name: 'New sweep' }).click();
    const dialog = page.getByRole('dialog');
    await typeOver(dialog.getByRole('combobox', { name: 'Input' }), 'distance');
    await typeOver(dialog.getByLabel('Points'), '8', null);
    await dialog.getByLabel('Plot').selectOption('Bit error rate');
    await dialog.getByRole('button', { name: 'Run', exact: true }).click();
    await page
      .getByRole('region', { name: 'Sweep chart' })
      .getByRole('img', { name: /Bit error rate/ })
      .waitFor();
    await page.getByText('The spot radius and the jitter are held fixed').waitFor();
    await page.getByRole('button', { name: /^Export chart/ }).click();
    const { bytes } = await download(page, () => page.getByRole('menuitem', { name: 'Save as SVG' }).click());
    expect(bytes.toString()).toContain('>Bit error rate<');
    expect(bytes.toString()).not.toMatch(/outage|availability/i);
  });
});
