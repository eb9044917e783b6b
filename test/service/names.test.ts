import { expect, it } from 'vitest';
import { stationAt } from '../../core/library/presets.ts';
import { moveNode } from '../../core/scenario/edit-chain.ts';
import { temporaryPlanner } from '../support/planner.ts';

async function plannerWith(...names) {
  const { api } = temporaryPlanner();
  for (const name of names) {
    const document = stationAt(name, { latitudeDeg: 50, longitudeDeg: 10 });
    await api.createLibraryItem({ item: { kind: 'station', document } });
  }
  async function find(text, options) {
    const { places, best } = await api.findPlaces({ text, ...options });
    return { all: places.map(({ reference }) => reference), best: places[best]?.reference, places };
  }
  const ends = async (from, to) => {
    const { nodes } = (await api.planRoute({ from, to, requiredRateMbps: 10 })).scenario;
    return [nodes[0], nodes.at(-1)];
  };
  return { api, find, ends, endNames: async (from, to) => (await ends(from, to)).map(({ name }) => name) };
}

it('lists stations before towns, and a place once', async () => {
  const { find } = await plannerWith('East London depot', 'Sweden');
  expect((await find('london')).all.slice(0, 3)).toEqual([
    'London (example)',
    'East London depot',
    'London, CA',
  ]);
  expect((await find('London, GB')).all.slice(0, 2)).toEqual([
    'London, GB',
    'Londonderry County Borough, GB',
  ]);
  expect((await find('London, CA')).places[0]).toMatchObject({
    kind: 'town',
    countryName: 'Canada',
    regionName: 'Ontario',
  });
  expect((await find('london', { withStations: false })).best).toBe('London, GB');
  expect((await find('ede')).all).not.toContain('Sweden');
});

it('offers first what a whole name means, and leaves room for towns among many stations', async () => {
  const { find } = await plannerWith(
    'New York',
    ...Array.from({ length: 12 }, (_, index) => `Site ${index}`),
  );
  expect(await find('York')).toMatchObject({ best: 'York, GB', all: expect.arrayContaining(['New York']) });
  expect((await find('sit', { limit: 6 })).places.map(({ kind }) => kind).join()).toBe(
    'station,station,station,town,town,town',
  );
  expect((await find('site 1')).all).toEqual(['Site 1', 'Site 10', 'Site 11']);
});

it('names a position, and offers nothing for half of one', async () => {
  const { find } = await plannerWith('Mast 51 5');
  expect((await find('-1.29, 36.82')).places).toEqual([
    { kind: 'position', name: 'Nairobi', reference: '-1.29, 36.82', latitudeDeg: -1.29, longitudeDeg: 36.82 },
  ]);
  expect((await find('51.5')).best).toBeUndefined();
});

it('says where each of a country’s namesakes is', async () => {
  const { places } = await (await plannerWith()).find('Neustadt, DE');
  const whereabouts = places.filter(({ name }) => name === 'Neustadt').map((town) => town.whereabouts);
  expect(whereabouts[0]).toMatch(/^\d+ km SW of Mannheim$/);
  expect(new Set(whereabouts).size).toBe(whereabouts.length);
});

it('takes a station whatever its accents, sees a rename, and refuses to guess between two', async () => {
  const { api, find, ends } = await plannerWith('Łódź', 'Mast-1', 'Mast 1', '1, 2');
  expect((await ends('LODZ', 'Paris'))[0].position.latitudeDeg).toBe(50);
  await expect(ends('mast.1', 'Paris')).rejects.toThrow('fits more than one station: "Mast 1", "Mast-1"');
  expect((await find('-1, 2')).places).toMatchObject([{ kind: 'position', latitudeDeg: -1 }]);

  const { id } = await api.findLibraryItem({ kind: 'station', name: 'Łódź' });
  await api.renameLibraryItem({ id, name: 'Roof' });
  expect([(await find('lodz')).best, (await find('roo')).best]).toEqual(['Łódź, PL', 'Roof']);
});

it('finds a station that another process has just added', async () => {
  const { api, databasePath } = temporaryPlanner();
  const kinds = async () => (await api.findPlaces({ text: 'Qx' })).places.map(({ kind }) => kind);
  expect(await kinds()).toEqual([]);
  const item = { kind: 'station', document: stationAt('Qx mast', { latitudeDeg: 1, longitudeDeg: 2 }) };
  await temporaryPlanner({ databasePath }).api.createLibraryItem({ item });
  expect(await kinds()).toEqual(['station']);
});

it('says which town it took where others have the name, unless that one was chosen by number', async () => {
  const { api } = await plannerWith();
  const warningsOf = async (from) =>
    (await api.planRoute({ from, to: 'Rosario, AR #1', requiredRateMbps: 10 })).warnings;
  expect(await warningsOf('cordoba')).toEqual([
    expect.stringMatching(/Córdoba in Argentina, the largest.*"Córdoba, ES"/),
  ]);
  expect(await warningsOf('Córdoba, AR #1')).toEqual([]);
});

it('suggests the nearest name, and no station that is less near', async () => {
  const { ends } = await plannerWith();
  await expect(ends('Nairob', 'Paris')).rejects.toThrow('Did you mean "Nairobi, KE"?');
  await expect(ends('Nairobi, FR', 'Paris')).rejects.toThrow('Did you mean "Nairobi, KE"?');
  await expect(ends('', 'Paris')).rejects.toThrow(/is named ""\. A position/);
});

it('tells apart two ends of one name', async () => {
  const { api, endNames } = await plannerWith();
  expect(await endNames('Kansas City, MO', 'Kansas City, KS')).toEqual([
    'Kansas City, MO, US',
    'Kansas City, KS, US',
  ]);
  expect(await endNames('Valencia', 'Valencia, VE')).toEqual(['Valencia', 'Valencia, VE']);
  expect(await endNames('-1.29, 36.84', '-1.28, 36.81')).toEqual(['Nairobi (east)', 'Nairobi (west)']);

  const { scenario } = await api.planRoute({ from: 'Nairobi', to: 'Thika' });
  const moved = moveNode(scenario, 'groundB', { latitudeDeg: -1.31, longitudeDeg: 36.82 });
  expect((await api.settleStations({ scenario: moved })).nodes.at(-1).name).toBe('Nairobi (south)');
});
