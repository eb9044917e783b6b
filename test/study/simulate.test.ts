import { globSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { MEASURED_AIR } from '../../core/scenario/catalogue/weather.ts';
import { Engine } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { defaultsOf } from '../../core/scenario/parameter.ts';
import { batchesOf, experimentOn, simulationOf } from '../../core/study/simulate.ts';
import { sampledOutage } from '../../core/study/simulate/interval.ts';
import { sampleBatch } from '../../core/study/simulate/sample.ts';
import { simulationNotes, simulationSummary } from '../../presentation/views/simulation.ts';
import { soundingId } from '../../core/weather/sounding-id.ts';
import { changed, lasers } from '../scenario/build.ts';
import { temporaryPlanner } from '../support/planner.ts';
import { ROOT } from '../support/reference.ts';
import { syntheticSoundings } from '../support/synthetic-soundings.ts';
import { design } from './designs.ts';

function simulate(file, samples, seed = 1) {
  const experiment = experimentOn(new Engine(), file);
  return simulationOf(experiment, batchesOf(experiment, samples, seed).map(sampleBatch), samples, seed);
}

/** The input that uses up a hop's margin, and its value for a demand from 0 to 1. */
function demandOn({ id, kind, mode }, demand) {
  if (mode === 'stated') return { [`${id}.thresholdDb`]: 40 * demand };
  return kind === 'radio'
    ? { [`${id}.modem`]: 'snr', [`${id}.requiredSnrDb`]: 10 + 40 * demand }
    : { [`${id}.dataRateGbps`]: 0.5 * 2e4 ** demand };
}

/** Takes margin from each hop until it is out for this much more of the time. */
function weakened({ scenario, soundings }, addedOutage) {
  scenario.hops.forEach((hop, index) => {
    const outageIn = (variant) => new Engine().measure(OUTAGE, variant, soundings).hops[index].estimate;
    const wanted = outageIn(scenario) + addedOutage;
    let [low, high] = [0, 1];
    while (high - low > 1e-4) {
      const middle = (low + high) / 2;
      if (outageIn(changed(scenario, demandOn(hop, middle))) < wanted) low = middle;
      else high = middle;
    }
    scenario = changed(scenario, demandOn(hop, high));
  });
  return { scenario, soundings };
}

/** Each hop and the chain lie within 4 deviations of the formulas, and would not if those were 20 % off. */
function expectAgreement(simulation) {
  for (const { name = 'chain', outage, exact } of [...simulation.hops, simulation]) {
    const deviations = (share) =>
      Math.abs(outage - share) / Math.sqrt((exact * (1 - exact)) / simulation.samples);
    expect(deviations(exact), name).toBeLessThan(4);
    expect(Math.min(deviations(0.8 * exact), deviations(1.2 * exact)), name).toBeGreaterThan(4);
  }
}

describe('the formulas against the Monte Carlo', () => {
  const examples = globSync('examples/*.json', { cwd: ROOT }).map((path) => basename(path, '.json'));

  describe.each(examples)('examples/%s.json', (name) => {
    it.each([
      [0.05, 2e5],
      [3e-3, 1e6],
    ])('agrees with %d more outage on each hop', (addedOutage, samples) => {
      expectAgreement(simulate(weakened(design(name), addedOutage), samples));
    });
  });

  it.each([
    ['jitter and a boresight error', { jitterM: 0.4, boresightM: 0.5 }],
    ['a boresight error alone', { jitterM: 0, boresightM: 0.5 }],
    ['a gale, and nearly Rayleigh radio', { windMps: 30, kDb: -10 }],
  ])('agrees under %s', (_, values) => {
    expectAgreement(simulate(weakened(design('triple-hop', values), 0.03), 2e5));
  });

  it('agrees on the Sun', () => {
    const scenario = changed(lasers({ bearingDeg: 90, stepsKm: [100] }), { sunKeepOutDeg: 15 });
    expectAgreement(simulate({ scenario, soundings: new Map() }, 2e5));
  });

  it('agrees on soundings, with one cloud over two lasers', () => {
    const soundings = new Map(syntheticSoundings({ count: 12 }).map((one) => [soundingId(one), one]));
    const soundingIds = [...soundings.keys()];
    const air = {
      source: 'soundings',
      name: 'Year',
      soundingIds,
      ...defaultsOf(MEASURED_AIR),
      cloudProbability: 0.2,
    };
    const scenario = changed(lasers({ stepsKm: [800, 800], air }), { laserPowerDbm: 42 });
    const simulation = simulate({ scenario, soundings }, 1e5);
    expectAgreement(simulation);
    expect(simulation.outage).toBeLessThan(1 - (1 - simulation.hops[0].outage) ** 2 - 0.05);
  });
});

it('draws its samples with none of the outage formulas', () => {
  const reached = new Set([join(ROOT, 'core/study/simulate/sample.ts')]);
  for (const file of reached) {
    const imports = readFileSync(file, 'utf8').matchAll(/^import (?!type )[^;]*from '(\.[^']+)'/gm);
    for (const [, path] of imports) reached.add(join(dirname(file), path));
  }
  const names = [...reached].map((file) => relative(ROOT, file));
  expect(names.map((name) => basename(name))).toContain('random.ts');
  expect(names.filter((name) => /rician|outage|fading|mellin|probability|gamma|marcum/.test(name))).toEqual(
    [],
  );
});

it('gives the same counts on the pool as on one thread in another order, and others for another seed', async () => {
  const file = design('triple-hop');
  const experiment = experimentOn(new Engine(), file);
  const counts = batchesOf(experiment, 600_001, 7).reverse().map(sampleBatch);
  const run = (seed) => api.simulate({ source: { scenario: file.scenario }, samples: 600_001, seed });
  const { api } = temporaryPlanner();
  expect(await run(7)).toEqual(simulationOf(experiment, counts, 600_001, 7));
  expect((await run(8)).hops).not.toEqual((await run(7)).hops);
});

it('compares with the plain model, and names the safe bound apart', () => {
  const simulation = simulate(
    design('route', { radioPowerDbm: 70, laserPowerDbm: 45, fadingLaw: 'gamma-gamma' }),
    1000,
  );
  expect(simulation.exact).toBeLessThan(1e-6);
  expect(simulationNotes(simulation)).toEqual([expect.stringContaining('safe bound, 2.000e-5')]);
  expect(simulationSummary(simulation)).toContain('Too few outages to judge: 0 in 1,000 samples');
});

describe('the interval', () => {
  it('is Wilson’s', () => {
    // Newcombe 1998, Statistics in Medicine 17, table II.
    expect(sampledOutage(81, 263, 0.3)).toMatchObject({
      low: expect.closeTo(0.2553, 4),
      high: expect.closeTo(0.3662, 4),
    });
    expect(sampledOutage(0, 20, 0.1)).toMatchObject({ low: 0, high: expect.closeTo(0.1611, 4) });
  });

  it.each([
    [100, 1e-4, 'agrees'],
    [125, 1e-4, 'near'],
    [200, 1e-4, 'disagrees'],
    [9, 9e-6, 'too-few'],
    [0, 1e-4, 'disagrees'],
  ])('judges %d in a million against %d: %s', (seen, exact, judgement) => {
    expect(sampledOutage(seen, 1e6, exact).judgement).toBe(judgement);
  });
});
