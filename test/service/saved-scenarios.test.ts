import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { replaceAt } from '../../core/scenario/sections.ts';
import { openWorkspace } from '../../db/workspace.ts';
import { temporaryPlanner } from '../support/planner.ts';

const PAPER = 'Triple hop (Michailidis et al. 2018)';

async function started() {
  const planner = temporaryPlanner();
  const { api } = planner;
  const { scenarioId: id } = await api.startWindow();
  const { scenario, revision } = await api.openScenario({ id });
  const editor =
    (editorId = randomUUID()) =>
    (sequence, windMps) =>
      api.saveScenario({
        id,
        revision,
        editorId,
        sequence,
        scenario: replaceAt(scenario, ['hops', 1, 'windMps'], windMps),
      });
  const windOf = async (saved) => (await api.openScenario({ id: saved.id })).scenario.hops[1].windMps;
  return { ...planner, id, scenario, editor, windOf };
}

test('the first start adds the examples once, and opens the paper’s', async () => {
  const { api, id } = await started();
  expect(await api.scenarioInfo({ id })).toMatchObject({ name: PAPER, outcome: { verdict: 'met' } });
  const { items } = await api.listScenarios({});
  expect(items).toHaveLength(5);
  for (const item of items) await api.deleteScenario({ id: item.id });
  await api.startWindow();
  expect((await api.listScenarios({})).total).toBe(0);
  await api.addExamples();
  await api.addExamples();
  expect((await api.listScenarios({})).total).toBe(5);
});

test('lists a page of what a search finds', async () => {
  const { api } = await started();
  const { items, total } = await api.listScenarios({ search: 'TO', offset: 1, limit: 1 });
  expect([total, ...items.map(({ name }) => name)]).toEqual([4, 'Kuala Lumpur to Singapore, with diversity']);
});

test('a save stores its outcome, and a bad scenario is refused', async () => {
  const { editor, windOf, id } = await started();
  const save = editor();
  const { outcome } = await save(1, 30);
  expect(outcome.outage).toBeCloseTo(0.1793, 4);
  expect(outcome.verdict).toBe('missed');
  await expect(save(2, 300)).rejects.toThrow('hops[1].windMps: 300 is out of range');
  expect(await windOf({ id })).toBe(30);
});

test('one window’s saves never conflict with each other, in whatever order they arrive', async () => {
  const { editor, windOf, id } = await started();
  const save = editor();
  const answers = [await save(1, 11), await save(3, 13), await save(2, 12), await save(3, 13)];
  expect(answers.map((answer) => [answer.id, answer.revision])).toEqual(
    [2, 3, 3, 3].map((revision) => [id, revision]),
  );
  expect(await windOf({ id })).toBe(13);
});

test('a stale save, and those that follow it, go to one copy', async () => {
  const { api, editor, windOf, id } = await started();
  await api.renameScenario({ id, name: 'x'.repeat(500) });
  const [one, other] = [editor(), editor()];
  await one(1, 11);
  const [copy, later] = [await other(1, 21), await other(2, 22)];
  expect(copy.name).toMatch(/x \(conflict copy\)$/);
  expect(later.id).toBe(copy.id);
  expect([await windOf({ id }), await windOf(copy)]).toEqual([11, 22]);
});

test('an outcome from another engine is hidden until it is worked out again', async () => {
  const { api, id, databasePath } = await started();
  const stamp = await api.changeStamp();
  const elsewhere = openWorkspace(databasePath);
  elsewhere.scenarios.setSummary(id, 1, { outage: 0.5, status: 'missed', target: 1e-3, engineVersion: '0' });
  const newer = elsewhere.scenarios.create({ name: 'From the future', document: { format: 99 } });
  elsewhere.close();
  expect(await api.changeStamp()).not.toBe(stamp);
  expect((await api.scenarioInfo({ id })).outcome).toBeNull();
  await api.refreshOutcomes({ ids: [newer.id, id] });
  expect((await api.scenarioInfo({ id })).outcome.outage).toBeRelativelyCloseTo(6.366e-4, 1e-4);
  await expect(api.openScenario({ id: newer.id })).rejects.toThrow('newer version');
});

test('a restore names an uploaded file that is no backup as the user knows it, and changes nothing', async () => {
  const { api, files } = await started();
  const file = await files.stageStream(ReadableStream.from(['Not a database.'.repeat(100)]), 'notes.txt');
  await expect(api.restore({ file })).rejects.toThrow(/^notes\.txt is damaged, or is not a database/);
  expect((await api.listScenarios({})).total).toBe(5);
});
