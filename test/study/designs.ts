import { Engine, evaluate } from '../../core/engine/engine.ts';
import { OUTAGE } from '../../core/engine/metric.ts';
import { reviewDesign } from '../../core/study/search/review.ts';
import { soundingId } from '../../core/weather/sounding-id.ts';
import { withSoundings } from '../../formats/imports/measured-air.ts';
import { changed, example } from '../scenario/build.ts';
import { syntheticSoundings } from '../support/synthetic-soundings.ts';

/** An example as a study takes it, with another target or other inputs. */
export function design(name, { targetOutage, ...values } = {}) {
  const scenario = changed(example(name), values);
  return {
    scenario: { ...scenario, targetOutage: targetOutage ?? scenario.targetOutage },
    soundings: new Map(),
  };
}

/** The route on synthetic soundings. */
export function measuredDesign(count, { targetOutage = 1e-3, ...values } = {}) {
  const soundings = new Map(syntheticSoundings({ count }).map((one) => [soundingId(one), one]));
  const scenario = changed(withSoundings(example('route'), 'Synthetic', soundings), values);
  return { scenario: { ...scenario, targetOutage }, soundings };
}

/** What the Planner adds to a study's answer about the design that it chose. */
export const reviewOf = (file, { scenario }) =>
  reviewDesign({ ...file, engine: new Engine(), metric: OUTAGE }, scenario);

export const outageWith = ({ scenario }, values = {}) => evaluate(changed(scenario, values)).outage;
