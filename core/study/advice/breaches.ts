// The bounds and locks that a change would pass.
import {
  ADJUSTABLE,
  limitKeyOf,
  limitOn,
  ownerOf,
  practicalBounds,
  splitLimitName,
  type Owner,
} from '../../scenario/limits.ts';
import type { Scenario } from '../../scenario/scenario.ts';
import type { Alteration, DesignSpace, Setting } from './proposal.ts';

export interface Breach {
  readonly ownerId: string;
  /** As `ADJUSTABLE` has it. */
  readonly key: string;
  readonly side: 'lock' | 'min' | 'max';
  /** Null for a lock. */
  readonly bound: number | null;
  /** The user set it; otherwise it is the catalogue's. */
  readonly isOwn: boolean;
}

/** An input that is already outside the catalogue's bounds may come part of the way back. The user's are exact. */
function breachOf(
  scenario: Scenario,
  owner: Owner,
  key: string,
  { from, to }: Omit<Setting, 'path'>,
): Breach[] {
  if (from === to) return [];
  const [ownerId, own] = [owner.id, limitOn(scenario, owner, key)];
  if (own.isLocked) return [{ ownerId, key, side: 'lock', bound: null, isOwn: true }];
  if (typeof to !== 'number' || typeof from !== 'number') return [];
  const bounds = practicalBounds(scenario, owner, { key, parameter: ADJUSTABLE.get(key)! }) ?? own;
  return (['min', 'max'] as const).flatMap((side) => {
    const [bound, isOwn, sign] = [bounds[side], own[side] !== undefined, side === 'min' ? -1 : 1];
    const isPassed = bound !== undefined && sign * (to - bound) > 0 && (isOwn || sign * (to - from) > 0);
    return isPassed ? { ownerId, key, side, bound, isOwn } : [];
  });
}

export function allows(
  { scenario, slackSteps }: DesignSpace,
  owner: Owner,
  key: string,
  change: Omit<Setting, 'path'>,
): boolean {
  return slackSteps > 0 || breachOf(scenario, owner, key, change).length === 0;
}

export function breachesOf(scenario: Scenario, alteration: Alteration): Breach[] {
  const of = (id: string | undefined, key: string, change: Omit<Setting, 'path'>) =>
    breachOf(scenario, ownerOf(scenario, id)!, key, change);
  if (alteration.kind === 'insert') return of(alteration.hopId, 'insert', { from: 0, to: 1 });
  if (alteration.kind === 'redundancy')
    return [
      ...alteration.gateways.flatMap(({ stationId }) => of(stationId, 'gateway', { from: 0, to: 1 })),
      ...alteration.laserIds.flatMap((id) => of(id, 'backup', { from: 0, to: 1 })),
      ...alteration.platformIds.flatMap((id) => of(id, 'spare', { from: 0, to: 1 })),
    ];
  if (alteration.kind === 'move')
    return alteration.moves.flatMap(({ platformId, km }) => of(platformId, 'position', { from: 0, to: km }));
  return alteration.settings.flatMap((setting) => {
    const [id, key] = splitLimitName(setting.path);
    return of(id, limitKeyOf(key), setting);
  });
}
