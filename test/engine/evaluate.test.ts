import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { evaluate } from '../../core/engine/engine.ts';
import { listInputs } from '../../core/scenario/inputs.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { physicalProblems } from '../../core/scenario/physical-rules.ts';
import { uniform } from '../support/ranges.ts';
import { changed, example } from '../scenario/build.ts';
import { isChoice, isList } from '../../core/scenario/parameter.ts';

it('ships planned examples that teach what their notes say', () => {
  expect(evaluate(example('route'))).toMatchObject({
    verdict: 'met',
    warnings: [],
    worstCase: { verdict: 'met' },
  });
  const tropical = evaluate(example('tropical'));
  expect(tropical.verdict).toBe('missed');
  expect(tropical.hops.map(({ causes }) => causes[0].cause)).toEqual(['rain', 'high-cloud', 'rain']);
  expect(evaluate(example('dateline'))).toMatchObject({ verdict: 'met', limit: { cause: 'sun' } });
});

it('gives the same outage from the other end, in the other hemisphere and across 180°', () => {
  const route = example('route');
  const { outage } = evaluate(route);
  const reversed = {
    ...route,
    nodes: route.nodes.toReversed(),
    hops: route.hops.toReversed().map((hop) => ({ ...hop, from: hop.to, to: hop.from })),
  };
  expect(evaluate(parseScenario(reversed)).outage).toBeRelativelyCloseTo(outage, 1e-6);

  const north = changed(route, { rainHeightKm: 3 });
  const mirror = ({ latitudeDeg, longitudeDeg, ...rest }) => ({
    ...rest,
    latitudeDeg: -latitudeDeg,
    longitudeDeg: longitudeDeg > 1 ? longitudeDeg - 181 : longitudeDeg + 179,
  });
  const south = {
    ...north,
    nodes: north.nodes.map((node) => ({ ...node, position: mirror(node.position) })),
  };
  expect(evaluate(parseScenario(south)).outage).toBeRelativelyCloseTo(evaluate(north).outage, 1e-6);
});

function anyValue(parameter) {
  if (isChoice(parameter)) return fc.constantFrom(...Object.keys(parameter.options));
  const number = fc.oneof(
    fc.constantFrom(parameter.min, parameter.max),
    uniform(parameter.min, parameter.max),
  );
  return isList(parameter) ? fc.array(number, { maxLength: parameter.maxCount }) : number;
}

it.each(['triple-hop', 'route'])(
  'gives ordered probabilities for any accepted inputs to %s',
  async (name) => {
    const base = example(name);
    const anyEdit = fc
      .constantFrom(...listInputs(base))
      .chain((input) => anyValue(input.parameter).map((value) => (scenario) => input.set(scenario, value)));
    const holds = (edits) => {
      const scenario = edits.reduce((edited, edit) => edit(edited), base);
      fc.pre(physicalProblems(scenario).length === 0);
      const result = evaluate(parseScenario(scenario));
      for (const { outage, plainOutage } of [result, ...result.hops, ...result.directions]) {
        expect(plainOutage).toBeGreaterThanOrEqual(0);
        expect(plainOutage).toBeLessThanOrEqual(outage);
        expect(outage).toBeLessThanOrEqual(Math.min(1, result.outage * 1.001));
      }
      JSON.stringify(result, (key, value) => {
        expect(Number.isNaN(value) || (typeof value === 'string' && value.includes('NaN')), key).toBe(false);
        return value;
      });
    };
    await fc.assert(fc.property(fc.array(anyEdit, { minLength: 4, maxLength: 12 }), holds), { numRuns: 150 });
  },
);
