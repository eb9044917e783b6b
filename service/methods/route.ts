import { z } from 'zod';
import { describeMoves } from '../../core/scenario/hop-length.ts';
import { describeOverrideMoves } from '../../core/scenario/overrides.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { outageCoverage, type CoveragePoint } from '../../core/study/coverage/coverage.ts';
import { GRID_POINTS } from '../../core/study/coverage/grid.ts';
import { inFile } from '../files/file-errors.ts';
import { method } from './method.ts';
import { loadScenario, loadUnfinished, scenarioSource } from './scenario-source.ts';

export const routeMethods = {
  /** The cloud and turbulence that the side view draws. */
  routeAir: method({
    args: z.object({ source: scenarioSource, stateId: z.string().optional() }),
    run: async (context, { source, stateId }, { signal }) =>
      context.evaluator.run('routeAir', { ...(await loadScenario(context, source)), stateId }, signal),
  }),

  /** A sentence for each of a file's overrides that moves a ground station without naming it. */
  overrideMoves: method({
    args: z.object({ source: scenarioSource }),
    async run(context, { source }) {
      if (!('file' in source)) return [];
      const { scenario } = await loadUnfinished(context, { ...source, overrides: [] });
      return inFile(source.file.name, () => describeOverrideMoves(scenario, source.overrides ?? []));
    },
  }),

  /** Which ground stations are elsewhere in `after`, as a sentence; undefined if none is. */
  stationMoves: method({
    args: z.object({ before: scenarioSource, after: z.custom<Scenario>() }),
    run: async (context, { before, after }) =>
      describeMoves((await loadScenario(context, before)).scenario, parseScenario(after)),
  }),

  /** The outage with a radio hop's station at each point of a grid under its platform. */
  coverage: method({
    args: z.object({
      source: scenarioSource,
      hopId: z.string().optional(),
      points: z.int().min(GRID_POINTS.min).max(GRID_POINTS.max).optional(),
    }),
    async run(context, { source, hopId, points = GRID_POINTS.default }, { signal, onProgress }) {
      const request = { ...(await loadScenario(context, source)), hopId };
      const { covered, radiusKm } = await context.pool.run('coverageArea', request, { signal });
      const grid = { centre: covered.platform.position, radiusKm, points };
      const rows = Array.from({ length: points }, (_, row) => ({ covered, grid, row }));
      const measured: CoveragePoint[] = [];
      for await (const row of context.pool.stream('coverageRow', rows, { signal })) {
        measured.push(...row);
        onProgress({ done: measured.length, total: points ** 2 });
      }
      return outageCoverage(covered, grid, measured);
    },
  }),
};
