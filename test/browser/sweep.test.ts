import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { parseRows } from '../support/reference.ts';

async function openSweepTab() {
  const { page } = await openApp();
  await page.getByRole('tab', { name: 'Sweep' }).click();
  const chart = page.getByRole('region', { name: 'Sweep chart' });
  await chart.getByRole('img').waitFor();
  return { page, chart, saved: page.getByLabel('Saved sweep') };
}

async function fillAxis(page, number, search, [from, to, points]) {
  const row = page.getByRole('group', { name: `Axis ${number}` });
  await row.getByRole('combobox', { name: 'Input' }).fill(search);
  await page.keyboard.press('Enter');
  await row.getByLabel(/^From/).fill(from);
  await row.getByLabel(/^To/).fill(to);
  await row.getByLabel('Points').fill(points);
}

const namesIn = (saved) => saved.getByRole('option').allTextContents();

describeInBrowser('the Sweep tab', () => {
  it('shows the paper’s figures, applies a point, and knows when the scenario has moved on', async () => {
    const { page, chart, saved } = await openSweepTab();
    await saved.selectOption({ label: 'Figure 4: optical SNR and jitter' });
    await chart.getByText('Jitter / aperture radius = 4').waitFor();
    await expectAccessible(page);

    const snr = page.getByRole('textbox', { name: 'SNR before losses' });
    await chart.getByRole('img').press('ArrowRight');
    await chart.getByRole('img').press('Enter');
    await expect.poll(() => snr.inputValue()).toBe('65');
    const stale = page.getByText('The scenario has changed since');
    expect(await stale.count()).toBe(0);
    await page.keyboard.press('ControlOrMeta+z');
    await expect.poll(() => snr.inputValue()).toBe('50');

    await page.getByRole('textbox', { name: /wind/i }).fill('30');
    await stale.waitFor();
    await page.getByRole('button', { name: 'Run again' }).click();
    await page.getByText('is up to date').waitFor();
    expect(await stale.count()).toBe(0);

    await page.getByRole('button', { name: 'Export', exact: true }).click();
    const download = page.waitForEvent('download');
    await page.getByRole('menuitem', { name: 'CSV', exact: true }).click();
    const text = readFileSync(await (await download).path(), 'utf8');
    expect(text).toMatch(/^\uFEFFopticalSnrDb,jitterM,outage,.*\r\n/);
    const row = parseRows(text).find(({ opticalSnrDb, jitterM }) => opticalSnrDb === 50 && jitterM === 0.15);
    // The paper's second case, from triple-hop.csv.
    expect(row.outage).toBeRelativelyCloseTo(0.1793446458, 1e-6);
  });

  it('makes a heat map that outlasts a reload, and renames, deletes and brings it back', async () => {
    const { page, chart, saved } = await openSweepTab();
    await page.getByRole('button', { name: 'New sweep' }).click();
    await fillAxis(page, 1, 'wind', ['−10', '40', '11']);
    await page.getByRole('button', { name: 'Add an input' }).click();
    await fillAxis(page, 2, 'aperture', ['0,1', '0.4', '10']);
    await page.getByRole('combobox', { name: 'Input' }).first().click();
    await expectAccessible(page);
    await page.keyboard.press('Escape');
    await page.getByLabel('Name', { exact: true }).last().fill('<b>Map</b>');
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await chart.getByText('20 are invalid or blocked').waitFor();

    await page.reload();
    await page.getByRole('tab', { name: 'Sweep' }).click();
    await saved.selectOption({ label: '<b>Map</b>' });
    await chart.getByText('Target: 1.000e-3').waitFor();
    await chart.getByRole('img').press('ArrowLeft');
    await chart.getByRole('img').press('Shift+ArrowLeft');
    await chart.getByText('-10 is out of range').first().waitFor();

    const choose = async (name) => {
      await page.getByRole('button', { name: 'Sweep actions' }).click();
      await page.getByRole('menuitem', { name, exact: true }).click();
    };
    await choose('Rename…');
    await page.getByRole('dialog').getByLabel('Name').fill('Wind map');
    await page.keyboard.press('Enter');
    await expect.poll(() => namesIn(saved)).toContain('Wind map');
    await choose('Delete');
    await expect.poll(() => namesIn(saved)).not.toContain('Wind map');
    await page.getByRole('button', { name: 'Undo', exact: true }).last().click();
    await expect.poll(() => namesIn(saved)).toContain('Wind map');
  });

  it('refuses too many points, and saves nothing of a cancelled sweep', async () => {
    const { page, saved } = await openSweepTab();
    await page.getByRole('button', { name: 'New sweep' }).click();
    await fillAxis(page, 1, 'wind', ['0', '40', '2e7']);
    await page.getByRole('alert').filter({ hasText: 'the limit is 10 million' }).waitFor();
    await page.getByLabel('Points').fill('2e6');
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await page.getByText(/\d+ (s|min) left/).waitFor();
    await page.getByRole('button', { name: 'Cancel' }).click();
    await page.getByRole('progressbar').waitFor({ state: 'detached' });
    expect(await namesIn(saved)).toHaveLength(3);
  });
});
