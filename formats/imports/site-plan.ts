import { InputError, type Problem } from '../../core/errors.ts';
import { countOf, quoted } from '../../core/notation/display.ts';
import { type ListedSite, ROW_NOUNS, type SiteKind, type SitePreview } from '../sites/site-list.ts';
import type { Item } from '../../core/library/item.ts';
import { platformAt, stationAt } from '../../core/library/presets.ts';
import { GROUND_POSITION, PLATFORM_POSITION } from '../../core/scenario/catalogue/sites.ts';
import {
  MAX_NAME_LENGTH,
  type GroundClimate,
  type OpticalTerminal,
  type RadioTerminal,
} from '../../core/scenario/scenario.ts';

const MAX_IMPORTED_SITES = 10_000;

/** For sites that the list gives no height. Without them, a station's is looked up and a platform is refused. */
export interface MissingHeights {
  readonly groundHeightM?: number;
  readonly platformAltitudeKm?: number;
}

export interface SiteInList extends ListedSite {
  /** Where it stands, for messages: `row 3`. */
  readonly path?: string;
}

export const sitesWithPaths = ({ sites, siteRows, format }: SitePreview): SiteInList[] =>
  sites.map((site, index) => ({ ...site, path: `${ROW_NOUNS[format]} ${siteRows[index]}` }));

export interface SiteEquipment {
  readonly groundRadio?: RadioTerminal;
  readonly climate?: GroundClimate;
  readonly platformRadio?: RadioTerminal;
  readonly optical?: OpticalTerminal;
}

const { heightM: GROUND } = GROUND_POSITION;
const { altitudeKm: PLATFORM } = PLATFORM_POSITION;

export const SITE_KIND_LABELS: Readonly<Record<SiteKind, string>> = {
  ground: 'Ground station',
  platform: 'Platform',
};

/** The list's own height, or else the one chosen for sites of this kind. */
export function heightOf({ heightM, kind }: ListedSite, missing: MissingHeights): number | undefined {
  if (heightM !== null) return heightM;
  if (kind === 'ground') return missing.groundHeightM;
  return missing.platformAltitudeKm === undefined ? undefined : 1000 * missing.platformAltitudeKm;
}

export const needsHeightEstimate = (site: ListedSite, missing: MissingHeights): boolean =>
  site.kind === 'ground' && heightOf(site, missing) === undefined;

/** Why a site cannot go into the library, whose models cover less than a list may hold. */
export function siteProblem(site: ListedSite, missing: MissingHeights): string | undefined {
  if (site.name.length > MAX_NAME_LENGTH) return `Its name is over ${MAX_NAME_LENGTH} characters long.`;
  const heightM = heightOf(site, missing);
  if (heightM === undefined) return site.kind === 'ground' ? undefined : 'It has no height.';
  const [height, { min, max, unit }] =
    site.kind === 'ground' ? [heightM, GROUND] : [heightM / 1000, PLATFORM];
  if (height >= min && height <= max) return undefined;
  return `A ${SITE_KIND_LABELS[site.kind].toLowerCase()} must be at ${min} to ${max} ${unit}, not ${height} ${unit}.`;
}

export function siteProblems(sites: readonly SiteInList[], missing: MissingHeights): Problem[] {
  return sites.flatMap((site) => {
    const message = siteProblem(site, missing);
    const path = site.path === undefined ? quoted(site.name) : `${site.path} (${quoted(site.name)})`;
    return message === undefined ? [] : { path, message };
  });
}

export function checkSiteCount(count: number): void {
  if (count <= MAX_IMPORTED_SITES) return;
  const most = countOf(MAX_IMPORTED_SITES, 'site');
  throw new InputError(`One import takes at most ${most}, and this has ${count}. Split the list.`);
}

const MOST_PROBLEMS_NAMED = 20;

/** Every site as a library item, or an InputError. What a station is not given waits to be looked up. */
export function siteItems(
  sites: readonly SiteInList[],
  missing: MissingHeights,
  { groundRadio, climate, platformRadio, optical }: SiteEquipment,
): Item[] {
  checkSiteCount(sites.length);
  const problems = siteProblems(sites, missing);
  if (problems.length > 0) {
    const rest = problems.splice(MOST_PROBLEMS_NAMED).length;
    throw new InputError(rest > 0 ? [...problems, { path: '', message: `And ${rest} more.` }] : problems);
  }
  return sites.map((site): Item => {
    const { name, kind, latitudeDeg, longitudeDeg } = site;
    const heightM = heightOf(site, missing);
    if (kind === 'ground') {
      const position = { latitudeDeg, longitudeDeg, ...(heightM !== undefined && { heightM }) };
      return { kind: 'station', document: stationAt(name, position, { radio: groundRadio, climate }) };
    }
    const position = { latitudeDeg, longitudeDeg, altitudeKm: heightM! / 1000 };
    return { kind: 'platform', document: platformAt(name, position, { radio: platformRadio, optical }) };
  });
}

/** `2 ground stations and 1 platform`. */
export function describeSites(sites: readonly Pick<ListedSite, 'kind'>[]): string {
  const counts = Object.entries(SITE_KIND_LABELS).flatMap(([wanted, label]) => {
    const count = sites.filter(({ kind }) => kind === wanted).length;
    return count === 0 ? [] : countOf(count, label.toLowerCase());
  });
  return counts.join(' and ') || 'no sites';
}

export interface KeyedSite extends SiteInList {
  /** The same however the list's columns are read, and different for two equal rows. */
  readonly key: string;
}

/** Tells equal texts apart by counting them. */
function numbered(texts: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return texts.map((text) => {
    const count = (counts.get(text) ?? 0) + 1;
    counts.set(text, count);
    return `${count} ${text}`;
  });
}

/** A file's sites are known by their rows. Pasted cells can be edited, which moves rows, so theirs go by the text. */
export function keyedSites(preview: SitePreview, pasted?: string): KeyedSite[] {
  const { siteRows, sheet, format } = preview;
  const lines = numbered((format === 'text' ? pasted : undefined)?.split(/\r\n?|\n/) ?? []);
  const keys = numbered(siteRows.map((row) => lines[row - 1] ?? `${row} ${sheet}`));
  return sitesWithPaths(preview).map((site, index) => ({ ...site, key: keys[index]! }));
}
