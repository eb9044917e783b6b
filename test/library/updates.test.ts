import { describe, expect, it } from 'vitest';
import { copyOf, itemIn, slotAt } from '../../core/library/copies.ts';
import { differencesBetween } from '../../core/library/differences.ts';
import { newRoute } from '../../core/library/new-route.ts';
import { parseItem } from '../../core/library/parse.ts';
import {
  linkOf,
  offersIn,
  sourceWithCopy,
  withAllUpdates,
  withUpdate,
  withUpdateDeclined,
} from '../../core/library/updates.ts';
import { usesOf } from '../../core/library/uses.ts';
import { MEASURED_AIR } from '../../core/scenario/catalogue/weather.ts';
import { defaultsOf } from '../../core/scenario/parameter.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { replaceAt } from '../../core/scenario/sections.ts';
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

describe('offers', () => {
  const biggerDish = revised(gateway, ['dishDiameterM'], 2.4);

  it('makes none for a scenario’s own edits, a rename, or a change that it does not see', () => {
    const edited = replaceAt(scenario, ['nodes', 0, 'radio', 'radioPowerDbm'], 40);
    expect(offersIn(edited, [gateway, paris, pair, air])).toEqual([]);
    const unseen = [revised(gateway, ['steering'], 'tracking'), revised(paris, ['name'], 'Lutetia')];
    expect(offersIn(scenario, unseen)).toEqual([]);
  });

  it('lists what differs in a terminal nested in a station, and changes only that', () => {
    const [offer, ...others] = offersIn(scenario, [biggerDish, paris]);
    expect(others).toEqual([]);
    expect(offer.differences).toEqual([{ label: 'Dish diameter (m)', here: '1.2', inLibrary: '2.4' }]);
    const radio = { ...gateway.document, dishDiameterM: 2.4, origin: { id: 'Gateway', revision: 2 } };
    expect(withUpdate(scenario, offer)).toEqual(replaceAt(scenario, ['nodes', 0, 'radio'], radio));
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
      withAllUpdates(replaceAt(scenario, ['nodes', 1, 'name'], 'Mine'), [higher]),
    );
    expect(nodes[1]).toMatchObject({ id: 'hapA', name: 'Mine', position: { altitudeKm: 23 } });
    expect(nodes[2]).toEqual(scenario.nodes[2]);
  });

  it('updates a station and then the older terminal that it brings', () => {
    const sources = [
      biggerDish,
      revised(paris, ['position', 'heightM'], 300),
      revised(air, ['states', 2, 'cloudTopKm'], null),
    ];
    const updated = parseScenario(withAllUpdates(scenario, sources));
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
    const measured = (...soundingIds) => ({
      kind: 'upper-air',
      document: { source: 'soundings', ...defaultsOf(MEASURED_AIR), soundingIds },
    });
    expect(differencesBetween(measured('a', 'b'), measured('b', 'a'))).toEqual([]);
    expect(differencesBetween(measured('a', 'b'), measured('a', 'c'))).toEqual([
      { label: 'Soundings', here: '2', inLibrary: '2, not the same ones' },
    ]);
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
