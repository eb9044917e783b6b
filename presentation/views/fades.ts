// The simulator's fades beside the two laws, and the received power against time.
import { formatCount, formatDb, formatNumber, formatProbability } from '../../core/notation/display.ts';
import { RAREST_TABULATED_SHARE } from '../../core/optical/wave/table-axes.ts';
import { SETTLED, type FadeStudy } from '../../core/study/fades.ts';
import { receivedDbmOf, type Stretch } from '../../core/study/fades/series.ts';
import type { FadeSubject } from '../../core/study/fades/subject.ts';
import type { LineChart } from '../charts/chart.ts';
import { fixedCell, NONE, numberCell, numberColumn } from './cells.ts';
import { tableOf, type TableView } from './table-view.ts';

/** The command line has no pictures. */
export type FadeFigures = Omit<FadeStudy, 'speckle'>;

const TABLE_SHARES = [1e-2, 1e-3, 1e-4, 1e-5];
/** The fast law's own error, beyond the simulation's. Rays that are unlike the table's differ by this much. */
const LAW_ALLOWANCE = { leastDb: 0.1, share: 0.05 };

export const subjectTitle = ({ name, state }: FadeFigures): string => `${name}, in the state “${state.name}”`;

const tableDepths = ({ depths }: FadeFigures) => depths.filter(({ share }) => TABLE_SHARES.includes(share));

const difference = (db: number): string =>
  Math.abs(db) < 0.05 ? 'the same' : `${formatDb(Math.abs(db), 1)} dB ${db > 0 ? 'deeper' : 'shallower'}`;

/** At the rarest share that was seen often enough, short of the noisiest. */
export function depthsFinding(study: FadeFigures): { tone: 'good' | 'warning'; text: string } {
  const seen = tableDepths(study).flatMap(({ simulated, ...law }) =>
    simulated ? { ...law, simulated } : [],
  );
  const quoted = seen.findLast(({ share }) => share >= 1e-4);
  if (!quoted)
    return {
      tone: 'warning',
      text: 'Too few independent fades were seen to check the laws: the aperture is wide beside the grid.',
    };
  const { share, simulated, fastLawDb, gammaGammaDb } = quoted;
  const isShort = seen.some(
    (each) =>
      each.simulated.fadeDb - each.fastLawSafeDb >
      each.simulated.uncertaintyDb + LAW_ALLOWANCE.leastDb + LAW_ALLOWANCE.share * each.fastLawDb,
  );
  const text =
    `The fade that is exceeded ${formatProbability(share, 1)} of the time is ${formatDb(simulated.fadeDb, 1)} ± ${formatDb(simulated.uncertaintyDb, 1)} dB. ` +
    `By the wave-optics law it is ${difference(fastLawDb - simulated.fadeDb)}, and by Gamma-Gamma ${difference(gammaGammaDb - simulated.fadeDb)}.`;
  return isShort
    ? {
        tone: 'warning',
        text: `${text} The simulated fades are deeper than the law’s by more than chance explains: allow for that in the margin.`,
      }
    : { tone: 'good', text };
}

export function depthsTable(study: FadeFigures): TableView {
  const msOf = (lengthM: number | null = null) =>
    numberCell(lengthM === null ? null : (1000 * lengthM) / study.crosswindMps, 2);
  return tableOf('Fades by turbulence alone', tableDepths(study), [
    [numberColumn('Share of time'), ({ share }) => ({ text: formatProbability(share, 1), value: share })],
    [
      numberColumn('Simulated', 'dB'),
      ({ simulated }) => (simulated ? fixedCell(simulated.fadeDb, 1) : 'Too few'),
    ],
    [numberColumn('±', 'dB'), ({ simulated }) => (simulated ? fixedCell(simulated.uncertaintyDb, 1) : NONE)],
    [numberColumn('Wave-optics law', 'dB'), ({ fastLawDb }) => fixedCell(fastLawDb, 1)],
    [numberColumn('Gamma-Gamma', 'dB'), ({ gammaGammaDb }) => fixedCell(gammaGammaDb, 1)],
    [numberColumn('Mean duration', 'ms'), ({ simulated }) => msOf(simulated?.fadeLengthM)],
    [numberColumn('By the law', 'ms'), ({ fastLawLengthM }) => msOf(fastLawLengthM)],
  ]);
}

export function depthsChart(study: FadeFigures): LineChart {
  const { depths } = study;
  const y = depths.map(({ share }) => share);
  const marginDb = study.unfadedDbm - study.sensitivityDbm;
  const deepestDb = Math.max(
    ...depths.map(({ fastLawSafeDb, gammaGammaDb }) => Math.max(fastLawSafeDb, gammaGammaDb)),
  );
  const seen = depths.flatMap(({ simulated }) => simulated ?? []);
  return {
    kind: 'line',
    title: 'Depth of fades',
    x: { label: 'Fade under the mean power', unit: 'dB', min: 0 },
    y: { label: 'Share of time', scale: 'probability', min: y.at(-1) },
    series: [
      { label: 'Wave-optics law', x: depths.map(({ fastLawDb }) => fastLawDb), y, colour: 0 },
      {
        label: 'Its safe bound',
        x: depths.map(({ fastLawSafeDb }) => fastLawSafeDb),
        y,
        colour: 0,
        dash: 'dotted',
      },
      {
        label: 'Gamma-Gamma',
        x: depths.map(({ gammaGammaDb }) => gammaGammaDb),
        y,
        colour: 1,
        dash: 'dashed',
      },
      {
        label: 'Simulated',
        x: seen.map(({ fadeDb }) => fadeDb),
        y: seen.map(({ share }) => share),
        colour: 'strong',
      },
    ],
    references: marginDb > 0 && marginDb < deepestDb ? [{ axis: 'x', value: marginDb, label: 'Margin' }] : [],
  };
}

export function depthsNotes(study: FadeFigures): string[] {
  const { grid, fields, seed, rytovVariance, innerScaleM, scintillationIndex: index } = study;
  const figure = (value: number) => formatNumber(value, 3);
  return [
    ...study.beyondTable,
    ...(study.isSettled
      ? []
      : [`The fade at ${formatProbability(SETTLED.share, 1)} did not settle to ${SETTLED.withinDb} dB.`]),
    `${formatCount(fields)} fields of ${grid.size} × ${grid.size} points, ${figure(1000 * grid.stepM)} mm apart, with seed ${seed}; ± is the 95 % interval. ` +
      `The Rytov variance is ${figure(rytovVariance)} and the inner scale ${innerScaleM} m. The scintillation index is ${figure(index.simulated)}, ` +
      `against ${figure(index.fastLaw)} by the law and ${figure(index.gammaGamma)} by Gamma-Gamma.`,
    `Gamma-Gamma is at its safe bound. The law’s table ends at ${formatProbability(RAREST_TABULATED_SHARE, 1)}. Durations are for a crosswind of ${study.crosswindMps} m/s; ` +
      'wind along the beam makes fades far longer. This is simulated Kolmogorov air, and no flown link.',
  ];
}

/** `frame` is the one whose speckle is shown. */
export function powerChart({ series, sensitivityDbm }: FadeFigures, frame: number): LineChart {
  const { firstDbm, deepestDbm, stepS, stretches } = series;
  const x = firstDbm.map((_, index) => 1000 * stepS * index);
  return {
    kind: 'line',
    title: 'Received power',
    x: { label: 'Time', unit: 'ms', min: 0, max: x.at(-1) },
    y: { label: 'Power', unit: 'dBm', better: 'higher' },
    series: [
      { label: 'In the aperture shown', x, y: firstDbm, colour: 0 },
      ...(stretches > 1
        ? [{ label: `The deepest fade in ${formatNumber(series.seconds, 3)} s`, x, y: deepestDbm, colour: 1 }]
        : []),
    ],
    references: [{ axis: 'y', value: sensitivityDbm, label: 'Sensitivity' }],
    markers: [{ x: x[frame] ?? 0, y: firstDbm[frame] ?? 0, label: '', colour: 0 }],
  };
}

export const seriesNote = ({ series, crosswindMps }: FadeFigures): string =>
  `The power includes the pointing error, with a jitter bandwidth of ${series.jitterBandwidthHz} Hz and a crosswind of ${crosswindMps} m/s. ` +
  `The series is ${formatNumber(series.seconds, 3)} s in steps of ${formatNumber(1000 * series.stepS, 2)} ms, joined from ${formatCount(series.stretches)} stretches.`;

export const SERIES_HEADER = [
  'time_s',
  'received_dbm',
  'margin_db',
  'turbulence_db',
  'pointing_db',
  'stretch',
];

/** To a thousandth of a dB, which is finer than the simulation and keeps a long file small. */
export function seriesRows(subject: FadeSubject, stepS: number, stretch: Stretch, index: number): number[][] {
  const rounded = (db: number) => Math.round(1000 * db) / 1000;
  return Array.from(receivedDbmOf(stretch, subject.unfadedDbm), (powerDbm, frame) => [
    Number((stepS * (index * stretch.turbulenceDb.length + frame)).toPrecision(12)),
    ...[
      powerDbm,
      powerDbm - subject.sensitivityDbm,
      stretch.turbulenceDb[frame]!,
      stretch.pointingDb[frame]!,
    ].map(rounded),
    index + 1,
  ]);
}
