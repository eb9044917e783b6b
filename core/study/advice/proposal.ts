import type { NumberParameter } from '../../scenario/parameter.ts';
import type { Scenario } from '../../scenario/scenario.ts';

export type OwnerGroup =
  | 'stations'
  | 'second-gateways'
  | 'platforms'
  | 'end-platforms'
  | 'terminals'
  | 'radio-hops'
  | 'lasers'
  | 'hops';

/** By the path that `--set` takes. A modem, MODCOD or polarisation is text. */
export interface Setting {
  readonly path: string;
  readonly from: number | string;
  readonly to: number | string;
}

export interface AddedGateway {
  /** The station that it stands in for. */
  readonly stationId: string;
  readonly separationKm: number;
}

/** What a change does, in numbers and ids. */
export type Alteration = {
  /** None where parts are added. */
  readonly settings: readonly Setting[];
} & (
  | { readonly kind: 'input'; /** Null unless it is all of a group. */ readonly owners: OwnerGroup | null }
  | {
      readonly kind: 'move';
      readonly moves: readonly { platformId: string; towardsId: string; km: number }[];
    }
  | { readonly kind: 'insert'; readonly hopId: string }
  | {
      readonly kind: 'redundancy';
      readonly gateways: readonly AddedGateway[];
      /** Those that get a radio backup, and a spare. */
      readonly laserIds: readonly string[];
      readonly platformIds: readonly string[];
    }
  /** How hops carry the rate: bandwidth, polarisation, modem and laser rate. It is `band` if a frequency changes too. */
  | { readonly kind: 'capacity' | 'band' }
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

/** A change that has only some forms, as a band or a staircase of MODCODs has. */
export interface DesignChoice {
  /** Those that it changes. */
  readonly hopIds: readonly string[];
  /** The alternatives, nearest first. Each is a ladder of ever larger changes, of which each does better. */
  readonly ladders: () => Proposal[][];
  /** The change of about one step, if it has one. */
  readonly step?: () => Proposal | undefined;
}

export type DesignOption = DesignVariable | DesignChoice;

/** A design, and how far past their practical bounds its inputs may go: 0 steps, except to see what a bound costs. */
export interface DesignSpace {
  readonly scenario: Scenario;
  readonly slackSteps: number;
}

/** About one decibel, so that sizes and powers compete on equal terms. */
export const STEP_RATIO = 1.25;

/** Each item, or the replacement that has its id. */
export function replaced<Item extends { id: string }>(
  items: readonly Item[],
  replacements: readonly Item[],
): Item[] {
  return items.map((item) => replacements.find(({ id }) => id === item.id) ?? item);
}

/** The stations, lasers and platforms that get a stand-in. */
export function backedIds({
  gateways,
  laserIds,
  platformIds,
}: Extract<Alteration, { kind: 'redundancy' }>): string[] {
  return [...gateways.map(({ stationId }) => stationId), ...laserIds, ...platformIds];
}
