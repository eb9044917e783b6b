import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { calc, evaluate, InputError, parseScenario, solve, sweep, withInputs } from '../../api/index.ts';
import { exampleText } from '../scenario/build.ts';
import { ROOT } from '../support/reference.ts';

const json = (name) => JSON.parse(exampleText(name));
const measured = () => JSON.parse(readFileSync(join(ROOT, 'test/fixtures/format-1/measured.json'), 'utf8'));

/** Outage of a Rayleigh hop, which K of -50 dB is to five digits. */
const rayleigh = (marginDb) => -Math.expm1(-(10 ** (-marginDb / 10)));
const oneRadioHop = () => {
  const { nodes, hops, ...rest } = json('triple-hop');
  const scenario = parseScenario({ ...rest, nodes: nodes.slice(0, 2), hops: hops.slice(0, 1) });
  return withInputs(scenario, { kDb: -30, thresholdDb: 0, targetOutage: 1e-3 });
};

function problemOf(work) {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error.message;
  }
  throw new Error('It was accepted.');
}

describe('evaluate', () => {
  it('follows a scenario that is changed in place, and refuses one that is changed into nonsense', () => {
    const scenario = parseScenario(json('triple-hop'));
    // Both from triple-hop.csv.
    expect(evaluate(scenario).outage).toBeRelativelyCloseTo(6.366059796e-4, 1e-6);
    scenario.hops[1].windMps = 30;
    expect(evaluate(scenario).outage).toBeRelativelyCloseTo(0.1793446458, 1e-6);
    scenario.hops[1].windMps = -30;
    expect(problemOf(() => evaluate(scenario))).toContain('-30 is out of range');
  });

  it('carries a file’s soundings through edits and JSON', () => {
    const edited = withInputs(parseScenario(measured()), { laserPowerDbm: '1 W' });
    const { soundings, hops } = evaluate(JSON.parse(JSON.stringify(edited)));
    expect(soundings.count).toBe(measured().upperAir.soundingIds.length);
    expect(hops[1].directions[0].budget[0].value).toBeCloseTo(30, 9);
  });

  it('refuses an unfinished scenario', () => {
    const clashing = { ...json('route'), unfinished: true };
    clashing.nodes[1].optical.divergenceUrad = 1;
    expect(problemOf(() => parseScenario(clashing))).toContain('is unfinished');
  });

  it.each([[null], ['{}'], [[]], [Buffer.from('{}')]])('says what to pass in place of %j', (data) => {
    expect(problemOf(() => parseScenario(data))).toContain('JSON.parse');
  });
});

it('sweeps lists and ranges, the first slowest, and marks an invalid point', () => {
  const { points } = sweep(oneRadioHop(), {
    thresholdDb: [3, 999],
    rfSnrDb: { from: 10, to: 1e2, count: 2, spacing: 'log' },
  });
  const [first, second, invalid] = points;
  expect([...points].map(({ inputs }) => Object.values(inputs))).toEqual([
    [3, 10],
    [3, 100],
    [999, 10],
    [999, 100],
  ]);
  expect(first.outage.bound).toBeRelativelyCloseTo(rayleigh(7), 1e-5);
  expect(Object.values(second.hops)[0].estimate).toBeRelativelyCloseTo(rayleigh(97), 1e-5);
  expect(invalid).toMatchObject({ outage: { bound: NaN }, note: expect.stringContaining('out of range') });
});

it('solves, and says when the target is out of reach', () => {
  const { value, side, reached, scenario } = solve(oneRadioHop(), 'rfSnrDb');
  expect({ side, reached }).toEqual({ side: 'least', reached: true });
  expect(value).toBeCloseTo(-10 * Math.log10(-Math.log1p(-1e-3)), 4);
  expect(evaluate(scenario).verdict).toBe('met');
  expect(solve(oneRadioHop(), 'rfSnrDb', { from: 0, to: 20 })).toMatchObject({ reached: false, value: 20 });
});

it('runs a single model, with its warnings', () => {
  // The first of ITU's validation examples for P.618.
  const path = {
    f_ghz: 14.25,
    elevation_deg: 31.0769912357,
    tilt_deg: 0,
    latitude_deg: 51.5,
    station_height_km: 0.031382984,
    rain_height_km: 2.45273333333,
    r001_mm_h: 26.48052,
    p_percent: 1,
  };
  expect(calc('rain', path)).toEqual({
    outputs: { rain_db: expect.closeTo(0.495317069023, 8) },
    warnings: [],
  });
  expect(calc('rain', { ...path, f_ghz: 80 }).warnings).toEqual([expect.stringContaining('55 GHz')]);
});

it.each([
  [() => calc('ricean', {}), 'no model called "ricean"'],
  [() => calc('rician', { k_db: 10 }), 'margin_db: Missing'],
  [() => calc('rician', { k_db: 10, margin_db: NaN }), 'margin_db: NaN is not allowed'],
  [() => calc('rician', { k_db: '10', margin_db: 3 }), 'k_db: "10" is not allowed'],
  [() => calc('rician', { kDb: 10, margin_db: 3 }), 'kDb: rician has no such input'],
  [() => sweep(oneRadioHop(), {}), 'at least one input'],
  [() => sweep(oneRadioHop(), { kDb: [1, NaN] }), 'kDb[1]'],
  [() => sweep(oneRadioHop(), { kDb: { from: 0, to: 9, step: 1 } }), 'kDb.count'],
  [() => solve(oneRadioHop(), 'rfSnr'), 'rfSnrDb'],
  [() => solve(oneRadioHop(), 'rfSnrDb', { minimize: true }), 'minimize'],
  [() => withInputs(oneRadioHop(), { kDb: undefined }), 'is not a number'],
])('names the fault in %s', (work, message) => {
  expect(problemOf(work)).toContain(message);
});
