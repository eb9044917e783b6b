import { InputError } from '../../core/errors.ts';
import { Engine } from '../../core/engine/engine.ts';
import { METRICS, OUTAGE, type Metric } from '../../core/engine/metric.ts';
import { ENGINE_VERSION } from '../../core/engine/result.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import type { SweepAxis } from '../../core/study/sweep/axis.ts';
import { computeSweep } from '../../core/study/sweep/compute.ts';
import { PAPER_FIGURES } from '../../core/study/sweep/paper-figures.ts';
import type { Sweep } from '../../presentation/sweep/picture.ts';
import { planSweep } from '../../core/study/sweep/plan.ts';
import { columnsOf, markedCount, type Column, type FigureColumns } from '../../core/study/sweep/table.ts';
import { cornerWarnings } from '../../core/study/sweep/warnings.ts';
import type { StoredSweep } from '../../db/sweeps.ts';
import type { Workspace } from '../../db/workspace.ts';
import type { Context } from '../context/context.ts';

interface ColumnName extends Omit<Column, 'values'> {
  readonly metric: string;
}

interface Spec {
  readonly axes: readonly SweepAxis[];
  /** Of the points that are invalid or blocked. */
  readonly markedCount: number;
  readonly warnings: readonly string[];
  /** What each chunk holds, after the notes as JSON and their indices. The first releases did not say. */
  readonly columns?: readonly ColumnName[];
}

/** A saved sweep without its results. */
export interface SweepInfo extends Omit<Spec, 'columns'> {
  readonly id: string;
  readonly name: string;
  readonly createdAt: number;
  /** The id of what it measures. */
  readonly metric: string;
  /** As it was when swept. */
  readonly scenario: Scenario;
  readonly engineVersion: string;
  readonly isOfOtherEngine: boolean;
}

export function sweepInfo({ id, name, createdAt, spec, scenario, engineVersion }: StoredSweep): SweepInfo {
  const isOfOtherEngine = engineVersion !== ENGINE_VERSION;
  const { columns, ...summary } = spec as Spec;
  return {
    ...summary,
    metric: columns?.[0]?.metric ?? OUTAGE.id,
    id,
    name,
    createdAt,
    scenario: parseScenario(scenario),
    engineVersion,
    isOfOtherEngine,
  };
}

export function storeSweep(
  workspace: Workspace,
  scenarioId: string,
  { name, scenario, axes, metric, table }: Sweep,
  warnings: readonly string[],
  replaces?: string,
): SweepInfo {
  const columns = columnsOf(table);
  const names = columns.map(({ hopId, part }) => ({ metric: metric.id, hopId, part }));
  const spec: Spec = { axes, markedCount: markedCount(table), warnings, columns: names };
  const chunks = [
    Buffer.from(JSON.stringify(table.notes)),
    table.noteIndexes,
    ...columns.map(({ values }) => values),
  ];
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

/** The columns of a sweep that does not name them. It has no estimate for a single hop. */
function unnamedColumns({ hops }: Scenario): Omit<Column, 'values'>[] {
  const ofHops = hops.map(({ id }) => ({ hopId: id, part: 'bound' as const }));
  return [{ hopId: null, part: 'bound' }, { hopId: null, part: 'estimate' }, ...ofHops];
}

/** A saved sweep with its results. Nothing is worked out again. */
export async function loadSweep(context: Context, id: string): Promise<Sweep & Omit<SweepInfo, 'metric'>> {
  const { sweeps } = await context.workspace();
  const stored = sweeps.get(id);
  if (!stored) throw new InputError('That sweep is no longer in the workspace.');
  const info = sweepInfo(stored);
  const metric = Object.values<Metric>(METRICS).find((known) => known.id === info.metric);
  if (!metric) throw new InputError(`That sweep is of "${info.metric}", which needs a newer Stratoplan.`);

  const names = (stored.spec as Spec).columns ?? unnamedColumns(info.scenario);
  const [notes, noteIndexes, ...chunks] = sweeps.readChunks(id);
  const lost = () => new InputError('That sweep has lost its results. Run it again.');
  if (!noteIndexes || chunks.length !== names.length) throw lost();
  const figuresOf = (hopId: string | null): FigureColumns => {
    const [estimate, bound] = (['estimate', 'bound'] as const).map((part) => {
      const chunk = chunks[names.findIndex((name) => name.hopId === hopId && name.part === part)];
      return chunk && new Float64Array(chunk.buffer);
    });
    if (!bound) throw lost();
    // A stated hop has no bound apart from its estimate.
    const isExact = info.scenario.hops.some((hop) => hop.id === hopId && hop.mode === 'stated');
    return { estimate: estimate ?? (isExact ? bound : new Float64Array(bound.length).fill(NaN)), bound };
  };
  const table = {
    endToEnd: figuresOf(null),
    hops: new Map(info.scenario.hops.map((hop) => [hop.id, figuresOf(hop.id)])),
    noteIndexes: new Uint32Array(noteIndexes.buffer),
    notes: JSON.parse(new TextDecoder().decode(notes)) as string[],
  };
  return { ...info, metric, table };
}

/** Gives the paper's case those of the paper's figures that it lacks. */
export function addPaperFigures(workspace: Workspace, scenarioId: string, scenario: Scenario): void {
  const taken = workspace.sweeps.list(scenarioId).map(({ name }) => name);
  const engine = new Engine();
  for (const { name, axes } of PAPER_FIGURES) {
    if (taken.includes(name)) continue;
    const plan = planSweep(scenario, axes);
    const sweep = { name, scenario, axes, metric: OUTAGE, table: computeSweep(engine, OUTAGE, plan) };
    storeSweep(workspace, scenarioId, sweep, cornerWarnings(engine, plan));
  }
}
