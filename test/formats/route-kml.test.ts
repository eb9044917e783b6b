import { DOMParser } from '@xmldom/xmldom';
import { expect, it } from 'vitest';
import { routeKml } from '../../formats/route-kml.ts';
import { evaluate } from '../../core/engine/engine.ts';
import { chain, example, lasers, platform, station } from '../scenario/build.ts';

const all = (element, tag) => [...element.getElementsByTagName(tag)];
const textOf = (element, tag) => all(element, tag)[0].textContent;

function placemarksOf(scenario) {
  const kml = new DOMParser().parseFromString(routeKml(scenario, evaluate(scenario)), 'text/xml');
  return all(kml, 'Placemark').map((placemark) => ({
    name: textOf(placemark, 'name'),
    description: textOf(placemark, 'description'),
    style: textOf(placemark, 'styleUrl'),
    modes: all(placemark, 'altitudeMode').map(({ textContent }) => textContent),
    parts: all(placemark, 'coordinates').map(({ textContent }) =>
      textContent.split(' ').map((tuple) => tuple.split(',').map(Number)),
    ),
  }));
}
const beamOf = (scenario) => placemarksOf(scenario).find(({ name }) => name.includes('→'));

it('puts stations, platforms and the ends of beams at their heights above sea level', () => {
  const placemarks = placemarksOf(example('route'));
  const partsOf = (name) => placemarks.find((placemark) => placemark.name === name).parts;
  const [london, hap] = [
    [-0.1278, 51.5074, 25],
    [0.02, 51.36, 20000],
  ];
  expect(partsOf('London')).toEqual([[london]]);
  expect(partsOf('HAP A')).toEqual([[hap]]);
  const [beam] = partsOf('London → HAP A');
  expect([beam[0], beam.at(-1)]).toEqual([london, hap]);
  // 3 km north, at 111.256 km a degree.
  expect(partsOf('HAP A: station-keeping')[0][0]).toEqual([0.02, expect.closeTo(51.38696, 4), 20000]);
  expect(new Set(placemarks.flatMap(({ modes }) => modes))).toEqual(new Set(['absolute']));
});

it('follows a laser as it dips, and cuts it at 180°', () => {
  const { parts } = beamOf(
    chain(
      [179, -177].map((longitudeDeg, index) => platform(`hap${index}`, { latitudeDeg: 0, longitudeDeg })),
    ),
  );
  expect(parts.map((part) => [part[0][0], part.at(-1)[0]])).toEqual([
    [179, 180],
    [-180, -177],
  ]);
  // A chord of the equator, whose middle is at 181°.
  const cos = (degrees) => Math.cos((degrees * Math.PI) / 180);
  for (const [longitudeDeg, , heightM] of parts.flat())
    expect(heightM).toBeCloseTo((6398137 * cos(2)) / cos(longitudeDeg - 181) - 6378137, 1);
});

it('keeps a beam straight where it grazes a pole', () => {
  const ends = [
    { latitudeDeg: -89, longitudeDeg: 90.2 },
    { latitudeDeg: -88.7, longitudeDeg: -90.2 },
  ];
  const { parts } = beamOf(chain(ends.map((end, index) => platform(`hap${index}`, end))));
  expect(parts).toHaveLength(2);
  // Seen from above, it passes 2 × 1 × 1.3 / 2.3 × sin 0.2° = 0.003946° from the pole.
  expect(parts[0].at(-1).slice(0, 2)).toEqual([180, expect.closeTo(-90 + 0.003946, 5)]);
});

it('writes longitudes past 180° as west, and names as text', () => {
  const name = '<img src=x> & ]]>';
  const [first, , beam] = placemarksOf(
    chain([
      { ...station('a', { latitudeDeg: -20, longitudeDeg: 350 }), name },
      platform('b', { latitudeDeg: -20.1, longitudeDeg: 350 }),
    ]),
  );
  expect(first).toMatchObject({ name, parts: [[[-10, -20, 0]]] });
  expect(beam.description).toContain('&lt;img src=x&gt;');
});

it('marks a beam that the Earth blocks, and refuses a chain with no places', () => {
  expect(beamOf(lasers({ stepsKm: [1100] })).style).toBe('#blocked');
  expect(() => placemarksOf(example('triple-hop'))).toThrow(/only stated hops.*no KML/);
});
