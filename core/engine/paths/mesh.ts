// A network that is no plain chain. Its diagram is evaluated within each state of the sky and then of the rain.
import { bitsOf, holds, membersOf, type Bits } from '../../math/bits.ts';
import { memoised } from '../../math/bounded-cache.ts';
import { fillChances, OUT } from '../../math/decision-diagram.ts';
import { anyOut, eachFigure, eitherOut, type Figure } from '../../math/figure.ts';
import { rainCells, straightKm, type RainCells } from '../../radio/joint-rain/cells.ts';
import { JointRain, type SystemOutage } from '../../radio/joint-rain/joint-rain.ts';
import { steadyResponse } from '../../radio/joint-rain/response.ts';
import { FINE_SHARE, within } from '../../radio/joint-rain/storms.ts';
import { inWorstMonth } from '../../radio/variability.ts';
import { groundRadioHops, type Scenario } from '../../scenario/scenario.ts';
import { endIdsOf } from '../../scenario/topology.ts';
import type { FailingUnit } from '../failure-result.ts';
import { isGroundLink, type Link } from '../links/link-cache.ts';
import type { AirOutages, LinkOutage } from '../links/link.ts';
import type { PlannedRadioLink } from '../links/planned-radio.ts';
import { linkOutage, rainResponsesOf, thresholdsKey, type OutageQuery } from '../outage.ts';
import { failingUnits } from './equipment.ts';
import type { Joined, JoinedQuery } from './joined.ts';
import { sunShares, visitSky, type Aloft } from './sky.ts';
import { wiringOf, type Wiring } from './wiring.ts';

export interface MeshOutage extends Figure {
  /** Of the estimate, in the average year; 0 where nothing was sampled. */
  readonly standardError: number;
  /** The safe bound with no weather on the ground hops. */
  readonly inFairWeather: number;
}

/** The safe bound holds this many of its own standard errors. */
const SAFE_ERRORS = 3;
const FINE = within(FINE_SHARE);
const NEVER_OUT = steadyResponse(0);

type ByFigure<Value> = Readonly<Record<keyof Figure, Value>>;

/** What a question makes of the hops aloft. */
interface Sky {
  readonly outages: Aloft<LinkOutage>;
  /** By figure and by the hops that are lost: the mean chance of OUT from each of the diagram's remainders. */
  readonly remainders: Map<string, Float64Array>;
}

export class Mesh implements Joined {
  readonly links: readonly Link[];
  readonly scenario: Scenario;
  readonly wiring: Wiring;
  /** Those that serve several hops, as the wiring numbers them. */
  readonly sharedUnits: readonly FailingUnit[];
  /** By hop, those that serve it alone. */
  readonly ownUnits: readonly (readonly FailingUnit[])[];
  /** The places of the ground hops in the scenario, in the order in which `JointRain` numbers them. */
  readonly groundHops: readonly number[];
  readonly sun: ReadonlyMap<Bits, number>;
  readonly #groundLinks: readonly (PlannedRadioLink | undefined)[];
  readonly #aloft: Aloft<Link>;
  readonly #cells: RainCells;
  /** By part of the wiring, from failures alone. */
  readonly #failures: Float64Array;
  readonly #reweighed: (outage: LinkOutage) => LinkOutage;
  readonly #rains = new Map<string, ByFigure<JointRain>>();
  readonly #skies = new Map<string, Sky>();

  /** `reweighed` may give the states of the upper air other shares, as a sample of the soundings needs. */
  constructor(links: readonly Link[], scenario: Scenario, reweighed = (outage: LinkOutage) => outage) {
    const { hops } = scenario;
    const placeOf = (hopId: string): number => hops.findIndex(({ id }) => id === hopId);
    const linkOf = hops.map(({ id }) => links.find(({ hop }) => hop.id === id));
    const units = failingUnits(scenario);
    this.links = links;
    this.scenario = scenario;
    this.#reweighed = reweighed;
    this.sharedUnits = units.filter(({ hopIds }) => hopIds.length > 1);
    this.ownUnits = hops.map(({ id }) => units.filter(({ hopIds }) => hopIds.join() === id));
    this.wiring = wiringOf(
      scenario,
      this.sharedUnits.map(({ hopIds }) => hopIds.map(placeOf)),
    );
    this.#failures = Float64Array.from(this.wiring.parts, (part) =>
      'hop' in part
        ? anyOut(this.ownUnits[part.hop]!.map(({ outage }) => outage))
        : this.sharedUnits[part.unit]!.outage,
    );

    this.groundHops = groundRadioHops(scenario).map(({ id }) => placeOf(id));
    this.#groundLinks = this.groundHops.map((place) =>
      links.filter(isGroundLink).find(({ hop }) => hop.id === hops[place]!.id),
    );
    const positions = this.#groundLinks.map((link) => link?.station.position);
    this.#cells = rainCells(positions.length, (first, second) => {
      const [from, to] = [positions[first], positions[second]];
      return first === second ? 0 : from && to ? straightKm(from, to) : Infinity;
    });
    this.#aloft = linkOf.map((link) => (link && !isGroundLink(link) ? link : undefined));
    this.sun = sunShares(this.#aloft);
  }

  /** `lost` has a bit for each hop that is taken as out all year. */
  outage(query: JoinedQuery = {}, lost: Bits = 0): MeshOutage {
    const rains = this.rainUnder(query);
    const { estimate, bound } = eachFigure((figure) => {
      const system = this.#systemOf(query, figure, lost);
      const mean = rains[figure].mean(system, this.wiring.groundCutSets, query.precision ?? FINE);
      return {
        ...mean,
        value: Math.min(1, Math.max(0, mean.value)),
        fair: rains[figure].inFairWeather(system),
      };
    });
    const { value, standardError } = estimate;
    const year = {
      estimate: value,
      bound: Math.min(1, Math.max(value, bound.value + SAFE_ERRORS * bound.standardError)),
    };
    const isOfYear = (query.period ?? this.scenario.targetPeriod) === 'year';
    return {
      ...(isOfYear ? year : inWorstMonth(year, { estimate: estimate.fair, bound: bound.fair })),
      standardError,
      inFairWeather: bound.fair,
    };
  }

  get requiredMbps(): number | null {
    return this.scenario.requiredRateMbps;
  }

  /** The ground hops that cut the link only together with another station's. */
  linksSharingRain(): PlannedRadioLink[] {
    const linksIn = (set: Bits) => membersOf(set).flatMap((hop) => this.#groundLinks[hop] ?? []);
    const shared = this.wiring.groundCutSets.filter(
      (set) => new Set(linksIn(set).map(({ station }) => station.id)).size > 1,
    );
    return linksIn(shared.reduce((all, set) => all | set, 0));
  }

  widest(capacityOf: (link: Link) => number, lost: Bits = 0): number {
    const { from, to } = endIdsOf(this.scenario);
    const capacities = new Map(this.links.map((link) => [link.hop.id, capacityOf(link)]));
    const widest = new Map(from.map((id) => [id, Infinity]));
    const widen = (start: string, end: string, capacity: number) =>
      widest.set(end, Math.max(widest.get(end) ?? 0, Math.min(widest.get(start) ?? 0, capacity)));
    // No path has more hops than there are.
    for (let pass = this.scenario.hops.length; pass > 0; pass--) {
      this.scenario.hops.forEach((hop, place) => {
        const capacity = holds(lost, place) ? 0 : (capacities.get(hop.id) ?? Infinity);
        widen(hop.from, hop.to, capacity);
        widen(hop.to, hop.from, capacity);
      });
    }
    return Math.max(...to.map((id) => widest.get(id) ?? 0));
  }

  /** The same network with some hops out all year. It shares all that has been worked out. */
  without(hopIds: readonly string[]): Joined {
    const { hops } = this.scenario;
    const lost = bitsOf([...hops.keys()].filter((place) => hopIds.includes(hops[place]!.id)));
    return {
      links: this.links.filter(({ hop }) => !hopIds.includes(hop.id)),
      requiredMbps: this.requiredMbps,
      outage: (query) => this.outage(query, lost),
      widest: (capacityOf) => this.widest(capacityOf, lost),
    };
  }

  /** The network's outage in each state of the upper air, while its ground hops and equipment are up. */
  outagesInAir(): AirOutages | null {
    const outages = this.outagesAloft({});
    const share = outages.find((outage) => outage?.inAir)?.inAir?.share;
    if (share === undefined) return null;
    const { parts, diagram } = this.wiring;
    const chances = new Float64Array(diagram.part.length).fill(1, OUT, OUT + 1);
    const figures = eachFigure((figure) => {
      const [sums, shares] = [share.map(() => 0), share.map(() => 0)];
      visitSky(outages, this.sun, figure, (hopOutages, state) => {
        const partOutages = Float64Array.from(parts, (part) => ('hop' in part ? hopOutages[part.hop]! : 0));
        fillChances(diagram, partOutages, chances, OUT + 1, chances.length);
        sums[state.airState]! += state.share * chances.at(-1)!;
        shares[state.airState]! += state.share;
      });
      return sums.map((sum, state) => (sum === 0 ? 0 : sum / shares[state]!));
    });
    return { share, cloudShare: share.map(() => 0), ...figures };
  }

  rainUnder(query: OutageQuery): ByFigure<JointRain> {
    const key = keyOf(this.#groundLinks, query);
    let rains = this.#rains.get(key);
    if (rains === undefined) {
      const responses = this.#groundLinks.map((link) => link && rainResponsesOf(link, query));
      const rainOf = memoised(
        (figure: keyof Figure) =>
          new JointRain(
            responses.map((each) => each?.[figure] ?? NEVER_OUT),
            this.#cells,
          ),
      );
      const isModelled = responses.every((each) => each?.estimate === each?.bound);
      this.#rains.set(
        key,
        (rains = { estimate: rainOf('estimate'), bound: rainOf(isModelled ? 'estimate' : 'bound') }),
      );
    }
    return rains;
  }

  /** In the shade. */
  outagesAloft(query: OutageQuery): Aloft<LinkOutage> {
    return this.#skyUnder(query).outages;
  }

  #skyUnder(query: OutageQuery): Sky {
    const key = keyOf(this.#aloft, query);
    const sky = this.#skies.get(key) ?? {
      outages: this.#aloft.map(
        (link) => link && this.#reweighed(linkOutage(link, { ...query, isInShade: true })),
      ),
      remainders: new Map<string, Float64Array>(),
    };
    this.#skies.set(key, sky);
    return sky;
  }

  #remainders(query: OutageQuery, figure: keyof Figure, lost: Bits): Float64Array {
    const sky = this.#skyUnder(query);
    const key = `${figure} ${lost & ~bitsOf(this.groundHops)}`;
    const known = sky.remainders.get(key);
    if (known) return known;
    const { parts, diagram, firstGroundNode, remainders } = this.wiring;
    const [chances, means] = [new Float64Array(firstGroundNode), new Float64Array(remainders.length)];
    const partOutages = this.#failures.slice();
    chances[OUT] = 1;
    let total = 0;
    visitSky(sky.outages, this.sun, figure, (hopOutages, { share }) => {
      parts.forEach((part, place) => {
        if ('hop' in part)
          partOutages[place] = holds(lost, part.hop)
            ? 1
            : eitherOut(this.#failures[place]!, hopOutages[part.hop]!);
      });
      fillChances(diagram, partOutages, chances, OUT + 1, firstGroundNode);
      for (let at = 0; at < remainders.length; at++) means[at]! += share * chances[remainders[at]!]!;
      total += share;
    });
    // The shares' rounding must not make a dead network look alive.
    sky.remainders.set(
      key,
      means.map((mean) => mean / total),
    );
    return sky.remainders.get(key)!;
  }

  /** The rain is independent of the sky, so each pattern of the ground hops takes the mean over the sky. */
  #systemOf(query: OutageQuery, figure: keyof Figure, lost: Bits): SystemOutage {
    const { parts, diagram, firstGroundNode, remainders } = this.wiring;
    const chances = new Float64Array(diagram.part.length);
    this.#remainders(query, figure, lost).forEach((mean, at) => (chances[remainders[at]!] = mean));
    const places = this.groundHops.map((hop) => parts.findIndex((part) => 'hop' in part && part.hop === hop));
    const failures = places.map((place, at) =>
      holds(lost, this.groundHops[at]!) ? 1 : this.#failures[place]!,
    );
    const partOutages = this.#failures.slice();
    return (outages) => {
      for (let at = 0; at < places.length; at++)
        partOutages[places[at]!] = failures[at]! + (1 - failures[at]!) * outages[at]!;
      fillChances(diagram, partOutages, chances, firstGroundNode, chances.length);
      return chances[chances.length - 1]!;
    };
  }
}

/** Many rates share a threshold. */
function keyOf(links: Aloft<Link>, { rateMbps, without, extraMarginDb }: OutageQuery): string {
  const thresholds = links.map((link) => link && thresholdsKey(link.directions, rateMbps));
  return `${thresholds.join(' ')} ${without} ${extraMarginDb}`;
}
