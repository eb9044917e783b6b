import { evaluate } from '../../core/engine/engine.ts';
import { changed, example } from '../scenario/build.ts';

/** An example as a study takes it, with another target or other inputs. */
export function design(name, { targetOutage, ...values } = {}) {
  const scenario = changed(example(name), values);
  return {
    scenario: { ...scenario, targetOutage: targetOutage ?? scenario.targetOutage },
    soundings: new Map(),
  };
}

export const outageWith = ({ scenario }, values = {}) => evaluate(changed(scenario, values)).outage;
