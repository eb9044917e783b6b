// One node of strength and inner scale, with every aperture, by the product's own simulator.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { sphericalRay } from '../../core/geometry/ray.ts';
import { samplePath } from '../../core/optical/planned-path.ts';
import {
  scintillationIndexOf,
  tallyBatch,
  totalTally,
  type FadeTally,
} from '../../core/optical/wave/fade-tally.ts';
import { gridFor } from '../../core/optical/wave/grid.ts';
import { layeredAir, scalesOf } from '../../core/optical/wave/layered-air.ts';
import { SplitStep } from '../../core/optical/wave/split-step.ts';
import { rytovVarianceOf, TABLE_AXES } from '../../core/optical/wave/table-axes.ts';
import { hufnagelValleyCn2 } from '../../core/weather/turbulence-presets.ts';

export interface SimulatedNode {
  readonly eddyM: number;
  /** One for each node of the aperture. */
  readonly tallies: readonly FadeTally[];
  /** And the factor by which a unit more of spread raises the scintillation index. */
  readonly indexGrowths: readonly number[];
}

/** Only the shape of its turbulence counts: four times as strong in the middle as at the ends. */
const PATH = samplePath(sphericalRay(400, 20, 20));
const SHAPE = layeredAir(
  PATH,
  PATH.heightsKm.map((heightKm) => hufnagelValleyCn2(heightKm, 21)),
  { lengthM: 400e3, wavenumberPerM: (2 * Math.PI) / 1550e-9, innerScaleM: 0 },
);

/** The same, drawn in towards the middle. */
const NARROW = SHAPE.fractions.map((fraction) => 1 / (1 + (1 / fraction - 1) ** 0.6));

const BATCHES_BY_GRID: Record<number, number> = { 512: 40, 1024: 24 };
const NARROW_BATCHES = 3;
export const KEPT_IN = join(import.meta.dirname, '../../node_modules/.cache/fade-table');

async function simulate(strengthNode: number, innerNode: number): Promise<SimulatedNode> {
  const innerScaleRatio = TABLE_AXES.innerScaleRatio.valueAt(innerNode);
  const rytovVariance = rytovVarianceOf(TABLE_AXES.strength.valueAt(strengthNode), innerScaleRatio);
  const seed = 1000 + TABLE_AXES.innerScaleRatio.nodes * strengthNode + innerNode;

  /** Each aperture's tallies, batch by batch. */
  async function talliesOf(fractions: readonly number[], count?: number) {
    const scales = scalesOf({ ...SHAPE, fractions });
    const air = { ...SHAPE, fractions, rytovVariance, innerScaleM: scales.eddyM * innerScaleRatio };
    const { nodes, valueAt, most } = TABLE_AXES.apertureRatio;
    const diametersM = Array.from({ length: nodes }, (_, node) => scales.shadowM * valueAt(node));
    const wave = await SplitStep.create(air, gridFor(air, scales.shadowM * most));
    const batches = Array.from({ length: count ?? BATCHES_BY_GRID[wave.grid.size]! }, (_, batch) =>
      tallyBatch(wave, diametersM, seed, batch),
    );
    return { ...scales, apertures: diametersM.map((_, node) => batches.map((tallies) => tallies[node]!)) };
  }

  const usual = await talliesOf(SHAPE.fractions);
  const narrow = await talliesOf(NARROW, NARROW_BATCHES);
  const indexOf = (tallies: FadeTally[]) =>
    scintillationIndexOf(totalTally(tallies.slice(0, NARROW_BATCHES)));
  return {
    eddyM: usual.eddyM,
    tallies: usual.apertures.map(totalTally),
    indexGrowths: usual.apertures.map(
      (tallies, node) =>
        (indexOf(tallies) / indexOf(narrow.apertures[node]!)) ** (1 / (usual.spread - narrow.spread)),
    ),
  };
}

/** Kept on disk, so that a run can be taken up again. */
export default async function simulatedNode([strengthNode, innerNode]: [
  number,
  number,
]): Promise<SimulatedNode> {
  const path = join(KEPT_IN, `${strengthNode}-${innerNode}.bin`);
  if (existsSync(path)) return deserialize(readFileSync(path)) as SimulatedNode;
  const node = await simulate(strengthNode, innerNode);
  mkdirSync(KEPT_IN, { recursive: true });
  writeFileSync(path, serialize(node));
  return node;
}
