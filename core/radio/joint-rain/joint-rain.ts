// The mean outage of a system of ground hops whose stations share their rain.
//
// A system's outage is linear in each hop's, so it is a sum of terms: a coefficient times what the weather adds to each
// of a set of hops. Terms within one or two cells, and within the three that matter, are integrated. The rest, which
// takes rain in three cells or more at once, is sampled.
import { bitsOf, membersOf, type Bits } from '../../math/bits.ts';
import { memoised } from '../../math/bounded-cache.ts';
import {
  cellProducts,
  MOST_CELLS_AT_ONCE,
  productMeans,
  type CellProducts,
  type RainCells,
} from './cells.ts';
import type { RainResponse } from './response.ts';
import {
  ROUGH_SHARE,
  sampledMean,
  stormOver,
  within,
  type Precision,
  type Sampled,
  type Storm,
} from './storms.ts';

/** Given each hop's outage, as if they were independent. */
export type SystemOutage = (hopOutages: Float64Array) => number;

interface Term {
  readonly hops: Bits;
  readonly coefficient: number;
}

/** Some hops out together, and roughly what that costs. */
interface Loss {
  readonly hops: Bits;
  readonly cells: Bits;
  readonly storm: Storm;
  /** How much the system's outage rises while it lasts. */
  readonly harm: number;
  readonly cost: number;
}

/** The terms of a set of cells number 2 to the power of their hops. */
const MOST_HOPS_INTEGRATED = 9;
const MOST_TRIPLES = 4;
const MOST_LOSSES_COMBINED = 6;
const MOST_STORMS = 31;
/** A loss that costs less than this share of the costliest gets no grid, or no draws, of its own. */
const MINOR_SHARE = 0.01;
/** A coefficient this much smaller than the values that it is a difference of is their rounding. */
const ROUNDING = 1e-13;

/** The costliest loss of each set of cells, costliest first. */
function costliestOfEach(losses: readonly Loss[]): Loss[] {
  const sorted = losses.filter(({ cost }) => cost > 0).sort((a, b) => b.cost - a.cost);
  return [...Map.groupBy(sorted, ({ cells }) => cells).values()].map(([first]) => first!);
}

/** Its integrals depend on no system, so one object serves for many. It takes up to 31 hops. */
export class JointRain {
  readonly #responses: readonly RainResponse[];
  readonly #cells: RainCells;
  /** Those that the weather changes. */
  readonly #weathered: Bits;
  readonly #hopsOfCell: readonly (readonly number[])[];
  readonly #products: CellProducts[] = [];

  constructor(responses: readonly RainResponse[], cells: RainCells) {
    const weathered = [...responses.keys()].filter((hop) => responses[hop]!.cutsZ.length > 0);
    this.#responses = responses;
    this.#cells = cells;
    this.#weathered = bitsOf(weathered);
    this.#hopsOfCell = cells.correlations.map((_, cell) =>
      weathered.filter((hop) => cells.cellOfHop[hop] === cell),
    );
  }

  inFairWeather(system: SystemOutage): number {
    return system(Float64Array.from(this.#responses, ({ fair }) => fair));
  }

  /** `cutSets` holds the ground hops of each least set of parts whose loss puts the system out. */
  mean(system: SystemOutage, cutSets: readonly Bits[], isEnough: Precision): Sampled {
    const outages = new Float64Array(this.#responses.length);
    // One more than the fair outage is no chance, but the difference that it makes is then the coefficient itself.
    const raised = memoised((hops: Bits) => {
      this.#responses.forEach(({ fair }, hop) => (outages[hop] = fair + ((hops >> hop) & 1)));
      return system(outages);
    });
    const cells = membersOf(this.#cellsOf(this.#weathered));
    const small = cells.flatMap((cell, at) => [
      1 << cell,
      ...cells.slice(0, at).map((other) => bitsOf([cell, other])),
    ]);
    const fits = (set: Bits): boolean => this.#hopsIn(set).length <= MOST_HOPS_INTEGRATED;
    const losses = cells.length > 2 || !small.every(fits) ? this.#losses(raised, cutSets) : [];
    const triples = losses
      .filter(
        ({ cells, cost }) =>
          membersOf(cells).length === MOST_CELLS_AT_ONCE && cost > MINOR_SHARE * losses[0]!.cost,
      )
      .slice(0, MOST_TRIPLES)
      .map(({ cells }) => cells);
    const integrated = [...small, ...triples].filter(fits);

    const terms: Term[] = [];
    let known = raised(0);
    for (const set of integrated) {
      for (const [index, term] of this.#termsOf(set, raised).entries()) {
        if (term.coefficient === 0) continue;
        known += term.coefficient * this.#productMeans(set)[index]!;
        terms.push(term);
      }
    }
    const left = losses.filter(({ cells }) => !integrated.includes(cells));
    if (left.length === 0) return { value: known, standardError: 0 };
    const { correlations } = this.#cells;
    const storms = left.filter(({ cost }) => cost > MINOR_SHARE * left[0]!.cost).slice(0, MOST_STORMS);
    const usual = stormOver(correlations, new Map());
    const rest = this.#restOf(system, [{ hops: 0, coefficient: raised(0) }, ...terms]);
    return sampledMean(correlations, [usual, ...storms.map(({ storm }) => storm)], rest, known, isEnough);
  }

  /** The share of the year in which these hops are all out. */
  allOut(hops: readonly number[]): number {
    const product: SystemOutage = (outages) => hops.reduce((all, hop) => all * outages[hop]!, 1);
    return this.mean(product, [bitsOf(hops)], within(ROUGH_SHARE)).value;
  }

  /** `allOut` to within a few times, and with no integral. */
  roughlyAllOut(hops: readonly number[]): number {
    const isSteady = (hop: number): boolean => this.#responses[hop]!.fair >= this.#responses[hop]!.meanAdded;
    const steady = hops.filter(isSteady).reduce((all, hop) => all * this.#responses[hop]!.fair, 1);
    return steady * this.#stormOf(bitsOf(hops.filter((hop) => !isSteady(hop)))).chance;
  }

  #cellsOf(hops: Bits): Bits {
    return bitsOf(membersOf(hops).map((hop) => this.#cells.cellOfHop[hop]!));
  }

  #hopsIn(cells: Bits): number[] {
    return membersOf(cells).flatMap((cell) => this.#hopsOfCell[cell]!);
  }

  readonly #productMeans = memoised((set: Bits) => {
    const indices = membersOf(set);
    const products = indices.map(
      (cell) =>
        (this.#products[cell] ??= cellProducts(this.#hopsOfCell[cell]!.map((hop) => this.#responses[hop]!))),
    );
    return productMeans(products, indices, this.#cells.correlations);
  });

  /** Those with a hop in each of these cells, in the order of `productMeans`. */
  #termsOf(cells: Bits, raised: (hops: Bits) => number): Term[] {
    const subsetsOf = (hops: readonly number[]): Bits[] =>
      hops.reduce((sets, hop) => [...sets, ...sets.map((set) => set | (1 << hop))], [0]);
    const sets = membersOf(cells).reduce(
      (outer, cell) => {
        const inner = subsetsOf(this.#hopsOfCell[cell]!).slice(1);
        return outer.flatMap((set) => inner.map((added) => set | added));
      },
      [0],
    );
    return sets.map((hops) => {
      let [coefficient, size] = [0, 0];
      for (let part = hops; ; part = (part - 1) & hops) {
        const value = raised(part);
        coefficient += membersOf(hops ^ part).length % 2 === 0 ? value : -value;
        size += Math.abs(value);
        if (part === 0) break;
      }
      return { hops, coefficient: Math.abs(coefficient) > ROUNDING * size ? coefficient : 0 };
    });
  }

  /** Each cell counts as its rarest hop. The chance is theirs if independent, times what the correlation adds in the storm. */
  readonly #stormOf = memoised((hops: Bits) => {
    const rarest = new Map<number, RainResponse>();
    for (const hop of membersOf(hops)) {
      const [cell, response] = [this.#cells.cellOfHop[hop]!, this.#responses[hop]!];
      if (response.meanAdded <= (rarest.get(cell)?.meanAdded ?? 1)) rarest.set(cell, response);
    }
    const storm = stormOver(
      this.#cells.correlations,
      new Map([...rarest].map(([cell, { usualZ }]) => [cell, usualZ])),
    );
    let [chance, most] = [Math.exp(-storm.rarity), 1];
    for (const { meanAdded, usualZ } of rarest.values()) {
      chance *= meanAdded * Math.exp(0.5 * usualZ * usualZ);
      most = Math.min(most, meanAdded);
    }
    return { hops, cells: this.#cellsOf(hops), storm, chance: Math.min(chance, most) };
  });

  /** The cut sets, and the overlaps of the costliest, which would otherwise be counted twice. */
  #losses(raised: (hops: Bits) => number, cutSets: readonly Bits[]): Loss[] {
    const lossOf = (hops: Bits, harm: number): Loss => {
      const { chance, ...storm } = this.#stormOf(hops);
      return { ...storm, harm, cost: harm * chance };
    };
    const together = (a: Loss, b: Loss): Loss => lossOf(a.hops | b.hops, Math.min(a.harm, b.harm));
    const cuts = costliestOfEach(
      [...new Set(cutSets.map((hops) => hops & this.#weathered))]
        .filter((hops) => hops !== 0)
        .map((hops) => lossOf(hops, Math.abs(raised(hops) - raised(0)))),
    );
    const leading = cuts.slice(0, MOST_LOSSES_COMBINED);
    const overlaps = leading.flatMap((loss, at) => [
      ...leading.slice(0, at).map((other) => together(loss, other)),
      leading.slice(0, at).reduce(together, loss),
    ]);
    return costliestOfEach([...cuts, ...overlaps]);
  }

  /** The system's outage in one weather, less the terms that were integrated. */
  #restOf(system: SystemOutage, terms: readonly Term[]): (z: Float64Array) => number {
    const responses = this.#responses;
    const { cellOfHop } = this.#cells;
    const [added, outages] = [new Float64Array(responses.length), new Float64Array(responses.length)];
    const levels = responses.map(({ addedAt }) => addedAt(Infinity));
    const factors = terms.map(({ hops }) => membersOf(hops));

    function restWith(touched: Bits): number {
      responses.forEach(({ fair }, hop) => (outages[hop] = fair + added[hop]!));
      let rest = system(outages);
      terms.forEach(({ hops, coefficient }, term) => {
        if ((hops & touched) === hops)
          rest -= factors[term]!.reduce((value, hop) => value * added[hop]!, coefficient);
      });
      return rest;
    }
    // In most draws each hop is either untouched or as far out as it goes.
    const restAtLevels = memoised(restWith);

    return (z) => {
      let [touched, isLevel] = [0, true];
      for (let hop = 0; hop < responses.length; hop++) {
        const value = (added[hop] = responses[hop]!.addedAt(z[cellOfHop[hop]!]!));
        if (value === 0) continue;
        touched |= 1 << hop;
        isLevel &&= value === levels[hop];
      }
      return isLevel ? restAtLevels(touched) : restWith(touched);
    };
  }
}
