import type { Places } from '../../core/places/look-up.ts';
import { shippedPlaceData } from '../../data/place-files.ts';
import { MapStore } from './map-store.ts';

export const placesWith = (store: MapStore | undefined): Places => ({
  data: shippedPlaceData,
  maps: () => store?.held() ?? {},
});

/** What ships, with the maps that are kept beside a workspace. */
export function workspacePlaces(databasePath: string | undefined): Places {
  return placesWith(databasePath === undefined ? undefined : new MapStore(databasePath));
}
