import { z } from 'zod';
import { OUTAGE } from '../../core/engine/metric.ts';
import { comparisonOf } from '../../presentation/compare/comparison.ts';
import { checkComparedCount, compare, MOST_COMPARED } from '../../core/study/compare.ts';
import { method } from './method.ts';
import { infoOf } from '../saved/entries.ts';
import { loadScenarios, scenarioSource } from './scenario-source.ts';

const SETTING = 'compared';
const comparedIds = z.array(z.string()).max(MOST_COMPARED);

export const compareMethods = {
  compare: method({
    args: z.object({ sources: z.array(scenarioSource) }),
    async run(context, { sources }, { signal }) {
      checkComparedCount(sources.length);
      const files = await loadScenarios(context, sources);
      // Curves over soundings take long enough to hold up the window's saves, so those go to a worker.
      const compared = files.some(({ soundings }) => soundings.size > 0)
        ? await context.pool.run('compare', files, { signal })
        : compare(context.engine, OUTAGE, files);
      return comparisonOf(OUTAGE, compared);
    },
  }),

  /** Those last chosen for comparison, but for any that have since been deleted. */
  comparedScenarios: method({
    args: z.void(),
    async run(context) {
      const { settings, scenarios } = await context.workspace();
      const ids = comparedIds.catch([]).parse(settings.get(SETTING));
      return ids.flatMap((id) => scenarios.info(id) ?? []).map(infoOf);
    },
  }),

  rememberCompared: method({
    args: z.object({ ids: comparedIds }),
    async run(context, { ids }) {
      (await context.workspace()).settings.set(SETTING, [...new Set(ids)]);
    },
  }),
};
