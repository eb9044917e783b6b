import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Engine, evaluate } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { copyOf } from '../../core/library/copies.ts';
import { moveNode, placeStation } from '../../core/scenario/edit-chain.ts';
import {
  awaitingLookUp,
  bareSite,
  followed,
  withMappedValues,
  withStationsSettled,
} from '../../core/scenario/look-ups.ts';
import { withOverrides } from '../../core/scenario/overrides.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { CLIMATE_PRESETS } from '../../core/scenario/presets.ts';
import { replaceAt } from '../../core/scenario/sections.ts';
import { siteValuesOf } from '../../core/scenario/site-values.ts';
import { computeSweep } from '../../core/study/sweep/compute.ts';
import { planSweep } from '../../core/study/sweep/plan.ts';
import { readScenarioFile, writeScenarioFile } from '../../formats/scenario-file.ts';
import { example } from '../scenario/build.ts';
import { placesWith } from '../support/places.ts';

const places = placesWith();
const route = example('route');
const KUALA_LUMPUR = { latitudeDeg: 3.133, longitudeDeg: 101.7 };
const valuesOf = (site) => Object.fromEntries(siteValuesOf(site).map((each) => [each.key, each]));
const movedFar = (scenario, to = places) =>
  withStationsSettled(moveNode(scenario, 'groundA', KUALA_LUMPUR), to).nodes[0];
const withClimate = (climate) => replaceAt(route, ['nodes', 0, 'climate'], climate);
const flatMap = (value) => ({ title: 'A map', valueAt: () => value });
const codesOf = ({ warnings }) => warnings.map(({ code }) => code);

describe('a station that moves', () => {
  it('takes the name of its new place, and a rain rate whose likely range holds ITU’s 99.15 mm/h', () => {
    const station = movedFar(route);
    const [low, high] = valuesOf(station).rainRateMmH.likelyRange;
    expect([station.name, low < 99.15, high > 99.15]).toEqual(['Kuala Lumpur', true, true]);
  });

  it('keeps a name of the user’s', () => {
    expect(movedFar(replaceAt(route, ['nodes', 0, 'name'], 'Teleport')).name).toBe('Teleport');
  });

  it.each([
    ['set', (rain) => withOverrides(route, [`groundA.rainRateMmH=${rain}`]), 40],
    [
      'set to the very value that it had',
      (rain) => withOverrides(route, [`groundA.rainRateMmH=${rain}`]),
      route.nodes[0].climate.rainRateMmH,
    ],
    ['edited in the file', (rain) => replaceAt(route, ['nodes', 0, 'climate', 'rainRateMmH'], rain), 40],
  ])('keeps a rain rate that was %s, while the rest follows', (_, edit, rainMmH) => {
    const { rainRateMmH, temperatureC } = valuesOf(movedFar(edit(rainMmH)));
    expect(rainRateMmH).toMatchObject({ value: rainMmH, source: 'entered', follows: false });
    expect(temperatureC.value).toBeGreaterThan(22);
  });

  it('keeps a preset or a library’s climate, which is still shown as an estimate', () => {
    const fromLibrary = copyOf({ id: 'own', revision: 1, kind: 'climate', document: route.nodes[0].climate });
    for (const climate of [CLIMATE_PRESETS.temperate, fromLibrary]) {
      const station = movedFar(withClimate(climate));
      expect(station.climate).toEqual(climate);
      expect(valuesOf(station).rainRateMmH).toMatchObject({ source: 'estimated', follows: false });
    }
  });

  it('is colder when it is raised, by about the lapse rate of 4 to 7 K a kilometre', () => {
    const raised = withStationsSettled(withOverrides(route, ['groundA.heightM=1025']), places).nodes[0];
    expect(route.nodes[0].climate.temperatureC - raised.climate.temperatureC).toSatisfy(
      (fallK) => fallK > 3.5 && fallK < 7,
    );
  });

  it('has the same values wherever it has been, and they survive a file', async () => {
    const place = fc.record({
      latitudeDeg: fc.integer({ min: -900, max: 900 }).map((tenths) => tenths / 10),
      longitudeDeg: fc.integer({ min: -1800, max: 3600 }).map((tenths) => tenths / 10),
    });
    const move = (scenario, to) => withStationsSettled(moveNode(scenario, 'groundA', to), places);
    const property = fc.property(place, place, (first, second) => {
      const scenario = move(move(route, first), second);
      expect(scenario).toEqual(move(route, second));
      const file = new TextEncoder().encode(writeScenarioFile({ scenario, soundings: new Map() }));
      const read = readScenarioFile(file).scenario;
      expect(read).toEqual(scenario);
      expect(withStationsSettled(read, places)).toBe(read);
    });
    await fc.assert(property, { seed: 12, numRuns: 150 });
  });

  it('is followed at each point of a sweep, as if it had been put there', () => {
    const engine = new Engine(undefined, places);
    const latitudes = [51.2, 50.9];
    const { endToEnd } = computeSweep(
      engine,
      OUTAGE,
      planSweep(route, [{ name: 'groundA.latitudeDeg', values: latitudes }]),
    );
    latitudes.forEach((latitudeDeg, row) => {
      const moved = withOverrides(route, [`groundA.latitudeDeg=${latitudeDeg}`]);
      expect(endToEnd.bound[row]).toBeRelativelyCloseTo(
        evaluate(withStationsSettled(moved, places)).outage,
        1e-12,
      );
      expect(endToEnd.bound[row]).not.toBeRelativelyCloseTo(evaluate(moved).outage, 1e-3);
      expect(codesOf(evaluate(moved))).toContain('site-not-looked-up');
    });
  });
});

describe('a new station', () => {
  it('is named and looked up where it is dropped', () => {
    const station = withStationsSettled(
      placeStation(route, 'to', { latitudeDeg: -1.2864, longitudeDeg: 36.8172 }),
      places,
    ).nodes[3];
    // Nairobi's centre is 1,660 m up.
    expect(station.name).toBe('Nairobi');
    expect(Math.abs(station.position.heightM - 1660)).toBeLessThan(50);
  });

  it('says so where its climate is beyond what an input may be', () => {
    const { temperatureC } = valuesOf(followed(bareSite({ latitudeDeg: -90, longitudeDeg: 0 }), places));
    expect(temperatureC).toMatchObject({ value: -40, basis: expect.stringMatching(/-4\d.* is beyond/) });
  });

  it('warns of a height that the towns around it cannot tell', () => {
    const onEverest = withStationsSettled(
      moveNode(route, 'groundA', { latitudeDeg: 27.99, longitudeDeg: 86.93 }),
      places,
    );
    expect(codesOf(evaluate(onEverest))).toContain('rough-height');
    expect(codesOf(evaluate(route))).not.toContain('rough-height');
  });
});

describe('a map', () => {
  const mapped = placesWith({
    rainRateMmH: flatMap(26.48052),
    temperatureC: flatMap(10.46),
    wetRefractivity: flatMap(50.389),
  });

  it('changes nothing until it is asked for, and then replaces estimates alone', () => {
    const entered = withOverrides(route, ['groundA.temperatureC=20']);
    expect(withStationsSettled(entered, mapped)).toBe(entered);
    expect(valuesOf(withMappedValues(entered.nodes[0], mapped))).toMatchObject({
      rainRateMmH: { value: 26.48052, source: 'mapped', basis: 'A map', likelyRange: null },
      temperatureC: { value: 20, source: 'entered' },
      rainHeightKm: { source: 'estimated' },
    });
  });

  it('gives the engine its own N_wet, through the humidity', () => {
    const scenario = replaceAt(route, ['nodes', 0], withMappedValues(route.nodes[0], mapped));
    const { value } = evaluate(scenario).hops[0].values.find(({ key }) => key === 'wetRefractivity');
    expect(value).toBeRelativelyCloseTo(50.389, 1e-7);
  });

  it('gives way to an estimate when the station moves where there is no map', () => {
    const scenario = replaceAt(route, ['nodes', 0], withMappedValues(route.nodes[0], mapped));
    expect(valuesOf(movedFar(scenario, mapped)).rainRateMmH.source).toBe('mapped');
    expect(valuesOf(movedFar(scenario)).rainRateMmH.source).toBe('estimated');
  });
});

it('never lets a preset’s values pass for entered ones once one of them is looked up', () => {
  const station = followed(
    awaitingLookUp(withClimate(CLIMATE_PRESETS.desert).nodes[0], ['rainRateMmH']),
    places,
  );
  expect(siteValuesOf(station).map(({ source }) => source)).not.toContain('entered');
  expect(station.climate.rainRateMmH).toBe(route.nodes[0].climate.rainRateMmH);
});

it('leaves a preset’s rain alone when only its temperature is looked up or mapped', () => {
  const [before] = withClimate(CLIMATE_PRESETS.desert).nodes;
  const lookedUp = followed(awaitingLookUp(before, ['temperatureC']), places);
  const mapped = withMappedValues(before, placesWith({ temperatureC: flatMap(10.46) }));
  for (const station of [lookedUp, mapped]) {
    expect(station.climate.temperatureC).toBeLessThan(13);
    expect(valuesOf(station).rainRateMmH).toEqual({ ...valuesOf(before).rainRateMmH, follows: true });
  }
});

it('doubts a lowland climate on a highland, but not the highland’s own', () => {
  const inBogota = withStationsSettled(
    ['groundA', 'hapA'].reduce(
      (moved, id) => moveNode(moved, id, { latitudeDeg: 4.61, longitudeDeg: -74.08 }),
      route,
    ),
    places,
  );
  expect(codesOf(evaluate(inBogota))).not.toContain('very-humid');
  expect(codesOf(evaluate(withOverrides(inBogota, ['groundA.temperatureC=27'])))).toContain('very-humid');
});

describe('the check on the rain', () => {
  const withRain = (share) =>
    withOverrides(
      route,
      ['groundA', 'groundB'].map((id) => {
        const { rainRateMmH } = route.nodes.find((node) => node.id === id).climate;
        return `${id}.rainRateMmH=${(share * rainRateMmH).toPrecision(3)}`;
      }),
    );
  const [light, usual, heavy] = [0.66, 1, 1.34].map((share) => evaluate(withRain(share)).outage);

  it.each([
    ['met', 1.1 * heavy, 'heavier', heavy, true],
    ['met', (usual + heavy) / 2, 'heavier', heavy, false],
    ['missed', (usual + light) / 2, 'lighter', light, false],
    ['missed', 0.9 * light, 'lighter', light, true],
  ])('of a target that is %s at %f tries %s rain', (verdict, targetOutage, rain, outage, survives) => {
    const result = evaluate({ ...route, targetOutage });
    expect(result).toMatchObject({ verdict, estimates: { rainCheck: { rain, survives } } });
    expect(result.estimates.rainCheck.outage).toBeRelativelyCloseTo(outage, 1e-12);
    expect(codesOf(result).includes('verdict-rests-on-estimate')).toBe(!survives);
  });

  it('is not made where the rain was entered, and nothing is flagged where all was', () => {
    expect(evaluate(withRain(1)).estimates.rainCheck).toBeNull();
    const entered = [
      'heightM=0',
      'rainHeightKm=3',
      'temperatureC=10',
      'humidityPercent=70',
      'cloudWaterKgM2=0.3',
    ];
    expect(evaluate(withOverrides(withRain(1), entered)).estimates).toBeNull();
  });
});

it('reads no place data for a scenario whose stations have not moved', () => {
  const refuse = () => expect.unreachable();
  const unreadable = { data: refuse, maps: refuse };
  expect(new Engine(undefined, unreadable).evaluate(withStationsSettled(route, unreadable))).toEqual(
    evaluate(route),
  );
});

it('refuses a source that is not one, and names its place', () => {
  const bad = replaceAt(route, ['nodes', 0, 'climate', 'sources', 'rainRateMmH', 'source'], 'guessed');
  expect(() => parseScenario(bad)).toThrow(
    /nodes\[0\]\.climate\.sources\.rainRateMmH\.source.*"mapped" or "estimated"/,
  );
});
