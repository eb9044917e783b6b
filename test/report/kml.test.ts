import { DOMParser } from '@xmldom/xmldom';
import { describe, expect, it } from 'vitest';
import { chain, example, platform } from '../scenario/build.ts';
import { temporaryPlanner } from '../support/planner.ts';

const EQUATORIAL_RADIUS_M = 6_378_137;

/** By name, each placemark's lines of [longitude, latitude, height in metres]. */
async function placemarksOf(scenario) {
  const { content } = await temporaryPlanner().api.reportKml({ source: { scenario } });
  const texts = (node, tag) => [...node.getElementsByTagName(tag)].map(({ textContent }) => textContent);
  const kml = new DOMParser().parseFromString(content, 'text/xml');
  return Object.fromEntries(
    [...kml.getElementsByTagName('Placemark')].map((mark) => {
      const lines = texts(mark, 'coordinates').map((line) =>
        line.split(' ').map((tuple) => tuple.split(',').map(Number)),
      );
      expect(texts(mark, 'altitudeMode')).toEqual(lines.map(() => 'absolute'));
      return [texts(mark, 'name')[0], lines];
    }),
  );
}

const onEquator = (name, longitudeDeg) => ({
  ...platform(`at${longitudeDeg}`, { latitudeDeg: 0, longitudeDeg }),
  name,
});

describe('a route as KML', () => {
  it('puts stations, platforms and the ends of beams at their heights in metres', async () => {
    const marks = await placemarksOf(example('route'));
    const [london, hap] = [
      [-0.1278, 51.5074, 25],
      [0.02, 51.36, 20_000],
    ];
    expect([marks.London, marks['HAP A']]).toEqual([[[london]], [[hap]]]);
    const [beam] = marks['London → HAP A'];
    expect([beam[0], beam.at(-1)]).toEqual([london, hap]);
  });

  it('lets a beam dip as a chord of the equator does, and keeps markup in a name as text', async () => {
    const marks = await placemarksOf(chain([onEquator('<b>A</b> & co', 0), onEquator('B', 4)]));
    const radians = (degrees) => (degrees * Math.PI) / 180;
    const lowestRadiusM = (EQUATORIAL_RADIUS_M + 20_000) * Math.cos(radians(2));
    const [beam] = marks['<b>A</b> & co → B'];
    expect(beam.length).toBeGreaterThan(100);
    for (const [longitudeDeg, , heightM] of beam)
      expect(heightM).toBeCloseTo(
        lowestRadiusM / Math.cos(radians(longitudeDeg - 2)) - EQUATORIAL_RADIUS_M,
        1,
      );
  });

  it('cuts a beam at 180°, at one height on both sides', async () => {
    const [west, east] = (await placemarksOf(example('dateline')))['HAP A → HAP B'];
    const [longitudeDeg, ...crossing] = west.at(-1);
    expect([longitudeDeg, east[0]]).toEqual([180, [-180, ...crossing]]);
  });
});
