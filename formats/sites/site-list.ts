import type { Problem } from '../../core/errors.ts';
import type { Coordinates } from '../../core/notation/coordinate.ts';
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

export type SiteKind = (typeof SITE_KINDS)[number];
export type HeightUnit = (typeof HEIGHT_UNITS)[number];
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export interface ListedSite extends Coordinates {
  readonly name: string;
  /** Above sea level; null where the list gives none. */
  readonly heightM: number | null;
  readonly kind: SiteKind;
}

/** What the user may change after seeing a preview. Whatever is left out is detected. */
export interface SiteCorrections {
  readonly sheet?: string;
  /** For text that is not Unicode, such as `windows-1251`. */
  readonly codePage?: string;
  /** A role for every column, in order. Giving them also confirms columns that were only guessed. */
  readonly roles?: readonly ColumnRole[];
  /** For heights that do not carry a unit of their own. */
  readonly heightUnit?: HeightUnit;
  /** For every site. */
  readonly kind?: SiteKind;
  /** Rows, or KML placemarks, to leave out, by their numbers from 1. */
  readonly skippedRows?: readonly number[];
}

export interface SiteColumn {
  /** The header as it is written; empty where there is none. */
  readonly label: string;
  readonly role: ColumnRole;
  /** Null unless the role is `height`. */
  readonly unit: HeightUnit | null;
}

export interface SiteProblem extends Problem {
  /** The row or placemark, from 1; null where the whole list is meant. */
  readonly row: number | null;
  /** An index into the preview's columns; null where the whole row is meant. */
  readonly column: number | null;
}

/** A list as it was understood, in plain data. It can be imported when it has no problems. */
export interface SitePreview {
  readonly format: 'text' | 'xlsx' | 'kml';
  readonly sheet: string | null;
  readonly sheets: readonly string[];
  readonly headerRow: number | null;
  /** Empty for KML. */
  readonly columns: readonly SiteColumn[];
  readonly sampleRows: readonly { readonly number: number; readonly cells: readonly string[] }[];
  /** From the rows that could be read. */
  readonly sites: readonly ListedSite[];
  /** The row or placemark, from 1, of each of `sites`. A placemark may hold several. */
  readonly siteRows: readonly number[];
  readonly problems: readonly SiteProblem[];
  /** What was assumed or left out. Show these to the user, on the command line too. */
  readonly notes: readonly string[];
}

/** The table that `stratoplan read sites` prints. */
export const SITE_COLUMNS = ['file', 'name', 'latitude_deg', 'longitude_deg', 'height_m'] as const;

export function siteRow(fileName: string, { name, latitudeDeg, longitudeDeg, heightM }: ListedSite): CsvRow {
  return [fileName, name, latitudeDeg, longitudeDeg, heightM];
}
