import type { Axis, Band, LineChart, ReferenceLine, Series } from '../charts/chart.ts';
import { formatNumber } from '../../core/notation/display.ts';
import type { TableView } from './table-view.ts';
import type { InspectedSounding } from '../../core/study/inspect-soundings.ts';
import { SOUNDING_NOTE_TEXTS } from '../../core/weather/sounding-notes.ts';
import type { HeightSeries } from '../../core/weather/sounding-series.ts';
import { marginCell, NONE, numberCell, numberColumn } from './cells.ts';
import { SHARE_COLUMNS, shareCells } from './soundings.ts';

const MOST_BANDS_NAMED = 3;

const km = (heightKm: number): string => formatNumber(heightKm, 3);

/** Beams whose heights overlap share one band. */
function beamBands({ beams }: InspectedSounding): Band[] {
  const bands: Band[] = [];
  for (const { lowestKm, highestKm } of beams.toSorted((a, b) => a.lowestKm - b.lowestKm)) {
    const below = (bands.at(-1)?.to ?? -Infinity) >= lowestKm ? bands.pop() : undefined;
    const to = Math.max(highestKm, below?.to ?? highestKm);
    bands.push({ axis: 'x', from: below?.from ?? lowestKm, to, label: below ? 'Beams' : 'Beam' });
  }
  return bands;
}

/** The two can lie close together, so each label gives its height. */
function levelLines({ tropopauseKm, cloudTopKm }: InspectedSounding): ReferenceLine[] {
  const levels: Record<string, number | null> =
    cloudTopKm === tropopauseKm
      ? { 'Tropopause and cloud top': tropopauseKm }
      : { 'Cloud top': cloudTopKm, Tropopause: tropopauseKm };
  return Object.entries(levels).flatMap(([label, value]) =>
    value === null ? [] : { axis: 'x', value, label: `${label}, ${km(value)} km` },
  );
}

/** Several stretches make one line with gaps. */
const lineOf = (label: string, stretches: readonly HeightSeries[]): Series => ({
  label,
  x: stretches.flatMap(({ heightsKm }) => [NaN, ...heightsKm]).slice(1),
  y: stretches.flatMap(({ values }) => [null, ...values]).slice(1),
});

/** Temperature, wind and Cn² on one scale of height. */
export function soundingCharts(day: InspectedSounding): LineChart[] {
  const { temperatureC, windSpeedMps, cn2 } = day.series;
  const chart = (title: string, y: Axis, series: Series[]): LineChart => ({
    kind: 'line',
    title,
    vertical: true,
    x: { label: 'Height', unit: 'km', min: 0, max: day.ceilingKm },
    y,
    series: series.filter(({ x }) => x.length > 0),
    references: levelLines(day),
    bands: beamBands(day),
  });
  return [
    chart('Temperature', { label: 'Temperature', unit: '°C' }, [lineOf('Temperature', [temperatureC])]),
    chart('Wind', { label: 'Wind speed', unit: 'm/s', min: 0 }, [lineOf('Wind speed', [windSpeedMps])]),
    chart('Turbulence', { label: 'Cn²', unit: 'm^(-2/3)', scale: 'log' }, [
      lineOf('Sounding', [cn2]),
      { ...lineOf('Preset', day.presetCn2), colour: 'muted', dash: 'dashed' },
    ]),
  ];
}

/** Null where no beam crosses this air. */
export function beamsTable({ beams, figure }: InspectedSounding): TableView | null {
  if (beams.length === 0) return null;
  const rows = beams.map((beam) => ({
    cells: [
      beam.name,
      numberCell(beam.lowestKm, 3),
      numberCell(beam.highestKm, 3),
      marginCell(beam.marginDb),
      beam.cloudShare === 0 ? NONE : numberCell(100 * beam.cloudShare, 3),
      ...shareCells(beam),
    ],
  }));
  const total = figure && beams.length > 1 && ['Together', '', '', '', '', ...shareCells(figure)];
  return {
    title: 'Laser hops in this air',
    columns: [
      { label: 'Hop' },
      numberColumn('Lowest', 'km'),
      numberColumn('Highest', 'km'),
      numberColumn('Margin', 'dB'),
      numberColumn('In cloud', '%'),
      ...SHARE_COLUMNS,
    ],
    rows: total ? [...rows, { cells: total, emphasis: 'total' }] : rows,
  };
}

/** Where the preset takes over, and what is doubtful in the data. */
export function soundingDayNotes({ cn2Range, notes }: InspectedSounding): string[] {
  const reach =
    cn2Range === null
      ? 'This sounding gives no Cn², so the preset is used at every height.'
      : `Cn² comes from the sounding between ${km(cn2Range.bottomKm)} and ${km(cn2Range.topKm)} km, and from the preset beyond.`;
  const doubts = [...Map.groupBy(notes, ({ kind }) => kind)].map(([kind, bands]) => {
    const where =
      bands.length > MOST_BANDS_NAMED
        ? `In ${bands.length} layers from ${km(bands[0]!.bottomKm)} to ${km(bands.at(-1)!.topKm)}`
        : `At ${bands.map(({ bottomKm, topKm }) => `${km(bottomKm)} to ${km(topKm)}`).join(', ')}`;
    return `${where} km: ${SOUNDING_NOTE_TEXTS[kind]}`;
  });
  return [reach, ...doubts];
}
