// How the sampler joins hops: by a search of the graph at each moment. It shares no code with the engine's diagram.
import { failingUnits } from '../../engine/paths/equipment.ts';
import { toEarthCentredKm, type Vector } from '../../geometry/wgs84.ts';
import { erfc } from '../../math/erf.ts';
import type { RandomSource } from '../../math/random.ts';
import { endsOf, toPosition, type Scenario } from '../../scenario/scenario.ts';
import { endIdsOf, isChain } from '../../scenario/topology.ts';

/** Nodes and hops go by their places in the scenario. */
export interface Layout {
  /** Its hops are in series, and each has rain and a Sun of its own. */
  readonly isChain: boolean;
  readonly nodeCount: number;
  readonly starts: readonly number[];
  readonly finishes: readonly number[];
  readonly hops: readonly { readonly from: number; readonly to: number; readonly stationKm: Vector | null }[];
  readonly units: readonly {
    readonly mtbfHours: number;
    readonly mttrHours: number;
    readonly hops: readonly number[];
  }[];
}

export function layoutOf(scenario: Scenario): Layout {
  const nodeAt = (nodeId: string): number => scenario.nodes.findIndex(({ id }) => id === nodeId);
  const ends = endIdsOf(scenario);
  return {
    isChain: isChain(scenario),
    nodeCount: scenario.nodes.length,
    starts: ends.from.map(nodeAt),
    finishes: ends.to.map(nodeAt),
    hops: scenario.hops.map((hop) => {
      const station = hop.mode === 'planned' && endsOf(scenario, hop).find(({ kind }) => kind === 'ground');
      return {
        from: nodeAt(hop.from),
        to: nodeAt(hop.to),
        stationKm: station ? toEarthCentredKm(toPosition(station.position!)) : null,
      };
    }),
    units: failingUnits(scenario).map(({ mtbfHours, mttrHours, hopIds }) => ({
      mtbfHours,
      mttrHours,
      hops: hopIds.map((hopId) => scenario.hops.findIndex(({ id }) => id === hopId)),
    })),
  };
}

/** Sets to 0 what each hop carries whose equipment is in the repair that ends each of its cycles. */
export function failEquipment({ units }: Layout, carried: Float64Array, random: RandomSource): void {
  for (const { mtbfHours, mttrHours, hops } of units)
    if (random.uniform() * (mtbfHours + mttrHours) > mtbfHours) for (const hop of hops) carried[hop] = 0;
}

/** The most that any path carries, given what each hop does. */
export function pathFinder({
  isChain,
  nodeCount,
  starts,
  finishes,
  hops,
}: Layout): (carried: Float64Array) => number {
  if (isChain) return (carried) => carried.reduce((least, each) => Math.min(least, each));
  const best = new Float64Array(nodeCount);
  function visit(node: number, sofar: number, carried: Float64Array): void {
    if (sofar <= best[node]!) return;
    best[node] = sofar;
    for (let hop = 0; hop < hops.length; hop++) {
      const { from, to } = hops[hop]!;
      if (from === node || to === node) visit(from + to - node, Math.min(sofar, carried[hop]!), carried);
    }
  }
  return (carried) => {
    best.fill(0);
    for (const start of starts) visit(start, Infinity, carried);
    return finishes.reduce((most, finish) => Math.max(most, best[finish]!), 0);
  };
}

/**
 * For each hop, the percentile of the weather at its station. Each station's normal is a sum of those before it and a
 * fresh one, with weights that give the correlation of every pair.
 */
export function jointRainDraw({ hops }: Layout, random: RandomSource): () => Float64Array {
  const apartKm = (a: Vector, b: Vector): number => Math.hypot(a.x - b.x, a.y - b.y, a.z - b.z);
  const stations = hops.flatMap(({ stationKm }) => stationKm ?? []);
  const standsWith = (station: Vector, seen = new Set([station])): Vector => {
    for (const member of seen) for (const other of stations) if (apartKm(member, other) < 1) seen.add(other);
    return stations.find((other) => seen.has(other))!;
  };
  const sites = [...new Set(stations.map((station) => standsWith(station)))];
  const weights: number[][] = [];
  for (const site of sites) {
    const row: number[] = [];
    weights.forEach((earlier, at) => {
      const km = apartKm(site, sites[at]!);
      const shared = row.reduce((sum, weight, k) => sum + weight * earlier[k]!, 0);
      row.push((0.75 * Math.exp(-km / 30) + 0.25 * Math.exp(-km / 500) - shared) / earlier[at]!);
    });
    weights.push([...row, Math.sqrt(1 - row.reduce((sum, weight) => sum + weight * weight, 0))]);
  }
  const siteOfHop = hops.map(({ stationKm }) => (stationKm ? sites.indexOf(standsWith(stationKm)) : -1));
  const [normals, atSites, percents] = [sites, sites, hops].map(({ length }) => new Float64Array(length)) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ];
  return () => {
    weights.forEach((row, site) => {
      normals[site] = random.normal();
      atSites[site] = 50 * erfc(row.reduce((z, weight, k) => z + weight * normals[k]!, 0) / Math.SQRT2);
    });
    siteOfHop.forEach((site, hop) => (percents[hop] = site < 0 ? 100 : atSites[site]!));
    return percents;
  };
}
