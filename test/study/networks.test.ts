import { describe, expect, it } from 'vitest';
import { Engine } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { withLimitOptions } from '../../core/scenario/limit-options.ts';
import { withOverrides } from '../../core/scenario/overrides.ts';
import { NO_SOUNDINGS } from '../../core/scenario/scenario.ts';
import { advise } from '../../core/study/advice.ts';
import { coverageRow, coveredHop } from '../../core/study/coverage/coverage.ts';
import { place } from '../../core/study/place.ts';
import { runInPlace } from '../../core/study/search/jobs.ts';
import { separationStudy } from '../../core/study/separation.ts';
import { batchesOf, experimentOn, simulationOf } from '../../core/study/simulate.ts';
import { sampleBatch } from '../../core/study/simulate/sample.ts';
import { parseAxis } from '../../core/study/sweep/axis.ts';
import { computeSweep } from '../../core/study/sweep/compute.ts';
import { planSweep } from '../../core/study/sweep/plan.ts';
import { adviceAnswer, adviceSummary } from '../../presentation/views/advice.ts';
import { example } from '../scenario/build.ts';
import { sixStationMesh } from '../support/mesh.ts';

const engine = new Engine();
const diversity = example('diversity');
const set = (scenario, settings) => withOverrides(scenario, settings.split(' '));
const fileOf = (scenario) => ({ scenario, soundings: NO_SOUNDINGS });
const outageOf = (scenario) => new Engine().nominalResult(scenario).outage;

describe('the Monte Carlo cross-check', () => {
  const SAMPLES = 500_000;
  const FAILING = 'mtbfHours=2000 mttrHours=48 terminalMtbfHours=5000 terminalMttrHours=48';

  it.each([
    ['the example', () => diversity],
    ['gateways 3 km apart', () => set(diversity, 'separationKm=3')],
    ['failing equipment', () => set(diversity, FAILING)],
    ['a rate that the backup does not always carry', () => set(diversity, 'requiredRateMbps=700')],
    ['a mesh of six stations', () => set(sixStationMesh(example('tropical')), `radioPowerDbm=15 ${FAILING}`)],
  ])(
    'holds the formulas for %s',
    (_, build) => {
      const experiment = experimentOn(engine, fileOf(build()));
      const { outage, rate } = simulationOf(
        experiment,
        batchesOf(experiment, SAMPLES, 1).map(sampleBatch),
        SAMPLES,
        1,
      );
      const exact = experiment.outage.estimate;
      expect(exact * SAMPLES).toBeGreaterThan(100);
      expect(Math.abs(outage - exact)).toBeLessThan(3.5 * Math.sqrt(exact / SAMPLES));
      expect(rate.mean.judgement).toBe('agrees');
    },
    60_000,
  );
});

it('sweeps a network as it runs one', () => {
  const table = computeSweep(
    engine,
    OUTAGE,
    planSweep(diversity, ['separationKm=5,40', 'radioPowerDbm=25,35'].map(parseAxis)),
  );
  const expected = ['5', '40'].flatMap((km) =>
    [25, 35].map((dbm) => outageOf(set(diversity, `separationKm=${km} radioPowerDbm=${dbm}`))),
  );
  expected.forEach((outage, point) =>
    expect(table.endToEnd.bound[point]).toBeRelativelyCloseTo(outage, 1e-9),
  );
});

it('finds the least separation that meets the target, and a gain that grows from nothing', () => {
  const { points, solution } = runInPlace(
    { ...fileOf(diversity), engine, metric: OUTAGE },
    separationStudy(diversity),
  );
  const outageAt = (km) => outageOf(set(diversity, `separationKm=${km}`));
  expect(solution.answer).toBe('crossing');
  expect(outageAt(solution.value)).toBeLessThanOrEqual(diversity.targetOutage);
  expect(outageAt(0.98 * solution.value)).toBeGreaterThan(diversity.targetOutage);
  const gainsDb = points
    .filter(({ separationKm }) => separationKm <= 20)
    .map(({ gainsDb: [first] }) => first);
  expect(gainsDb).toEqual(gainsDb.toSorted((a, b) => a - b));
  expect(gainsDb[0]).toBeLessThan(0.05 * gainsDb.at(-1));
});

it('finds worst positions that are no better than the nominal ones', () => {
  expect(engine.worstCase(diversity).outage).toBeGreaterThan(outageOf(diversity));
});

it('covers a network with the other gateways in their places', () => {
  const covered = coveredHop(engine, fileOf(diversity), 'radioA');
  const grid = { centre: covered.platform.position, points: 3, radiusKm: 40 };
  const [, point] = coverageRow(engine, OUTAGE, { covered, grid, row: 1 }, fileOf(diversity));
  const { latitudeDeg, longitudeDeg } = covered.platform.position;
  expect(point.joined.bound).toBeRelativelyCloseTo(
    outageOf(set(diversity, `groundA.latitudeDeg=${latitudeDeg} groundA.longitudeDeg=${longitudeDeg}`)),
    1e-6,
  );
});

it('offers second gateways and a backup to the tropical route, and still the steps that come closest', () => {
  const scenario = example('tropical');
  const advice = adviceAnswer(scenario, advise(engine, OUTAGE, fileOf(scenario)));
  expect(advice.fixes).toEqual([]);
  expect(advice.newPaths.map(({ action }) => action)).toEqual([
    expect.stringMatching(/^Add second gateways \d+ km away and a radio backup$/),
  ]);
  expect(advice.newPaths[0].outage).toBeLessThanOrEqual(scenario.targetOutage);
  expect(advice.partialSteps).not.toEqual([]);
  expect(adviceSummary(advice)).toMatch(/^No single change .* A new path would meet it\.$/);
});

it('says that only chains are placed', () => {
  expect(() => place(engine, fileOf(diversity))).toThrow(/chain/);
});

it('advises a wider separation, within the user’s bounds', () => {
  const near = set(diversity, 'separationKm=3');
  const separationsIn = (scenario) =>
    advise(engine, OUTAGE, fileOf(scenario)).fixes.flatMap(({ alteration }) =>
      alteration.settings.filter(({ path }) => path.endsWith('separationKm')).map(({ to }) => to),
    );
  const foundKm = Math.min(...separationsIn(near));
  expect(outageOf(set(near, `separationKm=${foundKm}`))).toBeLessThanOrEqual(near.targetOutage);
  expect(outageOf(set(near, `separationKm=${0.95 * foundKm}`))).toBeGreaterThan(near.targetOutage);
  expect(separationsIn(withLimitOptions(near, { bounds: ['separationKm=:4'] }))).toEqual([]);
}, 60_000);

it('offers a spare for a platform that fails, unless that is locked', () => {
  const failing = set(example('route'), 'hapA.mtbfHours=8000 hapA.mttrHours=24');
  const adviceOn = (scenario) => adviceAnswer(scenario, advise(engine, OUTAGE, fileOf(scenario)));
  expect(adviceOn(failing).newPaths.map(({ subject, action }) => [subject, action])).toEqual([
    ['HAP A', 'Add a spare platform'],
  ]);
  const locked = adviceOn(withLimitOptions(failing, { lock: ['spare'] }));
  expect([locked.newPaths, locked.barred[0].barredBy]).toEqual([[], 'Your lock on adding a spare platform']);
}, 60_000);

it('samples the year for a worst month’s target, and gives the verdict’s own bound beside it', () => {
  const month = set(diversity, 'targetPeriod=worst-month');
  const { outage } = experimentOn(engine, fileOf(month));
  expect(outage.estimate).toBeRelativelyCloseTo(engine.nominalResult(diversity).plainOutage, 1e-9);
  expect(outage.bound).toBeRelativelyCloseTo(outageOf(month), 1e-9);
});
