import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { projectPath, sandbox } from '../support/cli.ts';
import { exported } from '../support/library.ts';
import { parseRows } from '../support/reference.ts';
import { download, typeOver, windowOf } from '../support/window.ts';

describeInBrowser('wave optics', () => {
  it('warns an old scenario, and switches it with a click that can be undone', async () => {
    const cli = sandbox();
    await cli.run('import', projectPath('test/fixtures/format-1/planned.json'));
    const { page } = await openApp({ cli });
    const shell = windowOf(page);
    const laws = async () =>
      (await exported(cli, 'Planned')).hops.flatMap(({ fadingLaw }) => fadingLaw ?? []);
    await shell.open('Planned');
    await page.getByRole('tab', { name: 'Budget' }).click();
    const warning = page.getByText(/Laser fades follow Gamma-Gamma.* By wave optics the laser outage is/);
    await warning.waitFor();
    await page.getByRole('button', { name: 'Use wave optics' }).click();
    await warning.waitFor({ state: 'detached' });
    await expect.poll(laws).toEqual(['wave-optics']);
    await page.locator('.toast').getByRole('button', { name: 'Undo' }).click();
    await warning.waitFor();
    await expect.poll(laws).toEqual(['gamma-gamma']);
  });

  it('forgets a chosen state of the air that is removed', async () => {
    const { page } = await openApp();
    const shell = windowOf(page);
    const state = page.getByRole('region', { name: 'Question' }).getByLabel('State of the air');
    await shell.open('London to Paris');
    await page.getByRole('tab', { name: 'Solve' }).click();
    await page.getByRole('tabpanel').getByText('Laser fades', { exact: true }).click();
    await state.selectOption({ label: 'Jet stream' });
    await shell.inputs.getByRole('button', { name: 'Upper air' }).first().click();
    await shell.inputs.getByRole('button', { name: /Remove.*Jet stream/ }).click();
    await expect.poll(() => state.locator('option:checked').innerText()).toBe('The costliest');
  });

  it('simulates a laser from its budget, plays its speckle, and exports the series that is shown', async () => {
    const { page } = await openApp();
    const shell = windowOf(page);
    const region = (name) => page.getByRole('region', { name, exact: true });
    const press = (name) => page.getByRole('tabpanel').getByRole('button', { name, exact: true }).click();
    await shell.open('London to Paris');
    await page.getByRole('tab', { name: 'Budget' }).click();
    await shell.select(/HAP A → HAP B/);
    await page.getByText('Mean fade duration').first().waitFor();
    await press('Watch its fades…');

    await press('Simulate');
    await press('Cancel');
    await typeOver(region('Question').getByLabel('Series'), '2');
    await typeOver(region('Question').getByLabel('Outage to meet'), '1e-7');
    await press('Simulate');
    await page.getByRole('tab', { name: 'Route' }).click();
    await page.getByRole('tab', { name: 'Solve' }).click();
    await region('At the receiver')
      .getByText(/exceeded 1e-4 of the time is 1[56]\.\d/)
      .waitFor({ timeout: 200_000 });
    await region('Interleaving')
      .getByText(/Too few fades were seen to tell/)
      .waitFor();
    await expectAccessible(page);

    const speckle = region('At the receiver').getByRole('img', { name: /The light over/ });
    const pixels = () => speckle.locator('canvas').evaluate((canvas) => canvas.toDataURL());
    const first = await pixels();
    await press('Play');
    await expect.poll(pixels).not.toBe(first);
    await press('Pause');

    await shell.select('HAP A');
    await shell.type('Altitude', '21');
    await region('At the receiver').getByText('Out of date').first().waitFor();
    const { name, bytes } = await download(page, async () => {
      await press('Export series');
      await page.getByRole('menuitem', { name: 'CSV', exact: true }).click();
    });
    expect(name).toBe('London to Paris, received power.csv');
    const rows = parseRows(new TextDecoder().decode(bytes));
    await region('At the receiver')
      .getByText(`joined from ${rows.at(-1).stretch} stretches`)
      .waitFor();
    expect(rows.at(-1).time_s).toBeGreaterThan(1.99);
  }, 400_000);
});
