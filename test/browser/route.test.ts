import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { typeOver, windowOf } from '../support/window.ts';

async function openRoute(name = 'London to Paris') {
  const { cli, page } = await openApp();
  const app = windowOf(page);
  await app.open(name);
  await page.getByRole('tab', { name: 'Route' }).click();
  const map = page.getByRole('application', { name: 'Map' });
  const node = (label) => map.getByRole('button', { name: new RegExp(`^${label}, (platform|ground)`) });
  return {
    page,
    app,
    map,
    node,
    outage: () => app.verdict.getByRole('definition').nth(1).textContent(),
    async centreOf(label) {
      const { x, y, width, height } = await node(label).boundingBox();
      return [x + width / 2, y + height / 2];
    },
    async saved() {
      await app.saved();
      return JSON.parse((await cli.run('export', name)).stdout);
    },
  };
}

/** A station that is moved takes its new place's name. */
const stationOtherThan = (name) => `(?!${name}|HAP).+`;

describeInBrowser('the Route tab', () => {
  test('follows a drag before it ends, and undoes it in one step', async () => {
    const { page, app, outage, centreOf, saved } = await openRoute();
    const before = await outage();
    const [x, y] = await centreOf('London');
    await expectAccessible(page);
    await page.mouse.move(x, y);
    await page.mouse.down();
    await page.mouse.move(x - 40, y, { steps: 4 });
    await expect.poll(outage).not.toBe(before);
    await page.mouse.up();
    const [movedX, movedY] = await centreOf(stationOtherThan('Paris'));
    expect(Math.hypot(movedX - x + 40, movedY - y)).toBeLessThan(1.5);
    const { position } = (await saved()).nodes[0];
    expect(position.longitudeDeg).toBeLessThan(-0.5);
    expect(position.latitudeDeg).toBeCloseTo(51.5, 1);

    await page.keyboard.press('Control+z');
    await app.shows(before);
    expect((await saved()).nodes[0].position).toMatchObject({ latitudeDeg: 51.5074, longitudeDeg: -0.1278 });
  });

  test('inserts a platform where it is clicked, removes it, and undoes that', async () => {
    const { page, node, centreOf, saved } = await openRoute('Suva to Apia, across 180°');
    const [[x0, y0], [x1, y1]] = [await centreOf('HAP B'), await centreOf('HAP C')];
    await page.getByRole('button', { name: 'Add platform' }).click();
    await expectAccessible(page);
    await page.mouse.click((x0 + x1) / 2, (y0 + y1) / 2);
    await node('HAP F').waitFor();
    const [before, added, after] = (await saved()).nodes.slice(2, 5);
    expect(added.name).toBe('HAP F');
    expect(added.position.longitudeDeg).toBeCloseTo(
      (before.position.longitudeDeg + after.position.longitudeDeg) / 2,
      1,
    );

    await page.getByRole('button', { name: 'Remove the selected node or hop' }).click();
    await node('HAP F').waitFor({ state: 'detached' });
    await page.keyboard.press('Control+z');
    await node('HAP F').waitFor();
  });

  test('works by keyboard and by typed coordinates', async () => {
    const { page, app, map, node, centreOf, saved } = await openRoute();
    const [x, y] = await centreOf('Paris');
    await map.press('ArrowDown');
    expect((await centreOf('Paris'))[1]).toBeCloseTo(y - 20, 0);
    await map.press('0');
    await node('Paris').press('Shift+ArrowRight');
    expect(await centreOf(stationOtherThan('London'))).toEqual([
      expect.closeTo(x + 20, -0.5),
      expect.closeTo(y, -0.5),
    ]);
    await typeOver(app.field('Latitude'), '48°45′N');
    expect((await saved()).nodes[3].position.latitudeDeg).toBe(48.75);

    await page.getByRole('button', { name: 'Add platform' }).press('Enter');
    await page.keyboard.press('Enter');
    await node('HAP C').press('Delete');
    await node('HAP C').waitFor({ state: 'detached' });
    await page.getByRole('button', { name: 'Place station' }).press('Enter');
    await page.getByRole('menuitem', { name: 'Replace London' }).press('Enter');
    await page.keyboard.press('Enter');
    await expect.poll(async () => (await saved()).nodes[0].name).toMatch(/^\d+ km [NESW]+ of /);
  });

  test('shows the coverage and the side view, and saves KML', async () => {
    const { page, app, centreOf } = await openRoute();
    await page
      .getByRole('img', { name: /Cloud top 11–12 km.*Cn².*Vertical scale.*Lowest 18.2 km/ })
      .waitFor();
    await page.getByRole('button', { name: 'Coverage', exact: true }).click();
    await page.getByRole('menuitem', { name: 'London under HAP A' }).click();
    await page.getByText(/is met over about .* from under HAP A/).waitFor();
    await page.mouse.move(...(await centreOf('HAP A')));
    await page
      .getByRole('note')
      .getByText(/Outage .* at \d+° elevation/)
      .waitFor();
    await page.getByRole('button', { name: 'Switch light and dark' }).click();
    await expectAccessible(page);

    // Rain cannot be shown below 1e-5 at either station.
    await typeOver(app.field('Target outage'), '1e-6');
    await page.getByText('The target of 1.0e-6 is met nowhere').waitFor();

    const download = page.waitForEvent('download');
    await page.getByRole('button', { name: 'Save the route or its drawings' }).click();
    await page.getByRole('menuitem', { name: 'Save route as KML' }).click();
    expect(readFileSync(await (await download).path(), 'utf8')).toContain('0.02,51.36,20000');
  });
});
