import type { z } from 'zod';
import { InputError, type Problem, describeProblem } from '../errors.ts';
import { structureProblems } from './structure-rules.ts';
import { physicalProblems } from './physical-rules.ts';
import type { Scenario } from './scenario.ts';
import { upgradeScenario } from './upgrade.ts';
import { scenarioSchema } from './schema.ts';
import { inputLabel, listInputs, type Input } from './inputs.ts';

const MAX_PROBLEMS_SHOWN = 20;

function jsonPath(steps: readonly PropertyKey[]): string {
  const parts = steps.map((step) => (typeof step === 'number' ? `[${step}]` : `.${String(step)}`));
  return parts.join('').replace(/^\./, '');
}

/** A misspelt key is also a missing one; saying so once is enough. */
function isMisspelt({ path, message }: z.core.$ZodIssue, issues: readonly z.core.$ZodIssue[]): boolean {
  const suggestsIt = (other: z.core.$ZodIssue): boolean =>
    other.message.includes(`mean "${String(path.at(-1))}"`) &&
    jsonPath(other.path) === jsonPath(path.slice(0, -1));
  return message.startsWith('Missing') && issues.some(suggestsIt);
}

/** Checks data against a schema, and names the place of each problem as a path into the JSON. */
export function parseWith<T>(schema: z.ZodType<T>, data: unknown, at: readonly string[] = []): T {
  const { success, data: parsed, error } = schema.safeParse(data);
  if (success) return parsed;
  throw new InputError(
    error.issues
      .slice(0, MAX_PROBLEMS_SHOWN)
      .filter((issue) => !isMisspelt(issue, error.issues))
      .map(({ path, message }) => ({ path: jsonPath([...at, ...path]), message })),
  );
}

function refuse(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new InputError(problems.slice(0, MAX_PROBLEMS_SHOWN));
}

/** A scenario that can be stored and edited: each value is in range, though some may clash. */
export function parseUnfinished(data: unknown): Scenario {
  const scenario = parseWith(scenarioSchema, upgradeScenario(data));
  refuse(structureProblems(scenario));
  return scenario;
}

/** The one gate from untrusted data to a scenario that can be evaluated. */
export function parseScenario(data: unknown): Scenario {
  const scenario = parseUnfinished(data);
  refuse(physicalProblems(scenario));
  return scenario;
}

// A scenario whose values clash is stored and edited like any other, but nothing is worked out from it.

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
