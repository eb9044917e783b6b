import { InputError } from '../../core/errors.ts';
import { findInputs, inputsToOffer } from '../../core/scenario/inputs.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import {
  axisValue,
  parseList,
  type Range,
  type SweepAxis,
  suggestedRange,
} from '../../core/study/sweep/axis.ts';

/** An axis as its row of the form holds it. Both the range and the list are kept, so that switching loses neither. */
export interface AxisDraft {
  name: string;
  form: Range['spacing'] | 'list';
  from: number;
  to: number;
  count: number;
  list: string;
  /** A number that is being typed, which counts until its field is finished or left as it was. */
  typing?: Partial<Pick<Range, 'from' | 'to' | 'count'>>;
}

/** A curve, then colours, then dashes. */
const COUNTS = [101, 5, 2];

function fromRange(name: string, range: Range): AxisDraft {
  const { from, to, count, spacing } = range;
  const values = [0, 1, 2].map((index) => Number(axisValue({ ...range, count: 3 }, index).toPrecision(4)));
  return { name, form: spacing, from, to, count, list: values.join(', ') };
}

export function suggestedDraft(scenario: Scenario, name: string, count: number): AxisDraft {
  return fromRange(name, { ...suggestedRange(findInputs(scenario, name)[0]), count });
}

/** One more axis, on an input that the others leave alone. */
export function nextDraft(scenario: Scenario, others: readonly AxisDraft[]): AxisDraft {
  const keys = inputsToOffer(scenario).map(({ key }) => key);
  const name = keys.find((key) => !others.some((other) => other.name.endsWith(key))) ?? keys[0] ?? '';
  return suggestedDraft(scenario, name, COUNTS[others.length] ?? 2);
}

export function draftOf(axis: SweepAxis): AxisDraft {
  if (!('values' in axis)) return fromRange(axis.name, axis);
  const { name, values } = axis;
  return {
    name,
    form: 'list',
    from: axisValue(axis, 0),
    to: axisValue(axis, values.length - 1),
    count: values.length,
    list: values.join(', '),
  };
}

export function axisOf({ name, form, from, to, count, list, typing }: AxisDraft): SweepAxis {
  return form === 'list'
    ? { name, values: parseList(list) }
    : { name, from, to, count, spacing: form, ...typing };
}

/** The value, or the message of the `InputError` that stood in its way. */
export function attempt<Value>(work: () => Value): { value?: Value; problem?: string } {
  try {
    return { value: work() };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // Its own message may name an input by its path.
    return { problem: error.problems.map(({ message }) => message).join(' ') || error.message };
  }
}
