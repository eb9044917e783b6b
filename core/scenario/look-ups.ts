// Puts looked-up values into ground stations, and keeps them with a station that moves.
import type { Coordinates } from '../notation/coordinate.ts';
import {
  heldWithin,
  lookUpClimate,
  lookUpHeight,
  type LookedUp,
  type LookedUpClimate,
  type Places,
} from '../places/look-up.ts';
import { namesBySide, placeName } from '../places/place-name.ts';
import { GROUND_POSITION } from './catalogue/sites.ts';
import { GROUND_CLIMATE } from './catalogue/weather.ts';
import { defaultsOf } from './parameter.ts';
import { CLIMATE_PRESETS } from './presets.ts';
import type { ChainNode, GroundPosition, Scenario, SourceNote } from './scenario.ts';
import {
  hasDueValues,
  isDue,
  isGroundSite,
  lookUpPlaceOf,
  SITE_INPUTS,
  siteValuesOf,
  type GroundSite,
  type SiteInput,
  type SiteValueKey,
} from './site-values.ts';

export const LOCAL_CLIMATE_NAME = 'Local climate';

/** That of a new station. Under it the rain and scintillation methods do not hold, and few sites have a clear view. */
export const USUAL_LEAST_ELEVATION_DEG = 5;

/** A map's value keeps the digits that ITU's examples have. An estimate keeps no more than it deserves. */
const DIGITS = { mapped: 9, estimated: 3 };

/** A climate that takes a looked-up value is the station's own from then on, and no longer a preset or a library's. */
export function withSourcedValue<Site extends GroundSite>(
  site: Site,
  { part, key }: SiteInput,
  note: SourceNote,
): Site {
  const changed = { [key]: note.value, sources: { ...site[part].sources, [key]: note } };
  if (part === 'position') return { ...site, position: { ...site.position, ...changed } };
  const { origin, ...climate } = site.climate;
  const isBorrowed =
    origin !== undefined || Object.values(CLIMATE_PRESETS).some(({ name }) => name === climate.name);
  const own = isBorrowed ? { ...climate, name: LOCAL_CLIMATE_NAME, sources: guessesKept(site) } : climate;
  const sources = { ...own.sources, [key]: note };
  return {
    ...site,
    climate: { ...own, ...changed, sources, ...(key === 'rainRateMmH' && { rainSource: 'rate' }) },
  };
}

/** What was an estimate by its preset's name stays one without that name, and keeps its value until the station moves. */
function guessesKept(site: GroundSite): Record<string, SourceNote> {
  const at = lookUpPlaceOf(site.position, 'climate');
  return Object.fromEntries(
    siteValuesOf(site).flatMap(({ part, key, source, basis, likelyRange, value }) =>
      part === 'climate' && source !== 'entered' && basis && Reflect.get(site.climate, key) === value
        ? [[key, { source, basis, value, ...(likelyRange && { likelyRange }), at }]]
        : [],
    ),
  );
}

const awaited = (value: number): SourceNote => ({
  source: 'estimated',
  basis: 'a look-up yet to be made',
  value,
});

/** With these values waiting to be looked up. That takes the data, which the window does not have. */
export function awaitingLookUp<Site extends GroundSite>(site: Site, keys?: readonly SiteValueKey[]): Site {
  return siteValuesOf(site)
    .filter(({ key }) => keys?.includes(key) ?? true)
    .reduce((marked, input) => withSourcedValue(marked, input, awaited(input.value)), site);
}

/** A station with nothing known but its place, and perhaps its height. The rest waits to be looked up. */
export function bareSite(place: Coordinates & Partial<GroundPosition>): GroundSite {
  const position = { ...defaultsOf(GROUND_POSITION), leastElevationDeg: USUAL_LEAST_ELEVATION_DEG, ...place };
  const site = { position, climate: { name: LOCAL_CLIMATE_NAME, ...defaultsOf(GROUND_CLIMATE) } };
  const unknown = SITE_INPUTS.map(({ key }) => key).filter((key) => !(key in place));
  return awaitingLookUp(site, unknown);
}

function noteFor(found: LookedUp, { part, parameter }: SiteInput, position: GroundPosition): SourceNote {
  const held = { ...heldWithin(found, parameter), at: lookUpPlaceOf(position, part) };
  if (part === 'position') return held;
  const rounded = (value: number): number => Number(value.toPrecision(DIGITS[found.source]));
  const value = rounded(held.value);
  // The range is a share of the value, so it is taken from the value as it is shown.
  const [low, high] = held.likelyRange?.map((end) => rounded((end / held.value) * value)) ?? [];
  return { ...held, value, ...(low !== undefined && high !== undefined && { likelyRange: [low, high] }) };
}

/** Asks of each value in turn, since a new height makes the climate due. */
function withLookUps<Site extends GroundSite>(
  site: Site,
  places: Places,
  isWanted: (site: Site, input: SiteInput, found: () => LookedUp) => boolean,
): Site {
  let climate: LookedUpClimate | undefined;
  return SITE_INPUTS.reduce((sofar, input) => {
    const { position } = sofar;
    const found = (): LookedUp =>
      input.key === 'heightM'
        ? lookUpHeight(places, position)
        : (climate ??= lookUpClimate(places, position))[input.key];
    return isWanted(sofar, input, found)
      ? withSourcedValue(sofar, input, noteFor(found(), input, position))
      : sofar;
  }, site);
}

/** With the values that follow it looked up for where it is now. The very same site if none is due. */
export const followed = <Site extends GroundSite>(site: Site, places: Places): Site =>
  withLookUps(site, places, isDue);

/** With a map's value in place of each estimate that one of the user's maps can replace. `follows` spares presets. */
export function withMappedValues<Site extends GroundSite>(
  site: Site,
  places: Places,
  only?: 'follows',
): Site {
  const replaceable = siteValuesOf(site).filter(
    (each) => each.source === 'estimated' && (!only || each.follows),
  );
  const mapped = withLookUps(
    followed(site, places),
    places,
    (_, { key }, found) => replaceable.some((each) => each.key === key) && found().source === 'mapped',
  );
  return followed(mapped, places);
}

export const hasDueStations = ({ nodes }: Pick<Scenario, 'nodes'>): boolean => nodes.some(hasDueValues);

/** With each station's values looked up for where it is now. The very same chain if none is due. */
export function withStationsFollowed<Chain extends Pick<Scenario, 'nodes'>>(
  chain: Chain,
  places: Places,
): Chain {
  if (!hasDueStations(chain)) return chain;
  return { ...chain, nodes: chain.nodes.map((node) => (isGroundSite(node) ? followed(node, places) : node)) };
}

/** It is new, or is no longer where its values were looked up. */
function isInNewPlace(site: GroundSite): boolean {
  const { latitudeDeg, longitudeDeg } = site.position;
  return SITE_INPUTS.filter((input) => isDue(site, input)).some(({ part, key }) => {
    const at = site[part].sources?.[key]?.at;
    return at ? at[0] !== latitudeDeg || at[1] !== longitudeDeg : part === 'position';
  });
}

/** Under its place's name, with its side if another of the nodes has that name. */
export function namedAfterPlace<Node extends ChainNode & GroundSite>(
  node: Node,
  ofPlace: string,
  nodes: readonly ChainNode[],
): Node {
  const namesake = nodes.find(({ id, name }) => id !== node.id && name === ofPlace)?.position;
  const name = namesake ? namesBySide(ofPlace, node.position, namesake)[0] : ofPlace;
  return { ...node, name, position: { ...node.position, placeName: name } };
}

function renamed(node: ChainNode, nodes: readonly ChainNode[], { data }: Places): ChainNode {
  if (
    node.kind !== 'ground' ||
    !isGroundSite(node) ||
    node.name !== node.position.placeName ||
    !isInNewPlace(node)
  )
    return node;
  return namedAfterPlace(node, placeName(data, node.position), nodes);
}

/** As `withStationsFollowed`, for a move that is to last: a station that bears its place's name takes the new one's. */
export function withStationsSettled(scenario: Scenario, places: Places): Scenario {
  if (!hasDueStations(scenario)) return scenario;
  return withStationsFollowed(
    { ...scenario, nodes: scenario.nodes.map((node) => renamed(node, scenario.nodes, places)) },
    places,
  );
}
