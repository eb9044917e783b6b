import { readFileSync } from 'node:fs';
import { MEASURED_AIR } from '../core/scenario/catalogue/weather.ts';
import { evaluate } from '../core/scenario/evaluate.ts';
import { readScenarioFile, type ScenarioFile } from '../core/scenario/file.ts';
import { findInputs } from '../core/scenario/inputs.ts';
import { defaultsOf } from '../core/scenario/parameter.ts';
import { parseScenario } from '../core/scenario/parse.ts';
import { soundingId } from '../core/weather/sounding-id.ts';
import { syntheticSoundings } from '../test/support/synthetic-soundings.ts';
import { fastestMs, median, type Suite } from './suite.ts';

const EDITS = 15;

const example = (name: string): ScenarioFile =>
  readScenarioFile(readFileSync(new URL(`../examples/${name}.json`, import.meta.url)));

/** Every edit gives the input a value it never had, so no cache holds the answer. */
function medianEditMs({ scenario, soundings }: ScenarioFile, name: string): number {
  const [input] = findInputs(scenario, name);
  const edit = (step: number) =>
    evaluate(parseScenario(input.set(scenario, input.value! + step / 100)), soundings);
  return median(Array.from({ length: EDITS }, (_, step) => fastestMs(() => edit(step + 1), 1)));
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

export const suite: Suite = () => [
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
];
