import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { moveBy } from '../../core/geometry/geodesic.ts';
import { plannedChain } from '../../core/scenario/edit-chain.ts';
import { readScenarioFile } from '../../formats/scenario-file.ts';
import { findInputs, listInputs } from '../../core/scenario/inputs.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import {
  CLIMATE_PRESETS,
  OPTICAL_PRESETS,
  RADIO_PRESETS,
  UPPER_AIR_PRESETS,
} from '../../core/scenario/presets.ts';
import { ROOT } from '../support/reference.ts';

export const exampleText = (name) => readFileSync(join(ROOT, `examples/${name}.json`), 'utf8');
export const readText = (text) => readScenarioFile(new TextEncoder().encode(text));
export const example = (name) => readText(exampleText(name)).scenario;

/** Sets inputs by name, in order: numbers as a sweep would, choices by the end of their path. */
export function changed(scenario, values) {
  for (const [name, value] of Object.entries(values)) {
    const inputs =
      typeof value === 'string'
        ? listInputs(scenario).filter(({ path }) => path.endsWith(name))
        : findInputs(scenario, name);
    for (const input of inputs) scenario = input.set(scenario, value);
  }
  return parseScenario(scenario);
}

export const station = (id, position) => ({
  id,
  kind: 'ground',
  name: id,
  position: { heightM: 0, ...position },
  radio: RADIO_PRESETS.gateway,
  climate: CLIMATE_PRESETS.temperate,
});

export const platform = (id, position) => ({
  id,
  kind: 'platform',
  name: id,
  position: { altitudeKm: 20, ...position },
  radio: RADIO_PRESETS.tracking,
  optical: OPTICAL_PRESETS.standard,
});

export const chain = (nodes, air = UPPER_AIR_PRESETS.standard) =>
  parseScenario(plannedChain('Test', nodes, air));

/** Platforms a ground distance apart on one bearing. */
export function lasers({
  latitudeDeg = 45,
  longitudeDeg = 0,
  bearingDeg = 0,
  stepsKm = [400],
  air = undefined,
}) {
  let at = { latitudeDeg, longitudeDeg, altitudeKm: 20 };
  return chain(
    [0, ...stepsKm].map((stepKm, index) => platform(`hap${index}`, (at = moveBy(at, bearingDeg, stepKm)))),
    air,
  );
}

export function airOf(...states) {
  const [standard] = UPPER_AIR_PRESETS.standard.states;
  return {
    source: 'states',
    name: 'Air',
    states: states.map((state, index) => ({ ...standard, id: `s${index}`, ...state })),
  };
}

export const valueOf = ({ values }, key) => values.find((named) => named.key === key).value;
export const lineOf = ({ budget }, label) => budget.find((line) => line.label.startsWith(label)).value;
export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
export const messageOf = ({ warnings }, code) => warnings.find((warning) => warning.code === code).message;

/**
 * Stated radio hops with the outages given, as ['S', 'A', 1e-3], between S and T. With no steady part a hop is out
 * 1 - exp(-threshold / SNR) of the time.
 */
export function statedNetwork(hops, nodeInputs = {}) {
  const paper = example('triple-hop');
  const ids = [
    ...new Set(['S', ...hops.flatMap(([from, to]) => [from, to]).filter((id) => id !== 'T'), 'T']),
  ];
  return {
    ...paper,
    nodes: ids.map((id) => ({
      id,
      kind: 'ST'.includes(id) ? 'ground' : 'platform',
      name: id,
      ...nodeInputs[id],
    })),
    hops: hops.map(([from, to, outage], index) => ({
      ...paper.hops[0],
      ...{ id: `hop${index}`, from, to, kDb: -100, thresholdDb: 0 },
      rfSnrDb: -10 * Math.log10(-Math.log1p(-outage)),
    })),
  };
}
