import type { Places } from '../places/look-up.ts';
import { withStationsFollowed } from '../scenario/look-ups.ts';
import {
  NO_SOUNDINGS,
  UPPER_AIR_ID,
  type Scenario,
  type Soundings,
  type UpperAir,
} from '../scenario/scenario.ts';
import { AirCache, type Air, type AirCondition } from './environment.ts';
import { explainChain, withWorstCase } from './explain/chain-result.ts';
import { chainWarnings } from './explain/chain-warnings.ts';
import { explainContract } from './explain/contract.ts';
import { HopExplainer, hopWarnings } from './explain/hop-result.ts';
import { explainRateCurves } from './explain/rate-curves.ts';
import { explainFailures } from './explain/resilience.ts';
import { explainSpectrum } from './explain/spectrum.ts';
import type { Resilience } from './failure-result.ts';
import { LinkCache, type Link } from './links/link-cache.ts';
import type { Measurement, Metric } from './metric.ts';
import { required, resolve, type Chain } from './network.ts';
import { join } from './paths/join.ts';
import type { RateCurves } from './rate-result.ts';
import type { HopResult, NominalResult, Result, Warning, WorstCase } from './result.ts';
import type { SpectrumResult } from './spectrum-result.ts';
import { findWorstCase } from './worst-case.ts';

/**
 * Works out scenarios that have passed `parseScenario`, and owns every cache. Keep one for a series of edits or a
 * study: hops that did not change are not worked out again, and an answer depends only on the values passed in.
 */
export class Engine {
  readonly #airs = new AirCache();
  readonly #explainer = new HopExplainer();
  readonly #links: LinkCache;
  readonly #checkpoint: () => void;
  readonly #places: Places | undefined;

  /**
   * `checkpoint` is called often during long work, and may throw to stop it. `places` lets looked-up values follow a
   * station that a study moves; without it they stay, with a warning.
   */
  constructor(checkpoint: () => void = () => undefined, places?: Places) {
    this.#places = places;
    this.#links = new LinkCache(checkpoint);
    this.#checkpoint = checkpoint;
  }

  /** One that has worked nothing out yet, and knows the same places. */
  afresh(): Engine {
    return new Engine(this.#checkpoint, this.#places);
  }

  airConditions(upperAir: UpperAir, soundings: Soundings = NO_SOUNDINGS): readonly AirCondition[] {
    return this.#airs.get(upperAir, soundings).conditions;
  }

  links(scenario: Chain, soundings: Soundings = NO_SOUNDINGS): Link[] {
    let air: Air | undefined;
    const upperAir = () => (air ??= this.#airs.get(required(scenario.upperAir, UPPER_AIR_ID), soundings));
    return resolve(this.#followed(scenario)).map((hop) => this.#links.get(hop, upperAir));
  }

  /** One metric's figures and nothing else, as studies need them. */
  measure(metric: Metric, scenario: Scenario, soundings?: Soundings): Measurement {
    return metric.measure(this.links(scenario, soundings), scenario);
  }

  /** The verdict with all its workings, short of the search for the worst positions. */
  nominalResult(scenario: Scenario, soundings?: Soundings): NominalResult {
    const followed = this.#followed(scenario);
    const linksOf = (chain: Chain) => this.links(chain, soundings);
    return explainChain(followed, linksOf(followed), this.#explainer, linksOf);
  }

  /** Null for a chain of stated hops. */
  rateCurves(scenario: Scenario, soundings?: Soundings): RateCurves | null {
    return explainRateCurves(scenario, this.links(scenario, soundings));
  }

  /** Bands, flux density and eye hazard; null for a chain of stated hops. */
  spectrum(scenario: Scenario, soundings?: Soundings): SpectrumResult | null {
    return explainSpectrum(this.links(scenario, soundings));
  }

  /** What failures cost, and what a contract asks. `hops` spares working out the hops' results again. */
  resilience(scenario: Scenario, soundings?: Soundings, hops?: readonly HopResult[]): Resilience {
    const followed = this.#followed(scenario);
    const joined = join(this.links(followed, soundings), followed);
    const hopResults = () =>
      hops ??
      Array.from(this.#explainer.explain(joined.links, scenario.targetOutage, []), ({ result }) => result);
    return { failures: explainFailures(followed, joined, hopResults), contract: explainContract(joined) };
  }

  /** The warnings of `nominalResult` that do not depend on its verdict, for a small part of its work. */
  warnings(scenario: Scenario, soundings?: Soundings): Warning[] {
    const followed = this.#followed(scenario);
    const linksOf = (chain: Chain) => this.links(chain, soundings);
    const links = linksOf(followed);
    return [...chainWarnings(followed, join(links, followed), linksOf), ...links.flatMap(hopWarnings)];
  }

  /** Null when no platform has room to move. */
  worstCase(scenario: Scenario, soundings?: Soundings): WorstCase | null {
    return findWorstCase(this.#followed(scenario), (trial) => {
      this.#checkpoint();
      return this.links(trial, soundings);
    });
  }

  evaluate(scenario: Scenario, soundings?: Soundings): Result {
    const nominal = this.nominalResult(scenario, soundings);
    const rateCurves = this.rateCurves(scenario, soundings);
    const spectrum = this.spectrum(scenario, soundings);
    const resilience = this.resilience(scenario, soundings, nominal.hops);
    return {
      ...withWorstCase(nominal, this.worstCase(scenario, soundings)),
      rateCurves,
      spectrum,
      ...resilience,
    };
  }

  #followed<Given extends Chain>(chain: Given): Given {
    return this.#places ? withStationsFollowed(chain, this.#places) : chain;
  }
}

/** A scenario's outage with all its workings, from an engine of its own. */
export function evaluate(scenario: Scenario, soundings?: Soundings): Result {
  return new Engine().evaluate(scenario, soundings);
}
