import { ConvergenceError, InputError } from '../../core/errors.ts';
import { ENGINE_VERSION } from '../../core/scenario/evaluate.ts';
import type { ScenarioFile } from '../../core/scenario/file.ts';
import { outageOf } from '../../core/scenario/outage-of.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import type { Verdict } from '../../core/scenario/result.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { figureOf, verdictOf } from '../../core/scenario/verdict.ts';
import type { Entry, EntryInfo, NewEntry } from '../../db/entry-types.ts';
import type { ScenarioSummary } from '../../db/scenarios.ts';
import type { Workspace } from '../../db/workspace.ts';

export interface Outcome {
  readonly outage: number;
  readonly isBound: boolean;
  readonly verdict: Verdict;
}

/** What a list shows of a saved scenario. */
export interface ScenarioInfo {
  readonly id: string;
  readonly name: string;
  readonly revision: number;
  readonly updatedAt: number;
  /** Null unless this version of the engine worked it out. */
  readonly outcome: Outcome | null;
}

/** A scenario that the engine cannot evaluate is still saved, with no summary. */
export function summarise({ scenario, soundings }: ScenarioFile): ScenarioSummary | null {
  try {
    const bounds = outageOf(scenario, soundings);
    const { outage, isBound } = figureOf(bounds);
    const target = scenario.targetOutage;
    return { outage, isBound, status: verdictOf(bounds, target), target, engineVersion: ENGINE_VERSION };
  } catch (error) {
    if (error instanceof ConvergenceError || error instanceof InputError) return null;
    throw error;
  }
}

export function outcomeOf(summary: ScenarioSummary | null): Outcome | null {
  if (summary?.engineVersion !== ENGINE_VERSION || summary.outage === null) return null;
  return { outage: summary.outage, isBound: summary.isBound, verdict: summary.status as Verdict };
}

export function infoOf({ id, name, revision, updatedAt, summary }: EntryInfo<ScenarioSummary>): ScenarioInfo {
  return { id, name, revision, updatedAt, outcome: outcomeOf(summary) };
}

export function savedEntry({ scenarios }: Workspace, id: string): Entry<ScenarioSummary> {
  const entry = scenarios.get(id);
  if (!entry) throw new InputError('That scenario is no longer in the workspace.');
  return entry;
}

/** Renaming leaves the stored documents alone, so the entry's name replaces theirs. */
export function scenarioNamed({ document, name }: { document: unknown; name: string }): Scenario {
  return parseScenario({ ...(document as object), name });
}

export function entryOf(file: ScenarioFile): NewEntry<ScenarioSummary> {
  return { name: file.scenario.name, document: file.scenario, summary: summarise(file) };
}

/** Saves a new scenario with its soundings. A name that is taken becomes "Name (2)". */
export function storeScenario(workspace: Workspace, file: ScenarioFile): ScenarioInfo {
  const entry = entryOf(file);
  return workspace.transaction(() => {
    workspace.blobs.putMany(file.soundings);
    return infoOf(workspace.scenarios.create(entry));
  });
}
