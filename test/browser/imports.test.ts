import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { expectAccessible } from '../support/accessibility.ts';
import { describeInBrowser, openApp } from '../support/browser.ts';
import { projectPath } from '../support/cli.ts';
import { syntheticSoundings, toIgraText } from '../support/synthetic-soundings.ts';
import { chooseFiles, typeOver, windowOf } from '../support/window.ts';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });

async function ready() {
  const app = await openApp();
  await app.page.getByRole('tab', { name: 'Budget' }).waitFor();
  return app;
}

function drop(page, files) {
  return page.evaluate((contents) => {
    const dataTransfer = new DataTransfer();
    for (const [name, text] of Object.entries(contents)) dataTransfer.items.add(new File([text], name));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
  }, files);
}

const stored = async (cli, kind, name) => {
  const { code, stdout } = await cli.run('library', 'show', kind, name, '--json');
  return code === 0 ? JSON.parse(stdout).document : undefined;
};

describeInBrowser('imports', () => {
  test('dropped soundings are narrowed to a year, used, inspected and undone', async () => {
    const { page, cli } = await ready();
    const route = {
      ...JSON.parse(readFileSync(projectPath('examples/route.json'), 'utf8')),
      name: 'Dropped route',
    };
    await drop(page, { 'route.txt': JSON.stringify(route) });
    await page.getByText('Imported 1 scenario.').waitFor();
    await button(page, 'Dismiss').click();

    const [early, late] = [2022, 2023].map((year) => syntheticSoundings({ count: 70, year }).map(toIgraText));
    const unusable = `${late[69].split('\n')[0]}\n`;
    await drop(page, { 'a.dat': [...early, ...late.slice(0, 69), unusable].join(''), 'b.dat': late[0] });
    const dialog = page.getByRole('dialog', { name: 'Import soundings' });
    await dialog.getByText('139 soundings to import').waitFor();
    await button(dialog, '2023, 71 soundings').click();
    await dialog.getByText('69 soundings to import', { exact: true }).waitFor();
    await dialog.getByText('1 duplicate was merged.').waitFor();
    expect(await dialog.getByRole('list', { name: 'Skipped soundings' }).innerText()).toContain(
      '2023-02-04 12:00',
    );
    await typeOver(dialog.getByLabel('Name', { exact: true }), 'Winter', 'Tab');
    await typeOver(dialog.getByLabel('Chance of high cloud'), '0.2', 'Tab');
    await expectAccessible(page);
    await button(dialog, 'Import').click();

    await page.getByText('laser availability over 69 soundings of “Winter”').waitFor();
    const undo = page.getByRole('status').getByRole('button', { name: 'Undo' });
    await undo.hover();
    expect(await stored(cli, 'upper-air', 'Winter')).toMatchObject({ cloudProbability: 0.2 });
    await undo.click();
    await page.getByText('Undid the import').waitFor();
    await page.getByText('laser availability over').waitFor({ state: 'detached' });
    expect(await stored(cli, 'upper-air', 'Winter')).toBeUndefined();

    await page.keyboard.press('Control+z');
    await button(page, 'February').click();
    const explorer = page.getByRole('dialog', { name: 'Soundings of Winter' });
    await explorer.getByText('1 of 7').waitFor();
    await explorer.getByLabel('Order').selectOption({ label: 'By date' });
    await button(explorer, '2023-02-02 00:00 UTC, ZZM00099999').click();
    await button(explorer, 'Next sounding').click();
    await explorer.getByRole('strong').filter({ hasText: '2023-02-02 12:00' }).waitFor();
    await explorer.getByRole('table', { name: 'Laser hops in this air' }).waitFor();
    await expectAccessible(page);
  });

  test('chosen files are read with progress, can be stopped, and list a failed download', async () => {
    const { page, cli } = await ready();
    const { promise: isLetThrough, resolve: letThrough } = Promise.withResolvers();
    await page.route('**/api/call*', async (route) => {
      if (route.request().postData()?.includes('previewSoundings')) await isLetThrough;
      await route.continue().catch(() => undefined);
    });
    cli.write('missing.html', "<html>Can't get 10393 Observations at 00Z 01 Jan 2023.</html>");
    await page.keyboard.press('Control+u');
    const dialog = page.getByRole('dialog', { name: 'Import soundings' });
    await expectAccessible(page);
    await chooseFiles(page, [
      projectPath('examples/data/synthetic-soundings-2023.zip'),
      cli.path('missing.html'),
    ]);

    const progress = dialog.getByRole('progressbar', { name: 'Reading the soundings' });
    await button(progress.locator('..'), 'Cancel').click();
    await button(dialog, 'Read these dates').waitFor();
    letThrough();
    expect(await button(dialog, 'Import').isDisabled()).toBe(true);
    await dialog.getByLabel('From (UTC)').pressSequentially('12012023');
    await dialog.getByText('31 soundings to import').waitFor();
    expect(await dialog.getByRole('list', { name: 'Skipped soundings' }).innerText()).toMatch(
      /missing.html.*Can't get 10393/,
    );
    await page.keyboard.press('Escape');
    await dialog.waitFor({ state: 'detached' });
    expect(await stored(cli, 'upper-air', 'ZZSYNTHETIC, 2023-12-01 to 2023-12-31')).toBeUndefined();
  });

  test('several site lists are previewed in turn', async () => {
    const { page, cli } = await ready();
    cli.write('swapped.csv', 'name,lat,lon,height\nSydney,151.2,-33.9,5\n');
    await page.keyboard.press('Control+i');
    const dialog = page.getByRole('dialog', { name: 'Import sites' });
    await chooseFiles(page, [projectPath('examples/data/sites.csv'), cli.path('swapped.csv')]);
    await dialog.getByText('Ready: 6 ground stations.').waitFor();
    await expectAccessible(page);
    await button(dialog, 'Import').click();

    await dialog.getByText('Are latitude and longitude swapped?').waitFor();
    await dialog.getByLabel('lat', { exact: true }).selectOption({ label: 'Longitude' });
    await dialog.getByText('Ready: 1 ground station.').waitFor();
    await button(dialog, 'Import').click();
    await page.getByText('Imported 1 ground station.').waitFor();
    expect((await stored(cli, 'station', 'Sydney')).position.latitudeDeg).toBe(-33.9);
    expect((await stored(cli, 'station', 'München')).position.heightM).toBe(519);
  });

  test('pasted cells are corrected, stored only when confirmed, and undone later', async () => {
    const { page, cli } = await ready();
    await page.keyboard.press('Control+i');
    const dialog = page.getByRole('dialog', { name: 'Import sites' });
    await dialog.getByLabel('paste cells').focus();
    await page.keyboard.insertText(
      'Quay\t20.5\t10.5\t\nHill\t21.5\t11.5\t300\nOdd\t22.5\t\t5\nTown\t23.5\t13.5\t40',
    );
    await dialog.getByText('No header says which column').waitFor();
    await dialog.getByLabel('Column B').selectOption({ label: 'Longitude' });
    await dialog.getByText('No header says which column').waitFor({ state: 'detached' });
    expect(await dialog.getByRole('list', { name: 'Problems' }).innerText()).toMatch(
      /row 3, column C.*empty/,
    );
    await expectAccessible(page);
    await button(dialog, 'Leave out 1 row').click();
    await dialog.getByText('You have left out 1 row.').waitFor();
    await dialog.getByLabel('Import Town as').selectOption({ label: 'Platform above it' });
    await dialog.getByText(/row 4 \("Town"\).*It has no height/).waitFor();
    expect(await button(dialog, 'Import').isDisabled()).toBe(true);
    await typeOver(dialog.getByLabel('Altitude for 1 platform with none'), '21', 'Tab');
    await typeOver(dialog.getByLabel('Height for 1 station with none'), '35', 'Tab');
    await dialog.getByLabel('Climate').selectOption({ label: 'Desert (illustrative)' });
    expect(await stored(cli, 'station', 'Hill')).toBeUndefined();
    await button(dialog, 'Import').click();

    await page.getByText('Imported 2 ground stations and 1 platform.').waitFor();
    expect(await stored(cli, 'station', 'Quay')).toMatchObject({
      position: { latitudeDeg: 10.5, longitudeDeg: 20.5, heightM: 35 },
      climate: { rainRateMmH: 8 },
    });
    expect((await stored(cli, 'platform', 'Town')).position.altitudeKm).toBe(21);

    await button(page, 'File').click();
    await page.getByRole('menuitem', { name: 'Past imports…' }).click();
    await button(page, 'Undo the import of Pasted cells').waitFor();
    await expectAccessible(page);
    await button(page, 'Undo the import of Pasted cells').click();
    await button(page, 'Bring back the import of Pasted cells').waitFor();
    expect(await stored(cli, 'station', 'Quay')).toBeUndefined();
  });

  test('dropped GeoJSON is a site list, whose missing height is shown as the estimate that is stored', async () => {
    const { page, cli } = await ready();
    const geometry = { type: 'Point', coordinates: [36.817, -1.283] };
    await drop(page, {
      'roof.json': JSON.stringify({ type: 'Feature', properties: { name: 'Roof' }, geometry }),
    });
    const dialog = page.getByRole('dialog', { name: 'Import sites' });
    const shown = await dialog.getByRole('cell', { name: /\(estimated\)/ }).innerText();
    await expectAccessible(page);
    await button(dialog, 'Import').click();
    await page.getByText('Imported 1 ground station.').waitFor();
    expect(shown).toBe(`${(await stored(cli, 'station', 'Roof')).position.heightM} (estimated)`);
  });

  test('a double click in Past imports undoes one import, which can be brought back', async () => {
    const { page, cli } = await ready();
    for (const name of ['Quay', 'Hill'])
      await cli.run(
        'library',
        'import-sites',
        cli.write(`${name}.csv`, `name,lat,lon,height\n${name},1,2,3`),
      );
    const names = async () =>
      (await Promise.all(['Quay', 'Hill'].map((name) => stored(cli, 'station', name)))).map(
        (site) => site?.name,
      );
    await windowOf(page).menu('File', 'Past imports…');
    const undo = button(page, 'Undo the import of Hill.csv');
    const place = await undo.boundingBox();
    await undo.dblclick({ delay: 120 });
    const bringBack = button(page, 'Bring back the import of Hill.csv');
    expect(await bringBack.boundingBox()).toEqual(place);
    expect(await names()).toEqual(['Quay', undefined]);
    await page.keyboard.press('Enter');
    await page.getByText('Brought back the import of Hill.csv').waitFor();
    expect(await names()).toEqual(['Quay', 'Hill']);
  });

  test('one of two equal rows is left out, and stays out when a column is corrected', async () => {
    const { page } = await ready();
    await drop(page, { 'twins.csv': 'name,lat,lon,height\nQuay,10,20,5\nQuay,10,20,5\nHill,11,21,300' });
    const dialog = page.getByRole('dialog', { name: 'Import sites' });
    await dialog.getByLabel('Import Quay as').last().selectOption({ label: 'Leave out' });
    await dialog.getByText('Ready: 2 ground stations.').waitFor();
    await dialog.getByLabel('lat', { exact: true }).selectOption({ label: 'Longitude' });
    await dialog.getByRole('row', { name: /^Hill 21.00000 11.00000/ }).waitFor();
    await button(dialog, 'Import').click();
    await page.getByText('Imported 2 ground stations.').waitFor();
  });

  test('new soundings keep the scenario’s cloud, pass a stray file, and are undone from another scenario', async () => {
    const { page, cli } = await ready();
    const app = windowOf(page);
    const [early, late] = [2022, 2023].map((year) => syntheticSoundings({ count: 4, year }).map(toIgraText));
    const file = cli.write('early.dat', early.join(''));
    await cli.run(
      'library',
      'import-soundings',
      file,
      '--cloud-probability',
      '0.1',
      '--use-in',
      'London to Paris',
    );
    const route = async () => JSON.parse((await cli.run('export', 'London to Paris')).stdout);
    const before = (await route()).upperAir;
    await app.open('London to Paris');
    await page
      .getByRole('button', { name: /^Upper air/ })
      .first()
      .click();
    await app.type('Added loss', '0.02');

    await drop(page, { 'read me.txt': 'Launched from the quay.', 'late.dat': late.slice(1).join('') });
    const dialog = page.getByRole('dialog', { name: 'Import soundings' });
    await dialog.getByRole('list', { name: 'Skipped files' }).getByText('read me.txt').waitFor();
    await typeOver(dialog.getByLabel('Name', { exact: true }), 'Late', 'Tab');
    await drop(page, { 'first.dat': late[0] });
    await dialog.getByText('4 soundings to import').waitFor();
    await button(dialog, 'Import').click();
    await page.getByText('laser availability over 4 soundings of “Late”').waitFor();
    const undo = page.getByRole('status').getByRole('button', { name: 'Undo' });
    await undo.hover();
    expect(await app.field('Chance of high cloud').inputValue()).toBe('0.1');
    expect(await app.field('Added loss').inputValue()).toBe('0.02');

    await app.type('Cloud top above tropopause', '2');
    await app.list.getByRole('button', { name: /^Suva/ }).press('Enter');
    await app.title(/^Suva/).waitFor();
    await undo.click();
    await page.getByText(`“London to Paris” has “${before.name}” as its upper air again.`).waitFor();
    expect((await route()).upperAir).toEqual({
      ...before,
      addedLossDbPerKm: 0.02,
      cloudAboveTropopauseKm: 2,
    });
  });

  test('a dropped backup is offered for restoring', async () => {
    const { page, cli } = await ready();
    await cli.run('backup', 'monday.sqlite');
    await drop(page, { 'monday.sqlite': new Uint8Array(readFileSync(cli.path('monday.sqlite'))) });
    await page.getByRole('dialog', { name: 'Restore workspace' }).getByText('monday.sqlite').waitFor();
  });
});
