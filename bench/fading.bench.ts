import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { randomLcg } from 'd3-random';
import Papa from 'papaparse';
import { fromDb } from '../core/math/units.ts';
import { opticalOutage, opticalOutageCurve, type OpticalFading } from '../core/optical/fading.ts';
import { ricianOutage } from '../core/radio/rician.ts';
import { toCsv } from '../formats/csv-writer.ts';
import { timeCommand, timePeer } from './command.ts';
import { fastestMs, median, type Results, type Suite } from './suite.ts';

const OPTICAL_TABLE = join(import.meta.dirname, '../test/reference/optical-fading.csv');
const RICIAN_TABLE = join(import.meta.dirname, '../test/reference/rician.csv');
const [CALC_ROWS, PEER_ROWS] = [150_000, 200];
const CURVE_MARGINS_DB = Array.from({ length: 1000 }, (_, point) => (40 * point) / 999);

function readRows<Column extends string>(path: string): Record<Column, number>[] {
  return Papa.parse<Record<Column, number>>(readFileSync(path, 'utf8'), {
    header: true,
    skipEmptyLines: true,
    transform: (cell) => (cell === 'inf' ? Infinity : Number(cell)),
  }).data;
}

/** Times a batch, since one call is too short for the clock, and checks the sum so that no call can be skipped. */
function microsecondsEach<Item>(items: readonly Item[], outageOf: (item: Item) => number): number {
  let total = 0;
  const batchMs = fastestMs(() => {
    for (const item of items) total += outageOf(item);
  }, 15);
  if (Number.isNaN(total)) throw new Error('An outage in the benchmark is not a number.');
  return (1000 * batchMs) / items.length;
}

function curveMicroseconds(fading: OpticalFading): number {
  const curveMs = fastestMs(() => CURVE_MARGINS_DB.map(opticalOutageCurve(fading)), 5);
  return (1000 * curveMs) / CURVE_MARGINS_DB.length;
}

function compare(
  name: string,
  ownUs: number,
  peer: string,
  peerUs: number[] | undefined,
  atLeast: number,
): Results {
  const own = { name, figure: ownUs, unit: 'µs' };
  if (!peerUs) return [own, { name: `  speed against ${peer}`, skipped: `no Python with ${peer} was found` }];
  return [
    own,
    { name: `  ${peer}`, figure: median(peerUs), unit: 'µs' },
    { name: `  speed against ${peer}`, figure: median(peerUs) / ownUs, unit: 'times', atLeast },
  ];
}

function optical(): Results {
  const rows = readRows<'alpha' | 'beta' | 'gamma2' | 'margin_db'>(OPTICAL_TABLE).map(
    ({ alpha, beta, gamma2, margin_db }) => ({
      fading: { alpha, beta, gamma2, boresightSigmas: 0 },
      marginsDb: Array<number>(50).fill(margin_db),
    }),
  );
  const afreshUs = rows.map(({ fading, marginsDb }) =>
    microsecondsEach(marginsDb, (marginDb) => opticalOutage(fading, marginDb)),
  );
  const curveUs = rows.map(({ fading }) => curveMicroseconds(fading));
  const mpmathUs = timePeer('optical-mpmath.py', 'mpmath', OPTICAL_TABLE);
  return [
    ...compare('Optical outage afresh, median row', median(afreshUs), 'mpmath', mpmathUs, 150),
    ...compare('Optical outage a point of a 1,000-point curve', median(curveUs), 'mpmath', mpmathUs, 500),
  ];
}

/** The whole built command, on random rows over the reference table's ranges. mpmath is timed on the first few. */
function calc(folder: string): Results {
  const random = randomLcg(1);
  const upTo400 = (least: number): number => Number((least * (400 / least) ** random()).toPrecision(6));
  const draw = () => [upTo400(0.3), upTo400(0.3), upTo400(0.05), Number((45 * random() - 5).toFixed(3))];
  const rows = [['alpha', 'beta', 'gamma2', 'margin_db'], ...Array.from({ length: CALC_ROWS }, draw)];
  const [table, sample] = [join(folder, 'table.csv'), join(folder, 'sample.csv')];
  writeFileSync(table, toCsv(rows));
  writeFileSync(sample, toCsv(rows.slice(0, 1 + PEER_ROWS)));
  const command = ['calc', 'optical-fading', table, '--out', join(folder, 'outages.csv')];
  const rowUs = (1e6 * timeCommand(command).seconds) / CALC_ROWS;
  const mpmathUs = timePeer('optical-mpmath.py', 'mpmath', sample);
  return compare('calc optical-fading on 150,000 rows, a row', rowUs, 'mpmath', mpmathUs, 50);
}

function rician(): Results {
  const rows = readRows<'k_db' | 'margin_db'>(RICIAN_TABLE).map((row) => ({
    kLinear: fromDb(row.k_db),
    marginDb: row.margin_db,
  }));
  const batch = Array.from({ length: 200 }, () => rows).flat();
  const ownUs = microsecondsEach(batch, ({ kLinear, marginDb }) => ricianOutage(kLinear, marginDb));
  const scipyUs = timePeer('rician-scipy.py', 'scipy', RICIAN_TABLE);
  return compare('Rician outage a point', ownUs, 'SciPy', scipyUs, 1);
}

export const suite: Suite = (folder) => [...optical(), ...calc(folder), ...rician()];
