import { expect, test } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { exported } from '../support/library.ts';
import { download, heldMessage, typeOver, windowOf } from '../support/window.ts';

const PAPER = 'Triple hop (Michailidis et al. 2018)';
const ROUTE = 'London to Paris';

describeInBrowser('editing in the window', () => {
  test('opens on the paper’s case, follows the wind, and still has it after a restart', async () => {
    const { cli, server, page } = await openApp({ ownProcess: true });
    const app = windowOf(page);
    await app.shows('6.366e-4');
    await app.shows('Target met');
    expect(await app.chain.getByText('7.791e-6').count()).toBe(2);
    expect(await app.chain.getByRole('button', { name: /Limiting/ }).textContent()).toContain('6.210e-4');
    expect((await app.field('Rms wind').boundingBox()).y).toBeLessThan(690);
    await expectAccessible(page);

    await app.type('Rms wind', '30');
    await app.shows('0.1793');
    await app.shows('Target missed');
    await app.list.getByRole('button', { name: /Triple hop.*82 % · Target missed/ }).waitFor();
    await page.keyboard.press('Control+z');
    await app.shows('6.366e-4');
    expect(await app.field('Rms wind').inputValue()).toBe('10');
    await page.getByRole('button', { name: 'Redo' }).click();
    await page.getByRole('button', { name: 'Switch light and dark' }).click();
    await app.saved();
    await expectAccessible(page);
    await page.close();
    await server.stop();

    const { page: again } = await openApp({ cli });
    await windowOf(again).shows('0.1793');
    expect(await windowOf(again).field('Rms wind').inputValue()).toBe('30');
    expect(await again.locator('html').getAttribute('data-theme')).toBe('dark');
  });

  test('takes numbers as people type them, and keeps the last good result beside a bad one', async () => {
    const { cli, page } = await openApp();
    const app = windowOf(page);
    await app.type('Rms wind', '300');
    await app.inputs.getByText('300 is out of range; give a number from 0 to 100 m/s.').waitFor();
    await app.shows('Out of date');
    await app.shows('6.366e-4');
    await expectAccessible(page);
    await app.type('Rms wind', '0,5');
    await app.verdict.getByText('Out of date').waitFor({ state: 'detached' });
    await app.type('Attenuation', '1e-14');
    await app.type('Threshold', '−3');
    await app.verdict.getByRole('button', { name: /Target/ }).click();
    await app.type('Target availability', '99.995');
    await app.saved();

    const saved = JSON.parse((await cli.run('export', PAPER)).stdout);
    expect(saved.hops[1]).toMatchObject({ windMps: 0.5, attenuationDbPerKm: 1e-14, thresholdDb: -3 });
    expect(saved.targetOutage).toBe(5e-5);
  });

  test('lets either input mend a clash between two, and edits the parts of a planned route', async () => {
    const { cli, page } = await openApp();
    const app = windowOf(page);
    await app.open('London to Paris');
    await app.select('HAP A');
    await app.type('Beam radius', '0.005');
    await app.inputs.getByText('under the diffraction limit').waitFor();
    await app.shows('Unfinished');
    await app.type('Divergence', '400');
    await app.type('Beam radius', '0.001');
    await app.shows('Unfinished');
    await app.select('London');
    await app.inputs.getByRole('button', { name: 'Show', exact: true }).click();
    await app.type('Beam radius', '0.004');
    await app.verdict.getByText('Unfinished').waitFor({ state: 'detached' });
    await app.type('Latitude', '51°15′N');
    await expectAccessible(page);

    await app.select(/^London → HAP A/);
    await app.field('Uplink band').selectOption({ label: '38–39.5 GHz' });
    await app.select(/^HAP A → HAP B/);
    await app.inputs.getByRole('button', { name: 'Insert a platform' }).click();
    await app.select('HAP B');
    await app.inputs.getByRole('button', { name: 'Remove this platform' }).click();
    await app.inputs.getByRole('button', { name: 'Show the upper air' }).click();
    await app.inputs.getByRole('button', { name: 'Remove Usual winds' }).click();
    await app.inputs.getByText('70 %').waitFor();
    await app.inputs.getByRole('button', { name: 'Add a state' }).click();
    await typeOver(app.field('State name').last(), 'Gales');
    await app.saved();
    await expectAccessible(page);

    const { nodes, hops, upperAir } = JSON.parse((await cli.run('export', 'London to Paris')).stdout);
    expect(nodes.map(({ name }) => name)).toEqual(['London', 'HAP A', 'HAP C', 'Paris']);
    expect(nodes[1]).toMatchObject({
      position: { latitudeDeg: 51.25 },
      optical: { beamRadiusM: 0.004, divergenceUrad: 400 },
    });
    expect(hops[0].uplinkFrequencyGhz).toBe(38.75);
    expect(upperAir.states.map(({ name }) => name)).toEqual(['Light winds', 'Jet stream', 'Gales']);
  });

  test('stores no prefix of a refused text, converts units, and says what became of text left behind', async () => {
    const { cli, page } = await openApp();
    const app = windowOf(page);
    await app.open(ROUTE);
    await app.select('London');
    await app.type('Transmit power', '1 W');
    await app.type('Dish diameter', '120', 'Tab');
    await app.inputs.getByText(/120 is out of range.* It stays 1\.2 m\./).waitFor();
    await app.field('Dish diameter').press('Control+z');
    expect(await app.field('Dish diameter').inputValue()).toBe('1.2');
    expect(await app.field('Transmit power').inputValue()).toBe('30');

    for (const label of ['Height', 'Name']) {
      await app.field(label).press('End');
      for (let left = 6; left > 0; left--) await page.keyboard.press('Backspace');
    }
    await app.type('Losses', '2 W', null);
    await app.select('HAP A');
    await page
      .getByRole('status')
      .getByText('“W” does not fit here; give it in dB. It stays 1.5 dB.')
      .waitFor();
    await app.type('Altitude', '21000 m', 'Tab');
    await app.verdict.getByRole('button', { name: /wanted/ }).click();
    await app.type('Target outage', '0.01 %');
    expect(await app.field('Target availability').inputValue()).toBe('99.99');
    await app.saved();

    const { nodes, targetOutage } = await exported(cli, ROUTE);
    expect(nodes[0]).toMatchObject({
      name: 'London',
      position: { heightM: 25 },
      radio: { radioPowerDbm: 30, dishDiameterM: 1.2, radioLossDb: 1.5 },
    });
    expect([nodes[1].position.altitudeKm, targetOutage]).toEqual([21, 1e-4]);
    expect((await cli.run('history', ROUTE)).stdout.match(/Edited/g)).toHaveLength(3);
  });

  test('keeps a clash and every edit after it, as an unfinished scenario that gives no figure', async () => {
    const { cli, page } = await openApp();
    const app = windowOf(page);
    await app.open(ROUTE);
    await app.select('HAP A');
    await app.type('Divergence', '10');
    await app.select('Paris');
    await app.type('Dish diameter', '2');
    await app.verdict.getByRole('button', { name: /wanted/ }).click();
    await app.type('Notes', 'Narrow beam', null);
    await page.reload();

    await app.shows('Unfinished');
    await app.verdict.getByText('HAP A: Divergence: 10 µrad is under the diffraction limit').waitFor();
    await app.list.getByRole('button', { name: /London to Paris.*Unfinished/ }).waitFor();
    expect(await app.field('Notes').inputValue()).toBe('Narrow beam');
    await expectAccessible(page);
    const { bytes } = await download(page, () => page.keyboard.press('Control+e'));
    const file = cli.write('unfinished.json', bytes);
    expect(await cli.run('run', file)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('is unfinished'),
    });

    await app.inputs.getByRole('button', { name: 'Show', exact: true }).click();
    await app.type('Divergence', '80');
    await app.shows('Target met');
    await app.saved();
    expect((await exported(cli, ROUTE)).nodes[3].radio.dishDiameterM).toBe(2);
  });

  test('a typed laser distance moves the platform, and the station only when asked', async () => {
    const { cli, page } = await openApp();
    const app = windowOf(page);
    await app.open(ROUTE);
    const before = (await exported(cli, ROUTE)).nodes;
    await app.select(/^HAP A → HAP B/);
    await app.type('Distance', '400');
    await heldMessage(page, 'Paris stays where it is');
    await page.keyboard.press('Control+z');
    await page.getByText('Paris stays where it is').waitFor({ state: 'detached' });
    for (const distanceKm of ['400', '330']) await app.type('Distance', distanceKm);
    await page.getByRole('button', { name: /^Move Paris 2\d/ }).waitFor();
    await heldMessage(page, 'Paris stays where it is');
    await app.saved();
    const { nodes } = await exported(cli, ROUTE);
    expect(nodes[3]).toEqual(before[3]);
    expect(nodes[2].position.latitudeDeg).toBeLessThan(before[2].position.latitudeDeg - 0.1);

    await page.getByRole('button', { name: /^Move Paris \d/ }).click();
    const southOfHapB = ([, , hap, paris]) => hap.position.latitudeDeg - paris.position.latitudeDeg;
    await expect
      .poll(async () => southOfHapB((await exported(cli, ROUTE)).nodes))
      .toBeCloseTo(southOfHapB(before), 3);
  });

  test('the keyboard reaches the first input at once, and help covers no error', async () => {
    const { page } = await openApp();
    const app = windowOf(page);
    await app.shows('6.366e-4');
    const hasFocus = (field) => field.evaluate((input) => input === document.activeElement);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    expect(await hasFocus(app.inputs.getByRole('textbox').first())).toBe(true);

    await page.keyboard.type('x');
    await page.keyboard.press('Tab');
    const error = await app.inputs.getByRole('alert').boundingBox();
    const help = await app.inputs.locator('.help:visible').boundingBox();
    expect(help.x + help.width).toBeLessThanOrEqual(error.x);
    await page.keyboard.press('Control+7');
    expect(await hasFocus(app.inputs.getByRole('textbox').first())).toBe(true);
  });

  test('shows what an earlier revision changes, and restores it', async () => {
    const { cli, page } = await openApp();
    const app = windowOf(page);
    await app.type('Rms wind', '30');
    await app.menu('File', 'History…');
    const dialog = page.getByRole('dialog');
    await dialog.getByRole('row', { name: 'Rms wind (m/s) 10 30' }).waitFor();
    await dialog.getByText('Outage 6.366e-4').waitFor();
    await expectAccessible(page);
    for (const revision of ['1', '2']) await cli.run('history', PAPER, '--restore', revision);
    await dialog.getByRole('button', { name: /^Revision 4 · Current/ }).waitFor();
    await app.shows('0.1793');
    await dialog.getByRole('button', { name: 'Restore this revision' }).dblclick();
    await app.shows('6.366e-4');
    expect((await cli.run('history', PAPER)).stdout.match(/Restored/g)).toHaveLength(3);
    await page.getByRole('button', { name: 'Undo' }).click();
    await app.shows('0.1793');
  });
});
