import { join } from 'node:path';
import { Engine } from '../core/engine/engine.ts';
import { RandomSource } from '../core/math/random.ts';
import { SplitStep } from '../core/optical/wave/split-step.ts';
import { SETTLED, type FadeStudy } from '../core/study/fades.ts';
import { fadeSubjectOf } from '../core/study/fades/subject.ts';
import { ROOT, timeCommand, timePeer } from './command.ts';
import { example } from './scenarios.ts';
import { fastestMs, inMs, type Results, type Suite } from './suite.ts';

/** New screens, the wave through them, and the power in the aperture at every point. */
async function oneField(): Promise<Results> {
  const { air, grid, apertureDiameterM, scintillationIndex } = fadeSubjectOf(
    new Engine(),
    example('route'),
    {},
  );
  const wave = await SplitStep.create(air, grid);
  const random = new RandomSource(1, 0);
  const ownMs = fastestMs(() => {
    wave.drawScreens(random);
    wave.propagate(air.fractions.map(() => [0, 0]));
    wave.receivedPower(apertureDiameterM);
  }, 15);
  const own = inMs(`One field of ${grid.size} by ${grid.size} on new screens`, ownMs);
  const [peerMs, peerIndex] =
    timePeer('split-step-scipy.py', 'scipy', JSON.stringify({ air, grid, apertureDiameterM })) ?? [];
  if (!peerMs || !peerIndex)
    return [own, { name: '  speed against SciPy', skipped: 'no Python with SciPy was found' }];
  return [
    own,
    inMs('  SciPy', peerMs),
    { name: '  speed against SciPy', figure: peerMs / ownMs, unit: 'times', atLeast: 1 },
    {
      name: '  its scintillation index over the fast law’s',
      figure: peerIndex / scintillationIndex.fastLaw,
      unit: 'times',
      atLeast: 0.9,
      atMost: 1.1,
    },
  ];
}

function wholeStudy(): Results {
  const { seconds, megabytes, stdout } = timeCommand(
    ['fades', join(ROOT, 'examples/route.json'), '--json'],
    2,
    'pipe',
  );
  const { depths } = JSON.parse(stdout) as FadeStudy;
  const uncertaintyDb =
    depths.find(({ share }) => share === SETTLED.share)?.simulated?.uncertaintyDb ?? Infinity;
  return [
    { name: 'fades on route.json, with its series', figure: seconds, unit: 's', atMost: 20 },
    { name: '  uncertainty of the fade at 1e-3', figure: uncertaintyDb, unit: 'dB', atMost: 0.5 },
    { name: '  peak memory', figure: megabytes, unit: 'MB', atMost: 1000 },
  ];
}

export const suite: Suite = async () => [...(await oneField()), ...wholeStudy()];
