import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp, openPage } from '../support/browser.ts';
import { projectPath } from '../support/cli.ts';
import { download, typeOver, windowOf } from '../support/window.ts';

const PAPER = 'Triple hop (Michailidis et al. 2018)';
const ROUTE = 'London to Paris';

function viewsOf(page) {
  const panel = page.getByRole('tabpanel');
  return {
    ...windowOf(page),
    panel,
    preview: page.getByRole('region', { name: 'Preview' }),
    press: (name) => panel.getByRole('button', { name, exact: true }).click(),
    turnTo: (name) => page.getByRole('tab', { name }).click(),
    /** Takes away the message that a refusal shows. */
    async refusal(text) {
      const message = page.getByRole('status').filter({ hasText: text });
      await message.getByLabel('Dismiss').click();
    },
  };
}

async function compare(page, ...names) {
  await page.getByRole('tab', { name: 'Compare' }).click();
  await page.getByRole('button', { name: 'Choose scenarios' }).click();
  for (const name of names) await page.getByRole('checkbox', { name }).check();
  await page.getByRole('button', { name: 'Done' }).click();
}

describeInBrowser('studies, previews and exports', () => {
  it('follow another window and the command line, in a scenario that is not open', async () => {
    const { page, cli, server } = await openApp();
    const app = viewsOf(page);
    await app.open(ROUTE);
    await compare(page, PAPER, ROUTE);
    await app.press('Export');
    await page.getByRole('menuitem', { name: 'Report…' }).click();
    await app.preview.getByText('Target met by 2 of 2').last().waitFor();

    const other = windowOf((await openPage(server.address)).page);
    await other.open(PAPER);
    await typeOver(other.field('Rms wind'), '30');
    await app.preview.getByText('Target met by 1 of 2').last().waitFor();

    await cli.run(
      'sweep',
      projectPath('examples/route.json'),
      '--vary',
      'laserPowerDbm=30',
      '--save',
      'Power',
    );
    await app.preview.getByText('Power', { exact: true }).last().waitFor();

    await app.turnTo('Compare');
    await cli.run('rename', PAPER, 'Windy');
    await app.panel.getByRole('row', { name: /^Windy.*Target missed/ }).waitFor();
  });

  it('never show the answer of the scenario that was open before', async () => {
    const { page } = await openApp();
    const app = viewsOf(page);
    await app.turnTo('Report');
    await app.preview.getByText(PAPER).last().waitFor();
    const { promise: isLetThrough, resolve: letThrough } = Promise.withResolvers();
    await page.route('**/call*', async (route) => {
      if (route.request().postData()?.includes('reportPdf')) await isLetThrough;
      await route.continue();
    });
    await app.open(ROUTE);
    await app.preview.getByText('Making the preview').waitFor();
    expect(await app.preview.innerText()).not.toContain('Triple hop');
    letThrough();
    await app.preview.getByText(ROUTE).last().waitFor();
  });

  it('export the value being typed, and nothing while a field is refused', async () => {
    const { page } = await openApp();
    const app = viewsOf(page);
    await app.turnTo('Report');
    await typeOver(app.field('Rms wind'), '30', null);
    const csv = await download(page, () => app.press('Export CSV'));
    // The paper's second case, from triple-hop.csv.
    expect(csv.bytes.toString()).toContain('End to end,Chain,0.179344');

    await typeOver(app.field('Rms wind'), '3000', null);
    await page.keyboard.press('ControlOrMeta+p');
    await app.refusal('An input has been refused');
    await app.preview.getByText('From earlier inputs').waitFor();
    await app.press('Export CSV');
    const toast = page.getByRole('status').getByText('An input has been refused');
    await toast.waitFor();
    await app.field('Rms wind').press('Escape');
    await toast.waitFor({ state: 'detached' });
  });

  it('say why there is no preview while the title is too long', async () => {
    const { page } = await openApp();
    const app = viewsOf(page);
    const title = app.panel.getByLabel('Title', { exact: true });
    await app.turnTo('Report');
    await typeOver(title, 'x'.repeat(501), 'Tab');
    await app.turnTo('Budget');
    await app.turnTo('Report');
    await app.preview.getByText('Shorten the title or the author').waitFor();
    await typeOver(title, 'Design review', 'Tab');
    await app.preview.getByText('Design review').last().waitFor();
  });

  it('offer Escape as the cure for a refused field only where it is one', async () => {
    const { page } = await openApp();
    const app = viewsOf(page);
    await app.turnTo('Report');
    await typeOver(app.field('Rms wind'), '3000', null);
    await app.press('Export CSV');
    await app.refusal('Rms wind. Correct it, or press Escape in it, and try again.');
    await app.field('Rms wind').press('Escape');

    await app.open(ROUTE);
    await app.field('Notes').focus();
    await page.keyboard.insertText('A long paste. '.repeat(2000));
    await app.press('Export CSV');
    await app.refusal('Notes. Correct it and try again.');
  });

  it('say that a scenario is unfinished, also after a reload, and its map can still be edited', async () => {
    const { page } = await openApp();
    const app = viewsOf(page);
    const clash =
      /“London to Paris” is unfinished\. HAP A: Divergence: 10 µrad is under the diffraction limit/;
    await app.open(ROUTE);
    await compare(page, PAPER, ROUTE);
    await app.turnTo('Budget');
    await app.select('HAP A');
    await typeOver(app.field('Divergence'), '10');
    await app.panel.getByText('No budget yet').waitFor();
    await app.list.getByText('Unfinished').waitFor();
    await page.reload();
    await app.panel.getByText('No budget yet').waitFor();

    await app.turnTo('Sweep');
    await app.press('New sweep');
    await page.getByRole('dialog').getByText(clash).waitFor();
    await page.getByRole('dialog').getByRole('button', { name: 'Cancel' }).click();
    await app.turnTo('Compare');
    await app.panel.getByText(clash).waitFor();
    await app.turnTo('Report');
    await app.preview.getByText(clash).waitFor();
    for (const name of ['Export PDF', 'Export CSV', 'Export KML']) {
      await app.press(name);
      await app.refusal(clash);
    }

    await app.turnTo('Route');
    await app.panel.getByRole('button', { name: 'Paris, ground station' }).press('Shift+ArrowRight');
    expect(parseFloat(await app.field('Longitude').inputValue())).toBeGreaterThan(2.4);
    await expectAccessible(page);
    await app.select('HAP A');
    await typeOver(app.field('Divergence'), '100');
    await app.panel.getByRole('button', { name: /^HAP A → HAP B, optical hop, outage/ }).waitFor();
  });
});
