import type { Coordinates } from '../notation/coordinate.ts';
import { bareSite } from '../scenario/look-ups.ts';
import { CLIMATE_PRESETS, OPTICAL_PRESETS, RADIO_PRESETS, UPPER_AIR_PRESETS } from '../scenario/presets.ts';
import type { GroundPosition, PlatformPosition } from '../scenario/scenario.ts';
import type { Item, Kind, Platform, Station } from './item.ts';
import { PLATFORM_POSITION } from '../scenario/catalogue/sites.ts';
import { defaultsOf } from '../scenario/parameter.ts';

export const TROPIC_LATITUDE_DEG = 23.5;

/** The altitude band and station-keeping radius of an illustrative platform. */
export const PLATFORM_BAND = { sinkKm: 1, climbKm: 1, stationKeepingKm: 3 };

/** Tells text that is meant as coordinates from a name: it has digits, and no word but a compass letter. */
export function looksLikePosition(text: string): boolean {
  return /\d/.test(text) && !/\p{L}{3}|[^\P{L}NSEWdmº]/iu.test(text);
}

/** A station at a bare site. It has an illustrative terminal unless given one, and what else is not given waits to be looked up. */
export function stationAt(
  name: string,
  place: Coordinates & Partial<GroundPosition>,
  { radio = RADIO_PRESETS.gateway, climate }: Partial<Pick<Station, 'radio' | 'climate'>> = {},
): Station {
  const site = bareSite(place);
  return { name, position: site.position, radio, climate: climate ?? site.climate };
}

/** A platform over a bare site, with illustrative terminals for those not given. */
export function platformAt(
  name: string,
  position: Pick<PlatformPosition, 'latitudeDeg' | 'longitudeDeg'> & Partial<PlatformPosition>,
  {
    radio = RADIO_PRESETS.tracking,
    optical = OPTICAL_PRESETS.standard,
  }: Partial<Pick<Platform, 'radio' | 'optical'>> = {},
): Platform {
  return { name, position: { ...defaultsOf(PLATFORM_POSITION), ...position }, radio, optical };
}

const EXAMPLE_MARK = ' (example)';

/** The mark keeps an example apart from a user's own site of that name, and is not needed on a map. */
export const withoutExampleMark = (name: string): string =>
  name.endsWith(EXAMPLE_MARK) ? name.slice(0, -EXAMPLE_MARK.length) : name;

/** A city's centre, not a real gateway. */
function station(name: string, latitudeDeg: number, longitudeDeg: number): Item {
  return {
    kind: 'station',
    document: stationAt(name + EXAMPLE_MARK, { latitudeDeg, longitudeDeg, placeName: name }),
  };
}

function platform(name: string, latitudeDeg: number, longitudeDeg: number, altitudeKm = 20): Platform {
  return platformAt(name, { latitudeDeg, longitudeDeg, altitudeKm, ...PLATFORM_BAND });
}

function pair(name: string, ...platforms: [Platform, Platform]): Item {
  return { kind: 'pair', document: { name: name + EXAMPLE_MARK, platforms } };
}

/** What a new library starts with. Parts come before the items that are made of them. The stations wait to be looked up. */
export const LIBRARY_PRESETS: readonly Item[] = [
  ...Object.values(RADIO_PRESETS).map((document): Item => ({ kind: 'radio', document })),
  ...Object.values(OPTICAL_PRESETS).map((document): Item => ({ kind: 'optical', document })),
  ...Object.values(CLIMATE_PRESETS).map((document): Item => ({ kind: 'climate', document })),
  ...Object.values(UPPER_AIR_PRESETS).map((document): Item => ({ kind: 'upper-air', document })),
  station('London', 51.5074, -0.1278),
  station('Paris', 48.8566, 2.3522),
  station('Amsterdam', 52.3676, 4.9041),
  station('Madrid', 40.4168, -3.7038),
  station('Valencia', 39.4699, -0.3763),
  station('Cairo', 30.0444, 31.2357),
  station('Luxor', 25.6872, 32.6396),
  station('Kuala Lumpur', 3.139, 101.6869),
  station('Singapore', 1.3521, 103.8198),
  station('Suva', -18.1416, 178.4419),
  station('Apia', -13.8333, -171.7667),
  station('Santiago', -33.4489, -70.6693),
  station('Mendoza', -32.8895, -68.8458),
  pair('English Channel', platform('London HAP', 51.36, 0.02), platform('Paris HAP', 49.01, 2.21)),
  pair('Central Spain', platform('Madrid HAP', 40.36, -3.48), platform('Valencia HAP', 39.53, -0.6)),
  pair(
    'Strait of Malacca',
    platform('Kuala Lumpur HAP', 3.05, 101.79, 22),
    platform('Singapore HAP', 1.45, 103.7, 22),
  ),
  { kind: 'platform', document: platform(`Over the Andes${EXAMPLE_MARK}`, -33.17, -69.76, 22) },
];

/** A new item starts with the values of its kind's first preset. A modem table has none: it is pasted or imported. */
export function newItem(kind: Exclude<Kind, 'modem'>, name: string): Item {
  const preset = LIBRARY_PRESETS.find((item) => item.kind === kind)!;
  const members = preset.kind === 'pair' && {
    platforms: preset.document.platforms.map((each, index) => ({ ...each, name: `HAP ${'AB'[index]}` })),
  };
  return { kind, document: { ...preset.document, ...members, name } } as Item;
}
