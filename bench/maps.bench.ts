// Adds a full-size rain map, packed as ITU packs it, and looks sites up in it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lookUpClimate } from '../core/places/look-up.ts';
import { workspacePlaces } from '../service/places/workspace-places.ts';
import { gridText, standInGrid, standInZip, zipOf } from '../test/support/itu-maps.ts';
import { timeCommand } from './command.ts';
import { fastestMs, inMs, type Suite } from './suite.ts';

const SITES = 10_000;

/** Three zips deep, with the latitudes and longitudes. Noise in the last digits makes it pack as poorly as real rain. */
function rainZip(): Uint8Array {
  const grid = standInGrid('P.837').map((row) => row.map((value) => value + 0.4 * Math.random()));
  const inner = zipOf({
    'LAT_R001.TXT': gridText(grid.map((row, index) => row.map(() => index / 8 - 90))),
    'LON_R001.TXT': gridText(grid.map((row) => row.map((_, index) => index / 8 - 180))),
    'R001.TXT': gridText(grid),
  });
  return zipOf({ 'R-REC-P.837-7-Maps.zip': zipOf({ 'P.837_R001_Maps.zip': inner }) });
}

export const suite: Suite = (folder) => {
  const saved = (name: string, zip: Uint8Array): string => {
    writeFileSync(join(folder, name), zip);
    return join(folder, name);
  };
  const database = join(folder, 'workspace.sqlite');
  const add = ['--db', database, 'maps', 'add'];
  const { seconds, megabytes } = timeCommand([...add, saved('rain.zip', rainZip())], 2);
  const others = (['P.839', 'P.1510', 'P.453'] as const).map((name) =>
    saved(`${name}.zip`, standInZip(name)),
  );
  timeCommand([...add, ...others], 1);

  function lookUpSites(): void {
    const places = workspacePlaces(database);
    for (let site = 0; site < SITES; site++) {
      const [latitudeDeg, longitudeDeg] = [(120 * site) / SITES - 60, ((137.5 * site) % 360) - 180];
      lookUpClimate(places, { latitudeDeg, longitudeDeg, heightM: 0 });
    }
  }

  return [
    { name: 'Add the full-size rain map', figure: seconds, unit: 's', atMost: 10 },
    { name: 'Peak memory, adding the rain map', figure: megabytes, unit: 'MB', atMost: 500 },
    inMs('Load four maps and look up the climate of 10,000 sites', fastestMs(lookUpSites, 3), 1000),
  ];
};
