import { readFileSync } from 'node:fs';
import { MEASURED_AIR } from '../core/scenario/catalogue/weather.ts';
import { defaultsOf } from '../core/scenario/parameter.ts';
import type { Scenario, ScenarioFile } from '../core/scenario/scenario.ts';
import { soundingId } from '../core/weather/sounding-id.ts';
import type { Sounding } from '../core/weather/sounding.ts';
import { readScenarioFile } from '../formats/scenario-file.ts';

export const example = (name: string): ScenarioFile =>
  readScenarioFile(readFileSync(new URL(`../examples/${name}.json`, import.meta.url)));

export function onSoundings(scenario: Scenario, list: readonly Sounding[]) {
  const soundings = new Map(list.map((sounding) => [soundingId(sounding), sounding]));
  const soundingIds = [...soundings.keys()];
  const upperAir = {
    source: 'soundings',
    name: 'Measured',
    soundingIds,
    ...defaultsOf(MEASURED_AIR),
  } as const;
  return { scenario: { ...scenario, upperAir }, soundings };
}
