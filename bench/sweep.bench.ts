import { join } from 'node:path';
import { ROOT, timeCommand } from './command.ts';
import type { Measure, Suite } from './suite.ts';

const DISTANCE = 'distanceKm=100:800:1000';
const SNR = 'opticalSnrDb=30:90:1000';
const POSITION = 'hapA.latitudeDeg=51:51.8:100';
const POWERS = { laser: 'laserPowerDbm=10:40:100', radio: 'radioPowerDbm=10:50:100' };

function timeSweep(folder: string, example: string, axes: readonly string[]) {
  const file = join(ROOT, 'examples', example);
  return timeCommand(['sweep', file, '--vary', ...axes, '--out', join(folder, 'sweep.csv')]);
}

function timeMeasures(
  name: string,
  { seconds, cpuSeconds }: ReturnType<typeof timeSweep>,
  atMost: number,
): Measure[] {
  return [
    { name, figure: seconds, unit: 's', atMost },
    { name: '  processor time, all cores', figure: cpuSeconds, unit: 's' },
  ];
}

function paperMeasures(folder: string): Measure[] {
  const distanceFirst = timeSweep(folder, 'triple-hop.json', [DISTANCE, SNR]);
  const snrFirst = timeSweep(folder, 'triple-hop.json', [SNR, DISTANCE]);
  const tripled = timeSweep(folder, 'triple-hop.json', [SNR, DISTANCE.replace(/1000$/, '3000')]);
  const megabytes = Math.max(distanceFirst.megabytes, snrFirst.megabytes, tripled.megabytes);
  return [
    ...timeMeasures('The paper’s case, 1,000 distances by 1,000 SNRs', distanceFirst, 5),
    ...timeMeasures('The paper’s case, 1,000 SNRs by 1,000 distances', snrFirst, 5),
    {
      name: 'Processor time for three times the points',
      figure: tripled.cpuSeconds / snrFirst.cpuSeconds,
      unit: 'times',
      atMost: 3.3,
    },
    { name: 'Peak memory of those three', figure: megabytes, unit: 'MB', atMost: 500 },
  ];
}

function routeMeasures(folder: string): Measure[] {
  const measures = (name: string, ...axes: string[]) =>
    timeMeasures(`The route, ${name}`, timeSweep(folder, 'route.json', axes), 2);
  return Object.entries(POWERS).flatMap(([kind, power]) => [
    ...measures(`100 positions by 100 ${kind} powers`, POSITION, power),
    ...measures(`100 ${kind} powers by 100 positions`, power, POSITION),
  ]);
}

export const suite: Suite = (folder) => [...paperMeasures(folder), ...routeMeasures(folder)];
