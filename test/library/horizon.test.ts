import { expect, it } from 'vitest';
import { copyOf } from '../../core/library/copies.ts';
import { newRoute } from '../../core/library/new-route.ts';
import { allUpdates, offersIn } from '../../core/library/updates.ts';
import { withSurvey } from '../../core/scenario/horizon.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { replaceAt } from '../../core/scenario/sections.ts';
import { describeChange } from '../../presentation/library/updates.ts';
import { preset, revised } from './support.ts';

const paris = revised(preset('station', 'Paris'), ['position', 'placeName'], 'Paris');
const routeFrom = (saved) =>
  newRoute({
    from: { ...copyOf(saved), name: 'Paris' },
    to: preset('station', 'London').document,
    platforms: preset('pair', 'English'),
    upperAir: preset('upper-air', 'Mid').document,
  }).scenario;
const updated = (scenario, sources) => parseScenario(allUpdates(scenario, sources).updated).nodes[0];

function surveyed(saved, heightM) {
  const at = [saved.document.position.latitudeDeg, saved.document.position.longitudeDeg];
  const horizon = {
    mask: [[0, 900 / heightM]],
    terrain: { at: [...at, heightM], basis: 'N48E002', reachKm: 30 },
  };
  const document = withSurvey(saved.document, {
    horizon,
    height: { source: 'mapped', basis: 'a tile', value: heightM, at },
  });
  return { ...saved, revision: saved.revision + 1, document };
}

it('brings a horizon with the height that it was seen from', () => {
  const low = surveyed(paris, 50);
  const high = surveyed(low, 90);
  expect(updated(routeFrom(paris), [paris, low]).position).toEqual(low.document.position);
  expect(updated(routeFrom(low), [low, high]).position).toEqual(high.document.position);
});

it('asks where the scenario has a mask of its own', () => {
  const own = replaceAt(routeFrom(paris), ['nodes', 0, 'position', 'horizon'], { mask: [[10, 4]] });
  const [{ changes }] = offersIn(own, [paris, surveyed(paris, 50)]);
  expect(changes.filter(({ isDisputed }) => isDisputed).map(describeChange)).toEqual([
    {
      label: 'Position: Horizon mask',
      here: 'Typed: 1 point, up to 4° at 10°',
      inLibrary: 'From N48E002: 1 point, up to 18° at 0°',
    },
  ]);
});

it('brings the name of the place that the station has moved to', () => {
  const moved = revised(paris, ['position'], {
    ...paris.document.position,
    longitudeDeg: 2.13,
    placeName: 'Versailles',
  });
  expect(updated(routeFrom(paris), [paris, moved])).toMatchObject({
    name: 'Versailles',
    position: { placeName: 'Versailles' },
  });
});
