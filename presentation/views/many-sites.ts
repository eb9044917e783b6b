// A list of evaluated sites as a table, as CSV and in words.
import {
  CAUSE_LABELS,
  VERDICT_LABELS,
  type OutageFigure,
  type Verdict,
} from '../../core/engine/outage-result.ts';
import {
  countOf,
  formatAvailability,
  formatCount,
  formatRequiredRate,
  listOf,
  periodName,
} from '../../core/notation/display.ts';
import type { SourcedValue } from '../../core/scenario/site-values.ts';
import type { GatheredWarning, SiteStudy, StudiedSite } from '../../core/study/many-sites.ts';
import type { CsvCell, CsvRow } from '../../formats/csv-writer.ts';
import { fixedCell, NONE, numberCell, numberColumn, outageCell, verdictCell, periodCells } from './cells.ts';
import { CEILING_NOTE } from './metric.ts';
import { atTargetCell, meanRateCell, rateColumn } from './rate.ts';
import { SOURCE_LABELS } from './sources.ts';
import { cellText, tableOf, type TableCell, type TableColumn, type TableView } from './table-view.ts';

interface SiteColumn {
  readonly heading: TableColumn | string;
  readonly cell: (site: StudiedSite) => TableCell;
  /** Null sorts last, either way. */
  readonly rank: (site: StudiedSite) => number | string | null;
}

const VERDICT_RANKS: Readonly<Record<Verdict, number>> = { missed: 0, 'cannot-be-shown': 1, met: 2 };

/** A cause on another hop than the site's own names that hop. */
function limitText({ limit, hopId }: StudiedSite): string | null {
  return limit && CAUSE_LABELS[limit.cause] + (limit.hopId === hopId ? '' : ` on ${limit.hopName}`);
}

/** No rain rate changes the verdict of a site that is out of sight. */
const survivalOf = ({ rainCheck, isInSight }: StudiedSite): boolean | null =>
  isInSight && rainCheck ? rainCheck.survives : null;

function survivalCell(site: StudiedSite): TableCell {
  const survives = survivalOf(site);
  if (survives === null) return NONE;
  return survives ? 'Holds' : { text: 'May change', tone: 'warning' };
}

const textColumn = (heading: string, textOf: (site: StudiedSite) => string | null): SiteColumn => ({
  heading,
  cell: (site) => textOf(site) ?? NONE,
  rank: textOf,
});

const fixedColumn = (
  heading: TableColumn,
  valueOf: (site: StudiedSite) => number | null,
  decimals: number,
): SiteColumn => ({
  heading,
  cell: (site) => fixedCell(valueOf(site) ?? undefined, decimals),
  rank: valueOf,
});

/** Ranked by the outage, whose small values an availability would round away. */
const availabilityColumn = (label: string, part: 'hop' | 'chain'): SiteColumn => ({
  heading: { ...numberColumn(label), valueUnit: '%' },
  cell: (site) => periodCells(site[part])[0],
  rank: (site) => -site[part].outage,
});

const outageColumn = (label: string, part: 'hop' | 'chain'): SiteColumn => ({
  heading: numberColumn(label),
  cell: (site) => outageCell(site[part]),
  rank: (site) => site[part].outage,
});

const percentOf = (share: number | null): number | null => share && 100 * share;

/** By the names that `--sort` takes. */
const COLUMNS = {
  name: textColumn('Site', ({ name }) => name),
  verdict: {
    heading: 'Verdict, end to end',
    cell: ({ verdict }) => verdictCell(verdict),
    rank: ({ verdict }) => VERDICT_RANKS[verdict],
  },
  rainCheck: {
    heading: 'With the rain’s error',
    cell: survivalCell,
    rank: (site) => (survivalOf(site) === null ? null : Number(survivalOf(site))),
  },
  elevation: fixedColumn(numberColumn('Elevation', '°'), ({ elevationDeg }) => elevationDeg, 1),
  lineOfSight: fixedColumn(
    numberColumn('Places in sight, 3GPP', '%'),
    ({ lineOfSightShare }) => percentOf(lineOfSightShare),
    1,
  ),
  availability: availabilityColumn('Availability, end to end', 'chain'),
  hopAvailability: availabilityColumn('Availability, own hop', 'hop'),
  rateAtTarget: {
    heading: rateColumn('Rate at target, end to end'),
    cell: ({ rates }) => atTargetCell(rates),
    rank: ({ rates }) => rates.atTargetMbps,
  },
  meanRate: {
    heading: rateColumn('Mean rate, end to end'),
    cell: ({ rates }) => meanRateCell(rates),
    rank: ({ rates }) => rates.meanMbps,
  },
  cause: textColumn('Limited by', limitText),
  platform: textColumn('Platform', ({ platformName }) => platformName),
  station: textColumn('In place of', ({ stationName }) => stationName),
  distance: fixedColumn(numberColumn('Distance', 'km'), ({ distanceKm }) => distanceKm, 1),
  azimuth: fixedColumn(numberColumn('Azimuth', '°'), ({ azimuthDeg }) => azimuthDeg, 1),
  height: fixedColumn(numberColumn('Height', 'm'), ({ heightM }) => heightM.value, 0),
  heightSource: textColumn('Height source', ({ heightM }) => SOURCE_LABELS[heightM.source]),
  rain: {
    heading: numberColumn('Rain rate', 'mm/h'),
    cell: ({ rainRateMmH }) => numberCell(rainRateMmH.value, 3),
    rank: ({ rainRateMmH }) => rainRateMmH.value,
  },
  rainSource: textColumn('Rain source', ({ rainRateMmH }) => SOURCE_LABELS[rainRateMmH.source]),
  outage: outageColumn('Outage, end to end', 'chain'),
  hopOutage: outageColumn('Outage, own hop', 'hop'),
} satisfies Record<string, SiteColumn>;

export type SiteColumnId = keyof typeof COLUMNS;
export const SITE_COLUMN_IDS = Object.keys(COLUMNS) as SiteColumnId[];

export interface SiteOrder {
  readonly by: SiteColumnId;
  readonly isDescending: boolean;
}

/** Sites that tie stay in the order of the list. "Site 9" comes before "Site 10". */
export function sortedSites(sites: readonly StudiedSite[], order?: SiteOrder): readonly StudiedSite[] {
  if (!order) return sites;
  const { compare } = new Intl.Collator('en', { numeric: true });
  const sign = order.isDescending ? -1 : 1;
  return sites
    .map((site) => ({ site, rank: COLUMNS[order.by].rank(site) }))
    .sort(({ rank: a }, { rank: b }) => {
      if (a === null || b === null) return Number(a === null) - Number(b === null);
      return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : compare(String(a), String(b)));
    })
    .map(({ site }) => site);
}

/** The columns that only some studies fill are left out of the others. */
export function siteColumnIds(sites: readonly StudiedSite[]): SiteColumnId[] {
  const isEmpty = (id: SiteColumnId) => sites.every((site) => COLUMNS[id].rank(site) === null);
  return SITE_COLUMN_IDS.filter((id) => !(['rainCheck', 'lineOfSight'].includes(id) && isEmpty(id)));
}

export function sitesTable(
  title: string,
  sites: readonly StudiedSite[],
  ids: readonly SiteColumnId[],
): TableView {
  return tableOf(
    title,
    sites,
    ids.map((id) => [COLUMNS[id].heading, COLUMNS[id].cell]),
  );
}

/** What the map says of the site under the pointer. */
export function siteReading(site: StudiedSite): string[] {
  const text = (id: SiteColumnId): string => cellText(COLUMNS[id].cell(site));
  const seen = `${site.platformName} at ${text('elevation')}° elevation`;
  if (!site.isInSight) return [`${site.name}: ${text('cause')}`, seen];
  return [
    `${site.name}: ${text('verdict')}${survivalOf(site) === false ? ', on estimated rain' : ''}`,
    `${seen}; own hop ${text('hopAvailability')}`,
    `End to end ${text('availability')}; ${text('rateAtTarget')} at the target, ${text('meanRate')} on average`,
  ];
}

type CsvColumn = readonly [heading: string, cellOf: (site: StudiedSite) => CsvCell];

const yesOrNo = (isSo: boolean | null): CsvCell => (isSo === null ? null : isSo ? 'yes' : 'no');

const sourcedColumns = (
  label: string,
  unit: string,
  of: (site: StudiedSite) => SourcedValue,
): CsvColumn[] => [
  [`${label} (${unit})`, (site) => of(site).value],
  [`${label} source`, (site) => of(site).source],
  [`${label} from`, (site) => of(site).basis],
];

const outageColumns = (part: string, of: (site: StudiedSite) => OutageFigure): CsvColumn[] => [
  [`${part} availability (%)`, (site) => 100 * (1 - of(site).outage)],
  [`${part} outage`, (site) => of(site).outage],
  [`${part} outage: upper bound`, (site) => yesOrNo(of(site).isBound)],
  [`${part} plain outage`, (site) => of(site).plainOutage],
];

const CSV_COLUMNS: readonly CsvColumn[] = [
  ['Site', ({ name }) => name],
  ['Row', ({ row }) => row],
  ['Latitude (°)', ({ latitudeDeg }) => latitudeDeg],
  ['Longitude (°)', ({ longitudeDeg }) => longitudeDeg],
  ...sourcedColumns('Height', 'm', ({ heightM }) => heightM),
  ...sourcedColumns('Rain rate', 'mm/h', ({ rainRateMmH }) => rainRateMmH),
  ['Platform', ({ platformName }) => platformName],
  ['In place of', ({ stationName }) => stationName],
  ['Hop', ({ hopId }) => hopId],
  ['Distance (km)', ({ distanceKm }) => distanceKm],
  ['Azimuth (°)', ({ azimuthDeg }) => azimuthDeg],
  ['Elevation (°)', ({ elevationDeg }) => elevationDeg],
  ['3GPP line-of-sight share', ({ lineOfSightShare }) => lineOfSightShare],
  ...outageColumns('Hop', ({ hop }) => hop),
  ...outageColumns('End-to-end', ({ chain }) => chain),
  ['End-to-end rate at the target (Mbit/s)', ({ rates }) => rates.atTargetMbps],
  ['End-to-end plain rate at the target (Mbit/s)', ({ rates }) => rates.plainAtTargetMbps],
  ['End-to-end mean rate (Mbit/s)', ({ rates }) => rates.meanMbps],
  ['End-to-end plain mean rate (Mbit/s)', ({ rates }) => rates.plainMeanMbps],
  ['Rates: upper bound', ({ rates }) => yesOrNo(rates.isCeiling)],
  ['End-to-end verdict', ({ verdict }) => VERDICT_LABELS[verdict]],
  ['Limiting hop', ({ limit }) => limit?.hopId ?? null],
  ['Limiting cause', ({ limit }) => limit && CAUSE_LABELS[limit.cause]],
  ['Verdict survives the rain’s likely error', (site) => yesOrNo(survivalOf(site))],
  ['Warnings', ({ warningCodes }) => warningCodes.join(' ')],
];

export const siteCsvRows = (sites: readonly StudiedSite[]): CsvRow[] => [
  CSV_COLUMNS.map(([heading]) => heading),
  ...sites.map((site) => CSV_COLUMNS.map(([, cellOf]) => cellOf(site))),
];

/** "6 of those rest on estimates", or nothing for a count of none. */
const clause = (count: number, one: string, many = one): string[] =>
  count === 0 ? [] : [`${formatCount(count)} ${count === 1 ? one : many}`];

/** A 3GPP environment's outage is that of places which see the platform, so alone it would flatter a city. */
function lineOfSightCaveat(met: readonly StudiedSite[]): string {
  const shares = met.flatMap(({ lineOfSightShare }) => lineOfSightShare ?? []);
  if (shares.length === 0) return '';
  const mean = shares.reduce((sum, share) => sum + share) / shares.length;
  return ` That takes line of sight as given; on average ${Math.floor(100 * mean)} % of such places have it.`;
}

/** "37 of 52 sites meet the target from end to end; 6 of those rest on estimated rain. 15 miss it, of which …" */
export function sitesSummary({
  sites,
  leftOut,
  targetOutage,
}: SiteStudy): Record<'headline' | 'rest', string> {
  const {
    met = [],
    missed = [],
    'cannot-be-shown': unshown = [],
  } = Object.groupBy(sites, ({ verdict }) => verdict);
  const inDoubt = (some: readonly StudiedSite[]) => some.filter((site) => survivalOf(site) === false).length;
  const meeting = [
    `${formatCount(met.length)} of ${countOf(sites.length, 'site')} ${met.length === 1 || sites.length === 1 ? 'meets' : 'meet'} the target from end to end`,
    ...clause(inDoubt(met), 'of those rests on estimated rain', 'of those rest on estimated rain'),
  ];
  const reasons = [
    ...clause(missed.filter(({ isInSight }) => !isInSight).length, 'is out of sight', 'are out of sight'),
    ...clause(inDoubt(missed), 'rests on estimated rain', 'rest on estimated rain'),
    ...clause(
      missed.filter(({ hop }) => hop.outage <= targetOutage).length,
      'meets it on its own hop',
      'meet it on their own hop',
    ),
  ];
  const ofWhich = reasons.length > 0 ? `, of which ${listOf(reasons)}` : '';
  const sentences = [
    ...clause(missed.length, `misses it${ofWhich}`, `miss it${ofWhich}`),
    ...clause(unshown.length, 'cannot be shown to meet it'),
    ...clause(leftOut.length, 'more could not be evaluated'),
  ];
  return {
    headline: `${meeting.join('; ')}.${lineOfSightCaveat(met)}`,
    rest: sentences.map((each) => `${each}.`).join(' '),
  };
}

/** The target, which station each site stood in for, and how to read the figures. */
export function sitesNotes({
  sites,
  hops,
  notes,
  targetOutage,
  targetPeriod,
  requiredRateMbps,
}: SiteStudy): string[] {
  const rate = requiredRateMbps === null ? 'a link' : formatRequiredRate(requiredRateMbps);
  const served = hops.flatMap(({ hopId, platformName, stationName }) => {
    const count = sites.filter((site) => site.hopId === hopId).length;
    return count === 0
      ? []
      : `${countOf(count, 'site uses', 'sites use')} ${platformName}, with the terminal, least elevation and radio hop of ${stationName}.`;
  });
  return [
    `The target is ${rate} for ${formatAvailability(targetOutage)} of ${periodName(targetPeriod)}, for each site as if it were alone.`,
    ...served,
    ...notes,
    ...(sites.some(({ rates }) => rates.isCeiling) ? [`The rates are ceilings. ${CEILING_NOTE}`] : []),
  ];
}

export function gatheredWarningText({ siteName, siteCount, hopName, message }: GatheredWarning): string {
  const others = siteCount > 1 ? `, and likewise at ${countOf(siteCount - 1, 'other site')}` : '';
  return `At ${siteName}${others}${hopName === null ? '' : ` (${hopName})`}: ${message}`;
}
