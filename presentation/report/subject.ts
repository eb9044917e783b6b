import type { ScenarioFile } from '../../core/scenario/scenario.ts';
import type { Engine } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import type { Result } from '../../core/engine/result.ts';
import { compare } from '../../core/study/compare.ts';
import { comparisonOf, type Comparison } from '../compare/comparison.ts';

/** A scenario of a report, with its result and a name that no other there has. */
export interface ReportedScenario extends ScenarioFile {
  readonly name: string;
  readonly result: Result;
  /** The one that gave the result, whose caches the sections share. */
  readonly engine: Engine;
}

/** What a report is about: one scenario, or several and their comparison. */
export interface Subject {
  readonly members: readonly ReportedScenario[];
  readonly comparison: Comparison | null;
}

export function subjectOf(engine: Engine, files: readonly ScenarioFile[]): Subject {
  const comparison = files.length === 1 ? null : comparisonOf(OUTAGE, compare(engine, OUTAGE, files));
  const members = files.map(({ scenario, soundings }, index) => ({
    scenario,
    soundings,
    engine,
    name: comparison?.names[index] ?? scenario.name,
    result: comparison?.results[index] ?? engine.evaluate(scenario, soundings),
  }));
  return { members, comparison };
}
