// Where each of a ground station's site values came from. Looking them up is in look-ups.ts.
import { groundDistanceKm } from '../geometry/geodesic.ts';
import type { Skyline } from '../geometry/skyline.ts';
import { GUESSED_RAIN_ERROR } from '../places/climate-estimate.ts';
import { rangeAround } from '../places/look-up.ts';
import { defaultRainHeightKm, RAIN_ZONE_RATES_MM_H } from '../weather/rain-climate.ts';
import { GROUND_POSITION } from './catalogue/sites.ts';
import { GROUND_CLIMATE } from './catalogue/weather.ts';
import { siteValueKeys, type Group, type NumberParameter, type Value } from './parameter.ts';
import { CLIMATE_PRESETS } from './presets.ts';
import {
  toPosition,
  type GroundClimate,
  type GroundPosition,
  type LookUpPlace,
  type SourceNote,
  type Sourced,
} from './scenario.ts';
import { replaceAt, type Location } from './sections.ts';

/** A ground node that has its place and climate, or a station in the library. */
export interface GroundSite {
  readonly position: GroundPosition;
  readonly climate: GroundClimate;
}

export const isGroundSite = <Thing extends object>(thing: Thing): thing is Thing & GroundSite =>
  'position' in thing && 'climate' in thing && Boolean(thing.position && thing.climate);

type KeysIn<G> = { [Key in keyof G]: G[Key] extends { isSiteValue: true } ? Key : never }[keyof G];
export type SiteValueKey = KeysIn<typeof GROUND_POSITION> | KeysIn<typeof GROUND_CLIMATE>;

export interface SiteInput {
  readonly key: SiteValueKey;
  readonly part: keyof GroundSite;
  readonly parameter: NumberParameter;
}

const inputsIn = (part: keyof GroundSite, group: Group): SiteInput[] =>
  siteValueKeys(group).map((key) => ({
    key: key as SiteValueKey,
    part,
    parameter: group[key] as NumberParameter,
  }));

/** The height comes first, since the others depend on it. */
export const SITE_INPUTS = [...inputsIn('position', GROUND_POSITION), ...inputsIn('climate', GROUND_CLIMATE)];

export type ValueSource = 'entered' | 'mapped' | 'estimated';

export interface SourcedValue {
  /** The one in effect, as a rain zone's rate is. */
  readonly value: number;
  readonly source: ValueSource;
  /** Follows "from". Null for an entered value. */
  readonly basis: string | null;
  readonly likelyRange: readonly [low: number, high: number] | null;
  /** It is looked up again when the station moves. A preset's estimate is not, nor a library climate's. */
  readonly follows: boolean;
}

export type SiteValue = SiteInput & SourcedValue;

const storedValue = (site: GroundSite, { part, key }: SiteInput): unknown => Reflect.get(site[part], key);

/** The note on an input of a position or a climate, if that still holds. */
export function noteIn(part: Sourced, key: string): SourceNote | undefined {
  const note = part.sources?.[key];
  return note !== undefined && note.value === Reflect.get(part, key) ? note : undefined;
}

function noteOf(site: GroundSite, { part, key }: SiteInput): SourceNote | undefined {
  return key === 'rainRateMmH' && site.climate.rainSource === 'zone' ? undefined : noteIn(site[part], key);
}

const canFollow = ({ climate }: GroundSite, { part }: SiteInput): boolean =>
  part === 'position' || climate.origin === undefined;

/** The estimates that are told by the inputs themselves, as in files from before there were sources. */
function guessOf(site: GroundSite, input: SiteInput): Omit<SourceNote, 'source'> | undefined {
  const { position, climate } = site;
  const { key, part } = input;
  if (key === 'rainHeightKm' && climate.rainHeightKm === null)
    return { value: defaultRainHeightKm(position.latitudeDeg), basis: 'the latitude alone' };
  if (key === 'rainRateMmH' && climate.rainSource === 'zone')
    return { value: RAIN_ZONE_RATES_MM_H[climate.rainZone], basis: `rain zone ${climate.rainZone}` };
  const preset =
    part === 'climate' && Object.values(CLIMATE_PRESETS).find(({ name }) => name === climate.name);
  const value = Number(storedValue(site, input));
  if (!preset || Reflect.get(preset, key) !== value) return undefined;
  const likelyRange = key === 'rainRateMmH' ? rangeAround(value, GUESSED_RAIN_ERROR) : undefined;
  return { value, basis: `the preset “${preset.name}”`, likelyRange };
}

function sourcedValue(site: GroundSite, input: SiteInput): SourcedValue {
  const note = noteOf(site, input);
  const known = note ?? guessOf(site, input);
  return {
    value: known?.value ?? Number(storedValue(site, input)),
    source: note?.source ?? (known ? 'estimated' : 'entered'),
    basis: known?.basis ?? null,
    likelyRange: known?.likelyRange ?? null,
    follows: note !== undefined && canFollow(site, input),
  };
}

export const siteValuesOf = (site: GroundSite): SiteValue[] =>
  SITE_INPUTS.map((input) => ({ ...input, ...sourcedValue(site, input) }));

export function siteValueOf(site: GroundSite, key: SiteValueKey): SourcedValue {
  const input = SITE_INPUTS.find((each) => each.key === key);
  if (!input) throw new Error(`${key} is not a site value.`);
  return sourcedValue(site, input);
}

export function lookUpPlaceOf(
  { latitudeDeg, longitudeDeg, heightM }: GroundPosition,
  part: keyof GroundSite,
): LookUpPlace {
  return part === 'position' ? [latitudeDeg, longitudeDeg] : [latitudeDeg, longitudeDeg, heightM];
}

/** Whether a value that follows the station has yet to be looked up for where the station is now. */
export function isDue(site: GroundSite, input: SiteInput): boolean {
  const note = noteOf(site, input);
  if (note === undefined || !canFollow(site, input)) return false;
  return lookUpPlaceOf(site.position, input.part).some((value, index) => value !== note.at?.[index]);
}

export const hasDueValues = (thing: object): boolean =>
  isGroundSite(thing) && SITE_INPUTS.some((input) => isDue(thing, input));

/** Sets an input of the position or climate at a location. It counts as entered even if it had that value before. */
export function withEnteredValue<Root extends object>(
  root: Root,
  part: Location,
  key: string,
  value: Value,
): Root {
  const { sources = {}, ...rest } = part.reduce<object>(
    (inner, step) => Reflect.get(inner, step) as object,
    root,
  ) as Sourced;
  const kept = Object.entries(sources).filter(([other]) => other !== key);
  return replaceAt(root, part, {
    ...rest,
    [key]: value,
    ...(kept.length > 0 && { sources: Object.fromEntries(kept) }),
  });
}

/** About the spacing of the coarser SRTM tiles. */
const SAME_HORIZON_KM = 0.1;

/** How far a station has moved from where its horizon was worked out, if that is too far for it to hold. */
export function horizonLeftKm(position: GroundPosition): number | undefined {
  const [latitudeDeg, longitudeDeg] = position.horizon?.terrain?.at ?? [];
  if (latitudeDeg === undefined || longitudeDeg === undefined) return undefined;
  const movedKm = groundDistanceKm({ latitudeDeg, longitudeDeg, altitudeKm: 0 }, toPosition(position));
  return movedKm > SAME_HORIZON_KM ? movedKm : undefined;
}

export function skylineOf(position: GroundPosition): Skyline {
  const { leastElevationDeg, horizon } = position;
  return { leastElevationDeg, mask: horizon && horizonLeftKm(position) === undefined ? horizon.mask : null };
}
