import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { turbulenceCurveOf } from '../../core/engine/channel.ts';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import { formatOutage } from '../../core/notation/display.ts';
import { withFadingLaw } from '../../core/scenario/edit-chain.ts';
import { airOf, changed, codesOf, example, lasers, messageOf, readText, valueOf } from '../scenario/build.ts';
import { projectPath } from '../support/cli.ts';
import { referenceRows } from '../support/reference.ts';
import { fadeToleranceDb } from '../support/turbulence-fades.ts';

const ROWS = referenceRows('turbulence-fade.csv');
const hop = (values = {}, air = airOf({ weight: 1, windMps: 21, cloudTopKm: 0 })) =>
  changed(lasers({ latitudeDeg: 47, air }), { distanceKm: 305, sunKeepOutDeg: 0, ...values });
const firstWay = (scenario) => evaluate(scenario).hops[0].directions[0];

/** About 48.3° the meridian's radius of curvature is the table's 6371 km. */
const scenarioOf = (row, [sender, receiver] = ['hap0', 'hap1']) =>
  changed(lasers({ latitudeDeg: 48.3 - row.distance_km / 222, air: airOf({ weight: 1, cloudTopKm: 0 }) }), {
    windMps: row.wind_mps,
    innerScaleM: row.inner_scale_m,
    [`${sender}.altitudeKm`]: row.tx_altitude_km,
    [`${receiver}.altitudeKm`]: row.rx_altitude_km,
    distanceKm: row.distance_km,
    wavelengthNm: row.wavelength_nm,
    [`${receiver}.apertureDiameterM`]: row.aperture_diameter_m,
    sunKeepOutDeg: 0,
  });

describe('a planned laser', () => {
  it.each([0, 1])('has the reference’s fades in direction %i, on level and climbing rays', (way) => {
    for (const row of ROWS.filter(({ share }) => share === 1e-3)) {
      const [link] = new Engine().links(scenarioOf(row, way === 0 ? undefined : ['hap1', 'hap0']));
      const shareAt = turbulenceCurveOf(link.states()[0].channels[way].analysis);
      const [shallow, deep] = [-1, 1].map(
        (side) => shareAt(row.expected_fade_db + side * fadeToleranceDb(row)).estimate,
      );
      expect([shallow > row.share, deep < row.share], JSON.stringify(row)).toEqual([true, true]);
    }
  });

  it('adds half the beam’s wander to the jitter on each axis', () => {
    const way = firstWay(hop({ jitterUrad: 0.1 }));
    const jitterM2 = (305e3 * 0.1e-6) ** 2 + valueOf(way, 'wanderVarianceM2') / 2;
    expect(valueOf(way, 'wanderVarianceM2')).toBeGreaterThan(jitterM2 / 2);
    expect(valueOf(way, 'gamma2')).toBeRelativelyCloseTo(
      valueOf(way, 'equivalentRadiusM') ** 2 / (4 * jitterM2),
      1e-4,
    );
  });

  it('has Gamma-Gamma’s margin and a worse outage with a small aperture, and worse still with an inner scale', () => {
    const small = hop({ apertureDiameterM: 0.08, laserPowerDbm: 30 });
    const [textbook, without, within] = [
      withFadingLaw(small, 'gamma-gamma'),
      changed(small, { innerScaleM: 0 }),
      small,
    ].map(firstWay);
    expect(within.marginDb).toBe(textbook.marginDb);
    expect(without.outage).toBeGreaterThan(3 * textbook.outage);
    expect(within.outage).toBeGreaterThan(2 * without.outage);
  });

  it('answers for each law and each inner scale on one engine as on a new one', () => {
    const engine = new Engine();
    for (const scenario of [hop(), withFadingLaw(hop(), 'gamma-gamma'), hop({ innerScaleM: 0.2 }), hop()])
      expect(engine.evaluate(scenario).outage).toBe(evaluate(scenario).outage);
  });

  it('keeps Gamma-Gamma where the beam has not spread, and says so', () => {
    const short = hop({ distanceKm: 2, jitterUrad: 1 });
    expect(messageOf(evaluate(short), 'beam-not-spread')).toMatch(/grows only [1-4]\.\d times/);
    const textbook = evaluate(withFadingLaw(short, 'gamma-gamma'));
    expect(evaluate(short).hops[0].directions).toEqual(textbook.hops[0].directions);
    expect(codesOf(textbook)).not.toContain('gamma-gamma-law');
  });

  it('warns beyond the table', () => {
    expect(codesOf(evaluate(hop())).filter((code) => code.endsWith('beyond-table'))).toEqual([]);
    expect(messageOf(evaluate(hop({ distanceKm: 600, windMps: 50 })), 'turbulence-beyond-table')).toMatch(
      /ends at 16/,
    );
    expect(codesOf(evaluate(hop({ distanceKm: 20, innerScaleM: 0.5 })))).toContain(
      'inner-scale-beyond-table',
    );
  });
});

describe('the budget', () => {
  const row = ROWS.find(
    (each) =>
      each.distance_km === 305 &&
      each.inner_scale_m === 0.1 &&
      each.aperture_diameter_m === 0.2 &&
      each.share === 1e-2,
  );
  function timing(values) {
    const still = changed(scenarioOf(row), { jitterUrad: 0, ...values });
    const powerDbm = still.nodes[0].optical.laserPowerDbm - firstWay(still).marginDb + row.expected_fade_db;
    const way = firstWay(changed(still, { laserPowerDbm: powerDbm }));
    return {
      outage: way.outage,
      ...Object.fromEntries(way.continuation.toTarget.map((line) => [line.label, line.value ?? line.text])),
    };
  }

  it.each([10, 40])('times the fades as the reference does, in a crosswind of %i m/s', (crosswindMps) => {
    const lines = timing({ crosswindMps });
    const durationS = row.expected_fade_length_m / crosswindMps;
    expect(lines['Mean fade duration']).toBeRelativelyCloseTo(1000 * durationS, 0.25);
    expect(lines['Fades a second']).toBeRelativelyCloseTo(row.share / durationS, 0.25);
    expect(lines.outage).toBe(timing({}).outage);
  });

  it('holds the duration past the table, and marks it as a bound', () => {
    const durationAt = (laserPowerDbm) => firstWay(hop({ laserPowerDbm })).continuation.toTarget.at(-1);
    expect(durationAt(18).isBound).toBeUndefined();
    expect(durationAt(35)).toMatchObject({ label: 'Mean fade duration', isBound: true });
    expect(durationAt(60).value).toBeRelativelyCloseTo(durationAt(35).value, 1e-3);
  });

  it.each([
    [{ jitterUrad: 50 }, 'Set by the jitter'],
    [{ laserPowerDbm: -10 }, 'No margin'],
    [{ distanceKm: 20, jitterUrad: 0 }, 'Too rare to time'],
  ])('gives no time with %j', (values, text) => {
    expect(firstWay(hop(values)).continuation.toTarget).toMatchObject([{ value: null, text }]);
  });
});

describe('the choice of law', () => {
  const old = readText(readFileSync(projectPath('test/fixtures/format-1/planned.json'), 'utf8')).scenario;
  const lawsOf = (scenario) => evaluate(scenario).hops.flatMap(({ fadingLaw }) => fadingLaw ?? []);

  it('is wave optics in a new scenario and in the planned examples, and none in a stated one', () => {
    for (const scenario of [lasers({}), ...['route', 'tropical', 'dateline'].map(example)]) {
      expect(new Set(lawsOf(scenario))).toEqual(new Set(['wave-optics']));
      expect(codesOf(evaluate(scenario))).not.toContain('gamma-gamma-law');
    }
    expect(lawsOf(example('triple-hop'))).toEqual([]);
  });

  it('stays Gamma-Gamma in an old file, with a warning that has the other law’s figure', () => {
    expect(new Set(lawsOf(old))).toEqual(new Set(['gamma-gamma']));
    const switched = evaluate(withFadingLaw(old, 'wave-optics'));
    const figure = formatOutage({ estimate: switched.plainOutage, bound: switched.outage }, { digits: 3 });
    expect(messageOf(evaluate(old), 'gamma-gamma-law')).toContain(`from end to end ${figure}`);
  });
});
