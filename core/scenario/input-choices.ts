import { findInputs, inputLabel, variableInputs, type NumericInput } from './inputs.ts';
import type { Scenario } from './scenario.ts';

/** Something to vary, as a list offers it. */
export interface InputChoice {
  /** What `findInputs` resolves. */
  readonly name: string;
  readonly group: string;
  readonly inputs: readonly [NumericInput, ...NumericInput[]];
}

/** "HAP A: Laser power", or just "Laser power" for an input at several places. */
export function variedLabel(inputs: InputChoice['inputs']): string {
  return inputs.length > 1 ? inputs[0].parameter.label : inputLabel(inputs[0]);
}

/** The bare names that occur more than once, then every input by section. */
export function inputChoices(scenario: Scenario): InputChoice[] {
  const inputs = variableInputs(scenario);
  const repeated = [...Map.groupBy(inputs, ({ key }) => key)].filter(([, found]) => found.length > 1);
  return [
    ...repeated.map(([name]) => ({ name, group: 'Wherever it occurs', inputs: findInputs(scenario, name) })),
    ...inputs.map((input) => ({
      name: input.path,
      group: `${input.section.ownerName} · ${input.section.title}`,
      inputs: [input] as const,
    })),
  ];
}

/** The inputs that can be varied, as plain data. */
export function listParameters(scenario: Scenario) {
  return variableInputs(scenario).map((input) => {
    const { unit, min, max, help } = input.parameter;
    return {
      name: input.path,
      /** Stands for this input wherever it occurs. */
      bareName: input.key,
      label: inputLabel(input),
      value: input.value,
      unit,
      min,
      max,
      /** The practical bounds of an input that the engineer can choose; null for the weather and other givens. */
      choose: input.practical ?? null,
      help,
    };
  });
}
