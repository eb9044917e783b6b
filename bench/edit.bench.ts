import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { Engine } from '../core/engine/engine.ts';
import { findInputs } from '../core/scenario/inputs.ts';
import { withOverrides } from '../core/scenario/overrides.ts';
import { parseScenario } from '../core/scenario/parse.ts';
import type { ScenarioFile } from '../core/scenario/scenario.ts';
import { Evaluator } from '../service/pool/evaluator.ts';
import { sixStationMesh } from '../test/support/mesh.ts';
import { syntheticSoundings } from '../test/support/synthetic-soundings.ts';
import { example, onSoundings } from './scenarios.ts';
import { fastestMs, inMs, median, type Measure, type Suite } from './suite.ts';

const ALTITUDE = 'hapA.altitudeKm';
const FAILURES = ['mtbfHours=8000', 'mttrHours=24', 'terminalMtbfHours=20000', 'terminalMttrHours=24'];
const EDITS = 31;
const BURSTS = 5;
const KEYS_IN_BURST = 4;
const KEY_INTERVAL_MS = 100;

/** Every edit gives the input a value it never had, so no cache holds the answer. */
function medianEditMs(
  { scenario, soundings }: ScenarioFile,
  name: string,
  work: 'nominalResult' | 'evaluate' | 'rateCurves',
): number {
  const [input] = findInputs(scenario, name);
  const engine = new Engine();
  const edit = (step: number) =>
    engine[work](parseScenario(input.set(scenario, input.value! + step / 100)), soundings);
  return median(Array.from({ length: EDITS }, (_, step) => fastestMs(() => edit(step + 1), 1)));
}

/** From the last key of a burst to its result, on the window's thread, where each key cancels the one before. */
async function medianBurstMs({ scenario, soundings }: ScenarioFile, name: string): Promise<number> {
  const [input] = findInputs(scenario, name);
  const evaluator = new Evaluator(join(import.meta.dirname, '../service/worker.ts'));
  evaluator.startThread();
  let step = 0;
  function press(signal: AbortSignal): Promise<unknown> {
    const edited = parseScenario(input.set(scenario, input.value! + ++step / 100));
    return evaluator.run('result', { scenario: edited, soundings }, signal);
  }
  const times = [];
  for (let burst = 0; burst < BURSTS; burst++) {
    for (let key = 1; key < KEYS_IN_BURST; key++) {
      press(AbortSignal.timeout(KEY_INTERVAL_MS)).catch(() => undefined);
      await setTimeout(KEY_INTERVAL_MS);
    }
    const startMs = performance.now();
    await press(new AbortController().signal);
    times.push(performance.now() - startMs);
  }
  await evaluator.close();
  return median(times);
}

/** Each has an engine of its own, so the curves take nothing from the verdict's work. */
function rateCurveCost(name: string, file: ScenarioFile): Measure {
  const ratio = () =>
    medianEditMs(file, ALTITUDE, 'rateCurves') / medianEditMs(file, ALTITUDE, 'nominalResult');
  return {
    name: `All rate curves of ${name}, over its verdict`,
    figure: median([ratio(), ratio(), ratio()]),
    unit: 'times',
    atMost: 3,
  };
}

export const suite: Suite = async () => {
  const onAYear = onSoundings(example('route').scenario, syntheticSoundings());
  const on3gpp = {
    ...example('route'),
    scenario: withOverrides(example('route').scenario, ['modem=3gpp-nr']),
  };
  const mesh = { ...example('diversity'), scenario: sixStationMesh(example('tropical').scenario) };
  const failingMesh = { ...mesh, scenario: withOverrides(mesh.scenario, FAILURES) };
  return [
    ...['triple-hop', 'route', 'tropical', 'dateline'].map((name) => {
      const editMs = medianEditMs(
        example(name),
        name === 'triple-hop' ? 'altitudeKm' : ALTITUDE,
        'nominalResult',
      );
      return inMs(`The verdict of ${name}.json after a change of altitude`, editMs, 8);
    }),
    inMs('  the last with its worst case', medianEditMs(example('dateline'), ALTITUDE, 'evaluate')),
    inMs('The verdict of diversity.json', medianEditMs(example('diversity'), ALTITUDE, 'nominalResult'), 50),
    inMs(
      'The verdict of a mesh of 20 hops and six stations',
      medianEditMs(mesh, ALTITUDE, 'nominalResult'),
      1000,
    ),
    inMs(
      '  with every node and terminal failing',
      medianEditMs(failingMesh, ALTITUDE, 'nominalResult'),
      1000,
    ),
    inMs('The verdict of route.json on 730 soundings', medianEditMs(onAYear, ALTITUDE, 'nominalResult')),
    inMs('  with its worst case', medianEditMs(onAYear, ALTITUDE, 'evaluate'), 200),
    inMs('  the same, from the last of four quick keys', await medianBurstMs(onAYear, ALTITUDE)),
    ...['route', 'tropical', 'dateline'].map((name) => rateCurveCost(`${name}.json`, example(name))),
    rateCurveCost('route.json on the 3GPP bound', on3gpp),
    rateCurveCost('route.json on 730 soundings', onAYear),
  ];
};
