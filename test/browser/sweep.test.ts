import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { parseRows } from '../support/reference.ts';
import { download, typeOver, windowOf } from '../support/window.ts';

async function openSweepTab() {
  const { page } = await openApp();
  await page.getByRole('tab', { name: 'Sweep' }).click();
  const chart = page.getByRole('region', { name: 'Sweep chart' });
  await chart.getByRole('img').waitFor();
  return { page, chart, saved: page.getByLabel('Saved sweep') };
}

async function fillAxis(page, number, search, [from, to, points]) {
  const row = page.getByRole('group', { name: `Axis ${number}` });
  await typeOver(row.getByRole('combobox', { name: 'Input' }), search, null);
  await page.keyboard.press('Enter');
  await typeOver(row.getByLabel(/^From/), from, null);
  await typeOver(row.getByLabel(/^To/), to, null);
  await typeOver(row.getByLabel('Points'), points, null);
}

async function saveFrom(page, menu, item) {
  await page.getByRole('button', { name: menu, exact: true }).click();
  return download(page, () => page.getByRole('menuitem', { name: item, exact: true }).click());
}

const exportCsv = (page) => saveFrom(page, 'Export', 'CSV');
const savedSvg = async (page) => (await saveFrom(page, /^Export chart/, 'Save as SVG')).bytes.toString();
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

    await typeOver(page.getByRole('textbox', { name: /wind/i }), '30', null);
    await stale.waitFor();
    expect((await exportCsv(page)).name).toMatch(/ \(out of date\)\.csv$/);
    expect(await savedSvg(page)).toContain('(out of date)');
    await page.getByRole('button', { name: 'Run again' }).click();
    await stale.waitFor({ state: 'detached' });

    const { name, bytes } = await exportCsv(page);
    const text = bytes.toString();
    expect(name).not.toContain('out of date');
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
    await typeOver(page.getByLabel('Name', { exact: true }).last(), '<b>Map</b>', null);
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
    await typeOver(page.getByRole('dialog').getByLabel('Name'), 'Wind map', null);
    await page.keyboard.press('Enter');
    await expect.poll(() => namesIn(saved)).toContain('Wind map');
    await choose('Delete');
    await expect.poll(() => namesIn(saved)).not.toContain('Wind map');
    await page.getByRole('button', { name: 'Undo', exact: true }).last().click();
    await expect.poll(() => namesIn(saved)).toContain('Wind map');
  });

  it('saves a chart without the curves that are hidden, and shows every curve’s name in a small window', async () => {
    const { page, chart, saved } = await openSweepTab();
    await page.setViewportSize({ width: 1024, height: 640 });
    await saved.selectOption({ index: 1 });
    const hidden = chart.getByRole('button', { name: 'Distance 500 km, Rms wind 30 m/s' });
    await hidden.click();
    expect(await hidden.evaluate(({ parentElement: box }) => box.scrollHeight - box.clientHeight)).toBe(0);
    const svg = await savedSvg(page);
    expect(svg).toContain('Distance 500 km, Rms wind 10 m/s');
    expect(svg).not.toContain('Distance 500 km, Rms wind 30 m/s');
  });

  it('reads decimal commas, says which station a distance moves, and asks before applying that', async () => {
    const { page, chart } = await openSweepTab();
    await windowOf(page).open('London to Paris');
    await page.getByRole('button', { name: 'New sweep' }).click();
    const dialog = page.getByRole('dialog');
    await typeOver(dialog.getByRole('combobox', { name: 'Input' }), 'distance');
    await dialog.getByLabel('Steps').selectOption({ label: 'List' });
    await typeOver(dialog.getByLabel(/^Values/), '350,5, 400', null);
    await dialog.getByText('Put semicolons between the values').waitFor();
    await typeOver(dialog.getByLabel(/^Values/), '350,5, 400,5', null);
    // The platforms are 304.6 km apart over the ground, and a beam of 400.5 km at 20 km spans 399.3 km of it.
    const notice = /moves the ground station Paris by up to 9[45](\.\d)? km/;
    await dialog.getByText(notice).waitFor();
    await page.keyboard.press('Enter');
    await chart.getByText(notice).waitFor();
    const rows = parseRows((await exportCsv(page)).bytes.toString());
    expect(rows.map((row) => Object.values(row)[0])).toEqual([350.5, 400.5]);

    await chart.getByRole('img').press('ArrowRight');
    await chart.getByRole('img').press('Enter');
    await dialog.getByText(/moves the ground station Paris by/).waitFor();
    await dialog.getByRole('button', { name: 'Cancel' }).click();
    await page.getByRole('tab', { name: 'Report' }).click();
    await page.getByRole('region', { name: 'Preview' }).getByText(notice).last().waitFor();
  });

  it('refuses too many points, keeps a running sweep with its scenario, and saves nothing of a cancelled one', async () => {
    const { page, saved } = await openSweepTab();
    await page.getByRole('button', { name: 'New sweep' }).click();
    await fillAxis(page, 1, 'wind', ['0', '40', '2e7']);
    await page.getByRole('alert').filter({ hasText: 'the limit is 10 million' }).waitFor();
    await typeOver(page.getByLabel('Points'), '2e6', null);
    await page.getByRole('button', { name: 'Run', exact: true }).click();
    await page.getByText(/\d+ (s|min) left/).waitFor();

    const app = windowOf(page);
    await app.open('London to Paris');
    await page.getByText('No sweeps yet').waitFor();
    expect(await page.getByRole('progressbar').count()).toBe(0);
    const question = page.waitForEvent('dialog');
    await page.evaluate(() => void setTimeout(() => location.reload()));
    expect((await question).type()).toBe('beforeunload');
    await (await question).dismiss();
    await app.open('Triple hop (Michailidis et al. 2018)');
    await page.getByRole('progressbar', { name: 'Sweeping “Rms wind”' }).waitFor();

    await page.getByRole('button', { name: 'Cancel' }).click();
    await page.getByRole('progressbar').waitFor({ state: 'detached' });
    expect(await namesIn(saved)).toHaveLength(3);
  });
});
