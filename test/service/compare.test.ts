import { expect, it } from 'vitest';
import { example } from '../scenario/build.ts';
import { temporaryPlanner } from '../support/planner.ts';

it('remembers the compared scenarios in order, leaving one out for as long as it is deleted', async () => {
  const { api } = temporaryPlanner();
  const save = async (name) =>
    (await api.createScenario({ source: { scenario: { ...example('triple-hop'), name } } })).id;
  const [a, b] = [await save('A'), await save('B')];
  const names = async () => (await api.comparedScenarios()).map(({ name }) => name);
  expect(await names()).toEqual([]);
  await api.rememberCompared({ ids: [b, a] });
  await api.deleteScenario({ id: b });
  expect(await names()).toEqual(['A']);
  await api.undeleteScenario({ id: b });
  expect(await names()).toEqual(['B', 'A']);
  expect((await api.compare({ sources: [{ id: b }, { id: a }] })).names).toEqual(['B', 'A']);
});
