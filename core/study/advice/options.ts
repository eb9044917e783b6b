// All that advice tries, in an order that every job of a study works out alike.
import type { StudyContext } from '../search/jobs.ts';
import { costOf } from '../search/trial.ts';
import { capacityChoices, slowHops } from './capacity.ts';
import { inputVariables } from './inputs.ts';
import type { DesignOption, DesignSpace } from './proposal.ts';
import { redundancyChoices } from './redundancy.ts';
import { insertions, moveVariables } from './structure.ts';

/** What can be varied, then the choices. Nothing but capacity helps a chain that is too slow. */
export function optionsOf(space: DesignSpace, hopCosts: readonly number[] = []): DesignOption[] {
  const { scenario } = space;
  if (slowHops(scenario).length > 0) return capacityChoices(space);
  const choices = [
    ...insertions(scenario, hopCosts),
    ...capacityChoices(space),
    ...redundancyChoices(scenario, hopCosts),
  ];
  return [...inputVariables(space), ...moveVariables(scenario), ...choices];
}

export function hopCostsOf({ engine, metric, scenario, soundings }: StudyContext): number[] {
  return engine.measure(metric, scenario, soundings).hops.map(({ bound }) => costOf(metric, bound));
}

/** Options that share a job. Of like inputs the joint change goes first: it works out what the others need. */
export function familiesOf(options: readonly DesignOption[]): number[][] {
  const families = Map.groupBy(options.keys(), (at) => {
    const option = options[at]!;
    return 'hopIds' in option ? option.hopIds.join() : (option.parameter ?? at);
  });
  return [...families.values()].map((indices) => indices.reverse());
}
