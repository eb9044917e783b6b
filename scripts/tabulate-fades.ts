// Writes core/optical/wave/fade-table-rows.ts: `node scripts/tabulate-fades.ts`. It takes over an hour of processor time.
import { rmSync, writeFileSync } from 'node:fs';
import { Piscina } from 'piscina';
import { TABLE_AXES } from '../core/optical/wave/table-axes.ts';
import { tableRows } from './fade-table/rows.ts';
import { KEPT_IN, type SimulatedNode } from './fade-table/simulate.ts';

const HEAD = `// Written by scripts/tabulate-fades.ts. A row for each strength, inner scale and aperture of table-axes.ts, the
// last running fastest: the fades in dB, the scintillation index and its growth with the spread, and four fade lengths over f.
`;

const { strength, innerScaleRatio } = TABLE_AXES;
const count = strength.nodes * innerScaleRatio.nodes;
const pool = new Piscina<[number, number], SimulatedNode>({
  filename: new URL('fade-table/simulate.ts', import.meta.url).href,
});
let done = 0;
const nodes = await Promise.all(
  Array.from({ length: count }, async (_, index) => {
    const node = await pool.run([Math.floor(index / innerScaleRatio.nodes), index % innerScaleRatio.nodes]);
    process.stderr.write(`\r${++done} of ${count}`);
    return node;
  }),
);
const lines = tableRows(nodes).map((row) => row.map((value) => Number(value.toPrecision(4))).join(' '));
writeFileSync(
  new URL('../core/optical/wave/fade-table-rows.ts', import.meta.url),
  `${HEAD}export const FADE_TABLE_ROWS: string = \`\n${lines.join('\n')}\n\`;\n`,
);
// Or a later run would take them up after the simulator or the axes have changed.
rmSync(KEPT_IN, { recursive: true });
process.stderr.write('\n');
