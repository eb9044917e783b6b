import { shippedPlaceData } from '../../data/place-files.ts';

/** What ships, with these maps in place of a user's. */
export const placesWith = (maps = {}) => ({ data: shippedPlaceData, maps: () => maps });
