import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { insertPlatform, refusalOf, removePart } from '../../core/scenario/edit-chain.ts';
import { hopLengthKm } from '../../core/scenario/hop-length.ts';
import { variableInputs } from '../../core/scenario/inputs.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { replaceAt } from '../../core/scenario/sections.ts';
import { inputVariables } from '../../core/study/advice/inputs.ts';
import { changed, example } from './build.ts';

const route = example('route');

it('inserts a platform half way, keeping every path, and removes it again', () => {
  const longer = insertPlatform(route, 'laserA');
  expect(hopLengthKm(longer, longer.hops[1])).toBeCloseTo(hopLengthKm(longer, longer.hops[2]), 2);
  const pathsOf = (scenario) => variableInputs(scenario).map(({ path }) => path);
  expect(pathsOf(longer)).toEqual(expect.arrayContaining(pathsOf(route)));
  expect(removePart(longer, 'hapC')).toEqual(route);
});

it('gives a radio only to the platform that serves a station, and hands it on when that one goes', () => {
  const tuned = changed(route, { 'hapA.radioPowerDbm': 41 });
  const powersOf = ({ nodes }) => nodes.slice(1, -1).map(({ radio }) => radio?.radioPowerDbm);
  const farDbm = route.nodes[2].radio.radioPowerDbm;
  expect(powersOf(insertPlatform(tuned, 'laserA'))).toEqual([41, undefined, farDbm]);
  const nearer = insertPlatform(tuned, 'radioA');
  expect(powersOf(nearer)).toEqual([41, undefined, farDbm]);
  expect(removePart(nearer, 'hapC')).toEqual(tuned);
});

it('is advised on as a relay once inserted, even with an idle radio', () => {
  const longer = insertPlatform(route, 'laserA');
  for (const scenario of [longer, replaceAt(longer, ['nodes', 2, 'radio'], route.nodes[1].radio)]) {
    const powers = inputVariables({ scenario: scenario, slackSteps: 0 })
      .map(({ propose }) => propose(0).alteration)
      .filter(({ settings }) => settings[0].path.endsWith('radioPowerDbm'));
    expect(powers.find(({ owners }) => owners === 'end-platforms').settings).toHaveLength(2);
    expect(JSON.stringify(powers)).not.toContain(longer.nodes[2].id);
  }
});

it('keeps the last platform between two stations', () => {
  const single = removePart(route, 'hapA');
  expect(single.hops.map(({ id }) => id)).toEqual(['radioA', 'radioB']);
  expect(() => removePart(single, 'hapB')).toThrow(/need a platform/);
});

it('leaves a valid chain after any insertions and removals', async () => {
  const steps = fc.array(fc.tuple(fc.boolean(), fc.nat()), { maxLength: 6 });
  const stays = (name, edits) => {
    let scenario = example(name);
    for (const [inserts, pick] of edits) {
      const { id } = scenario.nodes[pick % scenario.nodes.length];
      if (inserts) scenario = insertPlatform(scenario, scenario.hops[pick % scenario.hops.length].id);
      else if (
        scenario.nodes.find((node) => node.id === id).kind === 'platform' &&
        refusalOf(() => removePart(scenario, id)) === undefined
      )
        scenario = removePart(scenario, id);
    }
    expect(parseScenario(scenario)).toEqual(scenario);
  };
  await fc.assert(fc.property(fc.constantFrom('triple-hop', 'route', 'dateline'), steps, stays));
});

it('stretches one hop and leaves the others their length', () => {
  const before = example('dateline');
  const after = changed(before, { 'laserA.distanceKm': 450 });
  after.hops.forEach((_, index) => {
    expect(hopLengthKm(after, after.hops[index])).toBeCloseTo(
      index === 1 ? 450 : hopLengthKm(before, before.hops[index]),
      2,
    );
  });
});
