import type { NumberParameter } from '../../scenario/parameter.ts';
import type { Scenario } from '../../scenario/scenario.ts';

export type OwnerGroup =
  'stations' | 'platforms' | 'end-platforms' | 'terminals' | 'radio-hops' | 'lasers' | 'hops';

/** What a change does, in numbers and ids. */
export type Alteration = {
  /** By the paths that `--set` takes; none for an insertion. */
  readonly settings: readonly { readonly path: string; readonly from: number; readonly to: number }[];
} & (
  | { readonly kind: 'input'; /** Null for one input alone. */ readonly owners: OwnerGroup | null }
  | {
      readonly kind: 'move';
      readonly moves: readonly { platformId: string; towardsId: string; km: number }[];
    }
  | { readonly kind: 'insert'; readonly hopId: string }
  | {
      readonly kind: 'band';
      readonly hopIds: readonly string[];
      readonly centreGhz: number;
      readonly bandwidthMhz: number;
    }
);

/** A change to a design, before its effect is known. */
export interface Proposal {
  readonly alteration: Alteration;
  readonly build: () => Scenario;
}

/** Something that an engineer can change by any amount, counted in steps from the present design. */
export interface DesignVariable {
  /** Of the inputs that it sets; none for a move. */
  readonly parameter?: NumberParameter;
  /** The steps at which it meets its practical bounds. */
  readonly least: number;
  readonly most: number;
  /** Its numbers are rounded already, so what is tried is exactly what is offered. */
  readonly propose: (steps: number) => Proposal;
}
