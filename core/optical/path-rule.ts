import { gaussLegendre } from '../math/quadrature.ts';

/** Nodes along a path, as rising fractions of its length, and weights that add up to 1. */
export interface PathRule {
  readonly fractions: Float64Array;
  readonly weights: Float64Array;
}

const PANEL = gaussLegendre(5);
const END_PANEL = gaussLegendre(28);
const MIN_PANELS = 12;

/** The end panels are spaced logarithmically down to this share of the path. */
const FINEST_FRACTION = 1e-6;

/**
 * Equal Gauss-Legendre panels, with at least `nodesPerPath` nodes to a path length everywhere. The two end panels
 * crowd their nodes outwards: the turbulence integrands have weak singularities there, and nearly all of a spread
 * beam's wander arises in the first 1/Θ0 of the path. The rule is its own mirror image, so it serves both directions.
 */
export function pathRule(nodesPerPath = 0): PathRule {
  const panels = Math.max(MIN_PANELS, Math.ceil(nodesPerPath / PANEL.nodes.length));
  const count = 2 * END_PANEL.nodes.length + (panels - 2) * PANEL.nodes.length;
  const fractions = new Float64Array(count);
  const weights = new Float64Array(count);

  const growth = Math.log1p(1 / (panels * FINEST_FRACTION));
  END_PANEL.nodes.forEach((node, index) => {
    const fromEnd = FINEST_FRACTION * Math.expm1(growth * node);
    const mirror = count - 1 - index;
    fractions[index] = fromEnd;
    fractions[mirror] = 1 - fromEnd;
    weights[index] = weights[mirror] = END_PANEL.weights[index]! * growth * (fromEnd + FINEST_FRACTION);
  });

  let index = END_PANEL.nodes.length;
  for (let panel = 1; panel < panels - 1; panel++) {
    for (let node = 0; node < PANEL.nodes.length; node++, index++) {
      fractions[index] = (panel + PANEL.nodes[node]!) / panels;
      weights[index] = PANEL.weights[node]! / panels;
    }
  }
  return { fractions, weights };
}

/** The path mean of a sampled quantity, given its weight at each node. */
export function weightedSum(weights: Float64Array, values: Float64Array): number {
  let sum = 0;
  for (let index = 0; index < weights.length; index++) sum += weights[index]! * values[index]!;
  return sum;
}
