import type { BarChart, HeatMapChart, LineChart, WaterfallChart } from '../../presentation/charts/chart.ts';

export const range = (from, to, count) =>
  Array.from({ length: count }, (_, i) => from + ((to - from) * i) / (count - 1));

const snr = range(0, 60, 121);
const radio = snr.map((db) => (db > 50 ? 0 : Math.exp(-((db / 8) ** 2))));
const optical = snr.map((db) => (db > 18 && db < 22 ? null : 10 ** (-db / 12)));

export const lineChart: LineChart = {
  kind: 'line',
  title: 'Outage against SNR',
  x: { label: 'Mean SNR', unit: 'dB' },
  y: { label: 'Outage', scale: 'probability' },
  series: [
    { label: 'Uplink', x: snr, y: radio },
    { label: 'Laser', x: snr, y: optical, notes: { 40: 'The ray meets the ground.' } },
    {
      label: 'Laser, safe bound',
      x: snr,
      y: optical.map((y) => y && Math.sqrt(y)),
      colour: 1,
      dash: 'dashed',
    },
  ],
  references: [{ axis: 'y', value: 1e-3, label: 'Target' }],
  markers: [{ x: 48, y: 1e-4, label: 'Operating point', colour: 1 }],
};

const heights = range(0, 30, 61);

export const profileChart: LineChart = {
  kind: 'line',
  title: 'Turbulence against height',
  vertical: true,
  x: { label: 'Height', unit: 'km' },
  y: { label: 'Cₙ²', unit: 'm⁻²ᐟ³', scale: 'log' },
  series: [{ label: 'Cₙ²', x: heights, y: heights.map((km) => 10 ** (-15 - km / 7 + Math.sin(km) / 3)) }],
  bands: [{ axis: 'x', from: 17, to: 20, label: 'Beam' }],
};

export const waterfallChart: WaterfallChart = {
  kind: 'waterfall',
  title: 'Uplink budget',
  level: { label: 'Level', unit: 'dBm' },
  steps: [
    { label: 'Transmit power', kind: 'level', value: 30 },
    { label: 'Antenna gain', kind: 'change', value: 45 },
    { label: 'EIRP', kind: 'level', value: 75 },
    { label: 'Free space', kind: 'change', value: -150 },
    { label: 'Absorption by oxygen and water vapour along the slant path', kind: 'change', value: -0.4 },
    { label: 'Receive gain', kind: 'change', value: 28 },
    { label: 'Received power', kind: 'level', value: -47.4 },
  ],
  threshold: { label: 'Sensitivity', value: -72 },
};

export const barChart: BarChart = {
  kind: 'bar',
  title: 'Causes of outage',
  axis: { label: 'Outage', scale: 'probability' },
  bars: [
    { label: 'Rain', value: 6.2e-4 },
    { label: 'Pointing', value: 3e-7 },
    { label: 'Sun', value: 0 },
  ],
  reference: { label: 'Target', value: 1e-3 },
};

export function heatMap(size: number): HeatMapChart {
  const distances = range(2, 3, size).map((exponent) => 10 ** exponent);
  const powers = range(40, 10, size);
  const outage = (km, dbm) => (km > 750 ? NaN : Math.min(1, 10 ** ((km / 300) ** 2 - dbm / 5)));
  return {
    kind: 'heat-map',
    title: 'Outage by distance and power',
    x: { label: 'Distance', unit: 'km', values: distances },
    y: { label: 'Power', unit: 'dBm', values: powers },
    outages: Float64Array.from(powers.flatMap((dbm) => distances.map((km) => outage(km, dbm)))),
    target: 1e-3,
  };
}
