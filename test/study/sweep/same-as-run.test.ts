import * as fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { InputError } from '../../../core/errors.ts';
import { findInputs, variableInputs } from '../../../core/scenario/inputs.ts';
import { withOverrides } from '../../../core/scenario/overrides.ts';
import { NO_SOUNDINGS } from '../../../core/scenario/scenario.ts';
import { axisValue } from '../../../core/study/sweep/axis.ts';
import { computeSweep } from '../../../core/study/sweep/compute.ts';
import { planSweep } from '../../../core/study/sweep/plan.ts';
import { suggestedRange } from '../../../core/study/sweep/suggested-range.ts';
import { example } from '../../scenario/build.ts';

/** Each run loads the engine anew. */
const RUNS = 12;

/** An engine with nothing in its caches. */
async function freshEvaluate() {
  vi.resetModules();
  return (await import('../../../core/engine/engine.ts')).evaluate;
}

function unlessRefused(work) {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The scenario of `run --set`, which must be told to set a planned length after the positions that it spans. */
function scenarioOfRun(scenario, settings) {
  const isLength = (setting) => Number(setting.includes('distanceKm'));
  return structuredClone(
    withOverrides(
      scenario,
      settings.toSorted((a, b) => isLength(a) - isLength(b)),
    ),
  );
}

async function expectSameAsRun(plan) {
  const table = computeSweep(plan, NO_SOUNDINGS);
  const [first, second] = plan.axes.map(({ axis }) => axis.values.map((value) => `${axis.name}=${value}`));
  const points = first.flatMap((one) => second.map((other) => [one, other]));
  const evaluate = await freshEvaluate();
  // Backwards, so that a cache that overlooks an input would hold another point's figure here than in the sweep.
  for (const [point, settings] of [...points.entries()].reverse()) {
    const scenario = unlessRefused(() => scenarioOfRun(plan.scenario, settings));
    if (scenario === undefined) {
      expect([table.outage[point], table.noteIndexes[point] > 0]).toEqual([NaN, true]);
      continue;
    }
    const { outage, plainOutage, hops } = evaluate(scenario, NO_SOUNDINGS);
    expect(table.outage[point]).toBeRelativelyCloseTo(outage, 1e-10);
    expect(table.plainOutage[point]).toBeRelativelyCloseTo(plainOutage, 1e-10);
    hops.forEach((hop, index) =>
      expect(table.hopOutages[index][point]).toBeRelativelyCloseTo(hop.outage, 1e-10),
    );
  }
}

/** Any input, by its path or its bare name, at a few values in and a little beyond its usual range. */
function anyAxis(scenario) {
  const names = new Set(variableInputs(scenario).flatMap(({ path, key }) => [path, key]));
  const places = fc.uniqueArray(fc.integer({ min: -5, max: 105 }), { minLength: 2, maxLength: 3 });
  return fc.tuple(fc.constantFrom(...names), places).map(([name, indices]) => {
    const range = { ...suggestedRange(findInputs(scenario, name)[0]), count: 101 };
    return { name, values: indices.map((index) => axisValue(range, index)) };
  });
}

it.each(['triple-hop', 'route', 'tropical', 'dateline'])(
  'gives what run gives at every point, for any two inputs of %s',
  async (name) => {
    const scenario = example(name);
    const axis = fc.noBias(anyAxis(scenario));
    const property = fc.asyncProperty(fc.tuple(axis, axis), async (axes) => {
      const plan = unlessRefused(() => planSweep(scenario, axes));
      fc.pre(plan !== undefined);
      await expectSameAsRun(plan);
    });
    await fc.assert(property, { numRuns: RUNS, endOnFailure: true });
  },
  120_000,
);
