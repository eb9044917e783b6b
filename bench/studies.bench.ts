import { writeFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { writeScenarioFile } from '../formats/scenario-file.ts';
import { syntheticSoundings } from '../test/support/synthetic-soundings.ts';
import { inScratchFolder, timeCommand } from './command.ts';
import { example, onSoundings } from './scenarios.ts';
import type { Suite } from './suite.ts';

const COMMANDS: readonly (readonly [command: string, soundingCount: number, mostSeconds?: number])[] = [
  ['advise', 7300, 10],
  ['advise --set laserPowerDbm=12', 7300, 10],
  ['solve --for jitterUrad', 1460],
  ['place --set laserPowerDbm=12', 1460],
];

/** Reading the file takes one core, and so does the last part of a search. */
const LEAST_BUSY_CORES = Math.min(1.3, 0.8 * availableParallelism());

export const suite: Suite = () =>
  inScratchFolder((folder) => {
    const file = join(folder, 'route.json');
    return COMMANDS.flatMap(([command, count, atMost]) => {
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
        {
          name: '  processor time over wall time',
          figure: cpuSeconds / seconds,
          unit: 'cores',
          atLeast: LEAST_BUSY_CORES,
        },
      ];
    });
  });
