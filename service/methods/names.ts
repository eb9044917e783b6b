import { z } from 'zod';
import { mapTowns } from '../../core/places/map-towns.ts';
import { prepareTownSearch } from '../../core/places/town-search.ts';
import { bareSite, followed } from '../../core/scenario/look-ups.ts';
import { siteValuesOf } from '../../core/scenario/site-values.ts';
import type { SiteValues } from '../../presentation/library/places.ts';
import { findPlace, listPlaces } from '../library/find-place.ts';
import { openLibrary } from '../library/presets.ts';
import { method } from './method.ts';

const MOST_LISTED = 500;
/** Half the diagonal of the largest screens, with room to spare. */
const MOST_MAP_RADIUS_PIXELS = 10_000;

const coordinates = z.object({ latitudeDeg: z.number().min(-90).max(90), longitudeDeg: z.number() });

const query = z.object({ text: z.string(), withStations: z.boolean().default(true) });

export const nameMethods = {
  /** As the user types: a position, or library stations and then towns. An empty text loads the towns ahead. */
  findPlaces: method({
    args: query.extend({
      limit: z.int().min(2).max(MOST_LISTED).default(20),
    }),
    async run(context, { text, limit, withStations }) {
      const { data } = context.places;
      prepareTownSearch(data);
      return listPlaces(withStations ? await openLibrary(context) : undefined, data, text, limit);
    },
  }),

  /** What a new station would get at a position, or in the town of that whole name. */
  lookUpPlace: method({
    args: query,
    async run(context, { text, withStations }) {
      const workspace = withStations ? await openLibrary(context) : undefined;
      const { place } = findPlace(workspace, context.places.data, text);
      const { latitudeDeg, longitudeDeg } = place;
      const values = siteValuesOf(followed(bareSite({ latitudeDeg, longitudeDeg }), context.places));
      const entries = values.map(({ key, part, parameter, ...sourced }) => [key, sourced] as const);
      return { ...place, site: Object.fromEntries(entries) as SiteValues };
    },
  }),

  /** Those that a map of this extent names, the largest first. */
  mapTowns: method({
    args: z
      .object({ centre: coordinates, radiusKm: z.number().positive(), pixelsPerKm: z.number().positive() })
      .refine(
        ({ radiusKm, pixelsPerKm }) => radiusKm * pixelsPerKm <= MOST_MAP_RADIUS_PIXELS,
        'The map is too large.',
      ),
    run: (context, extent) => mapTowns(context.places.data, extent),
  }),
};
