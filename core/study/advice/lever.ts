import type { Scenario } from '../../scenario/scenario.ts';

/** A change to a design, before its outage is known. */
export interface Proposal {
  readonly kind: 'input' | 'move' | 'insert' | 'band';
  /** What changes: "Both platforms: Laser power". */
  readonly subject: string;
  /** How: "30 → 32.4 dBm". */
  readonly action: string;
  /** The numbers that it sets, by the paths that `--set` takes; none for an insertion. */
  readonly settings: readonly { readonly path: string; readonly from: number; readonly to: number }[];
  readonly apply: (scenario: Scenario) => Scenario;
  /** What the engineer must check, because the models do not. */
  readonly caution?: string;
}

/** Something that an engineer can turn by any amount. Amounts are in fair steps, and 0 is the present design. */
export interface Lever {
  /** The nodes and hops that it touches. */
  readonly ownerIds: readonly string[];
  /** The amounts at which it meets its practical bounds. */
  readonly least: number;
  readonly most: number;
  /** Its numbers are rounded already, so what is tried is exactly what is offered. */
  readonly turn: (amount: number) => Proposal;
}

/** "Both stations", "All 5 platforms". */
export function together(count: number, plural: string): string {
  return count === 2 ? `Both ${plural}` : `All ${count} ${plural}`;
}
