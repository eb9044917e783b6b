import { countOf, formatOutage } from '../../notation/display.ts';
import { anyOut } from '../../math/figure.ts';
import { weatherFade } from '../../radio/weather-fade.ts';
import type { ScenarioFile } from '../../scenario/scenario.ts';
import { linksOf } from '../../engine/transitional.ts';
import type { Cause, Result } from '../../engine/result.ts';

/** What keeps the best design from the target. */
export interface Floor {
  /** Null where the models set it, and no hop. */
  readonly hopId: string | null;
  readonly cause: Cause | 'rain-model' | null;
  readonly sentence: string;
}

/** Within this ratio of the rain model's limit, no hop is to blame. */
const AT_MODEL_LIMIT = 1.1;

/** For each rainy station, the share of the year that the rain model does not reach. */
function unmodelledShares({ scenario, soundings }: ScenarioFile): number[] {
  return linksOf(scenario, soundings).flatMap((link) => {
    if (link.kind !== 'radio' || link.mode !== 'planned') return [];
    const fades = link.directions.map(({ fadePath }) => weatherFade(fadePath));
    if (!fades.some(({ hasRain }) => hasRain)) return [];
    return Math.max(...fades.map(({ peakPercent }) => peakPercent)) / 100;
  });
}

/** Why no design of this route can be shown to meet its target; null if the models allow it. */
function modelLimitOf(file: ScenarioFile): { outage: number; sentence: string } | null {
  const shares = unmodelledShares(file);
  const outage = anyOut(shares);
  if (outage <= file.scenario.targetOutage) return null;
  const sentence = `The rain model says nothing of the rarest weather, so with ${countOf(shares.length, 'rainy station')} no outage under ${formatOutage(outage, false, 2)} can be shown.`;
  return { outage, sentence };
}

export function floorOf(file: ScenarioFile, { outage, limit }: Result): Floor {
  const { hopId, cause, sentence } = limit;
  const model = modelLimitOf(file);
  if (model === null) return { hopId, cause, sentence };
  return outage <= AT_MODEL_LIMIT * model.outage
    ? { hopId: null, cause: 'rain-model', sentence: model.sentence }
    : { hopId, cause, sentence: `${sentence} ${model.sentence}` };
}
