import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { windowOf } from '../support/window.ts';

describeInBrowser('spectrum and safety', () => {
  it('moves a downlink to another band, narrows it on request, and shows its flux and the laser’s hazard', async () => {
    const { page } = await openApp();
    const app = windowOf(page);
    const panel = page.getByRole('tabpanel');
    await page.getByRole('navigation').getByText('London to Paris').click();
    await app.select(/^London → HAP A/);
    await panel.getByRole('button', { name: 'Spectrum', exact: true }).click();
    await panel.getByRole('row', { name: /London’s downlink .* 5\.543B 167 Fits/ }).waitFor();
    await panel.getByRole('img', { name: 'Power flux-density of London’s downlink' }).waitFor();

    await app.type('Downlink frequency', '21.7');
    await panel.getByRole('list', { name: 'Warnings' }).getByText('No. 5.530E').waitFor();
    expect(await app.field('Downlink band').locator('option:checked').innerText()).toBe('In no open band');

    await app.field('Downlink band').selectOption({ label: '2.11–2.17 GHz' });
    await expectAccessible(page);
    await app.inputs.getByRole('button', { name: 'Narrow to 60 MHz' }).click();
    await panel.getByRole('row', { name: /London’s downlink 2\.14 60 .* Fits/ }).waitFor();
    expect(await app.field('Downlink bandwidth').inputValue()).toBe('60');

    await app.select(/^HAP A → HAP B/);
    await panel
      .getByRole('table', { name: 'Eye hazard distance' })
      .getByRole('row', { name: /^HAP B → HAP A/ })
      .waitFor();
  });
});
