import { isGroundLink, type Link } from '../links/link-cache.ts';
import { nameOf } from '../network.ts';
import { keptOutage, linkOutage } from '../outage.ts';
import { outageFields } from '../outage-result.ts';
import { slowShareFields, type HopResult, type Warning } from '../result.ts';
import { continuationOf } from './continuation.ts';
import { crosslinkWarnings, explainCrosslink } from './crosslink.ts';
import { directionName } from './direction-names.ts';
import { limitOfHop } from './limiting-direction.ts';
import { rankCauses } from './causes.ts';
import type { Explanation, HopWarning } from './explanation.ts';
import { opticalWarnings } from './optical-warnings.ts';
import { explainPlannedOptical } from './planned-optical.ts';
import { explainPlannedRadio } from './planned-radio.ts';
import { radioWarnings } from './radio-warnings.ts';
import { rateWarnings } from './rate-warnings.ts';
import { spectrumWarnings } from './spectrum-warnings.ts';
import { explainStatedOptical, explainStatedRadio, idealisationWarnings } from './stated.ts';

function explain(link: Link): Explanation {
  if (isGroundLink(link)) return explainPlannedRadio(link);
  if (link.kind === 'radio')
    return link.mode === 'stated' ? explainStatedRadio(link) : explainCrosslink(link);
  return link.mode === 'stated' ? explainStatedOptical(link) : explainPlannedOptical(link);
}

function warningsOf(link: Link): HopWarning[] {
  if (isGroundLink(link)) return radioWarnings(link);
  if (link.kind === 'radio') return link.mode === 'stated' ? [] : crosslinkWarnings(link);
  return link.mode === 'stated' ? idealisationWarnings(link) : opticalWarnings(link);
}

export function hopWarnings(link: Link): Warning[] {
  return [...rateWarnings(link), ...spectrumWarnings(link), ...warningsOf(link)].map(({ code, message }) => ({
    code,
    hopId: link.hop.id,
    message,
  }));
}

/** With its warnings, and the outages that the chain combines: without fast fading, and each way. */
function explainHop(link: Link, targetOutage: number) {
  const { id, kind, mode, from, to } = link.hop;
  const { directions: explained, values, states = [], budgetState = null } = explain(link);
  const slow = linkOutage(link, { without: 'fast-fading' });
  const ways = (mode === 'stated' ? [0] : [0, 1]).map((direction) => keptOutage(link, direction));
  const directions = ways.map((outage, direction) => {
    const { budget: lines = [], values = [] } = explained[direction] ?? {};
    const budget = link.directions[direction]?.isTooSlow ? lines.slice(0, -1) : lines;
    return {
      name: directionName(link, direction),
      ...outageFields(outage),
      marginDb: budget.find(({ role }) => role === 'margin')?.value ?? null,
      budget,
      continuation: continuationOf(link, direction, outage, targetOutage),
      values,
    };
  });
  const marginsDb = directions.flatMap(({ marginDb }) => marginDb ?? []);
  const result: HopResult = {
    id,
    name: nameOf(link),
    kind,
    mode,
    from,
    to,
    fadingLaw: 'fadingLaw' in link.hop ? link.hop.fadingLaw : null,
    ...outageFields(linkOutage(link)),
    marginDb: marginsDb.length === directions.length ? Math.min(...marginsDb) : null,
    limit: limitOfHop(link, ways),
    ...slowShareFields(slow),
    causes: rankCauses(link),
    directions,
    values,
    states,
    budgetState,
  };
  return { result, slow, ways, warnings: hopWarnings(link), targetOutage };
}

export type ExplainedHop = ReturnType<typeof explainHop>;

/** Above this, a laser's outages in each state of the air weigh too much to keep for a long chain. */
const MOST_STATES_KEPT = 1000;

/** Keeps the hops of the last chain that it explained, since an edit leaves most of them as they were. */
export class HopExplainer {
  #kept = new Map<Link, ExplainedHop>();

  /** One at a time, so that only one hop's channels need be in memory. Each adds its warnings to the list. */
  *explain(links: readonly Link[], targetOutage: number, warnings: Warning[]): Generator<ExplainedHop> {
    const before = this.#kept;
    this.#kept = new Map();
    for (const link of links) {
      const known = before.get(link);
      const hop = known?.targetOutage === targetOutage ? known : explainHop(link, targetOutage);
      if ((hop.slow.inAir?.share.length ?? 0) <= MOST_STATES_KEPT) this.#kept.set(link, hop);
      warnings.push(...hop.warnings);
      yield hop;
    }
  }
}
