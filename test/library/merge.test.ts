import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { copyOf } from '../../core/library/copies.ts';
import { newRoute } from '../../core/library/new-route.ts';
import { allUpdates, offersIn } from '../../core/library/updates.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { replaceAt } from '../../core/scenario/sections.ts';
import { preset, revised } from './support.ts';

const ITEMS = {
  station: preset('station', 'Paris'),
  pair: preset('pair', 'English'),
  air: preset('upper-air', 'Mid'),
  radio: preset('radio', 'Gateway'),
};
const { scenario } = newRoute({
  from: { ...preset('station', 'London').document, radio: copyOf(ITEMS.radio) },
  to: copyOf(ITEMS.station),
  platforms: ITEMS.pair,
  upperAir: copyOf(ITEMS.air),
});

const valueAt = (root, location) => location.reduce((inner, step) => inner[step], root);
const input = (item, inItem, inScenario, others) => ({
  item,
  inItem,
  inScenario,
  values: [valueAt(scenario, inScenario), ...others],
});

/** Few values for each, so that the two sides often agree, and often change back. */
const INPUTS = [
  input('station', ['position', 'heightM'], ['nodes', 3, 'position', 'heightM'], [100, 300]),
  input('station', ['position', 'latitudeDeg'], ['nodes', 3, 'position', 'latitudeDeg'], [48.9, 48.7]),
  input('station', ['radio', 'dishDiameterM'], ['nodes', 3, 'radio', 'dishDiameterM'], [2.4, 3]),
  input('station', ['climate', 'rainRateMmH'], ['nodes', 3, 'climate', 'rainRateMmH'], [40, 55]),
  input('pair', ['platforms', 0, 'position', 'altitudeKm'], ['nodes', 1, 'position', 'altitudeKm'], [19, 22]),
  input(
    'pair',
    ['platforms', 1, 'optical', 'laserPowerDbm'],
    ['nodes', 2, 'optical', 'laserPowerDbm'],
    [27, 33],
  ),
  input('air', ['states', 1, 'cloudTopKm'], ['upperAir', 'states', 1, 'cloudTopKm'], [null, 13]),
  input('air', ['states', 2, 'weight'], ['upperAir', 'states', 2, 'weight'], [0, 2]),
  input('radio', ['radioLossDb'], ['nodes', 0, 'radio', 'radioLossDb'], [2, 4]),
  input('radio', ['radioPowerDbm'], ['nodes', 0, 'radio', 'radioPowerDbm'], [20, 45]),
];

const edits = fc.array(fc.tuple(fc.nat(INPUTS.length - 1), fc.nat(2)), { maxLength: 8 });
const round = fc.record({ mine: edits, theirs: edits, side: fc.constantFrom('here', 'library') });
const valuesIn = (root) => INPUTS.map(({ inScenario }) => valueAt(root, inScenario));

function edited(root, changes) {
  return changes.reduce(
    (sofar, [at, pick]) => replaceAt(sofar, INPUTS[at].inScenario, INPUTS[at].values[pick]),
    root,
  );
}

/** The latest revision of each item, which it adds to `history`. */
function revisedAll(items, changes, history) {
  return changes.reduce((sofar, [at, pick]) => {
    const { item, inItem, values } = INPUTS[at];
    history.push(revised(sofar[item], inItem, values[pick]));
    return { ...sofar, [item]: history.at(-1) };
  }, items);
}

const libraryValues = (items) => INPUTS.map(({ item, inItem }) => valueAt(items[item].document, inItem));
const changesIn = (root, sources) => offersIn(root, sources).flatMap(({ changes }) => changes);

it('brings what only the library changed, keeps what only the user did, and asks about the rest', async () => {
  const merges = (rounds) => {
    const history = Object.values(ITEMS);
    let [root, items, base] = [scenario, ITEMS, valuesIn(scenario)];
    for (const { mine, theirs, side } of rounds) {
      root = edited(root, mine);
      items = revisedAll(items, theirs, history);
      const [here, library] = [valuesIn(root), libraryValues(items)];
      const news = [...INPUTS.keys()].filter((at) => library[at] !== base[at] && library[at] !== here[at]);
      const disputes = news.filter((at) => here[at] !== base[at]);
      const changes = changesIn(root, history);
      expect(changes).toHaveLength(news.length);
      expect(changes.filter(({ isDisputed }) => isDisputed)).toHaveLength(disputes.length);

      const unanswered = valuesIn(allUpdates(root, history).updated);
      for (const at of disputes) expect(unanswered[at]).toBe(here[at]);

      root = parseScenario(allUpdates(root, history, () => side).updated);
      const takes = (at) => news.includes(at) && (side === 'library' || !disputes.includes(at));
      expect(valuesIn(root)).toEqual(here.map((value, at) => (takes(at) ? library[at] : value)));
      expect(offersIn(root, history)).toEqual([]);

      // The two platforms of a pair are copies of their own.
      const copyAt = (at) => INPUTS[at].inScenario.slice(0, 2).join();
      const sameCopy = (a, b) => copyAt(a) === copyAt(b);
      base = base.map((value, at) => (news.some((other) => sameCopy(at, other)) ? library[at] : value));
    }
  };
  await fc.assert(fc.property(fc.array(round, { minLength: 1, maxLength: 4 }), merges), {
    seed: 9,
    numRuns: 100,
  });
});

it('offers nothing for the user’s own edits while the library holds what was copied', async () => {
  const staysQuiet = (mine, theirs) => {
    const history = Object.values(ITEMS);
    const andBack = [...theirs, ...theirs.map(([at]) => [at, 0])];
    revisedAll(ITEMS, andBack, history);
    expect(offersIn(edited(scenario, mine), history)).toEqual([]);
  };
  await fc.assert(fc.property(edits, edits, staysQuiet), { seed: 9 });
});

it('changes nothing unasked when the copied revisions are lost', async () => {
  const asks = (mine, theirs) => {
    const root = edited(scenario, mine);
    const latest = Object.values(revisedAll(ITEMS, theirs, []));
    expect(allUpdates(root, latest).updated).toEqual(root);
  };
  await fc.assert(fc.property(edits, edits, asks), { seed: 9 });
});
