import { describe, expect, it } from 'vitest';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { moveBy } from '../../core/geometry/geodesic.ts';
import { lookAngles } from '../../core/geometry/look-angles.ts';
import { bareSite, followed } from '../../core/scenario/look-ups.ts';
import { withEnteredValue } from '../../core/scenario/site-values.ts';
import { platformsSeenFrom } from '../../core/scenario/horizon.ts';
import { RADIO_PRESETS } from '../../core/scenario/presets.ts';
import { NO_SOUNDINGS, toPosition } from '../../core/scenario/scenario.ts';
import { replaceAt } from '../../core/scenario/sections.ts';
import { advise } from '../../core/study/advice.ts';
import { compare } from '../../core/study/compare.ts';
import {
  coverageRadiusKm,
  coverageRow,
  coveredHop,
  outageCoverage,
} from '../../core/study/coverage/coverage.ts';
import { place } from '../../core/study/place.ts';
import { runInPlace } from '../../core/study/search/jobs.ts';
import { reviewSolution, solve } from '../../core/study/solve.ts';
import { planSweep } from '../../core/study/sweep/plan.ts';
import { cornerWarnings } from '../../core/study/sweep/warnings.ts';
import { comparisonOf } from '../../presentation/compare/comparison.ts';
import { differenceRows } from '../../presentation/compare/differences.ts';
import { coverageRows, coverageSentence } from '../../presentation/views/coverage.ts';
import { horizonChart } from '../../presentation/views/horizon.ts';
import { verdictSentences } from '../../presentation/views/summary.ts';
import { cellText } from '../../presentation/views/table-view.ts';
import { chain, changed, codesOf, example, messageOf, platform, station } from '../scenario/build.ts';
import { placesWith } from '../support/places.ts';

const fileOf = (scenario) => ({ scenario, soundings: NO_SOUNDINGS });
const masked = (scenario, mask) => replaceAt(scenario, ['nodes', 0, 'position', 'horizon'], { mask });
const lookFrom = ({ nodes: [ground, aloft] }) =>
  lookAngles(toPosition(ground.position), toPosition(aloft.position));

const SITE = { latitudeDeg: 28, longitudeDeg: 86.8 };
/** A platform 20 km up, this far due north. */
const northOf = (km, box = {}) =>
  chain([
    station('ground', SITE),
    platform('hap', { ...moveBy({ ...SITE, altitudeKm: 20 }, 0, km), ...box }),
  ]);

describe('a ridge', () => {
  const spire = [
    [6.9, 0],
    [7, 40],
    [7.1, 0],
  ];

  it('a fifth of a degree wide is found by the worst-case search, if the box reaches it', () => {
    const result = evaluate(masked(northOf(30, { stationKeepingKm: 5 }), spire));
    expect(result).toMatchObject({ verdict: 'met', worstCase: { outage: 1, obstruction: 'ridge' } });
    expect(messageOf(result, 'worst-case-misses')).toContain('a ridge in the way');
    // A radius of 3 km at 30 km spans only 5.7° each way.
    expect(evaluate(masked(northOf(30, { stationKeepingKm: 3 }), spire)).worstCase).toMatchObject({
      verdict: 'met',
      obstruction: null,
    });
  });

  const route = example('route');
  const hidden = masked(route, [[0, lookFrom(route).elevationDeg + 4]]);

  it('is cured by advice, with all of the box in view', () => {
    expect(evaluate(hidden).limit.cause).toBe('ridge');
    const { fixes, newPaths } = advise(new Engine(), OUTAGE, fileOf(hidden));
    expect(newPaths).toEqual([]);
    expect(fixes.map(({ alteration }) => alteration.kind)).toContain('move');
    for (const { scenario } of fixes)
      expect(evaluate(scenario)).toMatchObject({ verdict: 'met', worstCase: { obstruction: null } });
  });

  it('is cleared by placement, with all of the box in view', () => {
    const { scenario } = place(new Engine(), fileOf(hidden));
    expect(evaluate(scenario)).toMatchObject({ verdict: 'met', worstCase: { obstruction: null } });
  });

  it('shows among the differences, even where two masks have the same highest point', () => {
    const rows = differenceRows([
      route,
      ...[1, 2].map((low) =>
        masked(route, [
          [0, low],
          [90, 9],
        ]),
      ),
    ]);
    const typed = 'Typed: 2 points, up to 9° at 90°';
    expect(rows.at(-1).cells.map(cellText)).toEqual([
      'Horizon mask',
      'None',
      `${typed} (mask 1)`,
      `${typed} (mask 2)`,
    ]);
  });

  it.each([
    [{ at: [28, 86.8, 0], reachKm: 40 }, []],
    [{ at: [28, 86.8, 25], reachKm: 40 }, ['horizon-of-another-height']],
    [{ at: [28.01, 86.8, 0], reachKm: 40 }, ['horizon-of-another-place']],
    [{ at: [28, 86.8, 0], reachKm: 3 }, ['short-horizon']],
  ])('from terrain %j warns of %j', (terrain, codes) => {
    const horizon = { mask: [[0, 2]], terrain: { ...terrain, basis: 'N28E086' } };
    const result = evaluate(replaceAt(northOf(30), ['nodes', 0, 'position', 'horizon'], horizon));
    expect(codesOf(result).filter((code) => code.includes('horizon'))).toEqual(codes);
  });
});

describe('a horizon from terrain, in a study that moves its station', () => {
  const flat = northOf(30);
  const surveyed = replaceAt(flat, ['nodes', 0, 'position', 'horizon'], {
    mask: [[0, 50]],
    terrain: { at: [28, 86.8, flat.nodes[0].position.heightM], basis: 'N28E086', reachKm: 40 },
  });
  const swept = (name, values) =>
    cornerWarnings(new Engine(), planSweep(surveyed, [{ name, values }])).join();

  it('is said by a sweep to be dropped, or to be of another height', () => {
    expect(swept('ground.latitudeDeg', [28, 28.002])).toMatch(/28\.002.*so it is not used/);
    expect(swept('ground.heightM', [0, 3000])).toMatch(/higher than when its horizon was worked out/);
    expect(swept('hap.altitudeKm', [18, 22])).not.toMatch(/horizon of/);
  });

  it.each([
    ['ground.heightM', true],
    ['hap.altitudeKm', false],
  ])('is warned of in solving for %s: %s', (name, isWarned) => {
    const context = { ...fileOf(surveyed), engine: new Engine(), metric: OUTAGE };
    const solution = solve(context.engine, OUTAGE, context, { name });
    const review = runInPlace(context, reviewSolution(solution, OUTAGE));
    expect(codesOf(review).includes('horizon-not-searched')).toBe(isWarned);
  });
});

describe('the drawing of a box', () => {
  function outline(km) {
    const scenario = northOf(km, { stationKeepingKm: 10, sinkKm: 2 });
    const [{ x, y }] = horizonChart(scenario.nodes[0], platformsSeenFrom(scenario, 'ground')).series;
    return { x: x.filter(Number.isFinite), y: y.filter(Number.isFinite) };
  }

  it('that spans north is at both ends of the axis', () => {
    const { x, y } = outline(20);
    // Half its distance in radius spans 30° each way. Flat ground gives atan(18/30) and atan(20/10).
    expect(Math.max(...x.filter((deg) => deg < 180))).toBeCloseTo(30, 0);
    expect(Math.min(...x.filter((deg) => deg > 180))).toBeCloseTo(330, 0);
    expect([Math.min(...y), Math.max(...y)]).toEqual([expect.closeTo(31, 0), expect.closeTo(63.4, 0)]);
  });

  it('that takes in the zenith reaches it at every azimuth', () => {
    const { x, y } = outline(4);
    expect([Math.min(...x), Math.max(...x), Math.max(...y)]).toEqual([0, 360, 90]);
    expect(Math.min(...y)).toBeCloseTo(52.1, 0);
  });
});

describe('coverage', () => {
  const engine = new Engine(undefined, placesWith());
  function cover(scenario, points = 21) {
    const covered = coveredHop(engine, fileOf(scenario));
    const grid = {
      centre: covered.platform.position,
      points,
      radiusKm: coverageRadiusKm(engine, OUTAGE, covered),
    };
    const rows = Array.from({ length: points }, (_, row) =>
      coverageRow(engine, OUTAGE, { covered, grid, row }),
    );
    return outageCoverage(covered, grid, rows.flat());
  }
  const strong = changed(northOf(10), {
    uplinkFrequencyGhz: 2,
    downlinkFrequencyGhz: 2.1,
    'ground.radioPowerDbm': 55,
    'hap.radioPowerDbm': 55,
  });

  it('ends at the least elevation, and says so', () => {
    const coverage = cover(changed(strong, { leastElevationDeg: 20 }));
    for (const { elevationDeg, hop } of coverage.spots) expect(hop.outage === 1).toBe(elevationDeg < 20);
    // 20 km up is seen at 20° from 53 km.
    expect(coverage.radiusKm).toBeLessThan(1.5 * 53);
    expect(coverageSentence(coverage, 'hop')).toContain('It ends at the least elevation of 20°.');
  });

  it('gives the cure where an old scenario reaches under 5°', () => {
    expect(cover(strong).warnings[0]).toMatch(
      /least elevation is 0°\. Raise it to 5°.*ground\.position\.leastElevationDeg/,
    );
  });

  it('leaves the station’s mask behind', () => {
    const [open, walled] = [strong, masked(strong, [[0, 80]])].map((scenario) => cover(scenario, 5));
    expect(walled.spots).toEqual(open.spots);
    expect(walled.notes.at(-1)).toContain('mask belongs to its own site');
  });

  it('names the values that follow each point and those that stay', () => {
    const site = withEnteredValue(followed(bareSite(SITE), placesWith()), ['climate'], 'rainRateMmH', 40);
    const { notes } = cover(replaceAt(strong, ['nodes', 0], { ...strong.nodes[0], ...site }), 3);
    expect(notes[0]).toMatch(/^Looked up at each point: height, rain height/);
    expect(notes[1]).toBe('Kept at the station’s own value everywhere: rain rate.');
  });

  it('gives the share of places with line of sight', () => {
    const coverage = cover(
      changed(strong, { leastElevationDeg: 16, kSource: '3gpp', environment: 'dense-urban' }),
      5,
    );
    const [header, ...rows] = coverageRows(coverage);
    expect([header.at(-1), rows[12].at(-1), rows[0].at(-1)]).toEqual([
      '3GPP line-of-sight share',
      0.981,
      null,
    ]);
    expect(coverageSentence(coverage, 'hop')).toMatch(
      /% of places in it have line of sight \(3GPP dense urban\)/,
    );
  });
});

it('does not let dense urban look better than rural', () => {
  const handheld = replaceAt(northOf(35), ['nodes', 0, 'radio'], RADIO_PRESETS.handheld);
  const [city, country] = ['dense-urban', 'rural'].map((environment) => ({
    ...changed(handheld, { kSource: '3gpp', environment }),
    name: environment,
  }));
  // TR 38.811, table 6.6.1-1, at 30°.
  expect(evaluate(city).lineOfSight).toMatchObject({
    share: 0.398,
    hops: [{ environment: 'dense-urban', share: 0.398 }],
  });
  expect(verdictSentences(evaluate(country)).join()).toContain(
    '91.9 % of places have line of sight (3GPP rural)',
  );
  expect(evaluate(handheld).lineOfSight).toBeNull();

  const { verdicts, notes, hasOneLineOfSight } = comparisonOf(
    OUTAGE,
    compare(new Engine(), OUTAGE, [city, country].map(fileOf)),
  );
  expect(verdicts.rows.map(({ cells }) => cellText(cells[1]))).toEqual(['39.8 %', '91.9 %']);
  expect([hasOneLineOfSight, notes[0]]).toEqual([false, expect.stringContaining('do not rank by outage')]);
});
