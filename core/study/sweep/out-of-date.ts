import { InputError } from '../../errors.ts';
import { isSameData } from '../../scenario/changes.ts';
import { listInputs } from '../../scenario/inputs.ts';
import { type Value, isNumber } from '../../scenario/parameter.ts';
import { soundingIdsOf, type Hop, type Scenario } from '../../scenario/scenario.ts';
import { isDue, isGroundSite, siteValuesOf } from '../../scenario/site-values.ts';
import type { SweepAxis } from './axis.ts';
import { endIdsOf } from '../../scenario/topology.ts';
import { planSweep, withAxisValue, type SweepPlan } from './plan.ts';

/** Setting a hop's length moves nodes by a search, which leaves this much in their coordinates. */
const COORDINATE_TOLERANCE_DEG = 1e-8;

function tablesOf(hop: Hop): unknown {
  if (hop.kind !== 'radio' || hop.mode !== 'planned') return null;
  return [hop.modemTable, hop.downlinkModemTable].map((table) => table && [table.rollOff, table.modcods]);
}

function structureOf(scenario: Scenario): string {
  return JSON.stringify([
    scenario.hops.map(({ id, kind, mode, from, to }) => [id, kind, mode, from, to]),
    endIdsOf(scenario),
    scenario.hops.map(tablesOf),
    soundingIdsOf(scenario),
  ]);
}

/** The swept inputs set alike, whatever they were. */
function withoutSwept(plan: SweepPlan, like: SweepPlan): Scenario {
  return plan.settingOrder.reduce((scenario, index) => {
    const [{ value, parameter }] = like.axes[index]!.inputs;
    return withAxisValue(scenario, plan.axes[index]!, value ?? parameter.min);
  }, plan.scenario);
}

/** A sweep that moves a station looks such a value up at each point, whatever it was where the station stood. */
function isLookedUpAlike(scenarios: readonly Scenario[], nodeId: string | null, key: string): boolean {
  const found = scenarios.map(({ nodes }) => {
    const node = nodes.find(({ id }) => id === nodeId);
    if (!node || !isGroundSite(node)) return undefined;
    const value = siteValuesOf(node).find((each) => each.key === key);
    return value?.follows ? { source: value.source, isDue: isDue(node, value) } : undefined;
  });
  return found.some((each) => each?.isDue) && new Set(found.map((each) => each?.source)).size === 1;
}

/** Whether sweeping `now` would give another result than sweeping `then` did. Names, notes and the swept inputs do not count. */
export function hasScenarioChanged(then: Scenario, now: Scenario, axes: readonly SweepAxis[]): boolean {
  if (structureOf(then) !== structureOf(now)) return true;
  try {
    const plan = planSweep(then, axes);
    const alike = [withoutSwept(plan, plan), withoutSwept(planSweep(now, axes), plan)] as const;
    const [before, after] = [listInputs(alike[0]), listInputs(alike[1])];
    const isSame = (index: number, value: Value): boolean => {
      const { parameter, value: was, section, key } = before[index]!;
      if (parameter.isSiteValue && isLookedUpAlike(alike, section.ownerId, key)) return true;
      const isCoordinate = isNumber(parameter) && parameter.coordinate !== undefined;
      return isCoordinate
        ? Math.abs(Number(value) - Number(was)) < COORDINATE_TOLERANCE_DEG
        : isSameData(value, was);
    };
    return (
      before.length !== after.length ||
      after.some(({ path, value }, index) => path !== before[index]!.path || !isSame(index, value))
    );
  } catch (error) {
    if (error instanceof InputError) return true;
    throw error;
  }
}
