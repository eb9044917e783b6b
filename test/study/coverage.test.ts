import { describe, expect, it } from 'vitest';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import { METRICS, OUTAGE } from '../../core/engine/metric.ts';
import { NO_SOUNDINGS } from '../../core/scenario/scenario.ts';
import {
  coverageRadiusKm,
  coverageRow,
  coveredHop,
  outageCoverage,
  rateCoverage,
} from '../../core/study/coverage/coverage.ts';
import { coverageLayer } from '../../presentation/drawings/map-coverage.ts';
import { coverageReading, coverageRows, coverageSentence } from '../../presentation/views/coverage.ts';
import { cellNear, offsetOfCell, placeAtOffset } from '../../core/study/coverage/grid.ts';
import { chain, changed, example, platform, station } from '../scenario/build.ts';
import { LEAST_MARGIN } from '../support/least-margin.ts';

const at = (latitudeDeg, longitudeDeg) => ({ latitudeDeg, longitudeDeg });
const under = (place) => chain([station('ground', place), platform('hap', place)]);

const engine = new Engine();
const coveredOf = (scenario, hopId) => coveredHop(engine, { scenario, soundings: NO_SOUNDINGS }, hopId);

function cover(scenario, { hopId, points = 3, radiusKm } = {}) {
  const covered = coveredOf(scenario, hopId);
  radiusKm ??= coverageRadiusKm(engine, OUTAGE, covered);
  const grid = { centre: covered.platform.position, points, radiusKm };
  const rows = Array.from({ length: points }, (_, row) =>
    coverageRow(engine, OUTAGE, { covered, grid, row }),
  );
  return outageCoverage(covered, grid, rows.flat());
}

describe('each cell is the scenario with its station moved there', () => {
  const relay = chain([
    platform('west', at(-40, 170)),
    station('middle', at(-40, 170.3)),
    platform('east', at(-40, 170.6)),
  ]);
  const fixed = changed(example('route'), { 'hapA.radio.steering': 'fixed', 'hapA.aimOffNadirDeg': 40 });
  it.each([
    ['at the first hop', example('route'), 'radioA', 'groundA'],
    ['at the last hop, with cloud on the laser', example('tropical'), 'radioB', 'groundB'],
    ['across 180°', example('dateline'), 'radioA', 'groundA', 250],
    ['round a pole and past the horizon', under(at(-89.9, 10)), 'radioA', 'ground', 450],
    ['under a fixed antenna', fixed, 'radioA', 'groundA'],
    ['between two platforms', relay, 'radioB', 'middle'],
  ])('%s', (_, scenario, hopId, stationId, radiusKm = undefined) => {
    const [, ...rows] = coverageRows(cover(scenario, { hopId, radiusKm }));
    expect(rows).toHaveLength(9);
    for (const [latitudeDeg, longitudeDeg, , , , ...outages] of rows) {
      const moved = structuredClone(scenario);
      Object.assign(moved.nodes.find(({ id }) => id === stationId).position, { latitudeDeg, longitudeDeg });
      const result = evaluate(moved);
      const hop = result.hops.find(({ id }) => id === hopId);
      [hop.outage, hop.plainOutage, result.outage, result.plainOutage].forEach((outage, column) =>
        expect(outages[column]).toBeRelativelyCloseTo(outage, 1e-12),
      );
    }
  });
});

it('lays its grid from the south-west, with the elevations of a round Earth', () => {
  const [, ...rows] = coverageRows(cover(under(at(0, 180)), { radiusKm: 100 }));
  // At the equator a degree is 110.574 km north and 111.319 km east.
  expect(rows[1][0]).toBeCloseTo(-100 / 110.574, 4);
  expect(rows[5].slice(1, 4)).toEqual([expect.closeTo(-180 + 100 / 111.319, 4), 100, 0]);
  const angle = 100 / 6378.137;
  expect(rows[5][4]).toBeCloseTo(
    (Math.atan2(Math.cos(angle) - 6378.137 / 6398.137, Math.sin(angle)) * 180) / Math.PI,
    6,
  );
  expect(rows[4][4]).toBeCloseTo(90, 6);
});

it('finds the cell under the pointer, and none outside the disc', () => {
  const grid = { centre: { ...at(89.9, -179), altitudeKm: 20 }, radiusKm: 50, points: 11 };
  for (const cell of [16, 60, 63, 90])
    expect(cellNear(grid, placeAtOffset(grid.centre, offsetOfCell(grid, cell)))).toBe(cell);
  expect(cellNear(grid, at(89, 0))).toBeUndefined();
});

it('reaches past the target contour on every side', () => {
  const { spots } = cover(example('route'));
  expect(spots.map(({ hop }) => hop.outage <= 1e-3)).toEqual([...Array(9).keys()].map((cell) => cell === 4));
});

it.each([74, 75])('takes in the footprint of a narrow beam aimed %d° from nadir', (aimDeg) => {
  // By the law of sines, on the equator.
  const aim = (aimDeg * Math.PI) / 180;
  const angle = Math.asin((6398.137 / 6378.137) * Math.sin(aim)) - aim;
  const scenario = changed(
    { ...under(at(0, 0)), targetOutage: 0.02 },
    {
      'hap.radio.steering': 'fixed',
      'hap.aimOffNadirDeg': aimDeg,
      'hap.aimAzimuthDeg': 90,
      'hap.beamwidthDeg': 0.3,
    },
  );
  const inBeam = changed(scenario, { 'ground.longitudeDeg': (angle * 180) / Math.PI });
  expect(evaluate(inBeam).verdict).toBe('met');
  expect(coverageRadiusKm(engine, OUTAGE, coveredOf(scenario))).toBeGreaterThan(6378.137 * angle);
});

it('maps any metric: a margin falls with the square of the range', () => {
  const covered = coveredOf(under(at(0, 0)));
  const grid = { centre: covered.platform.position, points: 3, radiusKm: 20 };
  const [west, middle] = coverageRow(engine, LEAST_MARGIN, { covered, grid, row: 1 });
  // 20 km out from under a platform at 20 km the range is √2 as long, and there is a little more gas.
  expect(middle.hop.estimate - west.hop.estimate).toBeGreaterThan(10 * Math.log10(2));
  expect(middle.hop.estimate - west.hop.estimate).toBeLessThan(10 * Math.log10(2) + 0.5);
});

it('says where the target is met', () => {
  const spots = [1, 1e-4, 1, 1e-4, 1e-5, 1e-3, 1, 0.1, 1].map((outage) => ({
    hop: { outage, isBound: false },
  }));
  const coverage = { spots, points: 3, radiusKm: 30, targetOutage: 1e-3, platformName: 'HAP' };
  // Four cells of 30 km by 30 km.
  expect(coverageSentence(coverage, 'hop')).toBe(
    'The target of 1.0e-3 is met over about 3,600 km², out to 30 km from under HAP. That rests on 4 points of a 30 km grid, so it is rough.',
  );
  expect(coverageSentence({ ...coverage, targetOutage: 1e-6 }, 'hop')).toContain(
    'nowhere on this grid, whose points are 30 km apart; the best is 1.00e-5',
  );
});

describe('the coverage of a rate', () => {
  function coverRate(metricId, scenario) {
    const covered = coveredOf(scenario);
    const grid = { centre: covered.platform.position, points: 3, radiusKm: 80 };

    const points = [0, 1, 2].flatMap((row) =>
      coverageRow(engine, METRICS[metricId], { covered, grid, row }, { scenario, soundings: NO_SOUNDINGS }),
    );
    return rateCoverage(metricId, scenario, covered, grid, points);
  }
  const narrow = changed(example('route'), { 'radioB.bandwidthMhz': 200, radioPowerDbm: 10 });

  it.each([
    ['rateAtTarget', 'atTargetMbps', 'plainAtTargetMbps'],
    ['meanRate', 'meanMbps', 'plainMeanMbps'],
  ])('has the %s of the scenario with its station moved to each cell', (metricId, ...keys) => {
    const [, ...rows] = coverageRows(coverRate(metricId, narrow));
    expect(new Set(rows.map((row) => row[7])).size).toBeGreaterThan(1);
    for (const [latitudeDeg, longitudeDeg, , , , ...rates] of rows) {
      const moved = changed(narrow, {
        'groundA.latitudeDeg': latitudeDeg,
        'groundA.longitudeDeg': longitudeDeg,
      });
      const { hops, endToEnd } = engine.rateCurves(moved);
      expect(rates).toEqual(
        [hops[0], endToEnd].flatMap((part) => keys.map((key) => expect.closeTo(part[key], 8))),
      );
    }
  });

  it('is held to the slowest hop, and says so without a word of outage', () => {
    const coverage = coverRate('rateAtTarget', changed(narrow, { radioPowerDbm: 20 }));
    // 32APSK 9/10 in 250 and 200 MHz.
    expect(['hop', 'chain'].map((measure) => coverageReading(coverage, 4, measure))).toEqual([
      'Rate at the target 927 Mbit/s',
      'Rate at the target 742 Mbit/s',
    ]);
    const { key } = coverageLayer(coverage, 'chain');
    expect(key.ticks.map(({ text }) => text)).toEqual(['0', '500 Mbit/s required', '742 Mbit/s']);
    const said = [coverageSentence(coverage, 'chain'), key.caption, coverageRows(coverage)[0]].join();
    expect(said).toContain('The rate at the target reaches 500 Mbit/s');
    expect(said).not.toMatch(/outage/i);
  });

  it('is a ceiling only where a radio with one required SNR counts, and needs no required rate', () => {
    const hops = narrow.hops.with(2, { ...narrow.hops[2], modem: 'snr', requiredSnrDb: 0 });
    const coverage = coverRate('meanRate', { ...narrow, hops, requiredRateMbps: null });
    expect(coverageRows(coverage)[0].slice(6, 8)).toEqual([
      'Hop plain mean rate (Mbit/s)',
      'End-to-end mean rate at most (Mbit/s)',
    ]);
    expect(coverageSentence(coverage, 'chain')).toContain('The best is at most 199 Mbit/s.');
    expect(coverageLayer(coverage, 'chain').targetLines).toEqual([]);
  });
});
