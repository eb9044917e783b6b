import { ConvergenceError, InputError } from '../../core/errors.ts';
import { type Verdict, outageFields } from '../../core/engine/outage-result.ts';
import { ENGINE_VERSION } from '../../core/engine/result.ts';
import type { ScenarioFile, Scenario } from '../../core/scenario/scenario.ts';
import { Engine } from '../../core/engine/engine.ts';
import { explainLineOfSight } from '../../core/engine/explain/horizon.ts';
import { explainSites, rainCheckOf } from '../../core/engine/explain/sites.ts';
import type { Chain } from '../../core/engine/network.ts';
import { parseUnfinished, isUnfinished } from '../../core/scenario/parse.ts';
import { OUTAGE, verdictOf } from '../../core/engine/metric.ts';
import type { Entry, EntryInfo, NewEntry } from '../../db/entries.ts';
import type { ScenarioSummary } from '../../db/scenarios.ts';
import type { Workspace } from '../../db/workspace.ts';

export type Standing = ReturnType<typeof standingOf>;
export type ScenarioInfo = ReturnType<typeof infoOf>;

const UNFINISHED = 'unfinished';

function isStillMetInHeavierRain(engine: Engine, { scenario, soundings }: ScenarioFile): boolean {
  const linksOf = (chain: Chain) => engine.links(chain, soundings);
  const checked = { scenario, links: linksOf(scenario), verdict: 'met', linksOf } as const;
  return rainCheckOf(checked, explainSites(scenario))?.survives ?? true;
}

/** A scenario that the engine cannot evaluate is still saved, with no summary. */
export function summarise(engine: Engine, { scenario, soundings }: ScenarioFile): ScenarioSummary | null {
  const common = { target: scenario.targetOutage, engineVersion: ENGINE_VERSION };
  if (isUnfinished(scenario)) return { outage: null, isBound: false, status: UNFINISHED, ...common };
  try {
    const links = engine.links(scenario, soundings);
    const figure = OUTAGE.measure(links, scenario);
    const lineOfSightShare = explainLineOfSight(links)?.share;
    const { outage, isBound } = outageFields(figure);
    const status = verdictOf(OUTAGE, figure, common.target);
    const isInDoubt = status === 'met' && !isStillMetInHeavierRain(engine, { scenario, soundings });
    return {
      outage,
      isBound,
      status,
      ...(isInDoubt && { isInDoubt }),
      ...(lineOfSightShare && { lineOfSightShare }),
      ...common,
    };
  } catch (error) {
    if (error instanceof ConvergenceError || error instanceof InputError) return null;
    throw error;
  }
}

/** Null unless this version of the engine worked it out. */
function outcomeOf(summary: ScenarioSummary | null) {
  if (summary?.engineVersion !== ENGINE_VERSION || summary.outage === null) return null;
  const { outage, isBound, status, isInDoubt, lineOfSightShare } = summary;
  return {
    outage,
    isBound,
    verdict: status as Verdict,
    ...(isInDoubt && { isInDoubt }),
    ...(lineOfSightShare && { lineOfSightShare }),
  };
}

/** A scenario is unfinished when some of its values clash, and then has no outcome. */
export function standingOf(summary: ScenarioSummary | null) {
  return { outcome: outcomeOf(summary), isUnfinished: summary?.status === UNFINISHED };
}

/** What a list shows of a saved scenario. */
export function infoOf(entry: EntryInfo<ScenarioSummary>) {
  const { id, name, revision, checksum, updatedAt, summary } = entry;
  return { id, name, revision, checksum, updatedAt, ...standingOf(summary) };
}

function stillSaved<Found>(found: Found | undefined): Found {
  if (!found) throw new InputError('That scenario is no longer in the workspace.');
  return found;
}

export function savedEntry({ scenarios }: Workspace, id: string): Entry<ScenarioSummary> {
  return stillSaved(scenarios.get(id));
}

/** The one way from the workspace to a scenario. It may be unfinished. The entry's name replaces the document's. */
export function scenarioNamed({ document, name }: { document: unknown; name: string }): Scenario {
  return parseUnfinished({ ...(document as object), name });
}

export function savedRevision({ scenarios }: Workspace, id: string, revision: number): Scenario {
  const { name } = stillSaved(scenarios.info(id));
  return scenarioNamed({ ...scenarios.readRevision(id, revision), name });
}

export function entryOf(engine: Engine, file: ScenarioFile): NewEntry<ScenarioSummary> {
  return { name: file.scenario.name, document: file.scenario, summary: summarise(engine, file) };
}

/** Saves a new scenario with its soundings. A name that is taken becomes "Name (2)". */
export function storeScenario(workspace: Workspace, file: ScenarioFile): ScenarioInfo {
  const entry = entryOf(new Engine(), file);
  return workspace.transaction(() => {
    workspace.blobs.putMany(file.soundings);
    return infoOf(workspace.scenarios.create(entry));
  });
}
