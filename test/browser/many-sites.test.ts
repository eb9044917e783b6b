import { expect, test } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { projectPath } from '../support/cli.ts';
import { chooseFiles, download, windowOf } from '../support/window.ts';

const TOWNS = projectPath('examples/data/towns.csv');

async function openSites(item) {
  const { cli, page } = await openApp();
  const app = windowOf(page);
  const button = (name) => page.getByRole('button', { name, exact: true });
  const bar = page.getByRole('region', { name: 'Sites' });
  await app.open('London to Paris');
  await page.getByRole('tab', { name: 'Route' }).click();
  await button('Sites').click();
  await page.getByRole('menuitem', { name: item }).click();
  const names = () => page.getByRole('tabpanel').locator('tbody td:first-child').allInnerTexts();
  return { cli, page, app, button, bar, names };
}

describeInBrowser('a site list on the Route tab', () => {
  test('is sorted by keyboard, saved as the command prints it, and tied to its inputs', async () => {
    const { cli, page, app, button, bar, names } = await openSites('Evaluate a site list');
    await chooseFiles(page, [TOWNS]);
    await button('Evaluate').click();
    await bar.getByText(/of 24 sites meet the target/).waitFor();
    await button('Elevation (°)').press('Enter');
    expect((await names())[0]).toBe('Nancy');
    await button('Elevation (°)').press('Space');
    expect((await names()).at(-1)).toBe('Nancy');
    await expectAccessible(page);

    await page.getByRole('tab', { name: 'Budget' }).click();
    await page.getByRole('tab', { name: 'Route' }).click();
    await button('Save the sites as CSV').click();
    const { bytes } = await download(page, () =>
      page.getByRole('menuitem', { name: 'CSV', exact: true }).click(),
    );
    await cli.run(
      'sites',
      projectPath('examples/route.json'),
      TOWNS,
      '--sort',
      'elevation',
      '--descending',
      '--excel',
      '-o',
      'out.csv',
    );
    expect(bytes.toString()).toBe(cli.read('out.csv'));

    await app.type('Target outage', '1e-6');
    await bar.getByText('The inputs have changed.').waitFor();
    expect(await button('Save the sites as CSV').isDisabled()).toBe(true);
    await button('Work them out').click();
    await bar.getByText(/^0 of 24 sites/).waitFor();

    await app.open('Kuala Lumpur to Singapore');
    await button('Sites').waitFor();
    expect(await bar.count()).toBe(0);
  });

  test('finds a pasted site’s row from the map, and its marker from the row', async () => {
    const { page, button, bar, names } = await openSites('Evaluate a site list');
    const near = Array.from({ length: 60 }, (_, index) => `Site ${index}\t51\t${index / 100}`);
    const cells = ['Name\tLatitude\tLongitude', ...near, 'Typo\tnorth\t0', 'Madrid\t40.417\t-3.704'];
    await page.getByLabel('Or paste cells').fill(cells.join('\n'));
    await page.getByText('1 site cannot be read').waitFor();
    await button('Evaluate').click();
    await bar.getByText(/of 61 sites/).waitFor();

    // Zoomed in, Madrid is off the map, so choosing its row brings it to the centre.
    for (let step = 0; step < 3; step++) await button('Zoom in').click();
    await button('Next page').click();
    await button('Madrid').click();
    const map = page.getByRole('application', { name: 'Map' });
    await map.hover();
    await page.getByRole('note').getByText('Madrid: No line of sight').waitFor();

    await map.click({ position: { x: 200, y: 80 } });
    await button('Previous page').click();
    expect(await names()).not.toContain('Madrid');
    await map.press('Enter');
    await page.locator('tr[aria-current]').getByText('Madrid').waitFor();
  });

  test('of the library’s stations goes out of date when the library changes', async () => {
    const { cli, bar } = await openSites('Evaluate the library’s stations');
    await bar.getByText(/meets? the target/).waitFor();
    expect((await cli.run('library', 'import-sites', TOWNS)).code).toBe(0);
    await bar.getByText('The inputs have changed.').waitFor();
  });
});
