import { expect, test } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { typeOver, windowOf } from '../support/window.ts';

const PAPER = 'Triple hop (Michailidis et al. 2018)';

describeInBrowser('editing in the window', () => {
  test('opens on the paper’s case, follows the wind, and still has it after a restart', async () => {
    const { cli, server, page } = await openApp();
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

  test('shows what an earlier revision changes, and restores it', async () => {
    const { page } = await openApp();
    const app = windowOf(page);
    await app.type('Rms wind', '30');
    await app.menu('File', 'History…');
    const dialog = page.getByRole('dialog');
    await dialog.getByRole('row', { name: 'Rms wind (m/s) 10 30' }).waitFor();
    await dialog.getByText('Outage 6.366e-4').waitFor();
    await expectAccessible(page);
    await dialog.getByRole('button', { name: 'Restore this revision' }).click();
    await app.shows('6.366e-4');
    await page.getByRole('button', { name: 'Undo' }).click();
    await app.shows('0.1793');
  });
});
