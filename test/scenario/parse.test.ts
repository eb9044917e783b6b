import { describe, expect, it } from 'vitest';
import { scenarioJsonSchema, writeScenarioFile } from '../../formats/scenario-file.ts';
import { findInputs } from '../../core/scenario/inputs.ts';
import { example, exampleText, readText } from './build.ts';

const EXAMPLES = ['triple-hop', 'route', 'tropical', 'dateline', 'diversity'];

function messageFor(name, edit) {
  const data = JSON.parse(exampleText(name));
  edit(data);
  try {
    readText(JSON.stringify(data));
  } catch (error) {
    expect(error.name).toBe('InputError');
    return error.message;
  }
  throw new Error('It was accepted.');
}

it.each(EXAMPLES)('writes %s back as it read it, from Windows too', (name) => {
  const text = exampleText(name);
  expect(writeScenarioFile(readText(`\uFEFF${text.replaceAll('\n', '\r\n')}`))).toBe(text);
});

it.each([
  [(s) => (s.hops[1].windMps = -3), 'hops[1].windMps: -3 is out of range; give a number from 0 to 100 m/s.'],
  [(s) => (s.hops[0].kDb = '10'), 'hops[0].kDb: "10" is not a number; give a number from -100 to 50 dB.'],
  [(s) => (s.hops[0].kDb = null), 'hops[0].kDb: null is not a number; give a number from -100 to 50 dB.'],
  [(s) => delete s.hops[1].jitterM, 'hops[1].jitterM: Missing; give a number from 0 to 1000 m.'],
  [
    (s) => ((s.hops[1].windMsp = 10), delete s.hops[1].windMps),
    'hops[1]: Unknown key "windMsp"; did you mean "windMps"?',
  ],
  [(s) => ((s.nme = s.name), delete s.name), 'Unknown key "nme"; did you mean "name"?'],
  [(s) => (s.hops[1].kind = 'laser'), 'hops[1].kind: Found "laser"; give "radio" or "optical".'],
  [(s) => (s.hops[1].mode = 3), 'hops[1].mode: Found 3; give "stated" or "planned".'],
  [(s) => (s.name = ' '), 'name: Found " "; give a name of 1 to 500 characters.'],
  [(s) => (s.hops = []), 'hops: Found 0; give a list of 1 to 99 hops.'],
])('explains a malformed scenario (%#)', (edit, message) => {
  expect(messageFor('triple-hop', edit)).toBe(message);
});

it.each([
  [(s) => (s.nodes[1].position.altitudeKm = 0.02), /20 m above the sea: did you mean 20 km/],
  [(s) => (s.nodes[1].position.altitudeKm = 20000), /metres: did you mean 20 km/],
  [(s) => (s.nodes[1].position.altitudeKm = 65000), /feet: did you mean 19.81 km/],
  [
    (s) => (s.nodes[1].optical.divergenceUrad = 30),
    /hapA.optical.divergenceUrad: .*limit, 49.34 µrad.*half angle/,
  ],
  [(s) => (s.nodes[1].optical.divergenceUrad = 0.08), /mrad/],
  [(s) => (s.nodes[1].optical.wavelengthNm = 1.55), /did you mean 1550 nm/],
  [(s) => (s.targetOutage = 99.9), /did you mean an outage of 0.001/],
  [(s) => ((s.nodes[1].position.climbKm = 10), (s.nodes[1].position.altitudeKm = 25)), /band reaches 35 km/],
  [(s) => (s.nodes[2].position = s.nodes[1].position), /same place as “HAP A”/],
  [(s) => delete s.nodes[0].radio.dishDiameterM, /nodes\[0\].radio.dishDiameterM: Missing/],
  [(s) => delete s.nodes[0].climate, /groundA.climate: Missing; the planned hop "radioA"/],
  [(s) => delete s.upperAir, /upperAir: Missing/],
  [(s) => s.upperAir.states.forEach((state) => (state.weight = 0)), /Every weight is 0/],
  [(s) => (s.hops[1].id = 'HAP_A'), /"HAP_A" is taken/],
  [(s) => (s.hops[1].to = 'groundB'), /laserA: A planned optical hop joins two platforms/],
  [(s) => s.hops.pop(), /The ends are not connected: no hops lead from “London” to “Paris”/],
  [(s) => (s.hops[1].fallbackRatesGbps = [2500]), /2500 Gbit\/s is faster than the data rate of 10/],
  [(s) => (s.hops[1].fallbackRatesGbps = [1, '2']), /fallbackRatesGbps\[1\]: "2" does not fit/],
  [(s) => (s.hops[1].fallbackRatesGbps = 2.5), /2.5 is not a list; give a list of up to 8 numbers/],
  [(s) => (s.hops[0].downlinkModem = 'table'), /radioA.downlinkModem: There is no table yet/],
  [(s) => (s.format = 3), /format 3, from a newer version/],
])('names the likely slip in a planned scenario (%#)', (edit, message) => {
  expect(messageFor('route', edit)).toMatch(message);
});

it('refuses what is no scenario at all', () => {
  expect(() => readText('')).toThrow(/empty/);
  expect(() => readText('name,lat\nQuay,1')).toThrow(/not a scenario: that is a JSON object/);
  expect(() => readText('{"format":1,"items":[]}')).toThrow(/library file, not a scenario/);
  expect(() => readText('[]')).toThrow(/not a scenario/);
  expect(() => readText('{\n "name": "x",\n}')).toThrow(/not valid JSON: line 2 has a comma/);
  expect(() => readText(`{"name":${'['.repeat(50_000)}${']'.repeat(50_000)}}`)).toThrow(/name: Found a list/);
});

it('fills in only what changes nothing', () => {
  const data = JSON.parse(exampleText('route'));
  delete data.nodes[0].radio.gainDbi;
  delete data.nodes[1].optical.boresightUrad;
  expect(readText(JSON.stringify(data)).scenario).toEqual(example('route'));
});

it('derives a JSON Schema with ranges from the catalogue', () => {
  const { properties, required } = scenarioJsonSchema();
  expect(properties.targetOutage).toMatchObject({ type: 'number', maximum: 0.5 });
  expect(required).toEqual(['format', 'name', 'targetOutage', 'nodes', 'hops']);
  expect(JSON.stringify(properties.hops)).toContain('Rms wind (m/s)');
});

describe('names of inputs', () => {
  const paths = (name, scenario = 'route') => findInputs(example(scenario), name).map(({ path }) => path);

  it('match whole, shortened or bare, whatever the case and underscores', () => {
    expect(paths('k_db', 'triple-hop')).toEqual(['radioA.kDb', 'radioB.kDb']);
    expect(paths('hops[2].kDb', 'triple-hop')).toEqual(['radioB.kDb']);
    expect(paths('HAP_B.altitude_km')).toEqual(['hapB.position.altitudeKm']);
    expect(paths('jet.windMps')).toEqual(['upperAir.jet.windMps']);
    expect(paths('distanceKm')).toEqual(['laserA.distanceKm']);
  });

  it('are refused with the reason', () => {
    expect(() => paths('laserPower')).toThrow(/Did you mean laserPowerDbm/);
    expect(() => paths('polarisation')).toThrow(/cannot be varied/);
    expect(() => paths('gainDbi')).toThrow(/no input "gainDbi" in effect/);
    expect(() => paths('')).toThrow(/no input/);
  });
});
