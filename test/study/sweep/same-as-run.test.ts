import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { InputError } from '../../../core/errors.ts';
import { findInputs, variableInputs } from '../../../core/scenario/inputs.ts';
import { withOverrides } from '../../../core/scenario/overrides.ts';
import { Engine } from '../../../core/engine/engine.ts';
import { OUTAGE } from '../../../core/engine/metric.ts';
import { axisValue, suggestedRange } from '../../../core/study/sweep/axis.ts';
import { computeSweep } from '../../../core/study/sweep/compute.ts';
import { planSweep } from '../../../core/study/sweep/plan.ts';
import { example } from '../../scenario/build.ts';

const RUNS = 12;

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

function expectSameAsRun(plan) {
  const table = computeSweep(new Engine(), OUTAGE, plan);
  const [first, second] = plan.axes.map(({ axis }) => axis.values.map((value) => `${axis.name}=${value}`));
  const points = first.flatMap((one) => second.map((other) => [one, other]));
  const engine = new Engine();
  // Backwards, so that a cache that overlooks an input would hold another point's figure here than in the sweep.
  for (const [point, settings] of [...points.entries()].reverse()) {
    const scenario = unlessRefused(() => scenarioOfRun(plan.scenario, settings));
    if (scenario === undefined) {
      expect([table.endToEnd.bound[point], table.noteIndexes[point] > 0]).toEqual([NaN, true]);
      continue;
    }
    const { outage, plainOutage, hops } = engine.nominalResult(scenario);
    expect(table.endToEnd.bound[point]).toBeRelativelyCloseTo(outage, 1e-10);
    expect(table.endToEnd.estimate[point]).toBeRelativelyCloseTo(plainOutage, 1e-10);
    for (const hop of hops) {
      expect(table.hops.get(hop.id).bound[point]).toBeRelativelyCloseTo(hop.outage, 1e-10);
      expect(table.hops.get(hop.id).estimate[point]).toBeRelativelyCloseTo(hop.plainOutage, 1e-10);
    }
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
    const property = fc.property(fc.tuple(axis, axis), (axes) => {
      const plan = unlessRefused(() => planSweep(scenario, axes));
      fc.pre(plan !== undefined);
      expectSameAsRun(plan);
    });
    await fc.assert(property, { numRuns: RUNS, endOnFailure: true });
  },
  120_000,
);
