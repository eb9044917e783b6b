import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { copyOf, type SlotKind } from '../../core/library/copies.ts';
import type { Documents, SavedItem, Station } from '../../core/library/item.ts';
import { newRoute, type NewRoute } from '../../core/library/new-route.ts';
import { withoutExampleMark, stationAt, TROPIC_LATITUDE_DEG } from '../../core/library/presets.ts';
import { offersIn, originsIn } from '../../core/library/updates.ts';
import { requireFinishedItem } from '../../core/library/parse.ts';
import type { Places } from '../../core/places/look-up.ts';
import { namesBySide } from '../../core/places/place-name.ts';
import { followed, withMappedValues } from '../../core/scenario/look-ups.ts';
import { OPTICAL_PRESETS, RADIO_PRESETS, UPPER_AIR_PRESETS } from '../../core/scenario/presets.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { withModemTable } from '../../core/scenario/modem-tables.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { roundRateCarriedMbps } from '../../core/study/carried-rate.ts';
import type { Context } from '../context/context.ts';
import type { Workspace } from '../../db/workspace.ts';
import { copyMatching, findNamed, requireMatching } from '../library/find.ts';
import { findPlace, findStation } from '../library/find-place.ts';
import { openLibrary } from '../library/presets.ts';
import { sourcesOf } from '../library/entries.ts';
import { method } from './method.ts';
import { loadScenario, modemTableChoices } from './scenario-source.ts';

/** A library item's id or name, or words that only its name has. */
const item = z.string().optional();

const routeChoices = z.object({
  /** Each is a position, a station's id, or the whole name of a station or town: "York" must never become New York. */
  from: z.string(),
  to: z.string(),
  pair: item,
  platform: item,
  upperAir: item,
  /** Each replaces the terminal of that kind wherever the route has one. */
  groundRadio: item,
  platformRadio: item,
  optical: item,
  modemTables: modemTableChoices.optional(),
  targetOutage: z.number().optional(),
  /** By default, a round rate that the route carries. */
  requiredRateMbps: z.number().optional(),
  name: z.string().optional(),
});

type RouteChoices = z.infer<typeof routeChoices>;

/** The library's copy of a preset, which the user may have edited, or the preset itself if that is gone. */
function libraryOr<K extends SlotKind>(workspace: Workspace, kind: K, preset: Documents[K]): Documents[K] {
  const saved = findNamed(workspace, kind, preset.name);
  return saved ? copyOf(requireFinishedItem(saved)) : preset;
}

interface End {
  readonly station: Station;
  /** A town's name with its country. */
  readonly fullName?: string;
  readonly warnings: readonly string[];
}

function endAt(workspace: Workspace, places: Places, text: string): End {
  const saved = findStation(workspace, text);
  if (saved) return { station: withMappedValues(copyOf(saved), places, 'follows'), warnings: [] };
  const { place, warnings } = findPlace(workspace, places.data, text);
  const { kind, name, reference, latitudeDeg, longitudeDeg } = place;
  const radio = libraryOr(workspace, 'radio', RADIO_PRESETS.gateway);
  const station = followed(
    stationAt(name, { latitudeDeg, longitudeDeg, placeName: name }, { radio }),
    places,
  );
  return { station, fullName: kind === 'town' ? reference : undefined, warnings };
}

/** One that bore its place's name still counts as doing so, and takes another when it is moved. */
function renamed(station: Station, name: string): Station {
  const { position } = station;
  const bearsPlaceName = withoutExampleMark(station.name) === position.placeName;
  return { ...station, name, position: bearsPlaceName ? { ...position, placeName: name } : position };
}

/** Ends of one name are told apart by their countries if they are towns, and otherwise by their sides. */
function namedApart(from: End, to: End): [Station, Station] {
  const name = withoutExampleMark(from.station.name);
  if (name !== withoutExampleMark(to.station.name)) return [from.station, to.station];
  const [first, second] =
    from.fullName === to.fullName
      ? namesBySide(name, from.station.position, to.station.position)
      : [from.fullName ?? name, to.fullName ?? name];
  return [renamed(from.station, first), renamed(to.station, second)];
}

function chosenPlatforms(
  workspace: Workspace,
  { pair, platform }: RouteChoices,
): SavedItem<'pair' | 'platform'> | undefined {
  if (pair !== undefined && platform !== undefined)
    throw new InputError('Choose a HAP pair or a single platform, not both.');
  if (pair !== undefined) return requireFinishedItem(requireMatching(workspace, 'pair', pair));
  return platform === undefined
    ? undefined
    : requireFinishedItem(requireMatching(workspace, 'platform', platform));
}

/** A station or pair in the library holds its own copies of terminals and climates, which may have fallen behind. */
function outdatedWarnings(workspace: Workspace, scenario: Scenario): string[] {
  return offersIn(scenario, sourcesOf(workspace, originsIn(scenario))).map(
    ({ slot, source }) =>
      `${slot.holder} has an older copy of “${source.document.name}”, which you can update from the library.`,
  );
}

function planRoute(workspace: Workspace, places: Places, choices: RouteChoices): NewRoute {
  const [start, end] = [endAt(workspace, places, choices.from), endAt(workspace, places, choices.to)];
  const [from, to] = namedApart(start, end);
  const isTropical = [from, to].some(({ position }) => Math.abs(position.latitudeDeg) <= TROPIC_LATITUDE_DEG);
  const route = newRoute({
    from,
    to,
    platforms: chosenPlatforms(workspace, choices) ?? {
      radio: libraryOr(workspace, 'radio', RADIO_PRESETS.tracking),
      optical: libraryOr(workspace, 'optical', OPTICAL_PRESETS.standard),
    },
    terminals: {
      ground: copyMatching(workspace, 'radio', choices.groundRadio),
      platform: copyMatching(workspace, 'radio', choices.platformRadio),
      optical: copyMatching(workspace, 'optical', choices.optical),
    },
    upperAir:
      copyMatching(workspace, 'upper-air', choices.upperAir) ??
      libraryOr(workspace, 'upper-air', UPPER_AIR_PRESETS[isTropical ? 'tropical' : 'midLatitude']),
    targetOutage: choices.targetOutage,
    name: choices.name,
  });
  const outdated = outdatedWarnings(workspace, route.scenario);
  const scenario = (choices.modemTables ?? []).reduce(withModemTable, route.scenario);
  const warnings = [...route.warnings, ...start.warnings, ...end.warnings, ...outdated];
  return { ...route, scenario, warnings };
}

async function carriedRateMbps(
  context: Context,
  scenario: Scenario,
  signal: AbortSignal,
): Promise<number | null> {
  const curves = await context.evaluator.run('rateCurves', await loadScenario(context, { scenario }), signal);
  return curves && roundRateCarriedMbps(curves.endToEnd);
}

export const newRouteMethods = {
  /** Makes a scenario from items of the library, and saves nothing. */
  planRoute: method({
    args: routeChoices,
    async run(context, choices, { signal }): Promise<NewRoute> {
      const route = planRoute(await openLibrary(context), context.places, choices);
      const requiredRateMbps =
        choices.requiredRateMbps ?? (await carriedRateMbps(context, route.scenario, signal));
      return { ...route, scenario: parseScenario({ ...route.scenario, requiredRateMbps }) };
    },
  }),
};
