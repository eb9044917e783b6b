import { InputError } from '../../core/errors.ts';
import { srtmTileName } from '../../core/geometry/terrain.ts';
import {
  platformsSeenFrom,
  stationsInUse,
  type NamedSite,
  type SeenPlatform,
} from '../../core/scenario/horizon.ts';
import { isGroundSite } from '../../core/scenario/site-values.ts';
import { release, type StagedFile } from '../client/index.ts';
import { editScenario } from '../state/edits.ts';
import { session } from '../state/session.svelte.ts';
import { view } from '../state/view.svelte.ts';

/** A station of the open scenario, or of the library. */
export interface HorizonStation {
  readonly site: NamedSite;
  readonly platforms: readonly SeenPlatform[];
  /** One step to undo, made on the station as it is by then. */
  readonly change: (edit: <Site extends NamedSite>(site: Site) => Site) => void;
}

export function scenarioStations(): (HorizonStation & { readonly id: string })[] {
  const { scenario } = session;
  if (!scenario) return [];
  return stationsInUse(scenario).map((site) => ({
    id: site.id,
    site,
    platforms: platformsSeenFrom(scenario, site.id),
    change: (edit) =>
      editScenario((now) => ({
        ...now,
        nodes: now.nodes.map((node) => (node.id === site.id && isGroundSite(node) ? edit(node) : node)),
      })),
  }));
}

/** The likeliest first: one that a file is named for, and then the selected one. */
function stationsFor(tiles: readonly StagedFile[]): HorizonStation[] {
  const rankOf = ({ id, site }: ReturnType<typeof scenarioStations>[number]) =>
    2 * Number(tiles.some(({ name }) => name.toUpperCase().includes(srtmTileName(site.position)))) +
    Number(id === session.selectedId);
  return scenarioStations().sort((a, b) => rankOf(b) - rankOf(a));
}

class HorizonDialogs {
  /** The stations that the terrain dialog offers. It is open while there are any. */
  stations = $state.raw<readonly HorizonStation[]>([]);
  tiles = $state.raw<readonly StagedFile[]>([]);
  /** The one whose horizon is on screen. In the library, dropped tiles are for it. */
  inView: HorizonStation | undefined;
  /** While a mask is being typed, it takes the files that are dropped. */
  takeMaskFiles: ((files: readonly StagedFile[]) => Promise<void>) | undefined;

  /** Tiles join those of an open dialog, in place of any with the same name. */
  addTiles(files: readonly StagedFile[]): void {
    if (this.stations.length === 0)
      this.stations = view.showsLibrary ? [this.inView ?? []].flat() : stationsFor(files);
    if (this.stations.length === 0) {
      release(files);
      throw new InputError(
        'Terrain tiles give a ground station its horizon. Open a route, or a ground station in the library, and drop them again.',
      );
    }
    this.removeTiles(this.tiles.filter(({ name }) => files.some((file) => file.name === name)));
    this.tiles = [...this.tiles, ...files];
  }

  removeTiles(files: readonly StagedFile[]): void {
    release(files);
    this.tiles = this.tiles.filter((tile) => !files.includes(tile));
  }

  readonly closeTerrain = (): void => {
    this.removeTiles(this.tiles);
    this.stations = [];
  };
}

export const horizonDialogs = new HorizonDialogs();
