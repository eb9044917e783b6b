// Two stations together, and what a contract asks of one.
import { eachFigure } from '../../core/math/figure.ts';
import { annualOutage } from '../../core/radio/annual-outage.ts';
import { fadeDurationRangeLeft, fadeDurations } from '../../core/radio/fade-duration.ts';
import { MOST_SAFE_SINGLE_OUTAGE, rainCells } from '../../core/radio/joint-rain/cells.ts';
import { JointRain } from '../../core/radio/joint-rain/joint-rain.ts';
import { rainResponses } from '../../core/radio/joint-rain/response.ts';
import { siteDiversity } from '../../core/radio/site-diversity.ts';
import {
  SPREAD_SHARE_RANGE,
  USUAL_CLIMATIC_RATIO,
  worstMonthShare,
  yearToYearDeviation,
} from '../../core/radio/variability.ts';
import { defineModel, numberInput, type NumberInput } from './model.ts';
import { RADIO_HOP_INPUTS, RAIN_INPUTS, rainPath, weatheredDirection } from './radio.ts';

const SEPARATION = numberInput('separation_km', 0, 20_000, 'Between the two stations, in a straight line');
const THRESHOLD = numberInput('threshold_db', 0.01, 300, 'The fade that uses up the margin');
const CLIMATIC_RATIO: NumberInput<'climatic_ratio'> = {
  ...numberInput('climatic_ratio', 0, 2, 'From the map of P.678'),
  default: USUAL_CLIMATIC_RATIO,
};

export const diversityModel = defineModel({
  name: 'diversity',
  summary: 'Outage of two ground hops at once, whose stations share their rain and differ only in margin',
  inputs: [
    ...RADIO_HOP_INPUTS,
    SEPARATION,
    numberInput('second_margin_db', -300, 300, 'Clear-sky SNR over the threshold at the second station'),
  ],
  outputs: ['outage', 'outage_at_most'],
  compute(row, warn) {
    const first = weatheredDirection(row, warn);
    const hops = [[first], [{ ...first, marginDb: row.second_margin_db }]];
    if (hops.some((hop) => annualOutage(hop).estimate > MOST_SAFE_SINGLE_OUTAGE))
      warn(
        `A station is out for more than ${100 * MOST_SAFE_SINGLE_OUTAGE} % of the year, where the rule for shared rain may be too hopeful.`,
      );
    const responses = hops.map(rainResponses);
    const cells = rainCells(2, (a, b) => (a === b ? 0 : row.separation_km));
    const { estimate, bound } = eachFigure((part) =>
      new JointRain(
        responses.map((response) => response[part]),
        cells,
      ).allOut([0, 1]),
    );
    return { outage: estimate, outage_at_most: Math.max(estimate, bound) };
  },
});

const SITE_INPUTS = [
  ...RAIN_INPUTS,
  numberInput('rain_percent', 0.021, 99, 'Share of the year with any rain, in percent (ITU-R P.837)'),
  THRESHOLD,
];
type SiteColumn = (typeof SITE_INPUTS)[number]['column'];
type OwnColumn = Exclude<SiteColumn, 'f_ghz' | 'tilt_deg'>;

const OWN_INPUTS = SITE_INPUTS.filter(
  (input): input is (typeof SITE_INPUTS)[number] & NumberInput<OwnColumn> =>
    input.column !== 'f_ghz' && input.column !== 'tilt_deg',
);

const siteOf = (row: Readonly<Record<SiteColumn, number>>) => ({
  ...rainPath(row),
  rainPercent: row.rain_percent,
  thresholdDb: row.threshold_db,
});

export const siteDiversityModel = defineModel({
  name: 'site-diversity',
  summary: 'Share of the year in which rain passes a threshold at two sites at once (ITU-R P.618-14)',
  inputs: [
    ...SITE_INPUTS,
    SEPARATION,
    ...OWN_INPUTS.map(({ column, range }) =>
      numberInput(`second_${column}`, ...range, `As ${column}, at the second site`),
    ),
  ],
  outputs: [
    'rho_rain',
    'rho_fade',
    'sigma',
    'm',
    'second_sigma',
    'second_m',
    'p_rain',
    'p_fade',
    'joint_percent',
  ],
  compute(row) {
    const second = Object.fromEntries(OWN_INPUTS.map(({ column }) => [column, row[`second_${column}`]]));
    const { fits, ...both } = siteDiversity(siteOf(row), siteOf({ ...row, ...second }), row.separation_km);
    return {
      rho_rain: both.rainCorrelation,
      rho_fade: both.fadeCorrelation,
      ...fits[0],
      second_sigma: fits[1].sigma,
      second_m: fits[1].m,
      p_rain: both.bothRaining,
      p_fade: both.bothFading,
      joint_percent: both.jointPercent,
    };
  },
});

export const fadeDurationModel = defineModel({
  name: 'fade-duration',
  summary: 'Fades a year that last longer than a duration, on one ground hop (ITU-R P.1623-1)',
  inputs: [
    numberInput('f_ghz', 1, 60, 'Frequency'),
    numberInput('elevation_deg', 1, 90, 'Elevation of the path'),
    THRESHOLD,
    numberInput('p_percent', 1e-9, 100, 'Share of the year for which the threshold is passed, in percent'),
    numberInput('duration_s', 1, 1e6, 'Fades that last longer than this are counted'),
  ],
  outputs: [
    ...(['total_s', 'd0_s', 'sigma', 'gamma', 'dt_s', 'd2_s', 'k'] as const),
    ...(['all_events', 'event_share', 'time_share', 'events', 'time_s'] as const),
  ],
  compute(row, warn) {
    const path = { frequencyGhz: row.f_ghz, elevationDeg: row.elevation_deg };
    const range = fadeDurationRangeLeft(path);
    if (range !== undefined) warn(`The method holds from ${range}, so these are extrapolations.`);
    const fades = fadeDurations({ ...path, thresholdDb: row.threshold_db, share: row.p_percent / 100 });
    const { totalS, sigma, gamma, k, fadeCount } = fades;
    const [countShare, timeShare] = [
      fades.countShareOver(row.duration_s),
      fades.timeShareOver(row.duration_s),
    ];
    return {
      ...{ total_s: totalS, d0_s: fades.d0S, sigma, gamma, dt_s: fades.dtS, d2_s: fades.d2S, k },
      ...{ all_events: fadeCount, event_share: countShare, time_share: timeShare },
      ...{ events: fadeCount * countShare, time_s: totalS * timeShare },
    };
  },
});

export const worstMonthModel = defineModel({
  name: 'worst-month',
  summary:
    'A share of the average year in the worst month, and its spread between years (ITU-R P.841-7, P.678-3)',
  inputs: [numberInput('p_percent', 1e-9, 100, 'Share of the average year, in percent'), CLIMATIC_RATIO],
  outputs: ['worst_month_percent', 'deviation_percent'],
  compute(row, warn) {
    const share = row.p_percent / 100;
    const { min, max } = SPREAD_SHARE_RANGE;
    const hasSpread = share >= min && share <= max;
    if (!hasSpread) warn(`The spread between years is known only from ${100 * min} to ${100 * max} %.`);
    return {
      worst_month_percent: 100 * worstMonthShare(share),
      deviation_percent: hasSpread ? 100 * yearToYearDeviation(share, row.climatic_ratio) : null,
    };
  },
});
