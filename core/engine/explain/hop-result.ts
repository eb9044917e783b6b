import { rankCauses } from '../causes.ts';
import type { HopLink } from '../links/link-of.ts';
import { stateMarginDb } from '../links/link.ts';
import { linkOutage, meanOverStates, type LinkOutage } from '../links/outage.ts';
import type { PlannedOpticalLink } from '../links/planned-optical.ts';
import { outageOfLink } from '../outage-of.ts';
import type { HopResult, StateResult, Warning } from '../result.ts';
import { hopName, type Scenario } from '../../scenario/scenario.ts';
import { figureOf, slowShareOf } from '../verdict.ts';
import type { Explanation } from './explanation.ts';
import { costliestState, explainPlannedOptical } from './planned-optical.ts';
import { explainPlannedRadio } from './planned-radio.ts';
import { explainStatedOptical, explainStatedRadio } from './stated.ts';

export interface ExplainedHop {
  readonly result: HopResult;
  readonly warnings: readonly Warning[];
  /** For the chain to combine. */
  readonly slow: LinkOutage;
  readonly ways: readonly LinkOutage[];
}

function presetStates(link: PlannedOpticalLink): StateResult[] {
  const outages = outageOfLink(link).states ?? [];
  return link.states
    .filter(({ condition }) => condition.measured === null)
    .map((state, index) => ({
      name: state.condition.name,
      share: state.share,
      marginDb: stateMarginDb(link, state),
      isUnderCloud: state.cloudShare > 0,
      ...figureOf(meanOverStates([{ ...outages[index]!, share: 1 }])),
    }));
}

function explain(link: HopLink): Explanation & Pick<HopResult, 'states' | 'budgetState'> {
  const stateless = { states: [], budgetState: null };
  if (link.kind === 'radio') {
    return {
      ...(link.mode === 'stated' ? explainStatedRadio(link) : explainPlannedRadio(link)),
      ...stateless,
    };
  }
  if (link.mode === 'stated') return { ...explainStatedOptical(link), ...stateless };
  const state = costliestState(link);
  return {
    ...explainPlannedOptical(link, state),
    states: presetStates(link),
    budgetState: state?.condition.name ?? null,
  };
}

function directionName(scenario: Scenario, hopIndex: number, direction: number): string {
  const hop = scenario.hops[hopIndex]!;
  const [from, to] = [scenario.nodes[hopIndex + direction]!, scenario.nodes[hopIndex + 1 - direction]!];
  const way = `${from.name} → ${to.name}`;
  if (hop.kind === 'optical' || from.kind === to.kind) return way;
  return `${way} (${from.kind === 'ground' ? 'uplink' : 'downlink'})`;
}

export function explainHop(scenario: Scenario, hopIndex: number, link: HopLink): ExplainedHop {
  const { id, kind, mode, from, to } = scenario.hops[hopIndex]!;
  const { directions: explained, values, warnings, states, budgetState } = explain(link);
  const slow = linkOutage(link, { slow: true });
  const ways = (mode === 'stated' ? [0] : [0, 1]).map((direction) => linkOutage(link, { direction }));
  const directions = ways.map((outage, direction) => {
    const { budget = [], values = [] } = explained[direction] ?? {};
    const name = directionName(scenario, hopIndex, direction);
    return { name, ...figureOf(outage), marginDb: budget.at(-1)?.value ?? null, budget, values };
  });
  const marginsDb = directions.flatMap(({ marginDb }) => marginDb ?? []);
  const result = {
    id,
    name: hopName(scenario, hopIndex),
    kind,
    mode,
    from,
    to,
    ...figureOf(outageOfLink(link)),
    marginDb: marginsDb.length > 0 ? Math.min(...marginsDb) : null,
    ...slowShareOf(slow),
    causes: rankCauses(link),
    directions,
    values,
    states,
    budgetState,
  };
  return {
    result,
    warnings: warnings.map(({ code, message }) => ({ code, hopId: id, message })),
    slow,
    ways,
  };
}
