import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { describeWithPoppler, readPdf } from '../support/pdf.ts';
import { download, typeOver } from '../support/window.ts';

const sheetOf = (page, number) => page.getByRole('group', { name: `Page ${number}`, exact: true });

/** The picture's width in its own pixels and in the page's, and how many of its pixels are dark. */
const pictureOf = (sheet) =>
  sheet.locator('canvas').evaluate((canvas) => {
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    const darkCount = data.filter((level, index) => index % 4 === 0 && level < 100).length;
    return { width: canvas.width, shownWidth: canvas.clientWidth, darkCount };
  });

describeInBrowser('the Report tab', () => {
  it('loads its PDF reader when opened, and draws pages sharply as they come into view', async () => {
    const { page } = await openApp({ deviceScaleFactor: 2 });
    await page.getByRole('tab', { name: 'Report' }).waitFor();
    const loaded = () =>
      page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    expect((await loaded()).join()).not.toContain('pdf');
    await page.getByRole('tab', { name: 'Report' }).click();
    const { width, shownWidth, darkCount } = await pictureOf(sheetOf(page, 1));
    expect((await loaded()).join()).toContain('pdf');
    expect(Math.abs(width - 2 * shownWidth)).toBeLessThanOrEqual(1);
    expect(darkCount).toBeGreaterThan(10_000);
    expect(await sheetOf(page, 5).locator('canvas').count()).toBe(0);
    expect(await sheetOf(page, 5).textContent()).toContain('Page 5 of');
    await sheetOf(page, 5).scrollIntoViewIfNeeded();
    expect((await pictureOf(sheetOf(page, 5))).darkCount).toBeGreaterThan(1000);
  });

  it('keeps its place, and a picture in every frame, while it is made again', async () => {
    const { page } = await openApp();
    await page.getByRole('tab', { name: 'Report' }).click();
    const [preview, sheet] = [page.getByRole('region', { name: 'Preview' }), sheetOf(page, 3)];
    await sheet.scrollIntoViewIfNeeded();
    const before = await sheet.locator('canvas').elementHandle();
    const scrollTop = () => preview.evaluate((element) => element.scrollTop);
    const place = await scrollTop();
    await sheet.evaluate((element) => {
      const check = () => (globalThis.wasBlank ||= element.querySelector('canvas') === null);
      new globalThis.MutationObserver(check).observe(element, { childList: true, subtree: true });
    });
    await typeOver(page.getByLabel('Title', { exact: true }), 'Second issue', null);
    await sheet.getByText('Second issue').waitFor();
    await before.waitForElementState('hidden');
    expect(await page.evaluate(() => globalThis.wasBlank)).toBe(false);
    expect(await scrollTop()).toBe(place);
  });

  describeWithPoppler('with the examples', () => {
    it('previews the choices, exports them, and remembers the author', async () => {
      const { page } = await openApp();
      await page.getByRole('tab', { name: 'Report' }).click();
      const preview = page.getByRole('region', { name: 'Preview' });
      await preview.getByText('Link budgets').last().waitFor();
      await preview.getByText('Figure 3').last().waitFor();

      await typeOver(page.getByLabel('Title', { exact: true }), 'Review <b>1</b>', null);
      await page.getByRole('checkbox', { name: /Figure 3/ }).uncheck();
      await page.getByRole('checkbox', { name: 'Link budgets' }).uncheck();
      await preview.getByText('Link budgets').last().waitFor({ state: 'detached' });
      await preview.getByText('Review <b>1</b>').first().waitFor();
      await expectAccessible(page);

      await typeOver(page.getByLabel('Author'), 'Link group', null);
      const pdf = await download(page, () => page.keyboard.press('ControlOrMeta+p'));
      const { text } = readPdf(pdf.bytes);
      expect(pdf.name).toMatch(/^Review .*\.pdf$/);
      expect(text).toMatch(/Review <b>1<\/b>[^]*Link group[^]*6\.366e-4[^]*Figure 2[^]*Figure 4/);
      expect(text).not.toMatch(/Link budgets|Figure 3/);

      await page.getByLabel('Separator').selectOption({ index: 1 });
      const csv = await download(page, () => page.getByRole('button', { name: 'Export CSV' }).click());
      expect(csv.bytes.toString()).toMatch(/;End to end;Chain;0,000636[56]/);

      await page.reload();
      await page.getByRole('tab', { name: 'Report' }).click();
      await expect.poll(() => page.getByLabel('Author').inputValue()).toBe('Link group');
    });

    it('gives the preview the whole width of a small window, and enlarges it', async () => {
      const { page } = await openApp({ viewport: { width: 1024, height: 640 } });
      await page.getByRole('tab', { name: 'Report' }).click();
      const shownWidth = async () => (await pictureOf(sheetOf(page, 1))).shownWidth;
      // A4 is 595 pt wide.
      expect(await shownWidth()).toBeGreaterThan(0.8 * 595);
      await page.getByRole('button', { name: 'Enlarge the preview' }).click();
      expect(await shownWidth()).toBeCloseTo(1.5 * 595, -1);
      await page.getByRole('button', { name: 'Report options' }).click();
      await page.getByLabel('Author').waitFor();
      await expectAccessible(page);
    });

    it('exports a route as KML, and a comparison as a PDF', async () => {
      const { page } = await openApp();
      await page.getByText('London to Paris').first().click();
      await page.getByRole('tab', { name: 'Report' }).click();
      const kml = await download(page, () => page.getByRole('button', { name: 'Export KML' }).click());
      expect(kml.bytes.toString()).toContain('<coordinates>0.02,51.36,20000</coordinates>');

      await page.getByRole('tab', { name: 'Compare' }).click();
      await page.getByRole('button', { name: 'Choose scenarios…' }).click();
      for (const name of [/London to Paris/, /Singapore$/])
        await page.getByRole('checkbox', { name }).check();
      await page.getByRole('dialog').getByRole('button', { name: 'Done' }).click();
      await page.getByRole('button', { name: 'Export', exact: true }).click();
      await page.getByRole('menuitem', { name: 'Report…', exact: true }).click();
      await sheetOf(page, 1).getByText('Comparison of 2 scenarios').waitFor();
      const pdf = await download(page, () => page.getByRole('button', { name: 'Export PDF' }).click());
      expect(readPdf(pdf.bytes).text).toMatch(/Target met by 1 of 2[^]*What differs[^]*Link budgets/);
    });
  });
});
