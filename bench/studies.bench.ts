import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { writeScenarioFile } from '../formats/scenario-file.ts';
import { syntheticSoundings } from '../test/support/synthetic-soundings.ts';
import { timeCommand } from './command.ts';
import { example, onSoundings } from './scenarios.ts';
import type { Suite } from './suite.ts';

/** Reading the file takes one core, and so does the last part of a search. */
const leastCores = Math.min(1.3, 0.8 * availableParallelism());

const CASES = [
  { command: 'advise', count: 7300, mostSeconds: 10 },
  { command: 'advise --set laserPowerDbm=12', count: 7300, mostSeconds: 10, leastCores },
  { command: 'solve --for jitterUrad', count: 1460, leastCores },
  { command: 'place --set laserPowerDbm=12', count: 1460, leastCores },
];

export const suite: Suite = (folder) => {
  const file = join(folder, 'route.json');
  return CASES.flatMap(({ command, count, mostSeconds: atMost, leastCores: atLeast }) => {
    const soundings = syntheticSoundings({ count });
    writeFileSync(file, writeScenarioFile(onSoundings(example('route').scenario, soundings)));
    const { seconds, cpuSeconds } = timeCommand([...command.split(' '), file]);
    return [
      {
        name: `${command}, on ${count.toLocaleString('en')} soundings`,
        figure: seconds,
        unit: 's',
        atMost,
      },
      { name: '  processor time over wall time', figure: cpuSeconds / seconds, unit: 'cores', atLeast },
    ];
  });
};
