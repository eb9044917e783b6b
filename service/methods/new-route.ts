import { z } from 'zod';
import { InputError } from '../../core/errors.ts';
import { formatNumber } from '../../core/notation/display.ts';
import { copyOf, type SlotKind } from '../../core/library/copies.ts';
import type { Documents, SavedItem, Station } from '../../core/library/item.ts';
import { newRoute, type NewRoute } from '../../core/library/new-route.ts';
import { withoutExampleMark, stationAt, TROPIC_LATITUDE_DEG } from '../../core/library/presets.ts';
import { offersIn, originsIn } from '../../core/library/updates.ts';
import { requireFinishedItem } from '../../core/library/parse.ts';
import type { Places } from '../../core/places/look-up.ts';
import { followed, withMappedValues } from '../../core/scenario/look-ups.ts';
import { withUnit } from '../../core/scenario/parameter.ts';
import { siteValuesOf } from '../../core/scenario/site-values.ts';
import { OPTICAL_PRESETS, RADIO_PRESETS, UPPER_AIR_PRESETS } from '../../core/scenario/presets.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { withModemTable } from '../../core/scenario/modem-tables.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import { roundRateCarriedMbps } from '../../core/study/carried-rate.ts';
import type { Context } from '../context/context.ts';
import type { Workspace } from '../../db/workspace.ts';
import { copyMatching, findNamed, requireMatching } from '../library/find.ts';
import { findPlace } from '../library/find-place.ts';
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

function stationFor(
  workspace: Workspace,
  places: Places,
  text: string,
): { station: Station; warnings: string[] } {
  const saved = findNamed(workspace, 'station', text);
  if (saved) return { station: withMappedValues(copyOf(saved), places, 'follows'), warnings: [] };
  const { name, place, warnings } = findPlace(workspace, places, text);
  const radio = libraryOr(workspace, 'radio', RADIO_PRESETS.gateway);
  return { station: followed(stationAt(name, { ...place, placeName: name }, { radio }), places), warnings };
}

/** So that nobody takes an estimate for a measurement. */
function estimateWarnings(station: Station): string[] {
  const estimated = siteValuesOf(station).filter(
    ({ source, key }) => source === 'estimated' && key !== 'cloudWaterKgM2',
  );
  const values = estimated.map(
    ({ parameter: { label, unit }, value }) =>
      `${label.toLowerCase()} ${withUnit(formatNumber(value), unit)}`,
  );
  return values.length === 0
    ? []
    : [`Estimated for ${withoutExampleMark(station.name)}: ${values.join(', ')}.`];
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
  const [from, to] = [stationFor(workspace, places, choices.from), stationFor(workspace, places, choices.to)];
  const isTropical = [from, to].some(
    ({ station }) => Math.abs(station.position.latitudeDeg) <= TROPIC_LATITUDE_DEG,
  );
  const route = newRoute({
    from: from.station,
    to: to.station,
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
  const ofEnds = [from, to].flatMap(({ station, warnings }) => [...warnings, ...estimateWarnings(station)]);
  return { ...route, scenario, warnings: [...route.warnings, ...ofEnds, ...outdated] };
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
