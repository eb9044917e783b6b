import { countOf, formatNumber } from '../../core/notation/display.ts';
import type { LookedUp } from '../../core/places/look-up.ts';
import type { ListedSite } from '../../formats/sites/site-list.ts';
import type { SoundingFormat } from '../../formats/soundings/ascent.ts';
import { tableOf, type TableCell, type TableView } from './table-view.ts';
import {
  heightOf,
  needsHeightEstimate,
  siteProblem,
  type MissingHeights,
} from '../../formats/imports/site-plan.ts';
import type { FileSurvey } from '../../formats/imports/sounding-survey.ts';
import { fixedCell, NONE, numberCell, numberColumn } from './cells.ts';

const FORMAT_NAMES: Record<SoundingFormat, string> = {
  'wyoming-text': 'Wyoming list',
  'wyoming-html': 'Wyoming page',
  'wyoming-csv': 'Wyoming CSV',
  igra2: 'IGRA 2',
  spc: 'SPC',
};

export function surveyTable(files: readonly FileSurvey[]): TableView {
  return tableOf('Files', files, [
    ['File', ({ name }) => name],
    ['Format', ({ format }) => FORMAT_NAMES[format]],
    ['Station', ({ station }) => station ?? NONE],
    [numberColumn('First'), ({ firstDate }) => firstDate ?? NONE],
    [numberColumn('Last'), ({ lastDate }) => lastDate ?? NONE],
    [numberColumn('Soundings'), ({ count }) => numberCell(count, 6)],
  ]);
}

interface SiteToImport extends ListedSite {
  readonly isLeftOut: boolean;
  /** For a station with no height, once that has been looked up. */
  readonly estimate?: LookedUp;
}

function heightCell(site: SiteToImport, missing: MissingHeights): TableCell {
  const heightM = heightOf(site, missing) ?? site.estimate?.value;
  if (heightM === undefined) return site.kind === 'ground' ? '…' : { text: 'unknown', tone: 'bad' };
  const text = formatNumber(heightM, 6);
  if (siteProblem(site, missing) !== undefined) return { text, value: heightM, tone: 'bad' };
  if (site.heightM !== null) return { text, value: heightM };
  const origin = needsHeightEstimate(site, missing) ? 'estimated' : 'assumed';
  return { text: `${text} (${origin})`, value: heightM, tone: 'warning' };
}

const likelyHeights = ({ likelyRange }: LookedUp): string | undefined =>
  likelyRange && likelyRange[0] < likelyRange[1]
    ? likelyRange.map((heightM) => formatNumber(heightM)).join(' to ')
    : undefined;

export function describeHeightEstimate(estimate: LookedUp): string {
  const range = likelyHeights(estimate);
  return `${formatNumber(estimate.value)} m${range ? ` (likely ${range} m)` : ''}, from ${estimate.basis}`;
}

/** Sites as they would be stored. */
export function sitesTable(sites: readonly SiteToImport[], missing: MissingHeights): TableView {
  const estimateOf = (site: SiteToImport) =>
    !site.isLeftOut && needsHeightEstimate(site, missing) ? site.estimate : undefined;
  return tableOf('Sites as understood', sites, [
    ['Name', ({ name }) => name],
    [numberColumn('Latitude', '°N'), (site) => (site.isLeftOut ? NONE : fixedCell(site.latitudeDeg, 5))],
    [numberColumn('Longitude', '°E'), (site) => (site.isLeftOut ? NONE : fixedCell(site.longitudeDeg, 5))],
    [
      numberColumn('Height', 'm'),
      (site) => (site.isLeftOut ? NONE : heightCell({ ...site, estimate: estimateOf(site) }, missing)),
    ],
    sites.some(estimateOf) && [
      numberColumn('Likely', 'm'),
      (site) => {
        const estimate = estimateOf(site);
        return (estimate && likelyHeights(estimate)) ?? NONE;
      },
    ],
  ]);
}

interface PastImport {
  readonly number: number;
  readonly label: string;
  readonly createdAt: number;
  readonly undoneAt: number | null;
  readonly count: number;
}

export function pastImportsTable(
  imports: readonly PastImport[],
  formatTime: (time: number) => string,
): TableView {
  return tableOf('Past imports', imports, [
    [numberColumn('No.'), ({ number }) => String(number)],
    ['Source', ({ label }) => label],
    ['Imported', ({ createdAt }) => formatTime(createdAt)],
    [numberColumn('Items'), ({ count }) => numberCell(count, 6)],
    ['State', ({ undoneAt }) => (undoneAt === null ? 'Kept' : 'Undone')],
  ]);
}

interface Reversal {
  readonly label: string;
  readonly count: number;
  readonly renamed?: number;
  /** The one that the import put soundings into. */
  readonly scenario?: { readonly name: string; readonly airName: string; readonly isChanged: boolean };
}

function describeAir({ scenario }: Reversal): string {
  if (!scenario) return '';
  const { name, airName, isChanged } = scenario;
  return isChanged
    ? ` “${name}” has “${airName}” as its upper air again.`
    : ` The upper air of “${name}” has been changed since, and stays “${airName}”.`;
}

export function describeUndo(undone: Reversal): string {
  return `Undid the import of ${undone.label}: ${countOf(undone.count, 'item')} deleted.${describeAir(undone)}`;
}

export function describeRedo(redone: Reversal): string {
  const { label, count, renamed = 0 } = redone;
  const numbered =
    renamed > 0 ? ` ${countOf(renamed, 'name was', 'names were')} in use, and got a number.` : '';
  return `Brought back the import of ${label}: ${countOf(count, 'item')}.${numbered}${describeAir(redone)}`;
}

/** What an import is listed as: its one file, or `3 sounding files`. */
export function importLabel(files: readonly { readonly name: string }[], plural: string): string {
  const [first, ...others] = files;
  return first && others.length === 0 ? first.name : `${files.length} ${plural}`;
}
