import { ConvergenceError } from '../errors.ts';

interface QuadratureRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
}

/** Enough for full precision from the cosine estimate of a node, at any order. */
const NEWTON_STEPS = 6;

/** The n-point Gauss-Legendre rule on [0, 1], nodes ascending. */
export function gaussLegendre(n: number): QuadratureRule {
  const rule = { nodes: new Float64Array(n), weights: new Float64Array(n) };
  for (let i = 0; i < n; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const { value, slope } = legendre(n, x);
      x -= value / slope;
      rule.weights[i] = 1 / ((1 - x * x) * slope * slope);
    }
    rule.nodes[i] = (1 + x) / 2;
  }
  return rule;
}

function legendre(n: number, x: number): { value: number; slope: number } {
  let previous = 1;
  let value = x;
  for (let k = 2; k <= n; k++)
    [previous, value] = [value, ((2 * k - 1) * x * value - (k - 1) * previous) / k];
  return { value, slope: (n * (x * value - previous)) / (x * x - 1) };
}

/** The 15-point Kronrod rule and the 7-point Gauss rule within it, on [-1, 1], from the end to the centre. */
const KRONROD_NODES = [
  0.9914553711208126, 0.9491079123427585, 0.8648644233597691, 0.7415311855993945, 0.5860872354676911,
  0.4058451513773972, 0.20778495500789848, 0,
];
const KRONROD_WEIGHTS = [
  0.022935322010529224, 0.06309209262997856, 0.10479001032225019, 0.14065325971552592, 0.1690047266392679,
  0.19035057806478542, 0.20443294007529889, 0.20948214108472782,
];
const GAUSS_WEIGHTS = [
  0, 0.1294849661688697, 0, 0.27970539148927664, 0, 0.3818300505051189, 0, 0.4179591836734694,
];
const MAX_PANELS = 2000;

/** Doubles this small have lost digits, so no relative tolerance can be asked of them. */
const UNDERFLOW = 1e-305;

interface Panel {
  readonly from: number;
  readonly to: number;
  readonly value: number;
  readonly error: number;
}

function kronrodPanel(f: (x: number) => number, from: number, to: number): Panel {
  const centre = (from + to) / 2;
  const half = (to - from) / 2;
  let kronrod = 0;
  let gauss = 0;
  for (let i = 0; i < KRONROD_NODES.length; i++) {
    const offset = half * KRONROD_NODES[i]!;
    const values = KRONROD_NODES[i] === 0 ? f(centre) : f(centre - offset) + f(centre + offset);
    kronrod += KRONROD_WEIGHTS[i]! * values;
    gauss += GAUSS_WEIGHTS[i]! * values;
  }
  return { from, to, value: half * kronrod, error: Math.abs(half * (kronrod - gauss)) };
}

/**
 * The integral of `f` over a finite range by adaptive Gauss-Kronrod, until either tolerance is met.
 * The ends are not evaluated. Put `breaks` at any step or narrow peak, which the first nodes could miss.
 */
export function integrate(
  f: (x: number) => number,
  from: number,
  to: number,
  options: {
    readonly relativeTolerance?: number;
    readonly absoluteTolerance?: number;
    /** In any order. Those outside the range are ignored. */
    readonly breaks?: readonly number[];
  } = {},
): number {
  if (from === to) return 0;
  const { relativeTolerance = 1e-8, absoluteTolerance = 0, breaks = [] } = options;
  const ends = [from, ...breaks.filter((x) => x > from && x < to).sort((a, b) => a - b), to];
  const panels = ends.slice(1).map((end, index) => kronrodPanel(f, ends[index]!, end));
  while (panels.length < MAX_PANELS) {
    let total = 0;
    let error = 0;
    let worst = panels[0]!;
    for (const panel of panels) {
      total += panel.value;
      error += panel.error;
      if (panel.error > worst.error) worst = panel;
    }
    if (!Number.isFinite(total)) break;
    if (error <= Math.max(relativeTolerance * Math.abs(total), absoluteTolerance, UNDERFLOW)) return total;
    const middle = (worst.from + worst.to) / 2;
    panels[panels.indexOf(worst)] = kronrodPanel(f, worst.from, middle);
    panels.push(kronrodPanel(f, middle, worst.to));
  }
  throw new ConvergenceError('The integral', { from, to, relativeTolerance });
}
