import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { describeWithPoppler, readPdf } from '../support/pdf.ts';
import { download, typeOver, windowOf } from '../support/window.ts';

/** Eight steps, with a simulation and accessibility scans, on a machine that may be busy. */
const WHOLE_JOB_MS = 600_000;

describeInBrowser('docs/tutorial.md', () => {
  describeWithPoppler('from two names to a report', () => {
    it('is done key by key', { timeout: WHOLE_JOB_MS }, async () => {
      const { page } = await openApp({ ownProcess: true });
      page.setDefaultTimeout(WHOLE_JOB_MS / 5);
      const shell = windowOf(page);
      const dialog = page.getByRole('dialog');
      const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click();
      const turnTo = (name) => page.getByRole('tab', { name }).click();
      const choose = (name) => page.getByRole('radio', { name, exact: true }).check();
      const outages = [];
      async function expectVerdict(verdict, limit) {
        await shell.shows(verdict);
        await shell.shows(limit);
        await shell.saved();
        await expectAccessible(page);
        outages.push(await shell.verdict.getByText(/^\d\.\d+e-\d+$/).innerText());
      }
      async function duplicateWithGateway(name, station) {
        await page.keyboard.press('ControlOrMeta+d');
        await shell.title(/ \(2\)$/).waitFor();
        await page.keyboard.press('F2');
        await typeOver(dialog.getByRole('textbox'), name);
        await shell.title(name).waitFor();
        await turnTo('Route');
        await press('Add path');
        await page.getByRole('menuitem', { name: new RegExp(`Add a second gateway.*${station}`) }).click();
      }
      const AT_MOMBASA = 'Limited by rain at Mombasa and Mombasa 2 at once.';

      await shell.list.waitFor();
      await shell.menu('File', 'New scenario');
      await dialog.getByText('2 platforms').waitFor();
      for (const town of ['Nairobi', 'Mombasa']) {
        await page.keyboard.type(town);
        await page
          .getByRole('option', { name: new RegExp(`^${town}`) })
          .first()
          .waitFor();
        await page.keyboard.press('Tab');
      }
      // 3.97° of arc, by the haversine formula.
      await dialog.getByText('441 km · 3 platforms').waitFor();
      await typeOver(dialog.getByLabel('Required rate'), '500', null);
      await typeOver(dialog.getByLabel('Target availability'), '99.99', null);
      await press('Create', dialog);
      await shell.title('Nairobi to Mombasa').waitFor();
      await expectVerdict('Target missed', 'Limited by rain on the radio hop HAP C → Mombasa.');

      await turnTo('Solve');
      await page
        .getByRole('region', { name: 'New paths that meet the target' })
        .getByText(/^Add second gateways/)
        .waitFor();

      await duplicateWithGateway('One gateway more', 'Mombasa');
      await expectVerdict('Target missed', 'Limited by rain on the radio hop Nairobi → HAP A.');
      expect(outages[1] / outages[0]).toBeCloseTo(1 / 4, 1);

      await duplicateWithGateway('Two gateways more', 'Nairobi');
      await shell.shows(AT_MOMBASA);
      await turnTo('Solve');
      await choose('Separation');
      await press('Find');
      await page.getByText(/^Separation: 34/).waitFor();
      await typeOver(page.getByLabel('Outage to meet'), '8e-5', null);
      await press('Find');
      await page.getByText('The least that meets the target of 8.000e-5').waitFor();
      await press('Apply');
      await press(/^(Move|Apply)/, page.getByRole('alertdialog').or(dialog));
      await expectVerdict('Target met', AT_MOMBASA);
      await shell.verdict.getByText('verdict in doubt').waitFor();

      await choose('Laser fades');
      await press('Simulate');
      await page.getByText('No interleaver is needed').waitFor();

      await turnTo('Budget');
      await choose('Resilience');
      await page.getByText(/^The single points of failure are HAP A, /).waitFor();
      await expectAccessible(page);

      await turnTo('Compare');
      await press('Choose scenarios…');
      for (const name of [/^Nairobi/, /^One gateway/, /^Two gateways/])
        await dialog.getByRole('checkbox', { name }).check();
      await press('Done', dialog);
      await page.getByRole('row', { name: /^Two gateways more .* Target met/ }).waitFor();

      await press('Export');
      await page.getByRole('menuitem', { name: 'Report…', exact: true }).click();
      await page
        .getByRole('group', { name: 'Page 1', exact: true })
        .getByText('Comparison of 3 scenarios')
        .waitFor();
      await typeOver(page.getByLabel('Title', { exact: true }), 'Design review', null);
      await typeOver(page.getByLabel('Author', { exact: true }), 'Link planning', null);
      const { bytes } = await download(page, () => press('Export PDF'));
      const [firstPage] = readPdf(bytes).pages;
      expect(firstPage).toMatch(/Design review[^]*Link planning[^]*Target met by 1 of 3/);
      for (const outage of outages) expect(firstPage).toContain(outage);
    });
  });
});
