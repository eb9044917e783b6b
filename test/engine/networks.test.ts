import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import {
  addRadioBackup,
  addSecondGateway,
  addSparePlatform,
  joinNodes,
} from '../../core/scenario/edit-network.ts';
import { withOverrides } from '../../core/scenario/overrides.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { codesOf, example, lasers, lineOf, messageOf, statedNetwork } from '../scenario/build.ts';
import { settled } from '../support/mesh.ts';

const engine = new Engine();
const resultOf = (scenario) => engine.nominalResult(parseScenario(scenario));
const set = (scenario, settings) => withOverrides(scenario, settings.split(' '));
const hopOf = ({ hops }, id) => hops.find((hop) => hop.id === id);

describe('a bridge', () => {
  const bridge = (outages, nodes = {}) =>
    statedNetwork(
      ['SA', 'SB', 'AB', 'AT', 'BT'].map(([from, to], at) => [from, to, outages[at]]),
      nodes,
    );
  const OUTAGES = [1e-3, 2e-3, 1e-2, 3e-3, 4e-3];
  const FAILING = { mtbfHours: 8000, mttrHours: 24 };

  it('keeps the digits of a tiny outage', () => {
    expect(resultOf(bridge(new Array(5).fill(1e-9))).outage).toBeRelativelyCloseTo(2.000000002e-18, 3e-10);
  });

  it('counts shared hops and nodes once', () => {
    expect(resultOf(bridge(OUTAGES)).outage).toBeRelativelyCloseTo(1.409948e-5, 1e-6);
    expect(resultOf(bridge(OUTAGES, { A: FAILING, B: FAILING })).outage).toBeRelativelyCloseTo(
      5.27495e-5,
      1e-6,
    );
  });

  it('is limited by its costliest set of failures, and has no single point of them', () => {
    const { limit, failures } = evaluate(parseScenario(bridge(OUTAGES)));
    expect(limit.failures.map(({ partId }) => partId)).toEqual(['hop3', 'hop4']);
    expect(failures.costliest[0].outage).toBeRelativelyCloseTo(3e-3 * 4e-3, 1e-6);
    expect(failures.lost.filter(({ isSinglePoint }) => isSinglePoint).map(({ partId }) => partId)).toEqual([
      'S',
      'T',
    ]);
    // Without A, two hops in series are left.
    expect(failures.lost.find(({ partId }) => partId === 'A').outage).toBeRelativelyCloseTo(
      1 - 0.998 * 0.996,
      1e-6,
    );
  });
});

it('gives any network the outage that a count of all its states does', async () => {
  const IDS = ['S', 'A', 'B', 'C', 'T'];
  const anyPair = fc.shuffledSubarray(IDS, { minLength: 2, maxLength: 2 });
  const anyHop = fc
    .tuple(anyPair, fc.constantFrom(1e-6, 1e-2, 0.3))
    .map(([pair, outage]) => [...pair, outage]);
  function joins(hops) {
    const reached = new Set(['S']);
    for (const id of reached) for (const [a, b] of hops) if (a === id || b === id) reached.add(a).add(b);
    return reached.has('T');
  }
  const property = fc.property(
    fc.array(anyHop, { minLength: 3, maxLength: 8 }),
    fc.subarray(IDS),
    (hops, failing) => {
      fc.pre(joins(hops));
      const shares = [...hops.map(([, , outage]) => outage), ...failing.map(() => 0.1)];
      let expected = 0;
      for (let state = 0; state < 1 << shares.length; state++) {
        const isOut = (part) => (state >> part) & 1;
        const down = failing.filter((_, at) => isOut(hops.length + at));
        const up = hops.filter(([a, b], at) => !isOut(at) && !down.includes(a) && !down.includes(b));
        if (!joins(up))
          expected += shares.reduce((chance, share, at) => chance * (isOut(at) ? share : 1 - share), 1);
      }
      const nodes = Object.fromEntries(failing.map((id) => [id, { mtbfHours: 900, mttrHours: 100 }]));
      expect(resultOf(statedNetwork(hops, nodes)).outage).toBeRelativelyCloseTo(expected, 1e-8);
    },
  );
  await fc.assert(property, { numRuns: 60 });
});

it('warns of a node that serves no path, which changes nothing', () => {
  const result = resultOf(
    statedNetwork([
      ['S', 'A', 0.1],
      ['A', 'Spur', 0.5],
      ['A', 'T', 0.1],
    ]),
  );
  expect(messageOf(result, 'idle-node')).toMatch(/^Spur serves no path between the two ends/);
  expect(result.outage).toBeRelativelyCloseTo(0.19, 1e-8);
});

describe('equipment in a chain', () => {
  const route = example('route');
  const { outage } = resultOf(route);

  it('adds each node and each terminal in series', () => {
    const failing = set(
      route,
      'hapA.mtbfHours=990 hapA.mttrHours=10 ' +
        ['hapA', 'hapB']
          .map((id) => `${id}.optical.terminalMtbfHours=980 ${id}.optical.terminalMttrHours=20`)
          .join(' '),
    );
    const result = resultOf(failing);
    expect(result.outage).toBeRelativelyCloseTo(1 - (1 - outage) * 0.99 * 0.98 ** 2, 1e-10);
    expect(result.limit.cause).toBe('equipment');
  });

  it('needs a time to repair', () => {
    expect(() => set(route, 'hapA.mtbfHours=990')).toThrow(/mttrHours: What fails needs a time to repair/);
  });
});

describe('shared weather', () => {
  const tropical = example('tropical');

  it('leaves a second gateway on the same spot all but useless', () => {
    const quiet = set(tropical, 'kDb=50');
    const beside = settled(addSecondGateway(quiet, 'to', 0.5));
    expect(resultOf(beside).plainOutage).toBeRelativelyCloseTo(resultOf(quiet).plainOutage, 0.01);
  });

  it('takes a spare’s laser down with the cloud that takes the first', () => {
    const pair = lasers({ stepsKm: [300], air: tropical.upperAir, latitudeDeg: 70 });
    const result = resultOf(addSparePlatform(pair, 'hap1'));
    const [first, second] = result.hops.map(({ outage }) => outage);
    expect(result.outage).toBeGreaterThan(3 * first * second);
    expect(result.outage).toBeLessThanOrEqual(Math.min(first, second));
  });

  it('has one Sun for a laser and the radio beside it', () => {
    const result = resultOf(
      addRadioBackup(lasers({ latitudeDeg: 0, bearingDeg: 90, stepsKm: [100] }), 'laserA'),
    );
    const [laser, radio] = result.hops.map(({ outage }) => outage);
    expect(laser).toBeGreaterThan(radio);
    expect(radio).toBeGreaterThan(0);
    expect(result.outage).toBeRelativelyCloseTo(radio, 0.01);
  });
});

describe('radio between platforms', () => {
  const backed = (lengthKm, settings = 'requiredRateMbps=none') =>
    set(addRadioBackup(set(lasers({ stepsKm: [300] }), `distanceKm=${lengthKm}`), 'laserA'), settings);

  it.each([
    [200, 0.258, 0.099],
    [400, 0.877, 0.336],
    [600, 3.465, 1.346],
  ])('loses free space and the gas along its dipping ray over %d km', (lengthKm, ...gasDb) => {
    const { directions } = hopOf(resultOf(backed(lengthKm)), 'backupA');
    [73.5, 83.5].forEach((ghz, way) => {
      expect(-lineOf(directions[way], 'Free space')).toBeCloseTo(92.45 + 20 * Math.log10(ghz * lengthKm), 2);
      // The table is on a sphere, and the Earth at 45° north curves 0.06 % more along the meridian.
      expect(-lineOf(directions[way], 'Gas')).toBeRelativelyCloseTo(gasDb[way], 5e-3);
    });
  });

  it('is out where its ray dips into the rain', () => {
    expect(hopOf(resultOf(backed(950)), 'backupA').outage).toBe(1);
  });

  it('is a step in the rate curve where it is slower than the laser, and counts only up to its rate', () => {
    const slow = backed(300, 'backupA.modem=dvb-s2 backupA.bandwidthMhz=100');
    const [laser] = resultOf(slow).hops;
    // 32APSK 9/10 has 4.453 bit a symbol, and the roll-off is 0.2.
    const radioMbps = (100 / 1.2) * 4.453;
    const { lost } = engine.resilience(slow).failures;
    expect(lost.find(({ partId }) => partId === 'laserA').topMbps).toBeRelativelyCloseTo(radioMbps, 1e-3);
    const outageAt = (mbps) => resultOf(set(slow, `requiredRateMbps=${mbps}`)).outage;
    expect(outageAt(radioMbps + 1)).toBeRelativelyCloseTo(laser.outage, 1e-9);
    expect(outageAt(100)).toBeLessThan(0.01 * laser.outage);
  });
});

it('warns of a ground hop in E band', () => {
  const result = resultOf(set(example('route'), 'uplinkFrequencyGhz=83.5 downlinkFrequencyGhz=73.5'));
  expect(result.warnings.map(({ message }) => message).join()).toMatch(/55 GHz/);
  expect(result.outage).toBeLessThan(1);
});

describe('the worst month', () => {
  const tropical = set(example('tropical'), 'kDb=50');
  const monthOf = (year) => 2.85 * (100 * year) ** -0.13 * year;

  it('is of the ground hops’ weather alone, and may be the target’s period', () => {
    const [year, month] = [resultOf(tropical), resultOf(set(tropical, 'targetPeriod=worst-month'))];
    expect(hopOf(month, 'radioA').outage).toBeRelativelyCloseTo(monthOf(hopOf(year, 'radioA').outage), 1e-6);
    expect(hopOf(month, 'laserA').outage).toBe(hopOf(year, 'laserA').outage);
    expect(engine.resilience(tropical).contract.worstMonth.outage).toBeRelativelyCloseTo(month.outage, 1e-10);
    expect(month.downtimeMinutesPerYear).toBeRelativelyCloseTo(year.downtimeMinutesPerYear, 1e-10);
  });

  it('can miss a target that the year meets', () => {
    const route = set(example('route'), 'targetOutage=2e-4');
    expect([resultOf(route).verdict, resultOf(set(route, 'targetPeriod=worst-month')).verdict]).toEqual([
      'met',
      'missed',
    ]);
  });

  it('comes with counts of outages for ground hops only, and no spread for shared rain', () => {
    const { contract } = engine.resilience(example('diversity'));
    expect(contract).toMatchObject({ hasJointRain: true, spread: null });
    expect(contract.hops.map(({ hopId }) => hopId).sort()).toEqual(['radioA', 'radioB', 'radioC', 'radioD']);
    const high = engine.resilience(
      set(example('route'), 'uplinkFrequencyGhz=52 downlinkFrequencyGhz=51'),
    ).contract;
    expect(high.hops[0]).toMatchObject({ outages: null, uncounted: expect.stringContaining('50 GHz') });
  });
});

it('brings the tropical route to its target in the example', () => {
  const [chain, network] = ['tropical', 'diversity'].map((name) => resultOf(example(name)));
  expect([chain.verdict, network.verdict, network.targetOutage]).toEqual([
    'missed',
    'met',
    chain.targetOutage,
  ]);
  expect(codesOf(network)).toEqual(expect.arrayContaining(['joint-rain-range', 'radio-under-cloud-top']));
});

describe('a station that another path passes by', () => {
  const route = example('route');
  const overland = joinNodes(route, 'groundA', 'groundB');

  it('adds nothing to the spread between years', () => {
    expect(engine.resilience(route).contract.spread).not.toBeNull();
    // The weather then takes far less than the 0.01 % at which the method starts.
    expect(engine.resilience(overland).contract).toMatchObject({ spread: null, hasJointRain: false });
  });

  it('is said to rest on a stated hop, which is credited with the required rate', () => {
    const { rate, warnings } = resultOf(set(overland, 'requiredRateMbps=1e6'));
    expect(codesOf({ warnings })).toContain('stated-between-stations');
    expect([rate.topMbps, rate.isCeiling]).toEqual([1e6, true]);
  });
});

it('keeps the spread between years where only a platform has a stand-in', () => {
  const tropical = example('tropical');
  const [chain, spared] = [tropical, addSparePlatform(tropical, 'hapA')].map(
    (each) => engine.resilience(each).contract,
  );
  expect(spared.hasJointRain).toBe(false);
  expect(spared.spread.deviation).toBeRelativelyCloseTo(chain.spread.deviation, 0.1);
});
