// A search as the Planner answers it, with a full library beside the towns.
import { join } from 'node:path';
import { stationAt } from '../core/library/presets.ts';
import { openWorkspace } from '../db/workspace.ts';
import { libraryEntryOf } from '../service/library/entries.ts';
import { createPlanner } from '../service/planner.ts';
import { ROOT } from './command.ts';
import { inMs, median, type Suite } from './suite.ts';

const STATIONS = 10_000;
const RUNS = 9;
/** Each is timed at every key. "S" starts more names than any other letter, and all of these stations'. */
const TYPED = [
  'San Jose de la',
  'Site 9999',
  'S, Kenya',
  'Neustadt, DE',
  'Springfield Illinois',
  '北京',
  '-1.29, 36.82',
];
/** About a window of 1600 by 1000 pixels over the Low Countries, where towns are dense. */
const MAP = { centre: { latitudeDeg: 51, longitudeDeg: 5 }, radiusKm: 300, pixelsPerKm: 3 };

async function elapsedMs(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

async function medianMs(work: () => Promise<unknown>): Promise<number> {
  const times = [];
  for (let run = 0; run < RUNS; run++) times.push(await elapsedMs(work));
  return median(times);
}

function addStations(databasePath: string): void {
  const workspace = openWorkspace(databasePath);
  workspace.transaction(() => {
    for (let index = 0; index < STATIONS; index++) {
      const document = stationAt(`Site ${index}`, { latitudeDeg: index / 200, longitudeDeg: index / 100 });
      workspace.library.of('station').create(libraryEntryOf({ kind: 'station', document }));
    }
  });
  workspace.close();
}

export const suite: Suite = async (folder) => {
  const databasePath = join(folder, 'workspace.sqlite');
  const { api, close } = createPlanner({ databasePath, workerPath: join(ROOT, 'service/worker.ts') });
  async function slowestKeyMs(): Promise<number> {
    const times = [];
    for (const text of TYPED.flatMap((whole) => Array.from(whole, (_, last) => whole.slice(0, last + 1))))
      times.push(await medianMs(() => api.findPlaces({ text })));
    return Math.max(...times);
  }
  try {
    const loadMs = await elapsedMs(() => api.findPlaces({ text: '', withStations: false }));
    const searchMs = await slowestKeyMs();
    addStations(databasePath);
    return [
      inMs('Search for a place by name, at the slowest key', searchMs, 20),
      inMs('The same with 10,000 stations in the library', await slowestKeyMs(), 20),
      inMs('Load the towns, once, when a field gets the focus', loadMs),
      inMs('Find the towns of a map', await medianMs(() => api.mapTowns(MAP))),
    ];
  } finally {
    await close();
  }
};
