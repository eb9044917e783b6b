// A scenario whose values clash is stored and edited like any other, but nothing is worked out from it.
import { describeProblem, InputError, type Problem } from '../errors.ts';
import { inputLabel, listInputs, type Input } from './inputs.ts';
import { physicalProblems } from './physical-rules.ts';
import type { Scenario } from './scenario.ts';

export const isUnfinished = (scenario: Scenario): boolean => physicalProblems(scenario).length > 0;

export function inputAtFault(scenario: Scenario, { path }: Problem): Input | undefined {
  return listInputs(scenario).find((input) => input.path === path);
}

/** With the input named as the window names it, not by its path. */
export function describeClash(scenario: Scenario, clash: Problem): string {
  const input = inputAtFault(scenario, clash);
  return describeProblem({ ...clash, path: input ? inputLabel(input) : clash.path });
}

export function describeUnfinished(scenario: Scenario, clashes: readonly Problem[]): string {
  const reasons = clashes.map((clash) => describeClash(scenario, clash));
  return `“${scenario.name}” is unfinished. ${reasons.join('\n')}`;
}

export function requireFinished(scenario: Scenario): Scenario {
  const clashes = physicalProblems(scenario);
  if (clashes.length > 0) throw new InputError(describeUnfinished(scenario, clashes), clashes);
  return scenario;
}
