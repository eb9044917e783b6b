import finestUrl from 'world-atlas/countries-10m.json?url';
import coarsestUrl from 'world-atlas/countries-110m.json?url';
import middleUrl from 'world-atlas/countries-50m.json?url';
import { SvelteMap } from 'svelte/reactivity';
import {
  ATLAS_DETAILS,
  readAtlas,
  type Atlas,
  type AtlasDetail,
  type AtlasFile,
} from '../../presentation/drawings/atlas.ts';

const URLS: Readonly<Record<AtlasDetail, string>> = {
  '110m': coarsestUrl,
  '50m': middleUrl,
  '10m': finestUrl,
};

const upTo = (detail: AtlasDetail) => ATLAS_DETAILS.slice(0, ATLAS_DETAILS.indexOf(detail) + 1);

/** The map data, read when first needed. A coarser scale stands in until a finer one is ready. */
class Atlases {
  readonly #ready = new SvelteMap<AtlasDetail, Atlas>();
  readonly #requests: Partial<Record<AtlasDetail, Promise<void>>> = {};

  bestFor(detail: AtlasDetail): Atlas | undefined {
    return upTo(detail)
      .map((one) => this.#ready.get(one))
      .findLast(Boolean);
  }

  async load(detail: AtlasDetail): Promise<void> {
    for (const one of upTo(detail)) await (this.#requests[one] ??= this.#read(one));
  }

  async #read(detail: AtlasDetail): Promise<void> {
    const response = await fetch(URLS[detail]);
    this.#ready.set(detail, readAtlas((await response.json()) as AtlasFile));
  }
}

export const atlases = new Atlases();
