// Streams a station file of decades, and prepares a year of soundings for sampling.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { zipSync } from 'fflate';
import { Engine } from '../core/engine/engine.ts';
import { weatherSampler } from '../core/engine/environment.ts';
import { readSoundings } from '../formats/soundings/read.ts';
import type { Chunks } from '../formats/soundings/scan.ts';
import { surveySoundings } from '../formats/soundings/survey.ts';
import { soundingId } from '../core/weather/sounding-id.ts';
import { soundingProfile } from '../core/weather/sounding-profile.ts';
import type { Sounding } from '../core/weather/sounding.ts';
import { syntheticSoundings, toIgraText } from '../test/support/synthetic-soundings.ts';
import { example, onSoundings } from './scenarios.ts';
import { fastestMs, inMs, type Measure, type Suite } from './suite.ts';

const MEGABYTE = 1e6;
const CHUNK_BYTES = 65_536;
const [FIRST_YEAR, YEARS, ZIPPED_YEARS] = [1960, 64, 5];
const KEPT = { from: '1962-01-01', to: '1962-12-31' };
const NODES_PER_RAY = 200;

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc') as () => void;

function liveMb(): number {
  // Buffers are freed a collection late.
  collectGarbage();
  collectGarbage();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / MEGABYTE;
}

function* chunksOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let offset = 0; offset < bytes.length; offset += CHUNK_BYTES)
    yield bytes.subarray(offset, offset + CHUNK_BYTES);
}

/** The same year again and again, with the year in its headers rewritten in place. */
function* stationFile(year: Buffer, years: number, afterEachYear?: () => void): Generator<Uint8Array> {
  for (let index = 0; index < years; index++) {
    for (let at = year.indexOf('#'); at >= 0; at = year.indexOf('#', at + 1)) {
      year.write(String(FIRST_YEAR + index), at + '#ZZM00099999 '.length);
    }
    yield* chunksOf(year);
    afterEachYear?.();
  }
}

async function readOneYear(chunks: Chunks): Promise<Sounding[]> {
  const kept: Sounding[] = [];
  for await (const entry of readSoundings(chunks, KEPT))
    if (entry.kind === 'sounding') kept.push(entry.sounding);
  if (kept.length !== 730) throw new Error(`Read ${kept.length} soundings of 730.`);
  return kept;
}

async function speed(
  name: string,
  bytes: number,
  atLeast: number,
  work: () => Promise<unknown>,
): Promise<Measure> {
  const start = performance.now();
  await work();
  return { name, figure: bytes / MEGABYTE / ((performance.now() - start) / 1000), unit: 'MB/s', atLeast };
}

async function streaming(soundings: readonly Sounding[]): Promise<Measure[]> {
  const year = Buffer.from(soundings.map(toIgraText).join(''));
  const bytes = year.length * YEARS;
  const size = `${Math.round(bytes / MEGABYTE)} MB of IGRA`;
  // First, so that what the other measures free cannot hide what this one holds.
  const beforeMb = liveMb();
  let peakMb = beforeMb;
  await readOneYear(stationFile(year, YEARS, () => (peakMb = Math.max(peakMb, liveMb()))));
  const unzipped = Buffer.concat(
    Array.from(stationFile(year, ZIPPED_YEARS), (chunk) => new Uint8Array(chunk)),
  );
  const zip = zipSync({ 'data.txt': unzipped }, { level: 1 });
  const speeds = [
    await speed(`Survey ${size}`, bytes, 50, () => surveySoundings(stationFile(year, YEARS))),
    await speed(`Keep one year of ${size}`, bytes, 50, () => readOneYear(stationFile(year, YEARS))),
    await speed('Keep one year of five, zipped (unpacked bytes)', unzipped.length, 10, () =>
      readOneYear(chunksOf(zip)),
    ),
  ];
  return [
    ...speeds,
    { name: `Memory held, keeping one year of ${size}`, figure: peakMb - beforeMb, unit: 'MB', atMost: 20 },
  ];
}

function profiles(soundings: readonly Sounding[]): Measure[] {
  const grid = () => soundings.map((sounding) => soundingProfile(sounding, 'hmnsp99'));
  const file = onSoundings(example('route').scenario, soundings);
  const conditions = new Engine().airConditions(file.scenario.upperAir, file.soundings);
  const heightsKm = Float64Array.from(
    { length: NODES_PER_RAY },
    (_, node) => 14 + (6 * node) / NODES_PER_RAY,
  );
  const sample = () => conditions.map(weatherSampler(heightsKm, 1550));
  const hash = () => soundings.map(soundingId);
  return [
    inMs('Grid 730 soundings', fastestMs(grid, 5), 100),
    inMs('Sample 730 soundings at 200 heights', fastestMs(sample, 5), 50),
    inMs('Hash 730 soundings', fastestMs(hash, 3)),
  ];
}

export const suite: Suite = async () => {
  const soundings = syntheticSoundings();
  return [...profiles(soundings), ...(await streaming(soundings))];
};
