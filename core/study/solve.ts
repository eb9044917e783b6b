import { InputError } from '../errors.ts';
import type { OnProgress } from '../progress.ts';
import { evaluate } from '../engine/transitional.ts';
import type { ScenarioFile, Scenario } from '../scenario/scenario.ts';
import type { OutageFigure, Warning } from '../engine/result.ts';
import { floorOf, type Floor } from './search/floor.ts';
import { Scan } from './search/scan.ts';
import { figureIn, isValid, tryChange } from './search/trial.ts';
import { standaloneWarnings } from './search/warnings.ts';
import { atTarget, leastOutage, roundSafely, type Answer } from './solve/choice.ts';
import { exploreTurns, stretchesUnder, type EdgeKind, type Point } from './solve/stretches.ts';
import { firstPlaces, variableOf } from './solve/variable.ts';

export interface SolveRequest {
  /** An input's name, as `findInputs` takes it. */
  readonly name: string;
  /** Find the least outage, and not the edge of the target. */
  readonly minimise?: boolean;
  readonly from?: number;
  readonly to?: number;
}

export interface MeetingRange {
  readonly from: number;
  readonly to: number;
  readonly fromKind: EdgeKind;
  readonly toKind: EdgeKind;
  /** Met only where a stated hop's formulas are not to be trusted. */
  readonly isDoubtful: boolean;
}

export interface Solution extends OutageFigure {
  readonly value: number;
  /** Whether `outage` meets the target. */
  readonly reached: boolean;
  readonly targetOutage: number;
  readonly answer: Answer;
  /** Whether it is the least or the most that will do; null if it is no edge. */
  readonly side: 'least' | 'most' | null;
  /** Just past a step; null otherwise. */
  readonly outageBeyond: number | null;
  /** What stops a minimum short of the bottom of its curve; null if nothing does. */
  readonly heldBy: 'end' | 'invalid' | null;
  readonly label: string;
  readonly unit: string;
  readonly paths: readonly string[];
  readonly present: number | null;
  readonly searched: { readonly from: number; readonly to: number };
  /** False where `value` lies outside the practical bounds of an input that has them. */
  readonly isPractical: boolean;
  /** The value in few digits, on the safe side and computed again. */
  readonly rounded: OutageFigure & { readonly value: number };
  readonly ranges: readonly MeetingRange[];
  /** Null when the target is reached. */
  readonly floor: Floor | null;
  readonly warnings: readonly Warning[];
}

export interface Solved {
  readonly solution: Solution;
  /** The design at the rounded value. */
  readonly scenario: Scenario;
  /** All that was tried, in order; the outage is null where the design is invalid. */
  readonly curve: {
    readonly values: readonly number[];
    readonly outages: readonly (number | null)[];
    readonly solutionIndex: number;
    readonly isLogarithmic: boolean;
  };
}

const EXPECTED_REFINEMENTS = 80;

function obstacleAt(samples: readonly Point[], index: number, limit: number): Solution['heldBy'] {
  if (index === 0 || index === samples.length - 1) return 'end';
  const isWorse = ({ outage }: Point): boolean => outage > limit;
  const walls = [samples.slice(0, index).findLast(isWorse), samples.slice(index).find(isWorse)];
  return walls.some((wall) => wall && !isValid(wall)) ? 'invalid' : null;
}

/** Finds where an input meets the scenario's target, or gives the least outage. No shape of the curve is assumed. */
export function solve(job: ScenarioFile & SolveRequest, onProgress?: OnProgress): Solved {
  const { scenario, soundings, minimise = false } = job;
  const { targetOutage } = scenario;
  const variable = variableOf(scenario, job.name, job.from, job.to);
  const { label, parameter, bounds, present, valueAt, stored } = variable;
  const valueOf = ({ x }: Point): number => stored(valueAt(x));

  const places = firstPlaces(scenario, variable);
  let done = 0;
  const scan = new Scan((place) => {
    onProgress?.({ done: ++done, total: Math.max(places.length + EXPECTED_REFINEMENTS, done + 10) });
    return tryChange(job, (from) => variable.set(from, valueAt(place)));
  }, places);
  if (!scan.samples.some(isValid)) {
    throw new InputError(`${label}: no value from ${bounds.min} to ${bounds.max} gives a valid design.`);
  }
  exploreTurns(scan, targetOutage);
  const meeting = stretchesUnder(scan, targetOutage);

  const fewestDoubtful = Math.min(...scan.samples.map(({ doubtfulHops }) => doubtfulHops));
  const isSound = ({ doubtfulHops }: Point): boolean => doubtfulHops === fewestDoubtful;
  const trusted = meeting.filter(({ points }) => points.some(isSound));
  const choice =
    minimise || trusted.length === 0
      ? leastOutage(scan, scan.samples.filter(isSound), variable, targetOutage)
      : atTarget(trusted, variable, targetOutage);

  const { answer, point, edge, limit } = choice;
  const value = valueOf(point);
  const reached = point.outage <= targetOutage;
  const rounded = roundSafely(job, variable, choice);
  const result = evaluate(rounded.scenario, soundings);
  const solutionIndex = scan.samples.indexOf(point);
  const { min, max } = parameter.choose ?? parameter;
  return {
    solution: {
      value,
      ...figureIn(point),
      reached,
      targetOutage,
      answer,
      side: edge?.beyond ? (edge.beyond.x < point.x ? 'least' : 'most') : null,
      outageBeyond: edge?.kind === 'step' ? edge.beyond!.outage : null,
      heldBy: answer === 'minimum' ? obstacleAt(scan.samples, solutionIndex, limit) : null,
      label,
      unit: parameter.unit,
      paths: variable.inputs.map(({ path }) => path),
      present,
      searched: { from: bounds.min, to: bounds.max },
      isPractical: value >= min && value <= max,
      rounded: { value: stored(rounded.value), ...figureIn(rounded) },
      ranges: meeting.map((stretch) => ({
        from: valueOf(stretch.low.point),
        to: valueOf(stretch.high.point),
        fromKind: stretch.low.kind,
        toKind: stretch.high.kind,
        isDoubtful: !trusted.includes(stretch),
      })),
      floor: reached ? null : floorOf({ scenario: rounded.scenario, soundings }, result),
      warnings: standaloneWarnings(result),
    },
    scenario: rounded.scenario,
    curve: {
      values: scan.samples.map(({ x }) => valueAt(x)),
      outages: scan.samples.map((sample) => (isValid(sample) ? sample.outage : null)),
      solutionIndex,
      isLogarithmic: parameter.logarithmic === true,
    },
  };
}
