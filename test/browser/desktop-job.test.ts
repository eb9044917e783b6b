import { existsSync, readFileSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser } from '../support/browser.ts';
import { projectPath } from '../support/cli.ts';
import { openDesktop, PATIENTLY } from '../support/desktop.ts';
import { describeWithPoppler, readPdf } from '../support/pdf.ts';
import { typeOver, windowOf } from '../support/window.ts';

/** Eight steps, each with an accessibility scan, on a machine that may be busy. */
const WHOLE_JOB_MS = 600_000;

/** The desktop app differs from a browser, for a user, only in its menus and its file dialogs. */
async function desktopHost() {
  const { page, cli, menu, nextDialog } = await openDesktop();
  return {
    page,
    menu,
    async choose(path) {
      await page.getByRole('dialog').getByRole('button', { name: 'Choose files…' }).click();
      (await nextDialog()).answer({ canceled: false, filePaths: [path] });
    },
    async save(start) {
      const filePath = cli.path('saved');
      await start();
      (await nextDialog()).answer({ canceled: false, filePath });
      await vi.waitUntil(() => existsSync(filePath), PATIENTLY);
      return readFileSync(filePath);
    },
  };
}

describeInBrowser('the desktop app, under the stand-in for Electron', () => {
  describeWithPoppler('a whole job', () => {
    it('goes from a site list and soundings to a report, key by key', { timeout: WHOLE_JOB_MS }, async () => {
      const { page, menu, choose, save } = await desktopHost();
      page.setDefaultTimeout(WHOLE_JOB_MS / 5);
      const shell = windowOf(page);
      const dialog = page.getByRole('dialog');
      const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click();
      const turnTo = (name) => page.getByRole('tab', { name }).click();
      const outages = [];
      async function expectVerdict(verdict) {
        await shell.shows(verdict);
        await shell.saved();
        await expectAccessible(page);
        outages.push(await shell.verdict.getByText(/^\d\.\d+e-\d+$/).innerText());
      }
      async function duplicateAs(name) {
        await page.keyboard.press('ControlOrMeta+d');
        await shell.title(/ \(2\)$/).waitFor();
        await page.keyboard.press('F2');
        await typeOver(dialog.getByRole('textbox'), name);
        await shell.title(name).waitFor();
      }

      await shell.list.waitFor();
      await menu('File', 'Import sites');
      await choose(projectPath('examples/data/sites.csv'));
      await dialog.getByText('Ready: 6 ground stations.').waitFor();
      await press('Import', dialog);
      await page.getByText('Imported 6 ground stations.').waitFor();

      await menu('File', 'New scenario');
      await dialog.getByText('2 platforms').waitFor();
      for (const station of ['Hamburg', 'München']) {
        await page.keyboard.type(station);
        await page.keyboard.press('Tab');
      }
      // 5.50° of arc, by the haversine formula.
      await dialog.getByText('612 km · 3 platforms').waitFor();
      await typeOver(dialog.getByLabel('Required rate'), '1200', null);
      await press('Create', dialog);
      await shell.title('Hamburg to München').waitFor();
      await shell.verdict.getByText(/^1\.2 Gbit\/s is never carried; 927 Mbit\/s/).waitFor();

      await turnTo('Solve');
      await press(/Polarisation/, page.getByRole('region', { name: 'Changes that meet the target' }));
      await shell.verdict.getByText('1.85 Gbit/s on average; the bottleneck is München’s uplink.').waitFor();
      await shell.shows('Limited by rain on the radio hop HAP C → München.');
      await turnTo('Budget');
      await page.getByRole('radio', { name: 'Rate' }).check();
      await page.getByRole('table', { name: 'Time in each mode: Hamburg → HAP A' }).waitFor();
      await page.getByRole('radio', { name: 'Outage' }).check();

      await menu('File', 'Import soundings');
      await choose(projectPath('examples/data/synthetic-soundings-2023.zip'));
      await dialog.getByText('365 soundings to import').waitFor();
      await typeOver(dialog.getByLabel('Chance of high cloud'), '0.1', null);
      await press('Import', dialog);
      await page.getByText('too few to support a target of 0.1 %').waitFor();
      await expectVerdict('Target met');

      await duplicateAs('Two platforms');
      await shell.select('HAP B');
      await press(/^Remove/, shell.inputs);
      await shell.select(/^HAP A → HAP C/);
      // A chord of 574 km sags by L² / 8R = 6.4 km.
      await page.getByText('The ray dips to 13.6 km, under the cloud top').waitFor();
      await expectVerdict('Target missed');

      await duplicateAs('Two platforms, higher');
      await turnTo('Solve');
      await press(/Altitude/, page.getByRole('region', { name: 'Changes that meet the target' }));
      await expectVerdict('Target met');
      await turnTo('Budget');
      await page.getByText('met at the nominal positions, but not at the worst').waitFor();

      await turnTo('Compare');
      await press('Choose scenarios…');
      for (const name of [/^Hamburg/, /^Two platforms(?!,)/, /^Two platforms,/])
        await dialog.getByRole('checkbox', { name }).check();
      await press('Done', dialog);
      await page.getByRole('row', { name: /^Two platforms, higher .* Target met/ }).waitFor();
      await expectAccessible(page);

      await press('Export');
      await page.getByRole('menuitem', { name: 'Report…', exact: true }).click();
      await page
        .getByRole('group', { name: 'Page 1', exact: true })
        .getByText('Comparison of 3 scenarios')
        .waitFor();
      await typeOver(page.getByLabel('Title', { exact: true }), 'Design review', null);
      await typeOver(page.getByLabel('Author', { exact: true }), 'Link planning', null);
      const bytes = await save(() => press('Export PDF'));
      const [firstPage] = readPdf(bytes).pages;
      expect(firstPage).toMatch(
        /Target met by 2 of 3[^]*For 1 of these, it is met at nominal positions only/,
      );
      expect(firstPage).toMatch(/Design review[^]*Link planning/);
      expect(new Set(outages).size).toBe(3);
      for (const outage of outages) expect(firstPage).toContain(outage);
    });
  });
});
