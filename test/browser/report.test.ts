import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { describeWithPoppler, readPdf } from '../support/pdf.ts';
import { download, typeOver } from '../support/window.ts';

describeInBrowser('the Report tab', () => {
  describeWithPoppler('with the examples', () => {
    it('previews the choices, exports them, and remembers the author', async () => {
      const { page } = await openApp();
      await page.getByRole('tab', { name: 'Report' }).click();
      const preview = page.getByRole('region', { name: 'Preview' });
      await preview.getByRole('heading', { name: 'Link budgets' }).waitFor();
      await preview.getByRole('img', { name: /Figure 3/ }).waitFor();

      await typeOver(page.getByLabel('Title', { exact: true }), 'Review <b>1</b>', null);
      await page.getByRole('checkbox', { name: /Figure 3/ }).uncheck();
      await page.getByRole('checkbox', { name: 'Link budgets' }).uncheck();
      await preview.getByRole('heading', { name: 'Link budgets' }).waitFor({ state: 'detached' });
      await preview.getByRole('heading', { name: 'Review <b>1</b>' }).waitFor();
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
      const title = page.getByRole('region', { name: 'Preview' }).getByRole('heading', { level: 2 }).last();
      // The text is 495 pt wide on paper.
      expect((await title.boundingBox()).width).toBeGreaterThan(0.8 * 495);
      await page.getByRole('button', { name: 'Enlarge the preview' }).click();
      expect((await title.boundingBox()).width).toBeCloseTo(1.5 * 495, -1);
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
      for (const name of [/London to Paris/, /Kuala Lumpur/])
        await page.getByRole('checkbox', { name }).check();
      await page.getByRole('dialog').getByRole('button', { name: 'Done' }).click();
      await page.getByRole('button', { name: 'Export', exact: true }).click();
      await page.getByRole('menuitem', { name: 'Report…', exact: true }).click();
      await page.getByRole('heading', { name: 'Comparison of 2 scenarios' }).waitFor();
      const pdf = await download(page, () => page.getByRole('button', { name: 'Export PDF' }).click());
      expect(readPdf(pdf.bytes).text).toMatch(/Target met by 1 of 2[^]*What differs[^]*Link budgets/);
    });
  });
});
