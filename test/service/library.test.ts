import { expect, it } from 'vitest';
import { writeLibraryFile } from '../../formats/library-file.ts';
import { stationAt } from '../../core/library/presets.ts';
import { offersIn, originsIn } from '../../core/library/updates.ts';
import { MEASURED_AIR } from '../../core/scenario/catalogue/weather.ts';
import { defaultsOf } from '../../core/scenario/parameter.ts';
import { soundingId } from '../../core/weather/sounding-id.ts';
import { bytesOf, preset, revised } from '../library/support.ts';
import { temporaryPlanner } from '../support/planner.ts';
import { syntheticSoundings } from '../support/synthetic-soundings.ts';

const save = (api, { id, revision }, { kind, document }) =>
  api.saveLibraryItem({ id, revision, editorId: crypto.randomUUID(), sequence: 1, item: { kind, document } });

async function importText({ api, files }, text) {
  return api.importLibrary({ file: await files.stageStream([bytesOf(text)], 'library.json') });
}

const importItems = (planner, items, soundings = new Map()) =>
  importText(planner, writeLibraryFile({ items, soundings }));
const site = (name) => ({
  kind: 'station',
  document: stationAt(name, { latitudeDeg: 1, longitudeDeg: 2, heightM: 3 }),
});

it('seeds the presets once, and restores only those that are missing', async () => {
  const { api, databasePath } = temporaryPlanner();
  const desert = await api.findLibraryItem({ kind: 'climate', name: 'desert' });
  await save(api, desert, revised(desert, ['rainRateMmH'], 1));
  await api.deleteLibraryItem(await api.findLibraryItem({ kind: 'station', name: 'Apia' }));

  const later = temporaryPlanner({ databasePath }).api;
  expect(await later.countLibrary()).toMatchObject({ station: 12, pair: 3, climate: 4 });
  expect(await later.restoreLibraryPresets()).toBe(1);
  expect((await later.getLibraryItem(desert)).document.rainRateMmH).toBe(1);
});

it('renames, duplicates, deletes and undeletes', async () => {
  const { api } = temporaryPlanner();
  const { id } = await api.createLibraryItem({ item: site('Roof') });
  await api.renameLibraryItem({ id, name: `Zürich'; --` });
  expect((await api.duplicateLibraryItem({ id })).document.name).toBe(`Zürich'; -- (2)`);
  await expect(api.renameLibraryItem({ id, name: 'london (EXAMPLE)' })).rejects.toThrow(/is taken/);
  await api.deleteLibraryItem({ id });
  await expect(api.getLibraryItem({ id })).rejects.toThrow(/no longer in the library/);
  expect(await api.undeleteLibraryItem({ id })).toMatchObject({
    name: `Zürich'; --`,
    summary: '1.00° N, 2.00° E, 3 m',
  });
  expect((await api.listLibrary({ kind: 'station', search: 'zurich' })).total).toBe(2);
});

it('keeps both versions after a stale save, and refuses an impossible one', async () => {
  const { api } = temporaryPlanner();
  const laser = await api.findLibraryItem({ kind: 'optical', name: '1 W, 20 cm aperture' });
  await expect(save(api, laser, revised(laser, ['divergenceUrad'], 1))).rejects.toThrow(/diffraction/);
  await save(api, laser, revised(laser, ['laserPowerDbm'], 31));
  const copy = await save(api, laser, revised(laser, ['laserPowerDbm'], 32));
  const both = await api.getLibraryItems({ ids: [laser.id, copy.id, 'unknown'] });
  expect(both.map(({ document }) => document.laserPowerDbm)).toEqual([31, 32]);
  expect(copy.name).toMatch(/conflict copy/);
});

it('leaves a shipped example as it is when its terminal changes, and has the update to offer', async () => {
  const { api } = temporaryPlanner();
  await api.startWindow();
  const { id } = await api.findScenario({ name: 'London to Paris' });
  const before = await api.evaluate({ source: { id } });
  const gateway = await api.findLibraryItem({ kind: 'radio', name: 'Gateway, 1.2 m dish' });
  await save(api, gateway, revised(gateway, ['dishDiameterM'], 0.3));

  expect(await api.evaluate({ source: { id } })).toEqual(before);
  const { scenario } = await api.openScenario({ id });
  const offers = offersIn(scenario, await api.getLibrarySources({ origins: originsIn(scenario) }));
  expect(offers.map(({ slot }) => slot.holder)).toEqual(['London', 'Paris']);
  expect((await api.planRoute({ from: 'London', to: 'Madrid' })).warnings).toEqual([
    expect.stringMatching(/^London has an older copy of “Gateway/),
    expect.stringMatching(/^Madrid has an older copy of “Gateway/),
  ]);
});

it('plans a route from positions even with every preset deleted', async () => {
  const { api } = temporaryPlanner();
  for (const kind of Object.keys(await api.countLibrary())) {
    for (const { id } of (await api.listLibrary({ kind })).items) await api.deleteLibraryItem({ id });
  }
  const { scenario, warnings } = await api.planRoute({ from: '1 S, 36.8 E', to: '-3.4, 36.7' });
  expect(scenario).toMatchObject({
    name: expect.stringMatching(/ to .*Arusha$/),
    upperAir: { name: expect.stringMatching(/^Tropical/) },
  });
  expect(scenario.nodes[0].position.sources.heightM.source).toBe('estimated');
  expect(warnings).toEqual([]);
});

it('prefers the user’s own station to the example of that name', async () => {
  const { api } = temporaryPlanner();
  await api.createLibraryItem({ item: site('Paris') });
  expect((await api.planRoute({ from: 'paris', to: 'Cairo' })).scenario.nodes[0].position.heightM).toBe(3);
});

it('takes part of a name for equipment and weather where only one fits, but never for a station', async () => {
  const { api } = temporaryPlanner();
  const plan = (choices) => api.planRoute({ from: 'London', to: 'Paris', ...choices });
  const { scenario } = await plan({ pair: 'channel', upperAir: 'TROPICAL', groundRadio: 'mobile' });
  expect(scenario).toMatchObject({
    nodes: [{ radio: { dishDiameterM: 0.45 } }, { name: 'London HAP' }, { name: 'Paris HAP' }, {}],
    upperAir: { name: 'Tropical year (illustrative)' },
  });
  await expect(plan({ upperAir: 'year' })).rejects.toThrow(/more than one.*"Mid-latitude.*"Tropical/);
  await expect(plan({ to: 'Kuala' })).rejects.toThrow('Did you mean "Kuala Lumpur"?');
  await expect(plan({ to: 'Reykjav' })).rejects.toThrow('Did you mean "Reykjavík, IS"?');
});

it('sums up upper air by its states and its highest cloud', async () => {
  const { items } = await temporaryPlanner().api.listLibrary({ kind: 'upper-air' });
  expect(items.map(({ summary }) => summary)).toEqual(
    expect.arrayContaining(['1 state, no cloud', '3 states, cloud to 12 km', '3 states, cloud to 18 km']),
  );
});

it('imports all or nothing, pages through it, and undoes it', async () => {
  const planner = temporaryPlanner();
  const { api } = planner;
  const sites = Array.from({ length: 300 }, (_, index) => site(`Mast ${String(index).padStart(3, '0')}`));
  const bad = revised(preset('station', 'Paris'), ['position', 'heightM'], 9000);
  await expect(importItems(planner, [...sites, bad])).rejects.toThrow(
    /library\.json: items\[300\]\.document\.position\.heightM/,
  );
  expect((await api.countLibrary()).station).toBe(13);

  const moved = revised(preset('station', 'Paris'), ['position', 'heightM'], 90);
  const { importId, ...counts } = await importItems(planner, [...sites, moved, preset('station', 'Suva')]);
  expect(counts).toMatchObject({ added: 301, renamed: 1, alreadyHeld: 1 });
  const { items, total } = await api.listLibrary({ kind: 'station', search: 'mast', offset: 298, limit: 5 });
  expect([total, ...items.map(({ name }) => name)]).toEqual([300, 'Mast 298', 'Mast 299']);
  await api.undoImport({ importId });
  expect((await api.countLibrary()).station).toBe(13);
});

it('carries soundings to another workspace, and links a station to the terminal that comes with it', async () => {
  const soundings = new Map(syntheticSoundings({ count: 2 }).map((each) => [soundingId(each), each]));
  const document = {
    source: 'soundings',
    name: 'Measured',
    ...defaultsOf(MEASURED_AIR),
    soundingIds: [...soundings.keys()],
  };
  const radio = { ...preset('radio', 'Mobile').document, name: 'Ours' };
  const items = [
    revised(site('Roof'), ['radio'], radio),
    { kind: 'radio', document: radio },
    { kind: 'upper-air', document },
  ];
  const [first, second] = [temporaryPlanner(), temporaryPlanner()];
  await expect(first.api.createLibraryItem({ item: items[2] })).rejects.toThrow(/sounding \w+ is missing/);
  await importItems(first, items, soundings);
  expect(await importText(second, (await first.api.exportLibrary({})).content)).toMatchObject({ added: 3 });

  const { api } = second;
  const { scenario } = await api.planRoute({ from: 'London', to: 'Paris', upperAir: 'Measured' });
  expect((await api.evaluate({ source: { scenario } })).soundings.count).toBe(2);
  const { id } = await api.findLibraryItem({ kind: 'radio', name: 'Ours' });
  expect((await api.findLibraryItem({ kind: 'station', name: 'Roof' })).document.radio.origin.id).toBe(id);
});
