import { BoundedCache } from '../../math/bounded-cache.ts';
import { analyseStatedPath } from '../../optical/stated-path.ts';
import { SlantGas } from '../../radio/gas.ts';
import type { StatedOpticalHop } from '../../scenario/scenario.ts';
import { OpticalChannel } from '../channel.ts';
import type { Air } from '../environment.ts';
import type { ResolvedHop } from '../network.ts';
import type { AirOutages } from './link.ts';
import {
  plannedOpticalLink,
  type PlannedOpticalLink,
  type PlannedOpticalState,
  type Store,
} from './planned-optical.ts';
import { plannedRadioLink, type PlannedRadioLink } from './planned-radio.ts';
import {
  statedOpticalLink,
  statedRadioLink,
  type StatedOpticalLink,
  type StatedRadioLink,
} from './stated.ts';

/** A link with the workings that led to it. */
export type Link = StatedRadioLink | StatedOpticalLink | PlannedRadioLink | PlannedOpticalLink;

/** A link holds its outage in each state of the air, and this many of those weigh as much as the rest of it. */
const STATES_PER_LINK = 600;
const LINKS_KEPT = 2048;
/** The channels of this many states are kept, over all paths: about 100 MB. A path counts as no fewer than 64. */
const STATES_KEPT = 32_768;
const LEAST_STATES_PER_PATH = 64;
/** 16 MB. */
const STATE_OUTAGES_KEPT = 2 ** 19;
const STATED_CHANNELS_KEPT = 128;

function isSamePath(hop: StatedOpticalHop, was: StatedOpticalHop): boolean {
  let key: keyof StatedOpticalHop;
  // The two levels leave the channel as it is.
  for (key in hop) if (hop[key] !== was[key] && key !== 'opticalSnrDb' && key !== 'thresholdDb') return false;
  return true;
}

/**
 * Builds links, and keeps the costly parts within a fixed amount of memory. All are found by value and built from
 * copies, so a scenario that is changed in place can neither meet an old answer nor spoil one.
 */
export class LinkCache {
  readonly #gas = new SlantGas();
  readonly #planned = new BoundedCache<Link>(LINKS_KEPT);
  readonly #states = new BoundedCache<readonly PlannedOpticalState[]>(STATES_KEPT);
  readonly #outages = new BoundedCache<AirOutages>(STATE_OUTAGES_KEPT);
  /** The last channel of each stated laser, by its id. */
  readonly #stated = new Map<string, { hop: StatedOpticalHop; channel: StatedOpticalLink['channel'] }>();
  readonly #checkpoint: () => void;

  constructor(checkpoint: () => void) {
    this.#checkpoint = checkpoint;
  }

  get(resolved: ResolvedHop, upperAir: () => Air): Link {
    if (resolved.mode === 'stated') {
      if (resolved.kind === 'radio') return statedRadioLink(resolved);
      return statedOpticalLink(resolved, this.#statedChannel(resolved.hop));
    }
    const key = JSON.stringify(resolved);
    if (resolved.kind === 'radio')
      return this.#planned.get(key, () => plannedRadioLink(JSON.parse(key) as typeof resolved, this.#gas));
    const air = upperAir();
    const count = air.conditions.length;
    const states = this.#store(this.#states, Math.max(count, LEAST_STATES_PER_PATH));
    const outages = count > LEAST_STATES_PER_PATH ? this.#store(this.#outages, count) : undefined;
    const build = () => plannedOpticalLink(JSON.parse(key) as typeof resolved, air, states, outages);
    return this.#planned.get(key + air.key, build, Math.ceil(count / STATES_PER_LINK));
  }

  #store<Value>(cache: BoundedCache<Value>, weight: number): Store<Value> {
    return (key, compute) => {
      this.#checkpoint();
      return cache.get(key, compute, weight);
    };
  }

  #statedChannel(hop: StatedOpticalHop): StatedOpticalLink['channel'] {
    const last = this.#stated.get(hop.id);
    if (last !== undefined && isSamePath(hop, last.hop)) return last.channel;
    if (this.#stated.size >= STATED_CHANNELS_KEPT) this.#stated.clear();
    const channel = new OpticalChannel(analyseStatedPath(hop));
    this.#stated.set(hop.id, { hop: { ...hop }, channel });
    return channel;
  }
}
