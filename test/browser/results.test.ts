import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, it } from 'vitest';
import { changed, example } from '../scenario/build.ts';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { referenceRows } from '../support/reference.ts';
import { typeOver } from '../support/window.ts';

const [calm, windy] = referenceRows('triple-hop.csv');

const rowOf = (page, table, name) => page.getByRole('table', { name: table }).getByRole('row', { name });

async function setWind(page, text) {
  await typeOver(page.getByRole('textbox', { name: /Rms wind/ }), text);
}

describeInBrowser('results', () => {
  it('explains the paper’s laser, and redraws the same curve as the wind changes', async () => {
    const { page } = await openApp();
    const panel = page.getByRole('tabpanel');
    const curve = await panel.getByRole('img', { name: 'Outage of HAP A → HAP B' }).elementHandle();
    await rowOf(page, 'Intermediate values', /Large-scale shape α 26\.2/).waitFor();
    await rowOf(page, 'Causes, gravest first', /^Turbulence/).waitFor();
    expect(await panel.getByRole('list', { name: 'Warnings' }).innerText()).toContain('diffraction');
    expect(await panel.innerText()).toContain('no interleaving is assumed');
    await expectAccessible(page);

    const picture = () => curve.evaluate((canvas) => canvas.toDataURL());
    const before = await picture();
    await setWind(page, '30');
    await rowOf(
      page,
      'Intermediate values',
      `Large-scale shape α ${Number(windy.expected_alpha.toPrecision(4))}`,
    ).waitFor();
    await expect.poll(picture).not.toBe(before);
    expect(await curve.evaluate((canvas) => canvas.isConnected)).toBe(true);
  });

  it('goes by keyboard from a planned route’s overview to a hop’s two budgets', async () => {
    const { page } = await openApp();
    const panel = page.getByRole('tabpanel');
    await page.getByRole('navigation').getByText('London to Paris').click();
    await panel.getByRole('heading', { name: 'Whole link' }).waitFor();
    await rowOf(page, 'Verdict', /^Paris → London/).waitFor();
    await rowOf(page, 'Worst positions found', /^HAP A 3 /).waitFor();
    await panel.getByRole('img', { name: 'HAP B → Paris' }).waitFor();
    await expectAccessible(page);

    await panel.getByRole('button', { name: 'London → HAP A', exact: true }).press('Enter');
    await rowOf(page, 'Budget', 'Transmit power 33.00 30.00 dBm').waitFor();
    await rowOf(page, 'Budget', /^Margin left at the target /).waitFor();
    await panel.getByRole('img', { name: 'Signal level: London → HAP A (uplink)' }).waitFor();
    await page.keyboard.press('Tab');
    expect(await panel.evaluate((element) => element.contains(document.activeElement))).toBe(true);
    await panel.getByRole('button', { name: 'Next hop' }).press('Enter');
    await rowOf(page, 'States of the upper air', /^Jet stream 15 /).waitFor();
  });

  it('compares saved scenarios, follows an edit, exports, and remembers the choice', async () => {
    const { page, cli } = await openApp();
    await page.getByRole('tab', { name: 'Compare' }).waitFor();
    const loud = changed(example('route'), { radioPowerDbm: 70, laserPowerDbm: 40 });
    await cli.run('import', cli.write('strong.json', JSON.stringify({ ...loud, name: 'Strong' })));
    await page.getByRole('tab', { name: 'Compare' }).click();
    await page.getByRole('button', { name: 'Choose scenarios' }).click();
    const dialog = page.getByRole('dialog');
    for (const name of [/Triple hop/, 'Strong']) await dialog.getByRole('checkbox', { name }).check();
    await typeOver(dialog.getByRole('searchbox'), 'paris', null);
    await dialog.getByRole('checkbox', { name: /Triple hop/ }).waitFor({ state: 'detached' });
    await dialog.getByRole('checkbox').check();
    await expectAccessible(page);
    await dialog.getByRole('button', { name: 'Done' }).click();
    await rowOf(page, 'Inputs that differ', 'Kind Stated optical Planned optical').waitFor();
    await expectAccessible(page);

    const chosen = page.getByRole('list', { name: 'Compared scenarios' }).getByRole('button').first();
    for (const box of [chosen, page.getByRole('group', { name: 'Verdicts' })])
      expect(await box.evaluate(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth)).toBe(0);

    await page.getByRole('tabpanel').getByRole('button', { name: 'Export', exact: true }).click();
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('menuitem', { name: 'CSV', exact: true }).click(),
    ]);
    const rows = Papa.parse(readFileSync(await download.path(), 'utf8'), {
      delimiter: ',',
      dynamicTyping: true,
    }).data;
    const header = rows.find(([first]) => first === 'Scenario');
    const paper = rows.find(([first]) => first?.startsWith('Triple hop'));
    expect(paper[header.indexOf('Outage')]).toBeRelativelyCloseTo(calm.expected_outage, 1e-6);

    // At 70 dBm all that is left of the route's outage is the rain that the model does not reach.
    const strong = rows.find(([first]) => first === 'Strong');
    expect([paper, strong].map((row) => row[header.indexOf('Outage: upper bound')])).toEqual(['no', 'yes']);

    await setWind(page, '30');
    await rowOf(page, 'Verdicts', /^Triple hop.*Target missed/).waitFor();
    await page.reload();
    await page.getByRole('tab', { name: 'Compare' }).click();
    await rowOf(page, 'Verdicts', /^London to Paris/).waitFor();
    for (const name of ['London to Paris', 'Strong'])
      await page.getByRole('button', { name: `Leave out ${name}` }).click();
    await page.getByRole('button', { name: 'Choose scenarios' }).waitFor();
  });
});
