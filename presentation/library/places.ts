// The places that a text may mean, and what is looked up at one.
import { describePlace, type Coordinates } from '../../core/notation/coordinate.ts';
import { formatCount, formatNumber } from '../../core/notation/display.ts';
import { withUnit } from '../../core/scenario/parameter.ts';
import type { ChainNode } from '../../core/scenario/scenario.ts';
import {
  isGroundSite,
  SITE_INPUTS,
  siteValuesOf,
  type SiteValueKey,
  type SourcedValue,
} from '../../core/scenario/site-values.ts';
import { numberCell, numberColumn } from '../views/cells.ts';
import { describeSource } from '../views/sources.ts';
import { tableOf, type TableView } from '../views/table-view.ts';

interface Named extends Coordinates {
  /** That which a station there would have. */
  readonly name: string;
  /** The text that gives a new route this very place. */
  readonly reference: string;
}

export interface TownMatch extends Named {
  readonly kind: 'town';
  /** ISO 3166. */
  readonly countryCode: string;
  readonly countryName: string;
  readonly regionName: string | null;
  /** Null where it is not known. */
  readonly population: number | null;
  /** "25 km SW of Mainz", for a town whose name and country do not tell it from another. */
  readonly whereabouts: string | null;
}

export type PlaceMatch = TownMatch | (Named & { readonly kind: 'station' | 'position' });

/** "Illinois, United States" for a town. */
export function whereIs(place: PlaceMatch): string {
  if (place.kind !== 'town') return place.kind === 'station' ? 'In the library' : 'Position';
  return [place.whereabouts, place.regionName, place.countryName].filter((part) => part !== null).join(', ');
}

const populationOf = (place: PlaceMatch): number | null => (place.kind === 'town' ? place.population : null);

/** One line that tells a place from its namesakes. */
export function describeMatch(place: PlaceMatch): string {
  const population = populationOf(place);
  return `${whereIs(place)} · ${population === null ? describePlace(place) : `${formatCount(population)} people`}`;
}

export function matchesTable(places: readonly PlaceMatch[]): TableView {
  const people = (place: PlaceMatch): string => {
    const population = populationOf(place);
    return population === null ? '' : formatCount(population);
  };
  return tableOf('Places', places, [
    ['For --from or --to', ({ reference }) => reference],
    ['Where', whereIs],
    [numberColumn('People'), people],
    ['Position', describePlace],
  ]);
}

export type SiteValues = Readonly<Record<SiteValueKey, SourcedValue>>;

export function lookedUpTable(place: Coordinates & { name: string }, values: SiteValues): TableView {
  const rows = SITE_INPUTS.map((input) => ({ ...input, ...values[input.key] }));
  const position = describePlace(place);
  return tableOf(place.name === position ? position : `${place.name}, at ${position}`, rows, [
    ['Input', ({ parameter }) => parameter.label],
    [numberColumn('Value'), ({ value }) => numberCell(value)],
    ['Unit', ({ parameter }) => parameter.unit],
    ['Source', describeSource],
  ]);
}

/** Such as "rain rate 46 mm/h", so that nobody takes an estimate for a measurement. The height and the rain come first. */
export function estimatesAt(node: ChainNode): string[] {
  return (isGroundSite(node) ? siteValuesOf(node) : [])
    .filter(({ source, key }) => source === 'estimated' && key !== 'cloudWaterKgM2')
    .map(
      ({ parameter: { label, unit }, value }) =>
        `${label.toLowerCase()} ${withUnit(formatNumber(value), unit)}`,
    );
}
