import type { Kind } from '../../core/library/item.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';

/** What one field of the new-scenario dialog holds. */
export interface Choice {
  /** An item's id, or what was typed. */
  readonly reference: string;
  readonly name: string;
  readonly kind?: Kind;
}

/** The scenario that the choices would make. */
export interface ProposedScenario {
  readonly scenario: Scenario;
  readonly distanceKm?: number;
  readonly warnings: readonly string[];
}
