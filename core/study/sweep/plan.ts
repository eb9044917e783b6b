import { InputError } from '../../errors.ts';
import { formatNumber } from '../../notation/display.ts';
import { variedLabel } from '../../scenario/input-choices.ts';
import { findInputs, inputLabel, variableInputs, type NumericInput } from '../../scenario/inputs.ts';
import { nodesBeyond } from '../../scenario/hop-length.ts';
import { isPlannedLength, isSetByMoving } from '../../scenario/overrides.ts';
import { valueProblem, withUnit } from '../../scenario/parameter.ts';
import { physicalProblems } from '../../scenario/physical-rules.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import { describeClash } from '../../scenario/parse.ts';
import { axisLength, axisProblem, axisValue, pointCount, sizeProblem, type SweepAxis } from './axis.ts';

export interface PlannedAxis {
  readonly axis: SweepAxis;
  readonly inputs: readonly [NumericInput, ...NumericInput[]];
  /** Names the place only where it could be in doubt. */
  readonly label: string;
  readonly unit: string;
  readonly length: number;
  /** The number of points from one of its values to the next. */
  readonly stride: number;
}

/** A sweep that has been checked against its scenario. Points are numbered with the first axis slowest. */
export interface SweepPlan {
  readonly scenario: Scenario;
  /** As they were given. */
  readonly sweepAxes: readonly SweepAxis[];
  readonly axes: readonly PlannedAxis[];
  readonly pointCount: number;
  /** The longest axis that only moves a signal level, and so leaves every channel as it is. */
  readonly levelAxis: PlannedAxis | undefined;
  /** Indices into `axes`, in the order in which their inputs are set. */
  readonly settingOrder: readonly number[];
}

export const isPosition = ({ section }: NumericInput): boolean => section.location.at(-1) === 'position';

/** A planned hop's length is set by moving the nodes beyond it, and a separation by moving its gateway. */
function moves(scenario: Scenario, length: NumericInput, other: NumericInput): boolean {
  if (!isSetByMoving(length) || other.parameter.coordinate === undefined) return false;
  if (!isPlannedLength(length)) return length.section.ownerId === other.section.ownerId;
  const hop = scenario.hops.find(({ id }) => id === length.section.ownerId)!;
  return nodesBeyond(scenario, hop).some(({ id }) => id === other.section.ownerId);
}

/** As the wind, which counts only while Cn² is not given. */
function refuseIdleAxis(idle: PlannedAxis, other: PlannedAxis): void {
  for (const input of idle.inputs) {
    const replacing = other.inputs.find(
      ({ key, section }) => section.path === input.section.path && key === input.parameter.when?.[0],
    );
    if (replacing === undefined) continue;
    const message = `${inputLabel(input)} has no effect once ${replacing.parameter.label} is given. Vary one of the two.`;
    throw new InputError([{ path: input.path, message }]);
  }
}

function refuseOverlap(scenario: Scenario, first: PlannedAxis, second: PlannedAxis): void {
  refuseIdleAxis(first, second);
  refuseIdleAxis(second, first);
  for (const one of first.inputs) {
    for (const other of second.inputs) {
      if (one.path !== other.path && !moves(scenario, one, other) && !moves(scenario, other, one)) continue;
      const shared = isSetByMoving(one) ? other : one;
      const cure = 'Put each input on one axis only.';
      throw new InputError(
        `"${first.axis.name}" and "${second.axis.name}" both vary ${shared.path}. ${cure}`,
        [{ path: shared.path, message: `Two axes both vary ${inputLabel(shared)}. ${cure}` }],
      );
    }
  }
}

/** A length is set after the positions that it depends on, and the level last, since it changes most often. */
function settingOrderOf(axes: readonly PlannedAxis[], levelAxis: PlannedAxis | undefined): number[] {
  const hasLength = axes.some(({ inputs }) => inputs.some(isSetByMoving));
  const ranks = axes.map((axis) =>
    axis === levelAxis
      ? 2
      : hasLength && axis.inputs.some((input) => isPosition(input) && !isSetByMoving(input))
        ? 0
        : 1,
  );
  return [...axes.keys()].sort((a, b) => ranks[a]! - ranks[b]!);
}

export function planSweep(scenario: Scenario, sweepAxes: readonly SweepAxis[]): SweepPlan {
  if (sweepAxes.length === 0) throw new InputError('Name at least one input to vary.');
  for (const axis of sweepAxes) {
    const message = axisProblem(axis);
    if (message !== undefined) throw new InputError([{ path: axis.name, message }]);
  }
  const tooLarge = sizeProblem(sweepAxes);
  if (tooLarge !== undefined) throw new InputError(tooLarge);

  const labels = variableInputs(scenario).map(({ parameter }) => parameter.label);
  const axes = sweepAxes.map((axis, index) => {
    const inputs = findInputs(scenario, axis.name);
    const { label, unit } = inputs[0].parameter;
    const isUnique = labels.indexOf(label) === labels.lastIndexOf(label);
    return {
      axis,
      inputs,
      label: isUnique ? label : variedLabel(inputs),
      unit,
      length: axisLength(axis),
      stride: pointCount(sweepAxes.slice(index + 1)),
    };
  });
  axes.forEach((axis, index) =>
    axes.slice(index + 1).forEach((later) => refuseOverlap(scenario, axis, later)),
  );
  const levelAxis = axes
    .filter(({ inputs }) => inputs[0].parameter.isLevel)
    .sort((a, b) => a.length - b.length)
    .at(-1);
  const settingOrder = settingOrderOf(axes, levelAxis);
  return { scenario, sweepAxes, axes, pointCount: pointCount(sweepAxes), levelAxis, settingOrder };
}

/** Which of an axis's values a point has. */
export function indexAlong({ stride, length }: PlannedAxis, point: number): number {
  return Math.floor(point / stride) % length;
}

/** The value of each axis at a point. */
export function valuesAt({ axes }: SweepPlan, point: number): number[] {
  return axes.map((planned) => axisValue(planned.axis, indexAlong(planned, point)));
}

/** With enough digits to tell the points of a fine sweep apart. */
export function valueText({ unit }: PlannedAxis, value: number): string {
  return withUnit(formatNumber(value, 6), unit);
}

/** Why an axis's inputs cannot take a value. */
export function rangeProblem({ label, inputs }: PlannedAxis, value: number): string | undefined {
  for (const { parameter } of inputs) {
    const message = valueProblem(parameter, value);
    if (message !== undefined) return `${label}: ${message}`;
  }
  return undefined;
}

export function withAxisValue(scenario: Scenario, { inputs }: PlannedAxis, value: number): Scenario {
  let changed = scenario;
  for (const input of inputs) changed = input.set(changed, value);
  return changed;
}

/** The scenario with a value for each axis. Throws `InputError` where there is no such scenario. */
export function scenarioAt(plan: SweepPlan, values: readonly number[]): Scenario {
  let { scenario } = plan;
  for (const index of plan.settingOrder) {
    const [axis, value] = [plan.axes[index]!, values[index]!];
    const problem = rangeProblem(axis, value);
    if (problem !== undefined) throw new InputError(problem);
    scenario = withAxisValue(scenario, axis, value);
  }
  const problems = physicalProblems(scenario);
  const reasons = problems.map((problem) => describeClash(scenario, problem));
  if (problems.length > 0) throw new InputError(reasons.join(' '), problems);
  return scenario;
}
