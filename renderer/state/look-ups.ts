// What the window does about a station that has moved. It has no place data, so it asks the Planner.
import { awaitingLookUp, hasDueStations } from '../../core/scenario/look-ups.ts';
import type { GroundPosition, Scenario } from '../../core/scenario/scenario.ts';
import { replaceAt, type Location } from '../../core/scenario/sections.ts';
import { isFarFrom, namesOfValues, valuesThatStay } from '../../core/scenario/site-moves.ts';
import { isGroundSite, siteValuesOf, type GroundSite } from '../../core/scenario/site-values.ts';
import { planner } from '../client/index.ts';
import { toasts } from '../ui/toasts.svelte.ts';

/** The very same scenario if none of its stations is due. */
export async function settled(scenario: Scenario): Promise<Scenario> {
  return hasDueStations(scenario) ? planner.settleStations({ scenario }) : scenario;
}

/** Of a scenario or of a library item. */
export interface AnyEditor {
  readonly document: { readonly name: string };
  edit(next: this['document']): void;
}

interface Station {
  readonly id: string;
  readonly location: Location;
  readonly site: GroundSite & { readonly name: string };
}

function stationsIn(document: AnyEditor['document'] | Scenario): Station[] {
  if (!('nodes' in document)) return isGroundSite(document) ? [{ id: '', location: [], site: document }] : [];
  return document.nodes.flatMap((site, index) =>
    isGroundSite(site) ? { id: site.id, location: ['nodes', index], site } : [],
  );
}

/** The values that do not follow a station, and the place at which it was first seen with them. */
interface Home {
  readonly values: string;
  readonly position: GroundPosition;
}

const homeOf = (site: GroundSite): Home => ({
  values: valuesThatStay(site)
    .map(({ key, value }) => `${key}=${value}`)
    .join(),
  position: site.position,
});

const homes = new WeakMap<AnyEditor, Map<string, Home>>();

function isFarFromHome(site: GroundSite, home: Home): boolean {
  return homeOf(site).values === home.values && isFarFrom(site.position, home.position);
}

function offerLookUp(editor: AnyEditor, { id, site }: Station, home: Home): void {
  const present = () =>
    stationsIn(editor.document).find((each) => each.id === id && isFarFromHome(each.site, home));
  function run(): void {
    const now = present();
    if (!now) return;
    const keys = siteValuesOf(now.site).flatMap(({ key, follows }) => (follows ? [] : key));
    editor.edit(replaceAt(editor.document, now.location, awaitingLookUp(now.site, keys)));
  }
  const kept = valuesThatStay(site);
  toasts.show(`${site.name} has moved far, but still has the ${namesOfValues(kept)} of its old place.`, {
    tone: 'warning',
    action: { label: kept.length > 1 ? 'Look them up' : 'Look it up', run },
    holds: () => present() !== undefined,
  });
}

/** Says so when an edit takes a station far from the place that its entered or preset values were for. */
export function warnOfValuesLeftBehind(editor: AnyEditor, before: AnyEditor['document']): void {
  const known = homes.get(editor) ?? new Map<string, Home>();
  homes.set(editor, known);
  const earlier = stationsIn(before);
  for (const { id, site, location } of stationsIn(editor.document)) {
    const was = earlier.find((each) => each.id === id)?.site;
    if (!was || was.position === site.position) continue;
    const [held, last] = [known.get(id), homeOf(was)];
    const home = held?.values === last.values ? held : last;
    known.set(id, home);
    if (home.values !== '' && isFarFromHome(site, home) && !isFarFromHome(was, home))
      offerLookUp(editor, { id, location, site: { ...site, name: was.name } }, home);
  }
}
