// Writes the made-up year of soundings that the manual uses. Run it with: node scripts/make-example-soundings.js
import { writeFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import { syntheticSoundings, toIgraText } from '../test/support/synthetic-soundings.ts';

const STATION = { station: 'ZZSYNTHETIC', position: { latitudeDeg: 51, longitudeDeg: 10.7 } };
/** Every level is kept where lasers between platforms pass. Lower down, every other one keeps the file small. */
const [FINE_FROM_M, TOP_M] = [14_000, 28_000];

const text = syntheticSoundings({ year: 2023 })
  .filter(({ time }) => time?.includes('T12'))
  .flatMap((sounding) => {
    const [header = '', ...rows] = toIgraText({ ...sounding, ...STATION })
      .trimEnd()
      .split('\n');
    const kept = sounding.air.geopotentialHeightsM.flatMap((heightM, level) =>
      heightM <= TOP_M && (heightM >= FINE_FROM_M || level % 2 === 0) ? [rows[level]] : [],
    );
    // Columns 33 to 36 of the header count the levels.
    return [header.slice(0, 32) + String(kept.length).padStart(4) + header.slice(36), ...kept];
  })
  .join('\n');

writeFileSync(
  new URL('../examples/data/synthetic-soundings-2023.zip', import.meta.url),
  // A fixed date keeps the file the same from run to run.
  zipSync({ 'ZZSYNTHETIC-data.txt': strToU8(`${text}\n`) }, { level: 9, mtime: new Date(2024, 0, 1) }),
);
