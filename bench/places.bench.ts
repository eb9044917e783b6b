import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { townAt } from '../core/places/gazetteer.ts';
import { bareSite, followed } from '../core/scenario/look-ups.ts';
import { shippedPlaceData } from '../data/place-files.ts';
import type { Coordinates } from '../core/notation/coordinate.ts';
import { workspacePlaces } from '../service/places/workspace-places.ts';
import { ROOT, timeCommand } from './command.ts';
import { fastestMs, inMs, type Suite } from './suite.ts';

const SITES = 10_000;
const START_RUNS = 15;
const GOLDEN_ANGLE_DEG = 137.50776;
/** The same command takes 4.3 to 4.5 times a bare Node in a build that has no places at all. */
const START_RATIO = 4.5;

/** Evenly over the globe, and so mostly at sea or far from any town. */
const everywhere = (index: number): Coordinates => ({
  latitudeDeg: (Math.asin((2 * index + 1) / SITES - 1) * 180) / Math.PI,
  longitudeDeg: ((index * GOLDEN_ANGLE_DEG) % 360) - 180,
});

function nearTown(index: number): Coordinates {
  const { latitudeDeg, longitudeDeg } = townAt(shippedPlaceData, 19 * index);
  return { latitudeDeg: latitudeDeg + 0.03, longitudeDeg };
}

export const suite: Suite = (folder) => {
  const database = join(folder, 'workspace.sqlite');
  const places = workspacePlaces(database);
  const lookUps = Object.entries({ 'near towns': nearTown, 'all over the globe': everywhere }).flatMap(
    ([where, placeAt]) => {
      const sites = Array.from({ length: SITES }, (_, index) => placeAt(index));
      const table = join(folder, 'sites.csv');
      const rows = sites.map(({ latitudeDeg, longitudeDeg }) => `${latitudeDeg},${longitudeDeg}`);
      writeFileSync(table, ['latitude_deg,longitude_deg', ...rows].join('\n'));
      const asStations = () => sites.map((site) => followed(bareSite(site), places));
      return [
        inMs(
          `calc site, 10,000 sites ${where}`,
          1000 * timeCommand(['calc', 'site', table, '--db', database]).seconds,
          1000,
        ),
        inMs(`The same as stations, with their sources`, fastestMs(asStations, 3), 1000),
      ];
    },
  );
  const bareMs = fastestMs(() => spawnSync(process.execPath, ['--eval', '']), START_RUNS);
  const runMs = 1000 * timeCommand(['run', join(ROOT, 'examples/triple-hop.json')], START_RUNS).seconds;
  return [
    ...lookUps,
    inMs('run triple-hop.json, which needs no place', runMs),
    { name: 'The same over a bare Node’s start', figure: runMs / bareMs, unit: 'times', atMost: START_RATIO },
  ];
};
