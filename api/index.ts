// The public library. Every function checks what it is given, and keeps nothing from one call to the next.
import { z } from 'zod';
import { Engine } from '../core/engine/engine.ts';
import { METRIC_IDS, METRICS, type MetricId } from '../core/engine/metric.ts';
import type { Result, Warning } from '../core/engine/result.ts';
import { InputError } from '../core/errors.ts';
import type { Figure } from '../core/math/figure.ts';
import type { Places } from '../core/places/look-up.ts';
import { withStationsSettled } from '../core/scenario/look-ups.ts';
import { withOverrides } from '../core/scenario/overrides.ts';
import { parseWith, requireFinished } from '../core/scenario/parse.ts';
import type { Scenario as Document, ScenarioFile } from '../core/scenario/scenario.ts';
import { seeksBest, solve as solveFor, type Solution as Solved } from '../core/study/solve.ts';
import { computeSweep } from '../core/study/sweep/compute.ts';
import { planSweep, valuesAt } from '../core/study/sweep/plan.ts';
import type { FigureColumns } from '../core/study/sweep/table.ts';
import { cornerWarnings, sweptEstimateNotes } from '../core/study/sweep/warnings.ts';
import type { Sounding } from '../core/weather/sounding.ts';
import { shippedPlaceData } from '../data/place-files.ts';
import { calcRow, type CalcRow } from '../formats/calc/models.ts';
import { parseScenarioFile } from '../formats/scenario-file.ts';

export { InputError };
export type { CalcRow, Figure, MetricId, Result, Warning };

/** The content of a scenario file. */
export interface Scenario extends Document {
  /** By id, where the upper air is measured. */
  readonly soundings?: Readonly<Record<string, Sounding>>;
}

/** ITU's maps belong to a workspace, so a station that is moved here gets estimates. */
const places: Places = { data: shippedPlaceData, maps: () => ({}) };

function open(data: unknown): ScenarioFile {
  if (typeof data !== 'object' || data === null || Array.isArray(data) || ArrayBuffer.isView(data))
    throw new InputError('A scenario is an object. Pass what JSON.parse makes of its file.');
  const file = parseScenarioFile({ ...data });
  return { ...file, scenario: withStationsSettled(requireFinished(file.scenario), places) };
}

function asScenario({ scenario: given, soundings }: ScenarioFile): Scenario {
  const scenario = withStationsSettled(given, places);
  return soundings.size === 0 ? scenario : { ...scenario, soundings: Object.fromEntries(soundings) };
}

/** Checks a scenario file's JSON and fills in its defaults. An `InputError` names each problem and its place. */
export function parseScenario(data: unknown): Scenario {
  return asScenario(open(data));
}

/** A copy with some inputs changed, in order. Names and values are those of `--set`, so `lookup` is a value too. */
export function withInputs(scenario: Scenario, inputs: Readonly<Record<string, number | string>>): Scenario {
  const file = open(scenario);
  const overrides = Object.entries(inputs).map(([name, value]) => `${name}=${value}`);
  return asScenario({ ...file, scenario: withOverrides(file.scenario, overrides) });
}

/** The outage with all its workings, as `stratoplan run --json` prints it. */
export function evaluate(scenario: Scenario): Result {
  const file = open(scenario);
  return new Engine(undefined, places).evaluate(file.scenario, file.soundings);
}

/** One of the models of `stratoplan calc`, on values given by column name. */
export const calc = (model: string, inputs: Readonly<Record<string, unknown>>): CalcRow =>
  calcRow(model, inputs, { places });

const range = z.strictObject({
  from: z.number(),
  to: z.number(),
  count: z.number(),
  spacing: z.enum(['linear', 'log']).default('linear'),
});

const figureAt = ({ estimate, bound }: FigureColumns, row: number): Figure => ({
  estimate: estimate[row]!,
  bound: bound[row]!,
});

/** The values of one input: a list, or a range that is linear unless it says otherwise. */
export type Values = readonly number[] | z.input<typeof range>;

/** The figure goes by its metric's name: `outage`, `meanRate`. */
type FigureOf<Id extends MetricId> = Readonly<Record<Id, Figure>>;

const figureOf = <Id extends MetricId>(id: MetricId, figure: Figure) => ({ [id]: figure }) as FigureOf<Id>;

const metricOption = z.enum(METRIC_IDS).default('outage');

/** Its figures are NaN where the design is invalid. */
export type SweepPoint<Id extends MetricId = 'outage'> = FigureOf<Id> & {
  readonly inputs: Readonly<Record<string, number>>;
  /** By id. */
  readonly hops: Readonly<Record<string, Figure>>;
  /** Why the point is invalid or blocked; otherwise empty. */
  readonly note: string;
};

export interface Sweep<Id extends MetricId = 'outage'> {
  /** The first input changes slowest. Each is made as it is reached, so millions take little memory. */
  readonly points: Iterable<SweepPoint<Id>>;
  /** A radio has one required SNR in place of a modem, so the rates are only ceilings. */
  readonly isCeiling: boolean;
  /** What the models warn of at the sweep's corners. */
  readonly warnings: readonly string[];
  /** A sentence if a site value that is not swept is only estimated. */
  readonly estimateNotes: readonly string[];
}

/** The outage, or another metric, at every combination of some inputs' values. */
export function sweep<Id extends MetricId = 'outage'>(
  scenario: Scenario,
  vary: Readonly<Record<string, Values>>,
  options: { readonly metric?: Id } = {},
): Sweep<Id> {
  const file = open(scenario);
  const { metric: id } = parseWith(z.strictObject({ metric: metricOption }), options);
  const metric = METRICS[id];
  const axes = Object.entries(vary).map(([name, values]) =>
    Array.isArray(values)
      ? { name, values: parseWith(z.array(z.number()), values, [name]) }
      : { name, ...parseWith(range, values, [name]) },
  );
  const plan = planSweep(file.scenario, axes);
  const engine = new Engine(undefined, places);
  const { endToEnd, hops, notes, noteIndexes } = computeSweep(engine, metric, plan, file.soundings);
  function* points(): Generator<SweepPoint<Id>> {
    for (let row = 0; row < plan.pointCount; row++) {
      yield {
        inputs: Object.fromEntries(valuesAt(plan, row).map((value, axis) => [axes[axis]!.name, value])),
        ...figureOf<Id>(id, figureAt(endToEnd, row)),
        hops: Object.fromEntries([...hops].map(([id, columns]) => [id, figureAt(columns, row)])),
        note: notes[noteIndexes[row]!]!,
      };
    }
  }
  return {
    points: { [Symbol.iterator]: points },
    isCeiling: metric.isCeiling?.(file.scenario.hops) ?? false,
    warnings: cornerWarnings(engine, plan, file.soundings, metric),
    estimateNotes: sweptEstimateNotes(plan),
  };
}

/** Its figure is at `value`. */
export type Solution<Id extends MetricId = 'outage'> = FigureOf<Id> &
  Pick<Solved, 'value' | 'reached' | 'side' | 'isPractical' | 'ranges'> & {
    /** The design with the value rounded to its safe side, and what the models warn of there. */
    readonly scenario: Scenario;
    readonly warnings: readonly Warning[];
    /** A radio has one required SNR in place of a modem, so a rate is only a ceiling. */
    readonly isCeiling: boolean;
  };

const solveOptions = z
  .strictObject({
    from: z.number(),
    to: z.number(),
    target: z.number(),
    minimise: z.boolean(),
    maximise: z.boolean(),
  })
  .partial();

/** The value of one input that just meets a target, or with `minimise` or `maximise` that gives the best figure. */
export function solve<Id extends MetricId = 'outage'>(
  scenario: Scenario,
  name: string,
  options: z.input<typeof solveOptions> & { readonly metric?: Id } = {},
): Solution<Id> {
  const file = open(scenario);
  const engine = new Engine(undefined, places);
  const {
    metric: id,
    minimise,
    maximise,
    ...request
  } = parseWith(solveOptions.extend({ metric: metricOption }), options);
  const metric = METRICS[id];
  const solved = solveFor(engine, metric, file, {
    ...request,
    name,
    optimise: seeksBest(metric, { minimise, maximise }),
  });
  const { value, reached, side, isPractical, ranges, figure } = solved;
  const { warnings } = engine.evaluate(solved.scenario, file.soundings);
  const design = asScenario({ ...file, scenario: solved.scenario });
  return {
    value,
    reached,
    side,
    isPractical,
    ranges,
    ...figureOf<Id>(id, figure),
    scenario: design,
    warnings,
    isCeiling: solved.isCeiling,
  };
}
