import { Engine, evaluate } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { reviewDesign } from '../../core/study/search/review.ts';
import { changed, example } from '../scenario/build.ts';

/** An example as a study takes it, with another target or other inputs. */
export function design(name, { targetOutage, ...values } = {}) {
  const scenario = changed(example(name), values);
  return {
    scenario: { ...scenario, targetOutage: targetOutage ?? scenario.targetOutage },
    soundings: new Map(),
  };
}

/** What the Planner adds to a study's answer about the design that it chose. */
export const reviewOf = (file, { scenario }) =>
  reviewDesign({ ...file, engine: new Engine(), metric: OUTAGE }, scenario);

export const outageWith = ({ scenario }, values = {}) => evaluate(changed(scenario, values)).outage;
