import { formatNumber } from '../formats/display.ts';
import type { ListedSite } from '../formats/sites/site-list.ts';
import type { SoundingFormat } from '../formats/soundings/ascent.ts';
import type { TableCell, TableView } from '../formats/table-view.ts';
import { heightOf, siteProblem, type MissingHeights } from '../imports/site-plan.ts';
import type { FileSurvey } from '../imports/sounding-survey.ts';
import { NONE, numberCell, numberColumn } from './cells.ts';

const FORMAT_NAMES: Record<SoundingFormat, string> = {
  'wyoming-text': 'Wyoming list',
  'wyoming-html': 'Wyoming page',
  'wyoming-csv': 'Wyoming CSV',
  igra2: 'IGRA 2',
  spc: 'SPC',
};

export function surveyTable(files: readonly FileSurvey[]): TableView {
  return {
    title: 'Files',
    columns: [
      { label: 'File' },
      { label: 'Format' },
      { label: 'Station' },
      numberColumn('First'),
      numberColumn('Last'),
      numberColumn('Soundings'),
    ],
    rows: files.map(({ name, format, station, firstDate, lastDate, count }) => ({
      cells: [
        name,
        FORMAT_NAMES[format],
        station ?? NONE,
        firstDate ?? NONE,
        lastDate ?? NONE,
        numberCell(count, 6),
      ],
    })),
  };
}

function heightCell(site: ListedSite, missing: MissingHeights): TableCell {
  const heightM = heightOf(site, missing);
  if (heightM === undefined) return { text: 'unknown', tone: 'bad' };
  const text = formatNumber(heightM, 6);
  if (siteProblem(site, missing) !== undefined) return { text, value: heightM, tone: 'bad' };
  return site.heightM === null
    ? { text: `${text} (assumed)`, value: heightM, tone: 'warning' }
    : { text, value: heightM };
}

/** Sites as they would be stored. */
export function sitesTable(
  sites: readonly (ListedSite & { isLeftOut: boolean })[],
  missing: MissingHeights,
): TableView {
  const degrees = (value: number): TableCell => ({ text: value.toFixed(5), value });
  return {
    title: 'Sites as understood',
    columns: [
      { label: 'Name' },
      numberColumn('Latitude', '°N'),
      numberColumn('Longitude', '°E'),
      numberColumn('Height', 'm'),
    ],
    rows: sites.map((site) =>
      site.isLeftOut
        ? { cells: [site.name, NONE, NONE, NONE] }
        : {
            cells: [
              site.name,
              degrees(site.latitudeDeg),
              degrees(site.longitudeDeg),
              heightCell(site, missing),
            ],
          },
    ),
  };
}
