// Binary decision diagrams (Bryant 1986) of whether a system is out, given which of its parts are.
import { InputError } from '../errors.ts';

/** The two leaves. */
export const UP = 0;
export const OUT = 1;

/** Work and memory grow with this, and no network within the stated limits is known to reach it. */
const MOST_NODES = 2 ** 21;

/** Each node asks after one part, and comes after its two children. The last is the root. */
export interface DecisionDiagram {
  /** Parts are numbered in the order in which they are asked after. */
  readonly part: Int32Array;
  readonly whenUp: Int32Array;
  readonly whenOut: Int32Array;
}

/** Equal functions are the same node, so they can be compared as numbers. */
export class DiagramBuilder {
  readonly #part = [Infinity, Infinity];
  readonly #whenUp = [UP, OUT];
  readonly #whenOut = [UP, OUT];
  readonly #nodesByPart: Map<number, number>[] = [];
  /** What has been joined before, by the leaf that decides the join. */
  readonly #joined = [new Map<number, number>(), new Map<number, number>()];

  isOut(part: number): number {
    return this.#node(part, UP, OUT);
  }

  inSeries(first: number, second: number): number {
    return this.#join(OUT, first, second);
  }

  inParallel(first: number, second: number): number {
    return this.#join(UP, first, second);
  }

  /** Only what the root leads to, with the last parts' nodes first. The root is not a leaf. */
  finish(root: number): DecisionDiagram {
    const reached = new Set([UP, OUT, root]);
    for (const node of reached) reached.add(this.#whenUp[node]!).add(this.#whenOut[node]!);
    const order = [UP, OUT, ...[...reached].slice(2).sort((a, b) => this.#part[b]! - this.#part[a]!)];
    const places = new Map(order.map((node, place) => [node, place]));
    return {
      part: Int32Array.from(order, (node) => (node > OUT ? this.#part[node]! : -1)),
      whenUp: Int32Array.from(order, (node) => places.get(this.#whenUp[node]!)!),
      whenOut: Int32Array.from(order, (node) => places.get(this.#whenOut[node]!)!),
    };
  }

  #node(part: number, whenUp: number, whenOut: number): number {
    if (whenUp === whenOut) return whenUp;
    const known = (this.#nodesByPart[part] ??= new Map<number, number>());
    const key = whenUp * MOST_NODES + whenOut;
    let node = known.get(key);
    if (node === undefined) {
      node = this.#part.push(part) - 1;
      if (node >= MOST_NODES)
        throw new InputError('This network is too densely meshed to work out. Remove some of its hops.');
      this.#whenUp.push(whenUp);
      this.#whenOut.push(whenOut);
      known.set(key, node);
    }
    return node;
  }

  #join(deciding: number, first: number, second: number): number {
    if (first > second) return this.#join(deciding, second, first);
    if (first === deciding || second === deciding) return deciding;
    if (first <= OUT || first === second) return second;
    const known = this.#joined[deciding]!;
    const key = first * MOST_NODES + second;
    let node = known.get(key);
    if (node === undefined) {
      const part = Math.min(this.#part[first]!, this.#part[second]!);
      const branch = (children: readonly number[]): number =>
        this.#join(
          deciding,
          this.#part[first] === part ? children[first]! : first,
          this.#part[second] === part ? children[second]! : second,
        );
      known.set(key, (node = this.#node(part, branch(this.#whenUp), branch(this.#whenOut))));
    }
    return node;
  }
}

/**
 * Fills in the chance of OUT from each of some nodes, whose children's are there already. The parts are independent.
 * No term is negative, so a tiny chance keeps its digits.
 */
export function fillChances(
  { part, whenUp, whenOut }: DecisionDiagram,
  partOutages: Float64Array,
  chances: Float64Array,
  from: number,
  to: number,
): void {
  for (let node = from; node < to; node++) {
    const outage = partOutages[part[node]!]!;
    chances[node] = outage * chances[whenOut[node]!]! + (1 - outage) * chances[whenUp[node]!]!;
  }
}

/** The least sets of parts whose loss puts the system out, each in ascending order (Rauzy 1993). */
export function leastCutSets({ part, whenUp, whenOut }: DecisionDiagram): number[][] {
  function cuts(node: number, set: readonly number[]): boolean {
    while (node > OUT) node = set.includes(part[node]!) ? whenOut[node]! : whenUp[node]!;
    return node === OUT;
  }
  const sets: number[][][] = [[], [[]]];
  for (let node = OUT + 1; node < part.length; node++) {
    const needingPart = sets[whenOut[node]!]!.filter((set) => !cuts(whenUp[node]!, set));
    sets[node] = sets[whenUp[node]!]!.concat(needingPart.map((set) => [part[node]!, ...set]));
  }
  return sets.at(-1)!;
}
