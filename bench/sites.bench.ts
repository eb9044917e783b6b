import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toCsv } from '../formats/csv-writer.ts';
import { ROOT, timeCommand } from './command.ts';
import type { Suite } from './suite.ts';

const SIDE = 100;

/** A grid from London to Paris with no heights, nearly all of it in sight of a platform. */
export const suite: Suite = (folder) => {
  const list = join(folder, 'sites.csv');
  const rows = Array.from({ length: SIDE ** 2 }, (_, index) => [
    `Site ${index}`,
    48.5 + (3.5 * Math.floor(index / SIDE)) / SIDE,
    -0.5 + (3 * (index % SIDE)) / SIDE,
  ]);
  writeFileSync(list, toCsv([['Name', 'Latitude', 'Longitude'], ...rows]));
  const { seconds, cpuSeconds, megabytes } = timeCommand(
    ['sites', join(ROOT, 'examples/route.json'), list],
    1,
  );
  return [
    { name: 'sites, 10,000 under two platforms', figure: seconds, unit: 's', atMost: 30 },
    { name: '  processor time over wall time', figure: cpuSeconds / seconds, unit: 'cores' },
    { name: '  memory', figure: megabytes, unit: 'MB' },
  ];
};
