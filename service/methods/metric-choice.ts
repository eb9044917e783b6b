import { z } from 'zod';
import { METRIC_IDS, METRICS, requireApplicable, type MetricId } from '../../core/engine/metric.ts';
import type { ScenarioFile } from '../../core/scenario/scenario.ts';
import type { Context } from '../context/context.ts';
import { loadScenario, type ScenarioSource } from './scenario-source.ts';

export const metricChoice = z.enum(METRIC_IDS).default('outage');

/** A scenario to study by a metric, which is refused with its reason if it means nothing there. */
export async function loadForMetric(
  context: Context,
  source: ScenarioSource,
  metric: MetricId,
): Promise<ScenarioFile> {
  const file = await loadScenario(context, source);
  requireApplicable(METRICS[metric], file.scenario);
  return file;
}
