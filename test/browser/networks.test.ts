import { expect, it } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { windowOf } from '../support/window.ts';

async function opened(name) {
  const { page } = await openApp();
  const shell = windowOf(page);
  await shell.open(name);
  await page.getByRole('tab', { name: 'Route' }).click();
  const press = (label, within = page) => within.getByRole('button', { name: label, exact: true }).click();
  const part = (label) => shell.chain.getByRole('button', { name: label, exact: true });
  return { page, shell, press, part };
}

describeInBrowser('networks in the window', () => {
  it('brings the tropical route to its target in three clicks, each of which is undone alone', async () => {
    const { page, shell, press, part } = await opened('Kuala Lumpur to Singapore');
    await shell.shows('Target missed');
    for (const [name, step] of [
      ['Kuala Lumpur', 'Add a second gateway'],
      ['Singapore', 'Add a second gateway'],
      [/^HAP A → HAP B, optical/, 'Add a radio backup'],
    ]) {
      await shell.select(name);
      await press(step, shell.inputs);
    }
    await shell.shows('Target met');
    await expectAccessible(page);

    await shell.select('Singapore 2');
    await shell.type('Separation', '0.25');
    await shell.shows('Target missed');
    await shell.saved();
    expect(await shell.field('Separation').inputValue()).toBe('0.25');
    await page.keyboard.press('ControlOrMeta+z');
    await shell.shows('Target met');
    await press('Undo');
    await part(/\(radio\)/).waitFor({ state: 'detached' });
    await shell.shows('Limited by high cloud on the optical hop HAP A → HAP B.');
  });

  it('joins two nodes on the map and by keyboard, and is a plain chain again without those hops', async () => {
    const { page, shell, press, part } = await opened('London to Paris');
    // While it waits for a choice, the map takes the click in place of the marker.
    async function clickOnMap(name) {
      const { x, y, width, height } = await page.getByTitle(`${name}, platform`).first().boundingBox();
      await page.mouse.click(x + width / 2, y + height / 2);
    }
    await press('Add path');
    await page.getByRole('menuitem', { name: 'Join two nodes' }).click();
    await clickOnMap('HAP A');
    await page.getByText('Click on the node to join HAP A to').waitFor();
    await clickOnMap('HAP B');
    await part(/^HAP A → HAP B \(radio\)/).waitFor();

    await shell.select('London');
    await shell.inputs.getByRole('button', { name: 'Join to' }).press('Enter');
    await page.getByRole('menuitem', { name: 'HAP B, by radio' }).press('Enter');
    await part(/^London → HAP B/).waitFor();

    await press('Remove this hop', shell.inputs);
    await shell.select(/\(radio\)/);
    await press('Remove this hop', shell.inputs);
    await page.getByRole('toolbar', { name: 'Chain' }).waitFor();
  });

  it('counts a platform’s failures, until it has a spare', async () => {
    const { page, shell, press } = await opened('London to Paris');
    await shell.select('HAP A');
    await shell.inputs.getByText('Failures', { exact: true }).click();
    await shell.type('MTBF', '990');
    await shell.shows('Unfinished');
    await shell.type('MTTR', '10');
    await shell.shows('Limited by the failure of HAP A.');
    await shell.shows('Target missed');

    await press('Add a spare platform', shell.inputs);
    await shell.shows('Limited by the failure of HAP A and HAP A spare at once.');
    await page.getByRole('tab', { name: 'Budget' }).click();
    await page.getByRole('radio', { name: 'Resilience' }).check();
    // Each is down 1 % of the time.
    const row = page.getByRole('row', { name: /failure of HAP A and HAP A spare/ });
    expect(await row.innerText()).toContain('1.000e-4');
    await expectAccessible(page);
  });
});
