// What the user's maps would change in stations whose values were estimated before the maps came.
import type { ClimateMaps, Places } from '../places/look-up.ts';
import { withMappedValues } from './look-ups.ts';
import type { Scenario } from './scenario.ts';
import { isGroundSite, siteValuesOf, type GroundSite, type SiteValueKey } from './site-values.ts';

/** The map that each input can come from. */
const MAP_OF: Partial<Record<SiteValueKey, keyof ClimateMaps>> = {
  rainRateMmH: 'rainRateMmH',
  rainHeightKm: 'rainHeightKm',
  temperatureC: 'temperatureC',
  humidityPercent: 'wetRefractivity',
};

export interface MappedChange {
  readonly station: string;
  readonly key: SiteValueKey;
  readonly before: number;
  readonly after: number;
  readonly basis: string;
}

/** How many estimates these maps can replace. It looks nothing up, so the window can ask at every edit. */
export function countReplaceable(things: readonly object[], mapped: readonly (keyof ClimateMaps)[]): number {
  if (mapped.length === 0) return 0;
  return things
    .filter(isGroundSite)
    .flatMap(siteValuesOf)
    .filter(({ key, source }) => source === 'estimated' && mapped.some((each) => each === MAP_OF[key]))
    .length;
}

export function stationUpdate<Station extends GroundSite & { readonly name: string }>(
  station: Station,
  places: Places,
): { updated: Station; changes: MappedChange[] } {
  const updated = withMappedValues(station, places);
  const earlier = siteValuesOf(station);
  const changes = siteValuesOf(updated).flatMap(({ key, value, source, basis }, index) => {
    const was = earlier[index];
    if (!was || (was.value === value && was.source === source)) return [];
    return { station: station.name, key, before: was.value, after: value, basis: basis ?? '' };
  });
  return { updated, changes };
}

export function scenarioUpdate(
  scenario: Scenario,
  places: Places,
): { updated: Scenario; changes: MappedChange[] } {
  const updates = scenario.nodes.map((node) =>
    isGroundSite(node) ? stationUpdate(node, places) : { updated: node, changes: [] },
  );
  return {
    updated: { ...scenario, nodes: updates.map(({ updated }) => updated) },
    changes: updates.flatMap(({ changes }) => changes),
  };
}
