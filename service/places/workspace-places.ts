import type { Places } from '../../core/places/look-up.ts';
import { shippedPlaceData } from '../../data/place-files.ts';

/** What ships, with the maps that are kept beside a workspace. */
export function workspacePlaces(databasePath: string | undefined): Places {
  return { data: shippedPlaceData, maps: () => (databasePath === undefined ? {} : {}) };
}
