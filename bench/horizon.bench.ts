import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { hgtBytes } from '../test/support/terrain.ts';
import { ROOT, timeCommand } from './command.ts';
import type { Suite } from './suite.ts';

export const suite: Suite = (folder) => {
  const route = join(ROOT, 'examples/route.json');
  const hills = hgtBytes(
    (northDeg, eastDeg) => 600 + 500 * Math.sin(90 * northDeg) * Math.cos(70 * eastDeg),
    3601,
  );
  const tiles = ['N51W001', 'N51E000', 'N50W001', 'N50E000'].map((name) => join(folder, `${name}.hgt`));
  for (const tile of tiles) writeFileSync(tile, hills);
  const { seconds, megabytes } = timeCommand(['horizon', route, '--terrain', ...tiles]);
  return [
    { name: 'A horizon from four 30 m SRTM tiles', figure: seconds, unit: 's', atMost: 10 },
    { name: '  peak memory', figure: megabytes, unit: 'MB' },
    {
      name: 'Coverage of 6,561 points, each looked up',
      figure: timeCommand(['coverage', route]).seconds,
      unit: 's',
    },
  ];
};
