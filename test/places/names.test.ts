import { createRequire } from 'node:module';
import { geoDistance } from 'd3-geo';
import * as fc from 'fast-check';
import { openSync } from 'fontkit';
import { describe, expect, it } from 'vitest';
import { looksLikePosition } from '../../core/library/presets.ts';
import { areasOf } from '../../core/places/areas.ts';
import { nearestTowns, townAt } from '../../core/places/gazetteer.ts';
import { mapTowns } from '../../core/places/map-towns.ts';
import { namesBySide, placeName } from '../../core/places/place-name.ts';
import { closestTown, searchTowns, townsNamed } from '../../core/places/town-search.ts';
import { shippedPlaceData as data } from '../../data/place-files.ts';
import { GEONAMES, isAt } from './geonames.ts';

const named = (text, limit = 1) => townsNamed(data, text, limit).towns;
const references = (text, limit = 20) => searchTowns(data, text, limit).map(({ reference }) => reference);
const at = (latitudeDeg, longitudeDeg) => ({ latitudeDeg, longitudeDeg });
const apartKm = (a, b) =>
  6371 * geoDistance([a.longitudeDeg, a.latitudeDeg], [b.longitudeDeg, b.latitudeDeg]);
const LARGE = GEONAMES.filter(({ population }) => population >= 100_000);

describe('a search', () => {
  it('finds every large town in any case, without its accents and with them decomposed', () => {
    const spellings = (name) => [
      name.toUpperCase(),
      name.normalize('NFD'),
      name.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase(),
    ];
    const missed = LARGE.flatMap((town) =>
      spellings(town.name).filter((text) => !named(text, 10).some((found) => isAt(found, town))),
    );
    expect(LARGE.length).toBeGreaterThan(4000);
    expect(missed).toEqual([]);
  });

  it.each([
    ['Muenchen', 'Munich, DE'],
    ['MÜNCHEN', 'Munich, DE'],
    ['Zurich', 'Zürich, CH'],
    ['Sao Paulo', 'São Paulo, BR'],
    ['Lodz', 'Łódź, PL'],
    ['Tromso', 'Tromsø, NO'],
    ['İSTANBUL', 'Istanbul, TR'],
    ['Bombay', 'Mumbai, IN'],
    ['москва', 'Moscow, RU'],
    ['北京', 'Beijing, CN'],
    ['서울', 'Seoul, KR'],
    ['القاهرة', 'Cairo, EG'],
    ['ΑΘΉΝΑ', 'Athens, GR'],
    ['saint louis', 'St. Louis, MO, US'],
    ['St Petersburg', 'Saint Petersburg, RU'],
    ['Ft Worth', 'Fort Worth, TX, US'],
    ['York', 'York, GB'],
    ['Córdoba, ES', 'Córdoba, ES'],
    ['cordoba spain', 'Córdoba, ES'],
    ['Cordoba (Mexico)', 'Córdoba, MX'],
    ['Perth, UK', 'Perth, GB'],
    ['Izmir, Turkey', 'İzmir, TR'],
    ['Kowloon, Hong Kong', 'Kowloon, HK'],
    ['Sarajevo, Bosnia and Herzegovina', 'Sarajevo, BA'],
    ['London, CA', 'London, CA'],
    ['San Diego, CA', 'San Diego, CA, US'],
    ['Paris, Texas, USA', 'Paris, TX, US'],
  ])('takes %s for %s, and lists it first', (text, reference) => {
    expect([named(text)[0]?.reference, references(text)[0]]).toEqual([reference, reference]);
  });

  it('knows the regions that GeoNames numbers, and has a name for every one', () => {
    const towns =
      `Canberra ACT, Sydney NSW, Darwin NT, Brisbane QLD, Adelaide SA, Hobart TAS, Melbourne VIC, Perth WA,
      Edmonton AB, Victoria BC, Winnipeg MB, Fredericton NB, Gander NL, Halifax NS, Toronto ON, Charlottetown PE,
      Montreal QC, Regina SK, Whitehorse YT, Yellowknife NT, Iqaluit NU`.split(/,\s+/);
    expect(towns.filter((text) => !['AU', 'CA'].includes(named(text)[0]?.countryCode))).toEqual([]);
    expect(named('Bangor, Wales')[0].latitudeDeg).toBeCloseTo(53.2, 1);
    const states = areasOf(data).filter(({ countryCode }) => countryCode === 'US');
    expect(new Set(states.map(({ regionName }) => regionName).filter(Boolean)).size).toBe(51);
  });

  it.each(['Springfield', 'Córdoba', 'San Antonio', 'Neustadt'])(
    'gives every %s, the largest first',
    (name) => {
      const towns = named(name, 1000);
      const expected = GEONAMES.filter((town) => town.name === name);
      expect(towns.filter((town) => town.name === name).map(({ population }) => population)).toEqual(
        expected.map(({ population }) => population),
      );
      expect(towns.map(({ population }) => population)).toEqual(
        towns.map(({ population }) => population).sort((a, b) => b - a),
      );
    },
  );

  it('lists the largest towns that start with a letter, in the world or in a small country', () => {
    const largest = (test) =>
      GEONAMES.filter(test)
        .slice(0, 5)
        .map(({ name }) => name);
    const listed = (text) => searchTowns(data, text, 5).map(({ name }) => name);
    expect(listed('n')).toEqual(largest(({ name }) => name.startsWith('N')));
    expect(listed('s, icel')).toEqual(
      largest(({ name, countryCode }) => name.startsWith('S') && countryCode === 'IS'),
    );
  });

  it('keeps a town in the list at each key, and has room for a village whose whole name is typed', () => {
    const text = 'Bury St Edmunds, United Kingdom';
    for (let length = 6; length <= text.length; length++)
      expect(references(text.slice(0, length)), text.slice(0, length)).toContain('Bury St Edmunds, GB');
    expect(references('Par', 2)).toEqual(['Paris, FR', 'Par, GB']);
    expect(references('Janeiro')).toContain('Rio de Janeiro, BR');
  });

  it('leads from every town’s reference back to that town', () => {
    const areas = areasOf(data);
    const astray = GEONAMES.flatMap((town, rank) => {
      const { name, largerNamesakes } = townAt(data, rank);
      const codes = areas[data('townAreas')[rank]].referenceCodes;
      const reference = `${[name, ...codes].join(', ')}${largerNamesakes > 0 ? ` #${largerNamesakes + 1}` : ''}`;
      const [found] = named(reference);
      const isBack =
        found?.reference === reference && isAt(found, town) && found.countryCode === town.countryCode;
      return isBack && !looksLikePosition(reference) ? [] : reference;
    });
    expect(astray).toEqual([]);
  });

  it('takes no town’s name for a position', () => {
    expect([...GEONAMES.map(({ name }) => name), 'Ss', 'Paris 15'].filter(looksLikePosition)).toEqual([]);
    expect(['Wa', 'Ede', 'Lyon 03'].map((text) => named(text)[0].countryCode)).toEqual(['GH', 'NL', 'FR']);
  });

  it('suggests a large town for a slip, and nothing for nonsense', () => {
    expect(['Nairobbi', 'Lodnon', 'Qxzqxz'].map((text) => closestTown(data, text)?.name)).toEqual([
      'Nairobi',
      'London',
      undefined,
    ]);
  });

  it('answers any text within its limit, with no town twice', async () => {
    const text = fc.oneof(fc.string({ unit: 'binary' }), fc.stringMatching(/^[a-e ,#(\d]{0,8}$/));
    await fc.assert(
      fc.property(text, (typed) => {
        const found = references(typed, 6);
        expect(found.length).toBeLessThanOrEqual(6);
        expect(new Set(found).size).toBe(found.length);
      }),
    );
  });
});

describe('a position', () => {
  it.each([
    [90, 0],
    [-90, 0],
    [89.9, 179],
    [-16.8, 180],
    [-16.8, -179.99],
    [65, -180],
    [66, 185],
    [0, 0],
    [51.5, -0.1],
  ])('at %d, %d has the nearest towns that a walk through all of them finds', (...position) => {
    const place = at(...position);
    // Only those within 40° of latitude are measured: even the South Pole has eight of them.
    const band = GEONAMES.filter(({ latitudeDeg }) => Math.abs(latitudeDeg - place.latitudeDeg) < 40);
    const distancesKm = Float64Array.from(band, (town) => apartKm(place, town)).sort();
    const found = nearestTowns(data, place, 8, 20_100);
    expect(found).toHaveLength(8);
    found.forEach(({ rank, distanceKm }, index) => {
      expect(distanceKm).toBeCloseTo(distancesKm[index], 3);
      expect(apartKm(place, GEONAMES[rank])).toBeCloseTo(distanceKm, 3);
    });
  });

  it.each([
    [51.5074, -0.1278, 'London'],
    [35.66, 139.75, 'Tokyo'],
    // Lodwar is at 3.119° N, 35.597° E: 44.7 km to the west and 13.2 km to the north.
    [3, 36, '47 km E of Lodwar'],
    [0, -30, '0.00° N, 30.00° W'],
    [-90, 0, '90.00° S, 0.00° E'],
  ])('at %d, %d is named %s', (latitudeDeg, longitudeDeg, name) => {
    expect(placeName(data, at(latitudeDeg, longitudeDeg))).toBe(name);
  });

  it('is named after a district only at that district’s very point', () => {
    const district = GEONAMES.find(
      ({ name, featureCode }) => name === 'Eimsbüttel' && featureCode === 'PPLX',
    );
    expect(placeName(data, district)).toBe('Eimsbüttel');
    expect(placeName(data, at(district.latitudeDeg - 0.002, district.longitudeDeg))).not.toBe('Eimsbüttel');
  });

  it('is told from a namesake by its side, across 180° too', () => {
    expect(namesBySide('A', at(1, 1), at(0, 1))).toEqual(['A (north)', 'A (south)']);
    expect(namesBySide('A', at(0, 179.9), at(0, -179.9))).toEqual(['A (west)', 'A (east)']);
  });
});

describe('the towns of a map', () => {
  const shown = (centre, pixelsPerKm) => mapTowns(data, { centre, pixelsPerKm, radiusKm: 400 / pixelsPerKm });
  const names = (towns) => towns.map(({ name }) => name);

  it('are none on the whole globe, then the cities, and a district only from close by', () => {
    const hamburg = at(53.55, 10);
    expect(shown(hamburg, 0.04)).toEqual([]);
    expect(names(shown(hamburg, 0.4)).slice(0, 3)).toEqual(['London', 'Berlin', 'Paris']);
    const isDistrict = (town) => GEONAMES.some((each) => each.featureCode === 'PPLX' && isAt(each, town));
    expect([5, 30].map((scale) => shown(hamburg, scale).some(isDistrict))).toEqual([false, true]);
  });

  it('lie on both sides of 180°, and round a pole', () => {
    expect(names(shown(at(-18, 180), 0.4))).toEqual(expect.arrayContaining(['Labasa', 'Apia']));
    expect(names(mapTowns(data, { centre: at(90, 0), pixelsPerKm: 2, radiusKm: 1400 }))).toContain(
      'Longyearbyen',
    );
  });

  it('keep apart, and stay as the map is panned or zoomed in', async () => {
    const scale = fc.double({ min: 0.2, max: 40, noNaN: true });
    await fc.assert(
      fc.property(fc.nat(2000), scale, (rank, pixelsPerKm) => {
        const centre = GEONAMES[rank];
        const towns = shown(centre, pixelsPerKm);
        const gapsKm = towns.flatMap((one, index) =>
          towns.slice(index + 1).map((other) => apartKm(one, other)),
        );
        expect(Math.min(...gapsKm) * pixelsPerKm).toBeGreaterThan(55);
        const inner = towns.filter((town) => apartKm(town, centre) * pixelsPerKm < 150);
        const panned = at(centre.latitudeDeg + 0.3 / pixelsPerKm, centre.longitudeDeg);
        for (const factor of [1, 2])
          expect(shown(panned, factor * pixelsPerKm)).toEqual(expect.arrayContaining(inner));
      }),
      { numRuns: 25 },
    );
  });

  it('have names that the report’s own fonts can print', () => {
    const characters = new Set(GEONAMES.flatMap((_, rank) => [...townAt(data, rank).name.normalize()]));
    for (const file of ['DejaVuSans', 'DejaVuSans-Bold']) {
      const font = openSync(createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${file}.ttf`));
      expect([...characters].filter((each) => !font.hasGlyphForCodePoint(each.codePointAt(0)))).toEqual([]);
    }
  });
});
