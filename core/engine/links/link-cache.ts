import type { Obstruction } from '../../geometry/skyline.ts';
import { BoundedCache, type Store } from '../../math/bounded-cache.ts';
import type { TabulatedLaw } from '../../math/tabulated-law.ts';
import type { Modem } from '../../modem/modem.ts';
import { analyseStatedPath } from '../../optical/stated-path.ts';
import { SlantGas } from '../../radio/gas.ts';
import { isSameData } from '../../scenario/changes.ts';
import type { StatedOpticalHop } from '../../scenario/scenario.ts';
import { OpticalChannel } from '../channel.ts';
import type { Air } from '../environment.ts';
import type {
  ResolvedCrosslink,
  ResolvedHop,
  ResolvedPlannedOptical,
  ResolvedPlannedRadio,
} from '../network.ts';
import { crosslink, type Crosslink } from './crosslink.ts';
import type { AirOutages } from './link.ts';
import { plannedOpticalLink, type PlannedOpticalLink, type PlannedOpticalState } from './planned-optical.ts';
import { plannedRadioLink, type PlannedRadioLink, type RainResponses } from './planned-radio.ts';
import {
  statedOpticalLink,
  statedRadioLink,
  type StatedOpticalLink,
  type StatedRadioLink,
} from './stated.ts';

/** A link with the workings that led to it. */
export type Link = StatedRadioLink | StatedOpticalLink | PlannedRadioLink | Crosslink | PlannedOpticalLink;

export const isGroundLink = (link: Link): link is PlannedRadioLink => 'station' in link;

/** Why a link has no line of sight. */
export function blockageCause(link: Link): Obstruction | 'low-ray' {
  if (isGroundLink(link)) return link.obstruction ?? 'horizon';
  return 'rainHeightKm' in link && link.ray.lowestAltitudeKm > 0 ? 'low-ray' : 'horizon';
}

/** A link holds its outage in each state of the air, and this many of those weigh as much as the rest of it. */
const STATES_PER_LINK = 600;
const LINKS_KEPT = 2048;
/** The channels of this many states are kept, over all paths: about 60 MB. A path counts as no fewer than 64. */
const STATES_KEPT = 16_384;
const LEAST_STATES_PER_PATH = 64;
/** Rows of the tables with one for each state: 75 MB of path means, and 16 MB of outages. */
const STATE_TABLES_KEPT = 2 ** 19;
const HOPS_KEPT = 128;
const LAWS_KEPT = 256;
const MODEMS_KEPT = 256;
/** Every mode of a large network's ground hops, twice over: about 10 MB. */
const RESPONSES_KEPT = 2048;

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
  /** The last link of each planned hop, by its id. */
  readonly #latest = new Map<string, { resolved: ResolvedHop; air: Air | null; link: Link }>();
  readonly #states = new BoundedCache<readonly PlannedOpticalState[]>(STATES_KEPT);
  readonly #means = new BoundedCache<Float64Array[]>(STATE_TABLES_KEPT);
  readonly #outages = new BoundedCache<AirOutages>(STATE_TABLES_KEPT);
  /** The last channel of each stated laser, by its id. */
  readonly #stated = new Map<string, { hop: StatedOpticalHop; channel: StatedOpticalLink['channel'] }>();
  readonly #modems = this.#store(new BoundedCache<Modem>(MODEMS_KEPT), 1);
  readonly #laws = this.#store(new BoundedCache<TabulatedLaw>(LAWS_KEPT), 1);
  readonly #responses = this.#store(new BoundedCache<RainResponses>(RESPONSES_KEPT), 1);
  readonly #checkpoint: () => void;
  #groundLinkCount = 0;

  constructor(checkpoint: () => void) {
    this.#checkpoint = checkpoint;
  }

  get(resolved: ResolvedHop, upperAir: () => Air): Link {
    if (resolved.mode === 'stated') {
      if (resolved.kind === 'radio') return statedRadioLink(resolved, this.#laws);
      return statedOpticalLink(resolved, this.#statedChannel(resolved.hop), this.#laws);
    }
    const air = resolved.kind === 'optical' ? upperAir() : null;
    // A study leaves most hops as they were, and comparing is far quicker than making a key.
    const last = this.#latest.get(resolved.hop.id);
    if (last?.air === air && isSameData(resolved, last.resolved)) return last.link;
    const link =
      resolved.kind === 'radio' ? this.#radioLink(resolved) : this.#laserLink(resolved, upperAir());
    if (this.#latest.size >= HOPS_KEPT) this.#latest.clear();
    this.#latest.set(resolved.hop.id, { resolved, air, link });
    return link;
  }

  #radioLink(resolved: ResolvedPlannedRadio | ResolvedCrosslink): Link {
    return this.#planned.get(JSON.stringify(resolved), () => {
      if (!('station' in resolved)) return crosslink(resolved, this.#modems);
      const serial = ++this.#groundLinkCount;
      return plannedRadioLink(resolved, this.#gas, this.#modems, (key, compute) =>
        this.#responses(`${serial} ${key}`, compute),
      );
    });
  }

  /** In a few states of the air, only the channels cost more to make than to find. */
  #laserLink(resolved: ResolvedPlannedOptical, air: Air): Link {
    const count = air.conditions.length;
    const states = this.#store(this.#states, Math.max(count, LEAST_STATES_PER_PATH));
    if (count <= LEAST_STATES_PER_PATH) return plannedOpticalLink(resolved, air, states);
    const bulk = { means: this.#store(this.#means, count), outages: this.#store(this.#outages, count) };
    const build = () => plannedOpticalLink(resolved, air, states, bulk);
    return this.#planned.get(JSON.stringify(resolved) + air.key, build, Math.ceil(count / STATES_PER_LINK));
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
    if (this.#stated.size >= HOPS_KEPT) this.#stated.clear();
    const copy = { ...hop };
    const channel = new OpticalChannel(() => analyseStatedPath(copy));
    this.#stated.set(hop.id, { hop: copy, channel });
    return channel;
  }
}
