import { z } from 'zod';
import { describeMoves } from '../../core/scenario/hop-length.ts';
import { withStationsSettled } from '../../core/scenario/look-ups.ts';
import { describeReshaping, withNetworkSteps } from '../../core/scenario/network-steps.ts';
import { describeOverrideMoves, withOverrides } from '../../core/scenario/overrides.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { isChain } from '../../core/scenario/topology.ts';
import {
  outageCoverage,
  rateCoverage,
  type Coverage,
  type CoveragePoint,
} from '../../core/study/coverage/coverage.ts';
import { GRID_POINTS } from '../../core/study/coverage/grid.ts';
import { describeLookUps } from '../../presentation/views/look-ups.ts';
import { inFile } from '../files/file-errors.ts';
import { shareSoundings } from '../tasks/thread.ts';
import { method } from './method.ts';
import { loadForMetric, metricChoice } from './metric-choice.ts';
import { loadScenario, loadUnfinished, scenarioSource } from './scenario-source.ts';

export const routeMethods = {
  /** The cloud and turbulence that the side view draws. */
  routeAir: method({
    args: z.object({ source: scenarioSource, stateId: z.string().optional() }),
    run: async (context, { source, stateId }, { signal }) =>
      context.evaluator.run('routeAir', { ...(await loadScenario(context, source)), stateId }, signal),
  }),

  /** A sentence for each of a file's overrides that moves a ground station without naming it, and for what they have looked up. */
  overrideMoves: method({
    args: z.object({ source: scenarioSource }),
    async run(context, { source }) {
      if (!('file' in source)) return [];
      const { scenario } = await loadUnfinished(context, { ...source, overrides: [] });
      const { overrides = [] } = source;
      return inFile(source.file.name, () => [
        ...describeOverrideMoves(scenario, overrides),
        ...describeLookUps(scenario, withStationsSettled(withOverrides(scenario, overrides), context.places)),
      ]);
    },
  }),

  /** Which ground stations are elsewhere in `after`, as a sentence; undefined if none is. */
  stationMoves: method({
    args: z.object({ before: scenarioSource, after: z.custom<Scenario>() }),
    run: async (context, { before, after }) =>
      describeMoves((await loadScenario(context, before)).scenario, parseScenario(after)),
  }),

  /** What a file's steps add and remove, in sentences. */
  reshapings: method({
    args: z.object({ source: scenarioSource }),
    async run(context, { source }) {
      if (!('file' in source)) return [];
      const { file, steps = {} } = source;
      const { scenario } = await loadUnfinished(context, { file });
      return inFile(file.name, () => describeReshaping(scenario, withNetworkSteps(scenario, steps)));
    },
  }),

  /** The outage, or a rate, with a radio hop's station at each point of a grid under its platform. */
  coverage: method({
    args: z.object({
      source: scenarioSource,
      hopId: z.string().optional(),
      metric: metricChoice,
      points: z.int().min(GRID_POINTS.min).max(GRID_POINTS.max).optional(),
    }),
    async run(context, { source, hopId, metric, ...asked }, { signal, onProgress }): Promise<Coverage> {
      const { pool } = context;
      const isOutage = metric === 'outage';
      const { scenario, soundings } = await loadForMetric(context, source, metric);
      const { covered, radiusKm } = await pool.run(
        'coverageArea',
        { scenario, soundings, hopId },
        { signal },
      );
      const isQuick = isOutage && covered.restOutage !== null;
      const points =
        asked.points ?? (isOutage && isChain(scenario) ? GRID_POINTS.default : GRID_POINTS.defaultForRate);
      const grid = { centre: covered.platform.position, radiusKm, points };
      const rows = Array.from({ length: points }, (_, row) => ({ covered, grid, row }));
      const wholeRows = () => {
        const chain = { metric, scenario, soundings: shareSoundings(soundings) };
        return pool.stream(
          'wholeCoverageRow',
          rows.map((row) => ({ ...row, ...chain })),
          { signal },
        );
      };
      const measured: CoveragePoint[] = [];
      for await (const row of isQuick ? pool.stream('coverageRow', rows, { signal }) : wholeRows()) {
        measured.push(...row);
        onProgress({ done: measured.length, total: points ** 2 });
      }
      return isOutage
        ? outageCoverage(covered, grid, measured)
        : rateCoverage(metric, scenario, covered, grid, measured);
    },
  }),
};
