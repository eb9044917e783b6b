import { expect, it } from 'vitest';
import { csvRows } from '../../presentation/report/csv.ts';
import { subjectOf } from '../../presentation/report/subject.ts';
import { MEASURED_AIR } from '../../core/scenario/catalogue/weather.ts';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { bearingDeg, moveBy } from '../../core/geometry/geodesic.ts';
import { writeScenarioFile } from '../../formats/scenario-file.ts';
import { defaultsOf } from '../../core/scenario/parameter.ts';
import { soundingId } from '../../core/weather/sounding-id.ts';
import { syntheticSoundings } from '../support/synthetic-soundings.ts';
import { changed, codesOf, example, lasers, messageOf, readText } from '../scenario/build.ts';

const year = syntheticSoundings().filter((_, index) => index % 30 === 15);

function onSoundings(list, stepKm = 400, values = {}) {
  const soundings = new Map(list.map((sounding) => [soundingId(sounding), sounding]));
  const air = {
    source: 'soundings',
    name: 'Year',
    soundingIds: [...soundings.keys()],
    ...defaultsOf(MEASURED_AIR),
    ...values,
  };
  return { scenario: changed(lasers({ stepsKm: [stepKm], air }), { laserPowerDbm: 25 }), soundings };
}

function resultOn(...args) {
  const { scenario, soundings } = onSoundings(...args);
  return evaluate(scenario, soundings);
}

it('averages over the soundings, and gives the months and the worst days', () => {
  const alone = year.map((sounding) => resultOn([sounding]).outage);
  const mean = (outages) => outages.reduce((sum, outage) => sum + outage) / outages.length;
  const result = resultOn(year);
  expect(result.outage).toBeRelativelyCloseTo(mean(alone), 1e-9);
  expect(result.soundings.months.map(({ month }) => month)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
  expect(result.soundings.months[6].outage).toBeRelativelyCloseTo(
    mean(alone.filter((_, i) => year[i].time.includes('-07-'))),
    1e-9,
  );
  expect(result.soundings.worst[0].soundingId).toBe(soundingId(year[alone.indexOf(Math.max(...alone))]));
  expect(messageOf(result, 'too-few-soundings')).toContain('24 soundings, each weighs 4.2 %');
});

it('warns under the tropopause until cloud is set, and then counts it', () => {
  const clear = resultOn(year, 800);
  expect(codesOf(clear)).toContain('under-tropopause');
  const cloudy = resultOn(year, 800, { cloudProbability: 0.2 });
  expect(codesOf(cloudy)).not.toContain('under-tropopause');
  expect(cloudy.outage).toBeRelativelyCloseTo(0.2 + 0.8 * clear.outage, 1e-9);
  expect(resultOn(year, 400, { cloudProbability: 0.2 }).outage).toBeRelativelyCloseTo(
    resultOn(year).outage,
    1e-9,
  );
});

it('uses the preset above a sounding that ends early, and says from where', () => {
  const cut = (levels) => {
    const count = levels.geopotentialHeightsM.findIndex((heightM) => heightM > 14_000);
    return Object.fromEntries(Object.entries(levels).map(([key, list]) => [key, list.slice(0, count)]));
  };
  const result = resultOn([{ ...year[0], air: cut(year[0].air), wind: cut(year[0].wind) }]);
  expect(result.outage).toBeRelativelyCloseTo(
    evaluate(changed(lasers({}), { laserPowerDbm: 25 })).outage,
    1e-9,
  );
  expect(messageOf(result, 'sounding-ends-below-ray')).toMatch(/preset is used from 13(\.\d)? km up/);
});

it('embeds soundings in a file, and notices one that is missing or altered', () => {
  const file = onSoundings(year.slice(0, 2));
  const text = writeScenarioFile(file);
  expect(readText(text)).toEqual(file);
  expect(() => readText(JSON.stringify(file.scenario))).toThrow(/soundings\.\w+: Missing/);
  expect(() => readText(text.replace('"station":"', '"station":"X'))).toThrow(/no longer matches/);
});

it('warns of soundings from far off the route', () => {
  const [{ position: start }] = onSoundings(year).scenario.nodes;
  const launchedAt = (position) => resultOn([{ ...year[0], position }]);
  const north = (degrees) => ({ latitudeDeg: start.latitudeDeg + degrees, longitudeDeg: start.longitudeDeg });
  // A degree of latitude is 111 km.
  expect(messageOf(launchedAt(north(-18)), 'distant-soundings')).toContain('2000 km');
  expect(codesOf(launchedAt(north(-8)))).not.toContain('distant-soundings');
  expect(codesOf(launchedAt(null))).not.toContain('distant-soundings');
});

it('tabulates the months of a comparison in which one scenario has no soundings', () => {
  const preset = { scenario: { ...lasers({}), name: 'Preset' }, soundings: new Map() };
  const [, ...rows] = csvRows(
    subjectOf(new Engine(), [preset, onSoundings([year[0], year.at(-1)])]),
    'months',
  );
  expect(rows.map((row) => row.slice(0, 3))).toEqual([
    ['Preset', null, 0],
    ['Test', 1, 1],
    ['Test', 12, 1],
  ]);
});

it('finds a worst case under the cloud of soundings that the search does not run on', () => {
  const list = syntheticSoundings().filter((_, index) => index % 12 === 0);
  const measured = onSoundings(list, 400, { cloudProbability: 0.05, cloudAboveTropopauseKm: 3 });
  const route = changed(example('route'), { stationKeepingKm: 15, sinkKm: 2, laserPowerDbm: 30 });
  const scenario = { ...route, upperAir: measured.scenario.upperAir };
  const [start, one, other, end] = scenario.nodes;
  const lowAndAway = ({ position, ...node }, far) => {
    const moved = moveBy(position, bearingDeg(position, far.position) + 180, 15);
    return { ...node, position: { ...position, ...moved, altitudeKm: position.altitudeKm - 2 } };
  };
  const nodes = [start, lowAndAway(one, other), lowAndAway(other, one), end];
  const { bound } = new Engine().measure(OUTAGE, { ...scenario, nodes }, measured.soundings);
  expect(evaluate(scenario, measured.soundings).worstCase.outage).toBeGreaterThan(0.999 * bound);
});
