import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { moveBy } from '../core/geometry/geodesic.ts';
import { plannedChain } from '../core/scenario/edit-chain.ts';
import { movedTo } from '../core/scenario/hop-length.ts';
import { toPosition, type Scenario } from '../core/scenario/scenario.ts';
import { writeScenarioFile } from '../formats/scenario-file.ts';
import { syntheticSoundings } from '../test/support/synthetic-soundings.ts';
import { timeCommand } from './command.ts';
import { example, onSoundings } from './scenarios.ts';
import type { Suite } from './suite.ts';

const TEN_YEARS = 7300;
const LASER_KM = 200;
const STATION_KM = 20;

/** The route's first station and platform, copied eastwards. Every platform has room to move. */
function chainOf(count: number): Scenario {
  const { nodes, upperAir } = example('route').scenario;
  const start = toPosition(nodes[1]!.position!);
  const copies = Array.from({ length: count }, (_, index) => {
    const beyondKm = index === 0 ? LASER_KM - STATION_KM : index === count - 1 ? STATION_KM - LASER_KM : 0;
    const node = { ...nodes[beyondKm === 0 ? 1 : 0]!, id: `node${index}`, name: `Node ${index}` };
    return movedTo(node, moveBy(start, 90, index * LASER_KM + beyondKm));
  });
  return plannedChain('Long', copies, upperAir!);
}

export const suite: Suite = (folder) => {
  const soundings = syntheticSoundings({ count: TEN_YEARS });
  const file = join(folder, 'long.json');
  return [10, 100].flatMap((count) => {
    writeFileSync(file, writeScenarioFile(onSoundings(chainOf(count), soundings)));
    const { megabytes, seconds } = timeCommand(['run', file, '--json'], 1);
    return [
      {
        name: `Peak memory of run: ${count} nodes on 7,300 soundings`,
        figure: megabytes,
        unit: 'MB',
        atMost: 1000,
      },
      { name: '  its time', figure: seconds, unit: 's' },
    ];
  });
};
