import type { Link } from '../links/link-cache.ts';
import { stateMarginDb, type LinkOutage } from '../links/link.ts';
import type { PlannedOpticalLink } from '../links/planned-optical.ts';
import { nameOf } from '../network.ts';
import { linkOutage, outageInState } from '../outage.ts';
import { outageFields, slowShareFields, type HopResult, type StateResult, type Warning } from '../result.ts';
import { rankCauses } from './causes.ts';
import type { Explanation } from './explanation.ts';
import { opticalWarnings } from './optical-warnings.ts';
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
  const { inAir } = linkOutage(link);
  if (inAir === null || link.conditions.some(({ measured }) => measured !== null)) return [];
  return link.states().map((state, index) => ({
    name: state.condition.name,
    share: state.share,
    marginDb: stateMarginDb(link.directions, state),
    isUnderCloud: state.cloudShare > 0,
    ...outageFields(outageInState(inAir, index)),
  }));
}

function explain(link: Link): Explanation & Pick<HopResult, 'states' | 'budgetState'> {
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

function directionName(link: Link, direction: number): string {
  const [from, to] = direction === 0 ? [link.from, link.to] : [link.to, link.from];
  if (link.kind === 'optical' || from.kind === to.kind) return nameOf({ from, to });
  return `${nameOf({ from, to })} (${from.kind === 'ground' ? 'uplink' : 'downlink'})`;
}

export function hopWarnings(link: Link): Warning[] {
  const isPlannedLaser = link.kind === 'optical' && link.mode === 'planned';
  const warnings = isPlannedLaser ? opticalWarnings(link) : explain(link).warnings;
  return warnings.map(({ code, message }) => ({ code, hopId: link.hop.id, message }));
}

export function explainHop(link: Link): ExplainedHop {
  const { id, kind, mode, from, to } = link.hop;
  const { directions: explained, values, warnings, states, budgetState } = explain(link);
  const slow = linkOutage(link, { without: 'fast-fading' });
  const ways = (mode === 'stated' ? [0] : [0, 1]).map((direction) => linkOutage(link, { direction }));
  const directions = ways.map((outage, direction) => {
    const { budget = [], values = [] } = explained[direction] ?? {};
    const name = directionName(link, direction);
    return { name, ...outageFields(outage), marginDb: budget.at(-1)?.value ?? null, budget, values };
  });
  const marginsDb = directions.flatMap(({ marginDb }) => marginDb ?? []);
  const result = {
    id,
    name: nameOf(link),
    kind,
    mode,
    from,
    to,
    ...outageFields(linkOutage(link)),
    marginDb: marginsDb.length > 0 ? Math.min(...marginsDb) : null,
    ...slowShareFields(slow),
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
