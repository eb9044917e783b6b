import { cn2At, type AirCondition } from '../../core/engine/environment.ts';
import { costliestState } from '../../core/engine/explain/planned-optical.ts';
import { isPlannedLaser } from '../../core/engine/explain/sounding-days.ts';
import type { Link } from '../../core/engine/links/link-cache.ts';
import { InputError } from '../../core/errors.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { placedNodes } from '../../core/scenario/places.ts';

export type HeightRange = readonly [lowKm: number, highKm: number];

export interface TurbulenceProfile {
  readonly hopId: string;
  readonly stateName: string;
  /** At every `PROFILE_STEP_KM` from sea level to the highest platform. */
  readonly cn2: Float64Array;
}

/** What the side view shows of the upper air: little enough to send to a window after each edit. */
export interface RouteAir {
  readonly cloudTops: HeightRange | null;
  readonly tropopauses: HeightRange | null;
  readonly profiles: readonly TurbulenceProfile[];
}

export const PROFILE_STEP_KM = 0.025;

function rangeOf(heightsKm: readonly (number | null | undefined)[]): HeightRange | null {
  const known = heightsKm.filter((km) => typeof km === 'number').sort((a, b) => a - b);
  return known.length > 0 ? [known[0]!, known.at(-1)!] : null;
}

function conditionWithId(conditions: readonly AirCondition[], stateId: string): AirCondition {
  const condition = conditions.find(({ id }) => id === stateId);
  if (!condition) throw new InputError(`The upper air has no state "${stateId}".`);
  return condition;
}

/** In one state or sounding, by its id; otherwise each laser in the state that its budget describes. */
export function routeAir(scenario: Scenario, links: readonly Link[], stateId?: string): RouteAir {
  const lasers = links.filter(isPlannedLaser);
  const conditions = lasers[0]?.conditions;
  if (!conditions) return { cloudTops: null, tropopauses: null, profiles: [] };
  const chosen = stateId === undefined ? undefined : conditionWithId(conditions, stateId);
  const shown = chosen ? [chosen] : conditions.filter(({ share }) => share > 0);
  const topKm = Math.max(...placedNodes(scenario).map(({ position }) => position.altitudeKm));
  return {
    cloudTops: rangeOf(shown.map(({ cloudTopKm }) => cloudTopKm)),
    tropopauses: rangeOf(shown.map(({ measured }) => measured?.profile.tropopauseKm)),
    profiles: lasers.flatMap((link) => {
      const condition = chosen ?? costliestState(link)?.condition;
      if (!condition) return [];
      const cn2 = Float64Array.from({ length: Math.ceil(topKm / PROFILE_STEP_KM) + 1 }, (_, step) =>
        cn2At(condition, step * PROFILE_STEP_KM),
      );
      return [{ hopId: link.hop.id, stateName: condition.name, cn2 }];
    }),
  };
}
