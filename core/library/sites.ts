import { PLATFORM_POSITION } from '../scenario/catalogue/sites.ts';
import { defaultsOf } from '../scenario/parameter.ts';
import { CLIMATE_PRESETS, OPTICAL_PRESETS, RADIO_PRESETS } from '../scenario/presets.ts';
import type { GroundClimate, GroundPosition, PlatformPosition } from '../scenario/scenario.ts';
import type { Platform, Station } from './item.ts';

export const TROPIC_LATITUDE_DEG = 23.5;
const TEMPERATE_FROM_LATITUDE_DEG = 44;

/** How far an illustrative platform strays. */
export const PLATFORM_BAND = { sinkKm: 1, climbKm: 1, stationKeepingKm: 3 };

/** Tells text that is meant as coordinates from a name: it has digits, and no word but a compass letter. */
export function looksLikePosition(text: string): boolean {
  return /\d/.test(text) && !/\p{L}{3}|[^\P{L}NSEWdmº]/iu.test(text);
}

/** Only a first guess: it knows nothing of deserts or monsoons. */
export function climateAtLatitude(latitudeDeg: number): GroundClimate {
  const { tropical, mediterranean, temperate } = CLIMATE_PRESETS;
  if (Math.abs(latitudeDeg) <= TROPIC_LATITUDE_DEG) return tropical;
  return Math.abs(latitudeDeg) < TEMPERATE_FROM_LATITUDE_DEG ? mediterranean : temperate;
}

/** A station at a bare site, with illustrative equipment and climate for whatever is not given. */
export function stationAt(
  name: string,
  position: GroundPosition,
  {
    radio = RADIO_PRESETS.gateway,
    climate = climateAtLatitude(position.latitudeDeg),
  }: Partial<Pick<Station, 'radio' | 'climate'>> = {},
): Station {
  return { name, position, radio, climate };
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
