import { Engine } from '../../core/engine/engine.ts';
import { METRICS, OUTAGE, type MetricId } from '../../core/engine/metric.ts';
import { ENGINE_VERSION } from '../../core/engine/result.ts';
import { InputError } from '../../core/errors.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import type { SweepAxis } from '../../core/study/sweep/axis.ts';
import { computeSweep } from '../../core/study/sweep/compute.ts';
import { PAPER_FIGURES } from '../../core/study/sweep/paper-figures.ts';
import { planSweep } from '../../core/study/sweep/plan.ts';
import { columnsOf, markedCount, type Column, type FigureColumns } from '../../core/study/sweep/table.ts';
import { cornerWarnings } from '../../core/study/sweep/warnings.ts';
import type { StoredSweep } from '../../db/sweeps.ts';
import type { Workspace } from '../../db/workspace.ts';
import type { Sweep } from '../../presentation/sweep/picture.ts';
import type { Context } from '../context/context.ts';

type ColumnName = Omit<Column, 'values'>;

interface Spec {
  readonly axes: readonly SweepAxis[];
  /** Of the points that are invalid or blocked. */
  readonly markedCount: number;
  readonly warnings: readonly string[];
  /** What each chunk holds, after the notes as JSON and their indices. Early sweeps do not say. */
  readonly columns?: readonly (ColumnName & { readonly metric: string })[];
}

export type SweepInfo = ReturnType<typeof sweepInfo>;

/** A saved sweep without its results. Its scenario is as it was when swept. */
export function sweepInfo({ scenarioId, spec, scenario, ...stored }: StoredSweep) {
  const { columns, ...summary } = spec as Spec;
  const metric = (columns?.[0]?.metric ?? OUTAGE.id) as MetricId;
  const isOfOtherEngine = stored.engineVersion !== ENGINE_VERSION;
  return { ...summary, ...stored, metric, scenario: parseScenario(scenario), isOfOtherEngine };
}

export function storeSweep(
  workspace: Workspace,
  scenarioId: string,
  { name, plan: { scenario, sweepAxes: axes }, metric, table }: Sweep,
  warnings: readonly string[],
  replaces?: string,
): SweepInfo {
  const columns = columnsOf(table).map(({ hopId, part }) => ({ metric: metric.id, hopId, part }));
  const spec: Spec = { axes, markedCount: markedCount(table), warnings, columns };
  const notes = Buffer.from(JSON.stringify(table.notes));
  const chunks = [notes, table.noteIndexes, ...columnsOf(table).map(({ values }) => values)];
  const sweep = { scenarioId, name, spec, scenario, engineVersion: ENGINE_VERSION, chunks, replaces };
  return sweepInfo(workspace.sweeps.create(sweep));
}

/** What early sweeps hold: outage, with no estimate for a single hop. */
function unnamedColumns({ hops }: Scenario): ColumnName[] {
  const ofHops = hops.map(({ id }) => ({ hopId: id, part: 'bound' as const }));
  return [{ hopId: null, part: 'bound' }, { hopId: null, part: 'estimate' }, ...ofHops];
}

/** A saved sweep with its results. Nothing is worked out again. */
export async function loadSweep(context: Context, id: string): Promise<Sweep & Omit<SweepInfo, 'metric'>> {
  const { sweeps } = await context.workspace();
  const stored = sweeps.get(id);
  if (!stored) throw new InputError('That sweep is no longer in the workspace.');
  const { metric, ...info } = sweepInfo(stored);
  if (!Object.hasOwn(METRICS, metric))
    throw new InputError(`A sweep of "${metric}" needs a newer Stratoplan.`);

  const names = (stored.spec as Spec).columns ?? unnamedColumns(info.scenario);
  const [notes, noteIndexes, ...chunks] = sweeps.readChunks(id);
  const lost = new InputError('That sweep has lost its results. Run it again.');
  if (!noteIndexes) throw lost;
  const column = (hopId: string | null, part: Column['part']) => {
    const chunk = chunks[names.findIndex((name) => name.hopId === hopId && name.part === part)];
    return chunk && new Float64Array(chunk.buffer);
  };
  // An estimate that was not kept is unknown, unless the hop is stated: then it is the bound.
  const figuresOf = (hopId: string | null, isStated = false): FigureColumns => {
    const bound = column(hopId, 'bound');
    if (!bound) throw lost;
    return { estimate: column(hopId, 'estimate') ?? (isStated ? bound : bound.map(() => NaN)), bound };
  };
  const table = {
    endToEnd: figuresOf(null),
    hops: new Map(info.scenario.hops.map((hop) => [hop.id, figuresOf(hop.id, hop.mode === 'stated')])),
    noteIndexes: new Uint32Array(noteIndexes.buffer),
    notes: JSON.parse(new TextDecoder().decode(notes)) as string[],
  };
  return { ...info, plan: planSweep(info.scenario, info.axes), metric: METRICS[metric], table };
}

/** Gives the paper's case those of the paper's figures that it lacks. */
export function addPaperFigures(workspace: Workspace, scenarioId: string, scenario: Scenario): void {
  const taken = workspace.sweeps.list(scenarioId).map(({ name }) => name);
  const engine = new Engine();
  for (const { name, axes } of PAPER_FIGURES) {
    if (taken.includes(name)) continue;
    const plan = planSweep(scenario, axes);
    const sweep = { name, plan, metric: OUTAGE, table: computeSweep(engine, OUTAGE, plan) };
    storeSweep(workspace, scenarioId, sweep, cornerWarnings(engine, plan));
  }
}
