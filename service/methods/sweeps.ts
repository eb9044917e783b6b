import { z } from 'zod';
import { safeFileName } from '../../formats/text.ts';
import { METRICS } from '../../core/engine/metric.ts';
import { InputError } from '../../core/errors.ts';
import type { CsvOptions } from '../../formats/csv-writer.ts';
import { countOf } from '../../core/notation/display.ts';
import { parseWith } from '../../core/scenario/parse.ts';
import { nameSchema } from '../../core/scenario/schema.ts';
import type { SweepAxis } from '../../core/study/sweep/axis.ts';
import { sweepCsv } from '../../presentation/sweep/csv.ts';
import { sweepNotes } from '../../presentation/sweep/notes.ts';
import { sweepPicture, type Sweep } from '../../presentation/sweep/picture.ts';
import { planSweep, type SweepPlan } from '../../core/study/sweep/plan.ts';
import { markedCount, TableBuilder, type SweepTable } from '../../core/study/sweep/table.ts';
import type { SweepView } from '../../presentation/sweep/view.ts';
import type { OutputFile } from '../files/output-file.ts';
import { byId, csvChoice as csv, method } from './method.ts';
import { storeScenario } from '../saved/entries.ts';
import { loadForMetric, metricChoice as metric } from './metric-choice.ts';
import { scenarioSource } from './scenario-source.ts';
import { runSweep, warningsOf } from '../sweeps/run.ts';
import { loadSweep, storeSweep, sweepInfo } from '../sweeps/store.ts';

/** A sweep is saved from memory. Its points times two more than its hops: 10 million of four hops, in 840 MB. */
const MOST_SAVED_SIZE = 60_000_000;

const index = z.int().min(0);
const axes: z.ZodType<readonly SweepAxis[], readonly SweepAxis[]> = z.array(
  z.union([
    z.strictObject({
      name: z.string(),
      from: z.number(),
      to: z.number(),
      count: z.number(),
      spacing: z.enum(['linear', 'log']),
    }),
    z.strictObject({
      name: z.string(),
      values: z.array(z.number()),
      inApertureRadii: z.boolean().optional(),
    }),
  ]),
);
const view = z.object({
  kind: z.enum(['curves', 'map']),
  across: index,
  hop: index.nullable(),
  held: z.array(index).readonly(),
});

function fits({ across, hop, held }: SweepView, { axes, scenario }: SweepPlan): boolean {
  const isHeldWithin = axes.every(({ length }, at) => (held[at] ?? Infinity) < length);
  return isHeldWithin && across < axes.length && (hop ?? 0) < scenario.hops.length;
}

function csvFile(
  { name, metric, plan }: Omit<Sweep, 'table'>,
  parts: Iterable<SweepTable> | AsyncIterable<SweepTable>,
  options: CsvOptions,
): OutputFile {
  async function* content(): AsyncGenerator<string, void> {
    const { header, lines } = sweepCsv(metric, plan, options);
    yield header;
    for await (const part of parts) yield* lines(part);
  }
  return { name: `${safeFileName(name)}.csv`, type: 'text/csv', content: content() };
}

function refuseTooLargeToSave({ pointCount, scenario }: SweepPlan): void {
  const most = Math.floor(MOST_SAVED_SIZE / (scenario.hops.length + 2));
  if (pointCount <= most) return;
  throw new InputError(
    `A saved sweep of ${countOf(scenario.hops.length, 'hop')} holds at most ${countOf(most, 'point')}. Use fewer, or write it to CSV with "stratoplan sweep".`,
  );
}

export const sweepMethods = {
  /** Runs as its content is read, and saves nothing. `tally` is complete once the content has ended. */
  sweepToCsv: method({
    args: z.object({ source: scenarioSource, axes, metric, csv }),
    async run(context, { source, axes, metric, csv }, call) {
      const { scenario, soundings } = await loadForMetric(context, source, metric);
      const job = { metric, plan: planSweep(scenario, axes), soundings };
      const tally = { markedCount: 0, warnings: await warningsOf(context, job, call) };
      async function* parts(): AsyncGenerator<SweepTable, void> {
        for await (const part of runSweep(context, job, call)) {
          tally.markedCount += markedCount(part);
          yield part;
        }
      }
      const sweep = { name: `${scenario.name} sweep`, metric: METRICS[metric], plan: job.plan };
      return { ...csvFile(sweep, parts(), csv), tally };
    },
  }),

  /**
   * Runs a sweep and saves it, whole or not at all. With no `scenarioId` it goes to the saved scenario of the
   * source's name, which is added if need be. The sweep that it `replaces` is deleted, and can be brought back.
   * Another sweep of the same name gets a number, and is in `renamed`, unless the new one `yieldsName`.
   */
  createSweep: method({
    args: z.object({
      source: scenarioSource,
      name: z.string(),
      axes,
      metric,
      scenarioId: z.string().optional(),
      replaces: z.string().optional(),
      yieldsName: z.boolean().optional(),
    }),
    async run(context, { source, axes, metric, scenarioId, replaces, yieldsName, ...given }, call) {
      const name = parseWith(nameSchema, given.name);
      const file = await loadForMetric(context, source, metric);
      const plan = planSweep(file.scenario, axes);
      refuseTooLargeToSave(plan);
      // A workspace that cannot be opened should say so before the work, not after it.
      await context.workspace();

      const job = { metric, plan, soundings: file.soundings };
      const warnings = await warningsOf(context, job, call);
      const table = new TableBuilder(plan.pointCount, file.scenario);
      let done = 0;
      for await (const part of runSweep(context, job, call)) {
        table.insert(part, (row) => done + row);
        done += part.noteIndexes.length;
      }

      const workspace = await context.workspace();
      return workspace.transaction(() => {
        const ownerId =
          scenarioId ??
          (workspace.scenarios.findByName(file.scenario.name) ?? storeScenario(workspace, file)).id;
        const renamed =
          yieldsName || replaces !== undefined ? [] : workspace.sweeps.releaseName(ownerId, name);
        const sweep = { name, plan, metric: METRICS[metric], table };
        return { ...storeSweep(workspace, ownerId, sweep, warnings, replaces), renamed };
      });
    },
  }),

  /** What a sweep would do that its user may not expect, such as moving a ground station. */
  sweepNotes: method({
    args: z.object({ source: scenarioSource, axes, metric }),
    run: async (context, { source, axes, metric }) =>
      sweepNotes(planSweep((await loadForMetric(context, source, metric)).scenario, axes), METRICS[metric]),
  }),

  /** Oldest first. */
  listSweeps: method({
    args: z.object({ scenarioId: z.string() }),
    run: async (context, { scenarioId }) =>
      (await context.workspace()).sweeps.list(scenarioId).map(sweepInfo),
  }),

  drawSweep: method({
    args: byId.extend({ view }),
    async run(context, { id, view }) {
      const sweep = await loadSweep(context, id);
      if (!fits(view, sweep.plan)) throw new InputError('That sweep has no such axis, value or hop.');
      return sweepPicture(sweep, view);
    },
  }),

  /** With `isOutOfDate`, the file's name says so. */
  exportSweep: method({
    args: byId.extend({ csv, isOutOfDate: z.boolean().optional() }),
    async run(context, { id, csv, isOutOfDate }) {
      const sweep = await loadSweep(context, id);
      const file = csvFile(sweep, [sweep.table], csv);
      return isOutOfDate ? { ...file, name: file.name.replace(/\.csv$/, ' (out of date).csv') } : file;
    },
  }),

  renameSweep: method({
    args: byId.extend({ name: z.string() }),
    run: async (context, { id, name }) =>
      sweepInfo((await context.workspace()).sweeps.rename(id, parseWith(nameSchema, name))),
  }),

  deleteSweep: method({
    args: byId,
    run: async (context, { id }) => (await context.workspace()).sweeps.delete(id),
  }),

  undeleteSweep: method({
    args: byId,
    run: async (context, { id }) => sweepInfo((await context.workspace()).sweeps.undelete(id)),
  }),
};
