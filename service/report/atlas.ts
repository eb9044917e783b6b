import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { detailFor, readAtlas, type Atlas, type AtlasFile } from '../../presentation/drawings/atlas.ts';
import type { Size } from '../../presentation/drawings/map-view.ts';
import { fitRoute } from '../../presentation/drawings/map.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';

/** A report's preview asks again after every edit, and the finest takes most of a second to read. */
const loaded = new Map<string, Atlas>();

/** The atlas that suits a map of this route at this size, read from the installed package. */
export async function loadAtlas(scenario: Scenario, size: Size): Promise<Atlas> {
  const name = `world-atlas/countries-${detailFor(fitRoute(scenario, size))}.json`;
  const path = createRequire(import.meta.url).resolve(name);
  const atlas = loaded.get(name) ?? readAtlas(JSON.parse(await readFile(path, 'utf8')) as AtlasFile);
  loaded.set(name, atlas);
  return atlas;
}
