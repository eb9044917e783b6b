import { InputError } from '../../core/errors.ts';
import { ENGINE_VERSION } from '../../core/engine/result.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { NO_SOUNDINGS, type Scenario } from '../../core/scenario/scenario.ts';
import type { SweepAxis } from '../../core/study/sweep/axis.ts';
import { computeSweep } from '../../core/study/sweep/compute.ts';
import { PAPER_FIGURES } from '../../core/study/sweep/paper-figures.ts';
import type { Sweep } from '../../presentation/sweep/picture.ts';
import { planSweep } from '../../core/study/sweep/plan.ts';
import { columnsOf, markedCount } from '../../core/study/sweep/table.ts';
import { cornerWarnings } from '../../core/study/sweep/warnings.ts';
import type { StoredSweep } from '../../db/sweeps.ts';
import type { Workspace } from '../../db/workspace.ts';
import type { Context } from '../context/context.ts';

interface Spec {
  readonly axes: readonly SweepAxis[];
  /** Of the points that are invalid or blocked. */
  readonly markedCount: number;
  readonly warnings: readonly string[];
}

/** A saved sweep without its results. */
export interface SweepInfo extends Spec {
  readonly id: string;
  readonly name: string;
  readonly createdAt: number;
  /** As it was when swept. */
  readonly scenario: Scenario;
  readonly engineVersion: string;
  readonly isOfOtherEngine: boolean;
}

export function sweepInfo({ id, name, createdAt, spec, scenario, engineVersion }: StoredSweep): SweepInfo {
  const isOfOtherEngine = engineVersion !== ENGINE_VERSION;
  return {
    ...(spec as Spec),
    id,
    name,
    createdAt,
    scenario: parseScenario(scenario),
    engineVersion,
    isOfOtherEngine,
  };
}

/** The chunks are the notes as JSON, their indices, and then the columns. */
export function storeSweep(
  workspace: Workspace,
  scenarioId: string,
  { name, scenario, axes, table }: Sweep,
  warnings: readonly string[],
  replaces?: string,
): SweepInfo {
  const spec: Spec = { axes, markedCount: markedCount(table), warnings };
  const chunks = [Buffer.from(JSON.stringify(table.notes)), table.noteIndexes, ...columnsOf(table)];
  return sweepInfo(
    workspace.sweeps.create({
      scenarioId,
      name,
      spec,
      scenario,
      engineVersion: ENGINE_VERSION,
      chunks,
      replaces,
    }),
  );
}

/** A saved sweep with its results. Nothing is worked out again. */
export async function loadSweep(context: Context, id: string): Promise<Sweep & SweepInfo> {
  const { sweeps } = await context.workspace();
  const stored = sweeps.get(id);
  if (!stored) throw new InputError('That sweep is no longer in the workspace.');
  const [notes, noteIndexes, ...columns] = sweeps.readChunks(id);
  const [outage, plainOutage, ...hopOutages] = columns.map(({ buffer }) => new Float64Array(buffer));
  if (!noteIndexes || !outage || !plainOutage) {
    throw new InputError('That sweep has lost its results. Run it again.');
  }
  const table = {
    outage,
    plainOutage,
    hopOutages,
    noteIndexes: new Uint32Array(noteIndexes.buffer),
    notes: JSON.parse(new TextDecoder().decode(notes)) as string[],
  };
  return { ...sweepInfo(stored), table };
}

/** Gives the paper's case those of the paper's figures that it lacks. */
export function addPaperFigures(workspace: Workspace, scenarioId: string, scenario: Scenario): void {
  const taken = workspace.sweeps.list(scenarioId).map(({ name }) => name);
  for (const { name, axes } of PAPER_FIGURES) {
    if (taken.includes(name)) continue;
    const plan = planSweep(scenario, axes);
    const table = computeSweep(plan, NO_SOUNDINGS);
    storeSweep(workspace, scenarioId, { name, scenario, axes, table }, cornerWarnings(plan, NO_SOUNDINGS));
  }
}
