import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { MEASURED_AIR } from '../core/scenario/catalogue/weather.ts';
import { evaluate } from '../core/engine/engine.ts';
import { readScenarioFile } from '../formats/scenario-file.ts';
import type { ScenarioFile } from '../core/scenario/scenario.ts';
import { findInputs } from '../core/scenario/inputs.ts';
import { defaultsOf } from '../core/scenario/parameter.ts';
import { parseScenario } from '../core/scenario/parse.ts';
import { soundingId } from '../core/weather/sounding-id.ts';
import { Evaluator } from '../service/pool/evaluator.ts';
import { syntheticSoundings } from '../test/support/synthetic-soundings.ts';
import { fastestMs, median, type Suite } from './suite.ts';

const EDITS = 15;
const BURSTS = 5;
const KEYS_IN_BURST = 4;
const KEY_INTERVAL_MS = 100;

const example = (name: string): ScenarioFile =>
  readScenarioFile(readFileSync(new URL(`../examples/${name}.json`, import.meta.url)));

/** Every edit gives the input a value it never had, so no cache holds the answer. */
function medianEditMs({ scenario, soundings }: ScenarioFile, name: string): number {
  const [input] = findInputs(scenario, name);
  const edit = (step: number) =>
    evaluate(parseScenario(input.set(scenario, input.value! + step / 100)), soundings);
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

function onAYearOfSoundings({ scenario }: ScenarioFile): ScenarioFile {
  const soundings = new Map(syntheticSoundings().map((sounding) => [soundingId(sounding), sounding]));
  const upperAir = {
    source: 'soundings',
    name: 'Year',
    soundingIds: [...soundings.keys()],
    ...defaultsOf(MEASURED_AIR),
  } as const;
  return { scenario: { ...scenario, upperAir }, soundings };
}

export const suite: Suite = async () => [
  ...['route', 'tropical', 'dateline'].map((name) => ({
    name: `Recompute ${name}.json after a change of altitude`,
    figure: medianEditMs(example(name), 'hapA.altitudeKm'),
    unit: 'ms',
  })),
  {
    name: 'Recompute route.json on 730 soundings, worst case included',
    figure: medianEditMs(onAYearOfSoundings(example('route')), 'hapA.altitudeKm'),
    unit: 'ms',
    atMost: 200,
  },
  {
    name: 'The same, from the last of four quick keys',
    figure: await medianBurstMs(onAYearOfSoundings(example('route')), 'hapA.altitudeKm'),
    unit: 'ms',
  },
];
