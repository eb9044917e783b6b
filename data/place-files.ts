import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { PLACE_ARRAYS, type PlaceArrayName, type PlaceData } from '../core/places/place-data.ts';

/** By the package's own name, which finds it from the sources and from any part of the bundle. */
export const placeDataPath = (name: string): string =>
  join(createRequire(import.meta.url).resolve('stratoplan/package.json'), '..', 'out', 'data', `${name}.gz`);

const arrays = new Map<PlaceArrayName, unknown>();

function readArray(name: PlaceArrayName): unknown {
  // A small Buffer may lie anywhere within a shared one, so it is copied.
  const { buffer } = new Uint8Array(gunzipSync(readFileSync(placeDataPath(name))));
  return new PLACE_ARRAYS[name](buffer);
}

/** Reads each array when this thread first asks for it. They never change. */
export const shippedPlaceData = ((name: PlaceArrayName) => {
  if (!arrays.has(name)) arrays.set(name, readArray(name));
  return arrays.get(name);
}) as PlaceData;
