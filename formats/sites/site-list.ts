import { z } from 'zod';
import type { Problem } from '../../core/errors.ts';
import type { CsvRow } from '../csv-writer.ts';

export const SITE_KINDS = ['ground', 'platform'] as const;
export const HEIGHT_UNITS = ['m', 'km', 'ft'] as const;
export const COLUMN_ROLES = [
  'ignored',
  'name',
  'latitude',
  'longitude',
  'latitudeLongitude',
  'longitudeLatitude',
  'height',
  'heightUnit',
  'kind',
  'latitudeMinutes',
  'latitudeSeconds',
  'latitudeHemisphere',
  'longitudeMinutes',
  'longitudeSeconds',
  'longitudeHemisphere',
] as const;

/** What each format's sites are counted in, in messages and in `skippedRows`. */
export const ROW_NOUNS = {
  text: 'row',
  xlsx: 'row',
  kml: 'placemark',
  geojson: 'feature',
  gpx: 'point',
} as const;

export type SiteFormat = keyof typeof ROW_NOUNS;
export type SiteKind = (typeof SITE_KINDS)[number];
export type HeightUnit = (typeof HEIGHT_UNITS)[number];
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export const listedSite = z.object({
  name: z.string().regex(/\S/),
  latitudeDeg: z.number().min(-90).max(90),
  longitudeDeg: z.number().min(-180).max(180),
  /** Above sea level; null where the list gives none. */
  heightM: z.number().nullable(),
  kind: z.enum(SITE_KINDS),
});
export type ListedSite = Readonly<z.infer<typeof listedSite>>;

/** What the user may change after seeing a preview. Whatever is left out is detected. */
export const siteCorrections = z
  .object({
    sheet: z.string(),
    /** For text that is not Unicode, such as `windows-1251`. */
    codePage: z.string(),
    /** A role for every column, in order. Giving them also confirms columns that were only guessed. */
    roles: z.array(z.enum(COLUMN_ROLES)).readonly(),
    /** For heights that do not carry a unit of their own. */
    heightUnit: z.enum(HEIGHT_UNITS),
    /** For every site. */
    kind: z.enum(SITE_KINDS),
    /** Rows, placemarks, features or points to leave out, by their numbers from 1. */
    skippedRows: z.array(z.int()).readonly(),
  })
  .partial();
export type SiteCorrections = Readonly<z.infer<typeof siteCorrections>>;

export interface SiteColumn {
  /** The header as it is written; empty where there is none. */
  readonly label: string;
  readonly role: ColumnRole;
  /** Null unless the role is `height`. */
  readonly unit: HeightUnit | null;
  /** In a list of links, the end that it describes, from 0. */
  readonly end?: number;
}

export interface SiteProblem extends Problem {
  /** The row or placemark, from 1; null where the whole list is meant. */
  readonly row: number | null;
  /** An index into the preview's columns; null where the whole row is meant. */
  readonly column: number | null;
}

/** A list as it was understood, in plain data. It can be imported when it has no problems. */
export interface SitePreview {
  readonly format: SiteFormat;
  readonly sheet: string | null;
  readonly sheets: readonly string[];
  readonly headerRow: number | null;
  /** For KML, GeoJSON and GPX: the points' own values, and then their attributes. */
  readonly columns: readonly SiteColumn[];
  readonly sampleRows: readonly { readonly number: number; readonly cells: readonly string[] }[];
  /** From the rows that could be read. */
  readonly sites: readonly ListedSite[];
  /** The row or placemark, from 1, of each of `sites`. One may hold several. */
  readonly siteRows: readonly number[];
  readonly problems: readonly SiteProblem[];
  /** What was assumed or left out. Show these to the user, on the command line too. */
  readonly notes: readonly string[];
}

/** It has problems, and none is of the header or the whole list, so the other rows can be trusted. */
export const hasOnlyFaultyRows = ({ problems, headerRow }: SitePreview): boolean =>
  problems.length > 0 && problems.every(({ row }) => row !== null && row !== headerRow);

/** The table that `stratoplan read sites` prints. */
export const SITE_COLUMNS = ['file', 'name', 'latitude_deg', 'longitude_deg', 'height_m'] as const;

export function siteRow(fileName: string, { name, latitudeDeg, longitudeDeg, heightM }: ListedSite): CsvRow {
  return [fileName, name, latitudeDeg, longitudeDeg, heightM];
}
