import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import { rainStates } from '../../core/engine/environment.ts';
import { allowedLossDb } from '../../core/engine/links/link.ts';
import { OUTAGE, verdictOf } from '../../core/engine/metric.ts';
import { MEASURED_AIR } from '../../core/scenario/catalogue/weather.ts';
import { listInputs } from '../../core/scenario/inputs.ts';
import { defaultsOf, isChoice } from '../../core/scenario/parameter.ts';
import { physicalProblems } from '../../core/scenario/physical-rules.ts';
import { changed, example } from '../scenario/build.ts';
import { uniform } from '../support/ranges.ts';
import { syntheticSoundings } from '../support/synthetic-soundings.ts';

function overwrite(target, source) {
  for (const [key, value] of Object.entries(source)) {
    if (typeof value === 'object' && value !== null) overwrite(target[key], value);
    else target[key] = value;
  }
}

const onSoundings = (soundingIds) => ({
  ...example('route'),
  upperAir: { source: 'soundings', name: 'Measured', soundingIds, ...defaultsOf(MEASURED_AIR) },
});

/** Rounding depends on which margins a fading curve was asked at before. */
const toNineDigits = (result) =>
  JSON.parse(
    JSON.stringify(result, (_, value) => (typeof value === 'number' ? value.toPrecision(9) : value)),
  );

describe('an engine that is kept', () => {
  it.each(['triple-hop', 'route'])('follows %s as it is changed in place, and back', async (name) => {
    const base = example(name);
    const stored = listInputs(base).filter(({ parameter }) => !isChoice(parameter));
    const anyEdit = fc.constantFrom(...stored).chain((input) => {
      const { min, max } = input.parameter.choose ?? input.parameter;
      return uniform(min, max).map((value) => input.set(base, value));
    });
    const engine = new Engine();
    const original = toNineDigits(new Engine().nominalResult(base));
    const holds = (edited) => {
      fc.pre(physicalProblems(edited).length === 0);
      const scenario = structuredClone(base);
      engine.nominalResult(scenario);
      overwrite(scenario, edited);
      expect(toNineDigits(engine.nominalResult(scenario))).toEqual(
        toNineDigits(new Engine().nominalResult(edited)),
      );
      expect(toNineDigits(engine.nominalResult(base))).toEqual(original);
    };
    await fc.assert(fc.property(anyEdit, holds), { numRuns: 60 });
  });

  it('tells apart two soundings that were given one id, and misses one that is taken away', () => {
    const [first, second] = syntheticSoundings().slice(0, 2);
    const scenario = onSoundings(['a']);
    const engine = new Engine();
    const soundings = new Map([['a', first]]);
    const before = engine.evaluate(scenario, soundings);
    soundings.set('a', second);
    const after = engine.evaluate(scenario, soundings);
    expect(after.hops[1].marginDb).not.toBe(before.hops[1].marginDb);
    expect(toNineDigits(after)).toEqual(toNineDigits(evaluate(scenario, soundings)));
    soundings.clear();
    expect(() => engine.evaluate(scenario, soundings)).toThrow('The sounding a is missing');
  });

  it('keeps the hops that an edit leaves alone, and the channels that a power leaves alone', () => {
    const engine = new Engine();
    const route = example('route');
    const before = engine.links(route);
    const after = engine.links(structuredClone(changed(route, { laserPowerDbm: 25 })));
    expect(after.map((link, index) => link === before[index])).toEqual([true, false, true]);
    expect(after[1].states()).toBe(before[1].states());
  });

  it('gives on thousands of copies of three soundings what a new engine gives on the three, as the optics change', () => {
    const three = syntheticSoundings({ count: 3 });
    const soundings = new Map(Array.from({ length: 2100 }, (_, index) => [`s${index}`, three[index % 3]]));
    const [few, many] = [3, 2100].map((count) => onSoundings([...soundings.keys()].slice(0, count)).upperAir);
    const engine = new Engine();
    const edits = [
      {},
      { apertureDiameterM: 0.1 },
      { 'hapA.jitterUrad': 9 },
      { 'hapB.divergenceUrad': 90 },
      { 'hapA.wavelengthNm': 1064 },
      { boresightUrad: 5 },
      { laserPowerDbm: 20 },
    ];
    for (const edit of edits) {
      const design = changed(example('route'), edit);
      const laserOf = (by, upperAir) => {
        const { outage, plainOutage, causes, directions } = by.nominalResult(
          { ...design, upperAir },
          soundings,
        ).hops[1];
        return toNineDigits({ outage, plainOutage, causes, directions });
      };
      expect(laserOf(engine, many)).toEqual(laserOf(new Engine(), few));
    }
  });

  it('grids a sounding once for each model', () => {
    const engine = new Engine();
    const soundings = new Map([['a', syntheticSoundings()[0]]]);
    const profileWith = (settings) =>
      engine.airConditions({ ...onSoundings(['a']).upperAir, ...settings }, soundings)[0].measured.profile;
    expect(profileWith({ soundingModel: 'dewan', cloudProbability: 0.5 })).toBe(
      profileWith({ soundingModel: 'dewan' }),
    );
    expect(profileWith({ soundingModel: 'dewan' })).not.toBe(profileWith({ soundingModel: 'hmnsp99' }));
  });

  it('stops at a checkpoint, and answers rightly afterwards', () => {
    let calls = 0;
    const engine = new Engine(() => {
      if (++calls === 5) throw new Error('Stopped');
    });
    expect(() => engine.worstCase(example('route'))).toThrow('Stopped');
    expect(toNineDigits(engine.evaluate(example('route')))).toEqual(toNineDigits(evaluate(example('route'))));
  });
});

describe('the states of the weather', () => {
  it('share out the whole year at a station', () => {
    expect(rainStates().reduce((sum, { share }) => sum + share, 0)).toBeCloseTo(1, 12);
  });

  it.each(['triple-hop', 'route', 'tropical'])('sum to the outage that the integrals give for %s', (name) => {
    const scenario = changed(example(name), { kDb: 8 });
    const links = new Engine().links(scenario);
    const { hops } = OUTAGE.measure(links, scenario);
    for (const [index, link] of links.entries()) {
      const sun = link.directions.reduce((sum, { sunShare = 0 }) => sum + sunShare, 0);
      const summed = (side) =>
        link.states().reduce((sum, { share, cloudShare, channels }) => {
          const outs = channels.map(
            (channel, way) => channel.exceeds(allowedLossDb(link.directions[way]))[side],
          );
          const logUp = [sun, cloudShare, ...outs].reduce((total, out) => total + Math.log1p(-out), 0);
          return sum - share * Math.expm1(logUp);
        }, 0);
      expect(summed('estimate')).toBeRelativelyCloseTo(hops[index].estimate, 1e-4);
      // Where the rain model ends is a step, which a fixed rule places only to within a node.
      expect(summed('bound')).toBeRelativelyCloseTo(hops[index].bound, 0.02);
    }
  });

  it('are shared by the hops of one station, and by all lasers', () => {
    const { nodes } = example('dateline');
    const shared = new Engine().links(example('dateline')).map(({ weatherId }) => weatherId);
    expect(shared).toEqual([nodes[0].id, ...nodes.slice(3).map(() => 'upperAir'), nodes.at(-1).id]);
  });
});

it.each([
  ['lower', { estimate: 1, bound: 2 }, ['missed', 'cannot-be-shown', 'met', 'met']],
  ['higher', { estimate: 2, bound: 1 }, ['met', 'cannot-be-shown', 'cannot-be-shown', 'missed']],
])('judges by the safe side where %s is better', (better, figure, verdicts) => {
  expect([0.5, 1.5, 2, 3].map((target) => verdictOf({ better }, figure, target))).toEqual(verdicts);
});

it('names the node that a hop cannot find', () => {
  const route = example('route');
  expect(() => evaluate({ ...route, nodes: route.nodes.slice(1) })).toThrow(
    `There is no node "${route.nodes[0].id}"`,
  );
});
