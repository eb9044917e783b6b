// A ground hop's outage against the weather at its station, which is a standard normal z: the weather that is exceeded
// for 100 Q(z) percent of the year. So each hop keeps its own distribution, however the stations are correlated.
import type { Figure } from '../../math/figure.ts';
import { inverseNormalTail, normalTail } from '../../math/normal.ts';
import { gaussLegendre } from '../../math/quadrature.ts';
import { cutsPercentOf, outageAt, peakPercentOf, type WeatheredDirection } from '../annual-outage.ts';
import { RAIN_PERCENT_RANGE } from '../rain.ts';

/** The outage is `fair` under the first of the cuts, smooth between them, and level past the last. */
export interface RainResponse {
  readonly fair: number;
  /** Ascending; none if the weather changes nothing. */
  readonly cutsZ: readonly number[];
  /** What the weather adds to `fair`. It never falls as z rises. */
  readonly addedAt: (z: number) => number;
  /** Its mean over the year. */
  readonly meanAdded: number;
  /** The mean z while the weather has it out. */
  readonly usualZ: number;
}

/** Nodes and weights for an integral over z. */
export interface WeatherRule {
  readonly z: Float64Array;
  readonly weights: Float64Array;
}

/** Rarer weather is 1e-7 of that past the rain model's end. */
const LAST_Z = 7;
/** Four deviations of one station's z, given those of two others at the least distance that keeps them apart. */
const PANEL_Z = 0.75;
const PANEL_RULE = gaussLegendre(6);
/** A share of a hop's outage that may be left out, and how near to 1 an outage counts as level. */
const [NEGLIGIBLE, CERTAIN] = [1e-9, 1 - 1e-6];
/** Steps off a cut, where the outage may jump. */
const JUST_PAST_Z = 1e-7;

/** From the first of these cuts on. */
export function ruleBetween(cutsZ: readonly number[]): WeatherRule {
  const ends = [...new Set([...cutsZ, LAST_Z])].sort((a, b) => a - b);
  const [z, weights]: [number[], number[]] = [[], []];
  for (let span = 1; span < ends.length; span++) {
    const panels = Math.ceil((ends[span]! - ends[span - 1]!) / PANEL_Z);
    const width = (ends[span]! - ends[span - 1]!) / panels;
    for (let panel = 0; panel < panels; panel++) {
      PANEL_RULE.nodes.forEach((node, index) => {
        z.push(ends[span - 1]! + width * (panel + node));
        weights.push(width * PANEL_RULE.weights[index]!);
      });
    }
  }
  return { z: Float64Array.from(z), weights: Float64Array.from(weights) };
}

export const steadyResponse = (fair: number): RainResponse => ({
  fair,
  cutsZ: [],
  addedAt: () => 0,
  meanAdded: 0,
  usualZ: 0,
});

/** Keeps only the cuts between which the outage is neither negligible nor certain. */
function responseOf(
  outageAtZ: (z: number) => number,
  fair: number,
  allCutsZ: readonly number[],
): RainResponse {
  const added = allCutsZ.map((z) => Math.max(0, outageAtZ(z + JUST_PAST_Z) - fair));
  const leastMean = Math.max(...added.map((value, index) => value * normalTail(allCutsZ[index]!)));
  if (leastMean === 0) return steadyResponse(fair);
  const first = Math.max(0, added.findIndex((value) => value > NEGLIGIBLE * leastMean) - 1);
  const certain = added.findIndex((value) => value >= CERTAIN * (1 - fair));
  const cutsZ = allCutsZ.slice(first, certain < 0 ? undefined : certain + 1);
  const [fromZ, toZ, level] = [cutsZ[0]!, cutsZ.at(-1)!, added.at(-1)!];
  // A rule asks for the same z whenever this hop is alone at its station.
  const known = new Map<number, number>();
  const addedAt = (z: number): number =>
    z <= fromZ ? 0 : z >= toZ ? level : (known.get(z) ?? Math.max(0, outageAtZ(z) - fair));

  const rule = ruleBetween(cutsZ);
  let [mass, moment] = [0, 0];
  rule.z.forEach((z, node) => {
    const value = addedAt(z);
    if (z < toZ) known.set(z, value);
    const share = rule.weights[node]! * value * Math.exp(-0.5 * z * z);
    mass += share;
    moment += share * z;
  });
  if (mass === 0) return steadyResponse(fair);
  return { fair, cutsZ, addedAt, meanAdded: mass / Math.sqrt(2 * Math.PI), usualZ: moment / mass };
}

/** For weather rarer than the rain model reaches, the estimate holds the fade constant and the bound counts it as outage. */
export function rainResponses(channels: readonly WeatheredDirection[]): Record<keyof Figure, RainResponse> {
  const fair = outageAt(channels, 100);
  const zOf = (percent: number): number => inverseNormalTail(percent / 100);
  const cutsZ = [...new Set(cutsPercentOf(channels))].map(zOf).sort((a, b) => a - b);
  const modelledAt = (z: number): number =>
    outageAt(channels, Math.max(100 * normalTail(z), RAIN_PERCENT_RANGE.min));
  const estimate = responseOf(modelledAt, fair, cutsZ);
  const peakZ = zOf(peakPercentOf(channels));
  const isModelled = !channels.some(({ fade }) => fade.hasRain) || modelledAt(peakZ) >= CERTAIN;
  return {
    estimate,
    bound: isModelled ? estimate : responseOf((z) => (z > peakZ ? 1 : modelledAt(z)), fair, cutsZ),
  };
}
