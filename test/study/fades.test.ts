import { describe, expect, it } from 'vitest';
import { Engine } from '../../core/engine/engine.ts';
import { RandomSource } from '../../core/math/random.ts';
import { FRAMES_PER_RUN } from '../../core/optical/wave/moving-air.ts';
import { BlockLossTally, interleaverCost, leastDepth } from '../../core/study/fades/interleaving.ts';
import { SeriesJoiner, seriesPlanOf } from '../../core/study/fades/series.ts';
import { fadeSubjectOf } from '../../core/study/fades/subject.ts';
import { soundingId } from '../../core/weather/sounding-id.ts';
import { withSoundings } from '../../formats/imports/measured-air.ts';
import { changed, example, lasers } from '../scenario/build.ts';
import { syntheticSoundings } from '../support/synthetic-soundings.ts';

const engine = new Engine();
const route = example('route');
const subjectOf = (scenario, choice = {}, soundings = undefined) =>
  fadeSubjectOf(engine, { scenario, soundings }, choice);
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

const framesOf = (receivers, powerAt) =>
  Array.from({ length: FRAMES_PER_RUN }, (_, frame) => ({
    powers: Float32Array.from({ length: receivers }, (_, receiver) => powerAt(receiver, frame)),
  }));

describe('the laser that is simulated', () => {
  it('is by default the direction that fades most, and can be chosen with its state', () => {
    const lopsided = changed(route, { 'hapA.laserPowerDbm': 20 });
    expect(subjectOf(lopsided).name).toBe('HAP A → HAP B');
    const chosen = subjectOf(lopsided, { from: 'hap b', state: 'jet' });
    expect(chosen).toMatchObject({ name: 'HAP B → HAP A', state: { name: 'Jet stream', share: 0.15 } });
    // Hufnagel-Valley's Cn² goes as the square of the wind up there.
    const usual = subjectOf(lopsided, { from: 'hapB', state: 'Usual winds' });
    expect(chosen.air.rytovVariance / usual.air.rytovVariance).toBeRelativelyCloseTo((32 / 21) ** 2, 0.01);
  });

  it('has its turbulence near the lower end, whichever way the light goes', () => {
    const climbing = changed(lasers({ stepsKm: [250] }), { 'hap0.altitudeKm': 16, 'hap1.altitudeKm': 23 });
    const [up, down] = ['hap0', 'hap1'].map((from) => subjectOf(climbing, { from }).air.fractions);
    expect(mean(up)).toBeLessThan(0.4);
    expect(down.toReversed()).toEqual(up.map((fraction) => expect.closeTo(1 - fraction, 9)));
  });

  it('may be in a sounding, chosen by its date', () => {
    const list = syntheticSoundings().slice(0, 8);
    const soundings = new Map(list.map((sounding) => [soundingId(sounding), sounding]));
    const scenario = withSoundings(lasers({ stepsKm: [200] }), 'Days', soundings);
    const day = list[2].time.slice(0, 10);
    expect(() => subjectOf(scenario, { state: day }, soundings)).toThrow(/fits more than one state/);
    const { state, air: layers } = subjectOf(scenario, { state: `${day} 12` }, soundings);
    expect(state.name).toContain(day);
    const [link] = engine.links(scenario, soundings);
    const { wave } = link.states().find(({ condition }) => condition.id === state.id).channels[0].analysis;
    expect(layers.rytovVariance).toBeRelativelyCloseTo(wave.rytovVariance, 1e-9);
  });

  it.each([
    [example('triple-hop'), {}, /needs a planned laser/],
    [route, { hopId: 'radioA' }, /no planned laser "radioA". Choose "laserA"/],
    [route, { from: 'London' }, /no laser terminal "London"/],
    [route, { state: 'storm' }, /no state of the upper air "storm". Choose "Light winds"/],
    [lasers({ stepsKm: [1100] }), {}, /The Earth is in the way/],
    [lasers({ stepsKm: [2] }), {}, /The beam grows only/],
    [changed(lasers({ stepsKm: [700] }), { windMps: 50 }), {}, /too strong for the largest grid/],
  ])('is refused with the reason, case %#', (scenario, choice, message) => {
    expect(() => subjectOf(scenario, choice)).toThrow(message);
  });
});

describe('the series', () => {
  it('is at least as long as asked, up to a limit that it states', () => {
    const { stretches, stretchS, mostSeconds } = seriesPlanOf(subjectOf(route), { seconds: 60 });
    expect([(stretches - 1) * stretchS < 60, stretches * stretchS >= 60]).toEqual([true, true]);
    expect(() => seriesPlanOf(subjectOf(route), { seconds: mostSeconds + 1 })).toThrow(
      /may be up to [\d,]+ s long/,
    );
  });

  it('goes on with the record that starts where the last one ended, and uses each once', () => {
    const order = [0, 3, 1, 2];
    const frames = framesOf(
      4,
      (receiver, frame) => 1 + (order.indexOf(receiver) * FRAMES_PER_RUN + frame) / 1000,
    );
    const stretches = new SeriesJoiner(
      { aim: { gamma2: Infinity, boresightSigmas: 0 } },
      1e-3,
      10,
      1,
    ).stretchesOf(frames, 9);
    const powers = stretches.flatMap(({ turbulenceDb }) => [...turbulenceDb].map((db) => 10 ** (db / 10)));
    expect(powers).toEqual(
      Array.from({ length: 4 * FRAMES_PER_RUN }, (_, at) => expect.closeTo(1 + at / 1000, 5)),
    );
  });

  it('has no step where no record goes on from the last', () => {
    const joiner = new SeriesJoiner({ aim: { gamma2: Infinity, boresightSigmas: 0 } }, 1e-3, 10, 1);
    const levelsDb = joiner
      .stretchesOf(
        framesOf(2, (receiver) => (receiver === 0 ? 1 : 0.1)),
        2,
      )
      .flatMap(({ turbulenceDb }) => [...turbulenceDb]);
    expect([levelsDb[0], levelsDb.at(-1)]).toEqual([0, -10]);
    expect(Math.max(...levelsDb.slice(1).map((db, at) => Math.abs(db - levelsDb[at])))).toBeLessThan(1);
  });

  it('has the pointing law’s loss, and jitter of the bandwidth asked for', () => {
    const joiner = new SeriesJoiner({ aim: { gamma2: 4, boresightSigmas: 0 } }, 1e-3, 20, 1);
    const lossesDb = joiner
      .stretchesOf(
        framesOf(600, () => 1),
        600,
      )
      .flatMap(({ pointingDb }) => [...pointingDb]);
    // The share of the light is under h for h^γ² of the time.
    expect(mean(lossesDb.map((db) => Number(db < -2)))).toBeRelativelyCloseTo(10 ** (-0.2 * 4), 0.05);
    const swings = lossesDb.map((db) => db + 10 / (4 * Math.LN10));
    const correlation =
      mean(swings.slice(4).map((swing, at) => swing * swings[at])) / mean(swings.map((swing) => swing ** 2));
    // The square of a Gaussian process has the square of its correlation.
    expect(correlation).toBeRelativelyCloseTo(Math.exp(-2 * 2 * Math.PI * 20 * 4e-3), 0.05);
  });
});

describe('interleaving', () => {
  /** A fade of 10 ms in every 200, sampled each ms. */
  function periodicLosses(repairableShare, stretches = 400) {
    const tally = new BlockLossTally(
      [5, 20, 30, 50, 100],
      { stepS: 1e-3, stretchS: 4, memoryS: 0.01 },
      repairableShare,
    );
    const margins = Array.from({ length: 4001 }, (_, at) => (at % 200 >= 100 && at % 200 < 110 ? -3 : 3));
    for (let stretch = 0; stretch < stretches; stretch++) tally.add(margins);
    return tally.losses(0.05);
  }

  it('loses a block of T that overlaps a fade of D by over rT: D + T (1 − 2r) of each period, or none', () => {
    const shares = periodicLosses(0.25).map(({ share }) => share);
    const expected = [10, 12.5, 20, 25, 0, 0].map((lostMs) => lostMs / 200);
    shares.forEach((share, index) => expect(Math.abs(share - expected[index])).toBeLessThanOrEqual(1 / 200));
    expect(shares.slice(-2)).toEqual([0, 0]);
  });

  it('finds the least depth, and a shallower one for a stronger code', () => {
    const least = (share) => leastDepth(periodicLosses(share), 0.05, 1e-3, { seconds: 1600, memoryS: 0.01 });
    expect(least(0.25)).toEqual({ kind: 'found', depthMs: 50, isLeast: true });
    expect(least(0.6)).toEqual({ kind: 'found', depthMs: 20, isLeast: true });
    expect(least(0.02)).toEqual({ kind: 'none', deepestMs: 100 });
    expect(leastDepth(periodicLosses(0.25), 0.05, 0.06, { seconds: 1600, memoryS: 0.01 })).toEqual({
      kind: 'not-needed',
    });
  });

  it('does not take a short series with no loss to meet a rare target', () => {
    expect(leastDepth(periodicLosses(0.25, 2), 0.05, 1e-3, { seconds: 8, memoryS: 0.01 })).toMatchObject({
      kind: 'too-few',
    });
  });

  it('has intervals that hold the true share about nine times in ten', () => {
    const random = new RandomSource(1, 0);
    const held = Array.from({ length: 400 }, () => {
      const tally = new BlockLossTally([], { stepS: 1e-3, stretchS: 0.1, memoryS: 0.01 }, 0.25);
      for (let stretch = 0; stretch < 200; stretch++) {
        const steps = random.uniform() < 0.1 ? Math.ceil(20 * random.uniform()) : 0;
        tally.add(Array.from({ length: 101 }, (_, at) => (at > 10 && at <= 10 + steps ? -1 : 1)));
      }
      const [{ low, high }] = tally.losses(0);
      return Number(low <= 0.0105 && 0.0105 <= high);
    });
    expect(mean(held)).toBeGreaterThan(0.87);
    expect(mean(held)).toBeLessThan(0.99);
  });

  it('is not misled by jitter so slow that a series may miss its excursions', () => {
    const subject = subjectOf(changed(route, { jitterUrad: 18 }));
    // Jitter alone is out for 2e-3 of the time, in spells far longer than any block: no depth meets 1e-3.
    const [outage, target] = [2e-3, 1e-3];
    const marginDb = (-10 * Math.log10(outage)) / subject.aim.gamma2;
    const plan = seriesPlanOf(subject, { seconds: 60, jitterBandwidthHz: 0.1 });
    const frames = framesOf(plan.stretches, () => 1);
    for (let seed = 0; seed < 20; seed++) {
      const tally = new BlockLossTally([5, 20, 100], plan, 0.25);
      for (const { pointingDb } of new SeriesJoiner(subject, plan.stepS, 0.1, seed).stretchesOf(
        frames,
        plan.stretches,
      ))
        tally.add(pointingDb.map((db) => db + marginDb));
      expect(leastDepth(tally.losses(outage), outage, target, plan).kind).not.toBe('found');
    }
  });

  it('costs two blocks of latency, and a block of memory', () => {
    expect(interleaverCost(100, 10_000)).toEqual({ latencyMs: 200, memoryMb: 125 });
  });
});
