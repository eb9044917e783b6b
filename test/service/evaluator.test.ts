import { serialize } from 'node:v8';
import { expect, onTestFinished, test, vi } from 'vitest';
import { withSoundings } from '../../formats/imports/measured-air.ts';
import { evaluate } from '../../core/engine/engine.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { soundingId } from '../../core/weather/sounding-id.ts';
import { Evaluator } from '../../service/pool/evaluator.ts';
import { runEvaluation, STAGE } from '../../service/tasks/evaluation.ts';
import { example } from '../scenario/build.ts';
import { projectPath } from '../support/cli.ts';
import { temporaryPlanner } from '../support/planner.ts';
import { slowScenario } from '../support/slow-scenario.ts';
import { syntheticSoundings } from '../support/synthetic-soundings.ts';

const NEVER = new AbortController().signal;
const sharedInteger = () => new Int32Array(new SharedArrayBuffer(4));

function threadOn(worker) {
  const evaluator = new Evaluator(projectPath(worker));
  evaluator.startThread();
  onTestFinished(() => evaluator.close());
  return evaluator;
}

function routeOnSoundings(seed) {
  const soundings = new Map(syntheticSoundings({ count: 6, seed }).map((one) => [soundingId(one), one]));
  return { scenario: parseScenario(withSoundings(example('route'), 'Week', soundings)), soundings };
}

/** Cancels an evaluation that is under way, and tells whether the next one is answered by the same thread. */
async function keepsThread(ends) {
  const evaluator = threadOn('test/fixtures/pool/evaluation-worker.ts');
  const run = (scenario, signal = NEVER) =>
    evaluator.run('result', { scenario, soundings: new Map() }, signal);
  const firstThread = await run({});
  const [begun, edit] = [sharedInteger(), new AbortController()];
  const overtaken = run({ begun, ends }, edit.signal);
  while (Atomics.load(begun, 0) === 0) await new Promise(setImmediate);
  edit.abort();
  await expect(overtaken).rejects.toMatchObject({ kind: 'cancelled' });
  return (await run({})) === firstThread;
}

test('an evaluation that stops when it is cancelled leaves its thread to the next', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  expect(await keepsThread('when cancelled')).toBe(true);
});

test('one that does not stop is left behind', async () => {
  expect(await keepsThread('never')).toBe(false);
});

test('an evaluation on soundings stops half-way, and spoils nothing for the next', async () => {
  const file = routeOnSoundings(1);
  const shared = { id: 'week', bytes: serialize(file.soundings) };
  const stage = sharedInteger();
  let reads = 0;
  const cancelledInTheSearch = new Proxy(file.scenario, {
    ownKeys(target) {
      // The search for the worst case copies the scenario.
      if (++reads === 1) Atomics.store(stage, 0, STAGE.cancelled);
      return Reflect.ownKeys(target);
    },
  });
  expect(() => runEvaluation({ name: 'result', scenario: cancelledInTheSearch, shared, stage })).toThrow(
    'Cancelled',
  );
  const next = runEvaluation({ name: 'result', scenario: file.scenario, shared, stage: sharedInteger() });
  expect(next).toEqual(await threadOn('service/worker.ts').run('result', file, NEVER));
});

test('the thread gives what a command gives, as the soundings change', async () => {
  const evaluator = threadOn('service/worker.ts');
  const stated = { scenario: example('triple-hop'), soundings: new Map() };
  for (const file of [routeOnSoundings(2), stated, routeOnSoundings(3), routeOnSoundings(2)])
    expect(await evaluator.run('result', file, NEVER)).toEqual(evaluate(file.scenario, file.soundings));
});

test('a verdict does not wait for a search, and with its worst case it is the whole result', async () => {
  const { api, evaluateInThread } = temporaryPlanner();
  evaluateInThread();
  const source = { scenario: example('route') };
  const edit = new AbortController();
  const search = api.worstCase({ source: { scenario: slowScenario() } }, edit).catch(({ kind }) => kind);
  const { result, driftingPlatformNames } = await api.nominalResult({ source });
  edit.abort();
  expect(await search).toBe('cancelled');
  expect(driftingPlatformNames).toEqual(['HAP A', 'HAP B']);
  const [worstCase, rateCurves] = [await api.worstCase({ source }), await api.rateCurves({ source })];
  const [spectrum, resilience] = [await api.spectrum({ source }), await api.resilience({ source })];
  expect({ ...result, worstCase, rateCurves, spectrum, ...resilience }).toEqual(
    await api.evaluate({ source }),
  );
});

test('of a burst of edits, each cancelling the last, only the latest is answered', async () => {
  const { api, evaluateInThread } = temporaryPlanner();
  evaluateInThread();
  const edits = [0.1, 0.01, 0.001].map((targetOutage) => ({ targetOutage, edit: new AbortController() }));
  const answers = [];
  for (const [index, { targetOutage, edit }] of edits.entries()) {
    edits[index - 1]?.edit.abort();
    const scenario = { ...example('route'), targetOutage };
    answers.push(api.evaluate({ source: { scenario } }, edit).catch(({ kind }) => kind));
  }
  expect(await Promise.all(answers)).toMatchObject(['cancelled', 'cancelled', { targetOutage: 0.001 }]);
});
