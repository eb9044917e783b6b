import { countOf, formatOutage } from '../../core/notation/display.ts';
import { hopName, type Scenario } from '../../core/scenario/scenario.ts';
import type { Floor, Review } from '../../core/study/search/review.ts';

export function describeFloor({ limit, rainModel }: Floor) {
  const ofModel =
    rainModel &&
    `The rain model says nothing of the rarest weather, so with ${countOf(rainModel.stationCount, 'rainy station')} no outage under ${formatOutage(rainModel.outage, { digits: 2 })} can be shown.`;
  const sentence = [limit?.sentence, ofModel].filter(Boolean).join(' ');
  return { hopId: limit?.hopId ?? null, cause: limit ? limit.cause : ('rain-model' as const), sentence };
}

/** Each warning names its hop, so that it can be shown without the result. */
export function describeReview(design: Scenario, { floor, warnings }: Review) {
  return {
    floor: floor && describeFloor(floor),
    warnings: warnings.map((warning) => {
      const hop = design.hops.find(({ id }) => id === warning.hopId);
      return hop ? { ...warning, message: `${hopName(design, hop)}: ${warning.message}` } : warning;
    }),
  };
}
