import { describe, expect, it } from 'vitest';
import { copyOf, itemIn, slotAt } from '../../core/library/copies.ts';
import { newRoute } from '../../core/library/new-route.ts';
import { parseItem } from '../../core/library/parse.ts';
import {
  allUpdates,
  linkOf,
  offersIn,
  sourceWithCopy,
  withReset,
  withUpdate,
  withUpdateDeclined,
} from '../../core/library/updates.ts';
import { usesOf } from '../../core/library/uses.ts';
import { MEASURED_AIR } from '../../core/scenario/catalogue/weather.ts';
import { defaultsOf } from '../../core/scenario/parameter.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { replaceAt } from '../../core/scenario/sections.ts';
import { describeChange, describeMove } from '../../presentation/library/updates.ts';
import { example } from '../scenario/build.ts';
import { preset, revised } from './support.ts';

const gateway = preset('radio', 'Gateway');
const paris = { ...revised(preset('station', 'Paris'), ['radio'], copyOf(gateway)), revision: 1 };
const pair = preset('pair', 'English');
const air = preset('upper-air', 'Mid');
const { scenario } = newRoute({
  from: copyOf(paris),
  to: copyOf(preset('station', 'London')),
  platforms: pair,
  upperAir: copyOf(air),
});
const COPIED = [gateway, paris, pair, air];

/** The library after these revisions, with the history of what the scenario copied. */
const libraryWith = (...revisions) => [...COPIED, ...revisions];
const updatedBy = (root, sources, side?) => parseScenario(allUpdates(root, sources, () => side).updated);
const edit = (root, location, value) => replaceAt(root, ['nodes', 0, ...location], value);
const questionsIn = (root, sources) =>
  offersIn(root, sources)
    .flatMap(({ changes }) => changes.filter(({ isDisputed }) => isDisputed))
    .map((change) => ({ ...change, ...describeChange(change) }));

describe('offers', () => {
  const biggerDish = revised(gateway, ['dishDiameterM'], 2.4);

  it('makes none for a scenario’s own edits, a rename, or a change that it does not see', () => {
    const edited = replaceAt(scenario, ['nodes', 0, 'radio', 'radioPowerDbm'], 40);
    expect(offersIn(edited, [gateway, paris, pair, air])).toEqual([]);
    const unseen = [revised(gateway, ['steering'], 'fixed'), revised(paris, ['name'], 'Lutetia')];
    expect(offersIn(scenario, libraryWith(...unseen))).toEqual([]);
  });

  it('lists what differs in a terminal nested in a station, and changes only that', () => {
    const [offer, ...others] = offersIn(scenario, libraryWith(biggerDish));
    expect(others).toEqual([]);
    expect(offer.changes.map(describeChange)).toEqual([
      { label: 'Dish diameter (m)', here: '1.2', inLibrary: '2.4' },
    ]);
    const radio = { ...gateway.document, dishDiameterM: 2.4, origin: { id: 'Gateway', revision: 2 } };
    expect(withUpdate(scenario, offer, libraryWith(biggerDish))).toEqual(
      replaceAt(scenario, ['nodes', 0, 'radio'], radio),
    );
  });

  it('stays declined until the item changes again', () => {
    const kept = withUpdateDeclined(scenario, offersIn(scenario, [biggerDish])[0]);
    expect(parseScenario(kept).nodes[0].radio.dishDiameterM).toBe(1.2);
    expect(offersIn(kept, [biggerDish])).toEqual([]);
    expect(offersIn(kept, [revised(biggerDish, ['radioLossDb'], 3)])).toHaveLength(1);
  });

  it('follows the right platform of a pair that was turned round, and keeps its id and name', () => {
    const higher = revised(pair, ['platforms', 1, 'position', 'altitudeKm'], 23);
    const { nodes } = parseScenario(
      allUpdates(replaceAt(scenario, ['nodes', 1, 'name'], 'Mine'), libraryWith(higher)).updated,
    );
    expect(nodes[1]).toMatchObject({ id: 'hapA', name: 'Mine', position: { altitudeKm: 23 } });
    expect(nodes[2]).toEqual(scenario.nodes[2]);
  });

  it('updates a station and then the older terminal that it brings', () => {
    const sources = [
      ...COPIED,
      biggerDish,
      revised(paris, ['position', 'heightM'], 300),
      revised(air, ['states', 2, 'cloudTopKm'], null),
    ];
    const updated = updatedBy(scenario, sources);
    expect(updated.nodes[0]).toMatchObject({ position: { heightM: 300 }, radio: { dishDiameterM: 2.4 } });
    expect(updated.upperAir.states[2].cloudTopKm).toBeNull();
    expect(offersIn(updated, sources)).toEqual([]);
  });

  it('ignores an origin that names an item of another kind', () => {
    expect(
      offersIn(scenario, [
        { ...pair, id: 'Gateway', revision: 9 },
        { ...gateway, id: 'Paris', revision: 9 },
      ]),
    ).toEqual([]);
  });

  it('notices other soundings, even as many', () => {
    const measured = (revision, ...soundingIds) => ({
      id: 'air',
      revision,
      kind: 'upper-air',
      document: { source: 'soundings', name: 'Air', ...defaultsOf(MEASURED_AIR), soundingIds },
    });
    const copied = measured(1, 'a', 'b');
    const linkTo = (latest) => linkOf(slotAt({ upperAir: copyOf(copied) }, ['upperAir']), [copied, latest]);
    expect(linkTo(measured(2, 'b', 'a'))).toMatchObject({ isDifferent: false, changes: [] });
    expect(linkTo(measured(2, 'a', 'c')).isDifferent).toBe(true);
    expect(linkTo(measured(2, 'a', 'c')).changes.map(describeChange)).toEqual([
      { label: 'Soundings', here: '2', inLibrary: '2, not the same ones' },
    ]);
  });
});

describe('an update as a merge', () => {
  const higher = revised(paris, ['position', 'heightM'], 300);
  const biggerDish = revised(gateway, ['dishDiameterM'], 2.4);
  const withDish = (metres) => edit(scenario, ['radio', 'dishDiameterM'], metres);

  it('brings the library’s height and keeps the scenario’s dish', () => {
    const offers = offersIn(withDish(2.4), libraryWith(higher));
    expect(offers).toMatchObject([{ changes: [{ isDisputed: false }] }]);
    expect(offers[0].changes.map(describeChange)).toEqual([
      { label: 'Position: Height (m)', here: '42', inLibrary: '300' },
    ]);
    expect(updatedBy(withDish(2.4), libraryWith(higher)).nodes[0]).toMatchObject({
      position: { heightM: 300 },
      radio: { dishDiameterM: 2.4 },
    });
  });

  it('keeps a library station’s own rain rate when its climate’s preset changes', () => {
    const temperate = preset('climate', 'Temperate');
    const station = { ...paris.document, climate: { ...copyOf(temperate), rainRateMmH: 55 } };
    const { updated } = allUpdates(station, [temperate, revised(temperate, ['temperatureC'], 13)]);
    expect(updated.climate).toMatchObject({ rainRateMmH: 55, temperatureC: 13 });
  });

  it('asks where both have changed a value, and does as it is told', () => {
    const sources = libraryWith(revised(biggerDish, ['radioLossDb'], 3));
    expect(questionsIn(withDish(3), sources)).toMatchObject([{ here: '3', inLibrary: '2.4' }]);
    expect(updatedBy(withDish(3), sources)).toEqual(withDish(3));
    const radioWith = (side) => updatedBy(withDish(3), sources, side).nodes[0].radio;
    expect(radioWith('here')).toMatchObject({ dishDiameterM: 3, radioLossDb: 3 });
    expect(radioWith('library')).toMatchObject({ dishDiameterM: 2.4, radioLossDb: 3 });
  });

  it('passes over an item that is unfinished', () => {
    const clashing = revised(pair, ['platforms', 0, 'optical', 'divergenceUrad'], 5);
    expect(offersIn(scenario, libraryWith(clashing))).toEqual([]);
  });

  it('asks about every difference when the copied revision is lost', () => {
    expect(questionsIn(withDish(3), [higher]).map(({ path }) => path)).toEqual([
      'position.heightM',
      'radio.dishDiameterM',
    ]);
  });

  it('offers nothing for the user’s own edit after the library has changed and changed back', () => {
    expect(offersIn(withDish(3), libraryWith(revised(biggerDish, ['dishDiameterM'], 1.2)))).toEqual([]);
  });

  it('offers a terminal’s change once, whether the scenario or the library’s station takes it first', () => {
    const sources = libraryWith(biggerDish, revised(paris, ['radio'], copyOf(biggerDish)));
    for (const taken of [updatedBy(scenario, sources), updatedBy(scenario, libraryWith(biggerDish))]) {
      expect(taken.nodes[0].radio.dishDiameterM).toBe(2.4);
      expect(offersIn(edit(taken, ['radio', 'dishDiameterM'], 3), sources)).toEqual([]);
    }
  });

  it('never mixes one side’s latitude with the other’s longitude, and says how far a station moves', () => {
    const north = libraryWith(revised(paris, ['position', 'latitudeDeg'], 49.8566));
    const [offer] = offersIn(scenario, north);
    // A degree of latitude at 49° N is 111.2 km on WGS 84.
    expect(describeMove(offer, offer.changes)).toBe('Paris by 111 km');
    const east = edit(scenario, ['position', 'longitudeDeg'], 3);
    expect(questionsIn(east, north)).toMatchObject([{ here: '48.8566, 3', inLibrary: '49.8566, 2.3522' }]);
    expect(updatedBy(east, north, 'here').nodes[0].position).toEqual(east.nodes[0].position);
  });

  it('asks before a change of antenna makes the user’s dish idle', () => {
    const stated = libraryWith(revised(gateway, ['antenna'], 'gain'));
    expect(questionsIn(scenario, stated)).toEqual([]);
    expect(questionsIn(withDish(3), stated)).toMatchObject([{ path: 'antenna' }]);
  });

  it('does not put a station’s new values into a terminal that the user has replaced', () => {
    const mobile = copyOf(preset('radio', 'Mobile'));
    const replaced = edit(scenario, ['radio'], mobile);
    const lossy = libraryWith(revised(paris, ['radio', 'radioLossDb'], 4));
    expect(questionsIn(replaced, lossy)).toMatchObject([{ label: 'Radio terminal', here: mobile.name }]);
    expect(updatedBy(replaced, lossy, 'here').nodes[0].radio).toEqual(mobile);
    expect(updatedBy(replaced, libraryWith(higher)).nodes[0].radio).toEqual(mobile);
  });

  it('merges states by their ids, and asks before it drops one that the user has edited', () => {
    const [calm, usual] = air.document.states;
    const windy = replaceAt(scenario, ['upperAir', 'states', 2, 'windMps'], 40);
    const added = libraryWith(revised(air, ['states'], [{ ...calm, id: 'haze' }, ...air.document.states]));
    expect(updatedBy(windy, added).upperAir.states.map(({ windMps }) => windMps)).toEqual([14, 14, 21, 40]);
    const removed = libraryWith(revised(air, ['states'], [calm, usual]));
    expect(updatedBy(scenario, removed).upperAir.states).toEqual([calm, usual]);
    expect(questionsIn(windy, removed)).toMatchObject([{ label: 'States' }]);
  });

  it('brings other soundings and keeps the scenario’s chance of cloud', () => {
    const document = { source: 'soundings', name: 'Year', ...defaultsOf(MEASURED_AIR), soundingIds: ['a'] };
    const year = { id: 'Year', revision: 1, kind: 'upper-air', document };
    const cloudy = { ...scenario, upperAir: { ...copyOf(year), cloudProbability: 0.2 } };
    const { updated } = allUpdates(cloudy, [year, revised(year, ['soundingIds'], ['a', 'b'])]);
    expect(updated.upperAir).toMatchObject({ soundingIds: ['a', 'b'], cloudProbability: 0.2 });
    const ofStates = { ...year, revision: 2, document: air.document };
    expect(questionsIn(cloudy, [year, ofStates])).toMatchObject([
      { here: '1 sounding', inLibrary: '3 states' },
    ]);
  });

  it('leaves a relay without a radio, and the library’s platform with its own', () => {
    const platform = revised(preset('platform', 'Over'), ['radio', 'radioPowerDbm'], 41);
    const relay = usesOf(example('dateline'), platform)[1].apply();
    const linkTo = (...sources) => linkOf(slotAt(relay, ['nodes', 2]), sources);
    expect(linkTo(platform).isDifferent).toBe(false);
    expect(linkTo(platform, revised(platform, ['radio', 'radioLossDb'], 5)).isOnOffer).toBe(false);
    expect(withReset(relay, linkTo(platform)).nodes[2]).not.toHaveProperty('radio');
    expect(sourceWithCopy(linkTo(platform)).document.radio.radioPowerDbm).toBe(41);
  });
});

describe('between a scenario and the library', () => {
  it('saves an edited platform into its own half of a pair', () => {
    const edited = replaceAt(scenario, ['nodes', 1, 'position', 'altitudeKm'], 24);
    const { document } = sourceWithCopy(linkOf(slotAt(edited, ['nodes', 1]), [pair]));
    expect(document).toEqual(revised(pair, ['platforms', 1, 'position', 'altitudeKm'], 24).document);
  });

  it('makes a whole item of a relay that has no radio', () => {
    const { kind, document } = itemIn(slotAt(example('dateline'), ['nodes', 2]));
    expect(parseItem(kind, document).document).toMatchObject({ name: 'HAP B', position: { altitudeKm: 22 } });
  });

  it('offers each place where an item fits, and none in a stated link', () => {
    const mobile = preset('radio', 'Mobile');
    const uses = usesOf(scenario, mobile);
    expect(uses.map(({ label }) => label)).toEqual([
      'At every station',
      'At every platform',
      'At Paris',
      'At Paris HAP',
      'At London HAP',
      'At London',
    ]);
    expect(uses[0].apply().nodes.map(({ radio }) => radio.dishDiameterM)).toEqual([0.45, 0.2, 0.2, 0.45]);
    expect([mobile, paris, pair, air].flatMap((item) => usesOf(example('triple-hop'), item))).toEqual([]);
  });

  it('turns a pair to match the platforms that it replaces', () => {
    const [use] = usesOf(
      example('route'),
      revised(pair, ['platforms'], pair.document.platforms.toReversed()),
    );
    expect(parseScenario(use.apply()).nodes.map(({ name }) => name)).toEqual([
      'London',
      'London HAP',
      'Paris HAP',
      'Paris',
    ]);
  });
});
