// Made-up but plausible mid-latitude soundings, and the files that would hold them.
import { randomLcg, randomNormal } from 'd3-random';
import type { Sounding } from '../../core/weather/sounding.ts';

const MS_PER_DAY = 86_400_000;
const LEVEL_SPACING_M = 250;
const GROUND_M = 100;
const KNOTS_PER_MPS = 3600 / 1852;

const tenths = (value: number): number => Math.round(value * 10) / 10 + 0;

/** Temperature and wind share their levels, and values are rounded as a file rounds them. */
function syntheticSounding(timeMs: number, noise: () => number): Sounding {
  const date = new Date(timeMs);
  const dayOfYear = (timeMs - Date.UTC(date.getUTCFullYear(), 0)) / MS_PER_DAY;
  const summer = -Math.cos((2 * Math.PI * (dayOfYear - 15)) / 365.25);
  const tropopauseM = 11_500 + 1500 * summer + 600 * noise();
  const groundC = 12 + 9 * summer + 2 * noise();
  const jetMps = Math.max(5, 32 - 12 * summer + 8 * noise());
  const jetDirectionDeg = 270 + 25 * noise();
  const topM = 30_000 + 1200 * noise();

  const heightsM: number[] = [];
  const pressuresHpa: number[] = [];
  const temperaturesC: number[] = [];
  const directionsDeg: number[] = [];
  const speedsMps: number[] = [];
  let pressureHpa = 1002 + 6 * noise();
  for (let heightM = GROUND_M; heightM <= topM; heightM += LEVEL_SPACING_M) {
    const temperatureC =
      groundC -
      0.0062 * Math.min(heightM, tropopauseM) +
      0.001 * Math.max(0, heightM - 20_000) +
      0.15 * noise();
    const jetShare = Math.exp(-(((heightM - tropopauseM + 1000) / 4500) ** 2));
    heightsM.push(heightM);
    pressuresHpa.push(tenths(pressureHpa));
    temperaturesC.push(tenths(temperatureC));
    directionsDeg.push((Math.round(jetDirectionDeg + 4 * noise()) + 360) % 360);
    speedsMps.push(tenths(Math.abs(6 + jetMps * jetShare + 1.2 * noise())));
    pressureHpa *= Math.exp(-LEVEL_SPACING_M / (29.27 * (temperatureC + 273.15)));
  }
  return {
    station: 'ZZM00099999',
    time: date.toISOString().replace('.000', ''),
    position: { latitudeDeg: 48.25, longitudeDeg: -11.55 },
    air: { geopotentialHeightsM: heightsM, pressuresHpa, temperaturesC },
    wind: { geopotentialHeightsM: [...heightsM], directionsDeg, speedsMps },
  };
}

/** Two a day from 1 January. In summer the tropopause is higher and the jet weaker. */
export function syntheticSoundings({ count = 730, year = 2023, seed = 1 } = {}): Sounding[] {
  const noise = randomNormal.source(randomLcg(seed))();
  return Array.from({ length: count }, (_, index) =>
    syntheticSounding(Date.UTC(year, 0, 1, 12 * index), noise),
  );
}

// The writers take soundings as made above: dated, placed, and with a wind on every level.

type Level = [
  pressureHpa: number,
  heightM: number,
  temperatureC: number,
  directionDeg: number,
  speedMps: number,
];

const levelsOf = ({ air, wind }: Sounding): Level[] =>
  air.geopotentialHeightsM.map((heightM, level) => [
    air.pressuresHpa[level] ?? NaN,
    heightM,
    air.temperaturesC[level] ?? NaN,
    wind.directionsDeg[level] ?? NaN,
    wind.speedsMps[level] ?? NaN,
  ]);

function factsOf({ station, time, position }: Sounding) {
  const [year = '', month = '', day = '', hour = ''] = (time ?? '').split(/\D/);
  const monthName = new Date(time ?? '').toUTCString().slice(8, 11);
  const { latitudeDeg = NaN, longitudeDeg = NaN } = position ?? {};
  const compactTime = `${year.slice(2)}${month}${day}/${hour}00`;
  return {
    station: station ?? '',
    year,
    month,
    monthName,
    day,
    hour,
    compactTime,
    latitudeDeg,
    longitudeDeg,
  };
}

const fixed = (value: number, width: number, digits = 0): string => value.toFixed(digits).padStart(width);
const textOf = (lines: readonly string[]): string => `${lines.join('\n')}\n`;

export function toIgraText(sounding: Sounding): string {
  const { station, year, month, day, hour, latitudeDeg, longitudeDeg } = factsOf(sounding);
  const levels = levelsOf(sounding);
  const place = `${fixed(latitudeDeg * 1e4, 7)} ${fixed(longitudeDeg * 1e4, 8)}`;
  return textOf([
    `#${station} ${year} ${month} ${day} ${hour} 9999 ${fixed(levels.length, 4)} ncdc-gts ncdc-gts ${place}`,
    ...levels.map(
      ([hPa, m, c, deg, mps]) =>
        `20 -9999 ${fixed(hPa * 100, 6)} ${fixed(m, 5)}B${fixed(c * 10, 5)}B-9999 -9999 ${fixed(deg, 5)} ${fixed(mps * 10, 5)} `,
    ),
  ]);
}

/** An older page (`SKNT`: whole knots, and a footer) or a current one (`SPED`: m/s). Humidity is left blank. */
export function toWyomingList(sounding: Sounding, { speed = 'SPED', html = false } = {}): string {
  const { station, year, monthName, day, hour, compactTime, latitudeDeg, longitudeDeg } = factsOf(sounding);
  const tag = (name: string, text: string): string => (html ? `<${name}>${text}</${name}>` : text);
  const number = station.slice(-5);
  const isOlder = speed === 'SKNT';
  const table = textOf([
    '-'.repeat(63),
    `   PRES   HGHT   TEMP   DWPT   RELH   MIXR   DRCT   ${speed}   THTA`,
    `    hPa      m      C      C      %   g/kg    deg   ${isOlder ? 'knot' : ' m/s'}      K`,
    '-'.repeat(63),
    ...levelsOf(sounding).map(([hPa, m, c, deg, mps]) => {
      const wind = fixed(deg, 28) + (isOlder ? fixed(mps * KNOTS_PER_MPS, 7) : fixed(mps, 7, 1));
      return (
        fixed(hPa, 7, 1) +
        fixed(m, 7) +
        fixed(c, 7, 1) +
        wind +
        fixed((c + 273.15) * (1000 / hPa) ** 0.286, 7, 1)
      );
    }),
  ]);
  if (!isOlder) {
    return textOf([
      tag('H1', `Observations for Station ${number} at ${hour} UTC ${day} ${monthName} ${year}`),
      tag('H3', 'NOWHERE'),
      tag('I', `Latitude: ${latitudeDeg} Longitude: ${longitudeDeg}`),
      tag('PRE', `\n${table}`),
    ]);
  }
  const footer = textOf([
    `     Station number: ${number}`,
    `   Observation time: ${compactTime}`,
    `   Station latitude: ${latitudeDeg}`,
    `  Station longitude: ${longitudeDeg}`,
  ]);
  return textOf([
    tag('H2', `${number} ZZZZ Nowhere Observations at ${hour}Z ${day} ${monthName} ${year}`),
    tag('PRE', `\n${table}`) +
      tag('H3', 'Station information and sounding indices') +
      tag('PRE', `\n${footer}`),
  ]);
}

export function toWyomingCsv(sounding: Sounding): string {
  const { year, month, day, hour, latitudeDeg, longitudeDeg } = factsOf(sounding);
  const start = `${year}-${month}-${day} ${hour}:00:00,${fixed(longitudeDeg, 8, 4)},${fixed(latitudeDeg, 7, 4)}`;
  return textOf([
    'time,longitude,latitude,pressure_hPa,geopotential height_m,temperature_C,dew point temperature_C,wind direction_degree,wind speed_m/s',
    ...levelsOf(sounding).map(([hPa, m, c, deg, mps]) =>
      [start, fixed(hPa, 6, 1), fixed(m, 5), fixed(c, 5, 1), '     ', fixed(deg, 3), fixed(mps, 4, 1)].join(
        ',',
      ),
    ),
  ]);
}

export function toSpcText(sounding: Sounding): string {
  const { station, compactTime, latitudeDeg, longitudeDeg } = factsOf(sounding);
  return textOf([
    '%TITLE%',
    ` ${station}   ${compactTime} ${latitudeDeg},${longitudeDeg}`,
    '',
    '   LEVEL       HGHT       TEMP       DWPT       WDIR       WSPD',
    '-'.repeat(67),
    '%RAW%',
    ...levelsOf(sounding).map(([hPa, m, c, deg, mps]) =>
      [hPa, m, c, -9999, deg, mps * KNOTS_PER_MPS].map((value) => fixed(value, 10, 3)).join(','),
    ),
    '%END%',
  ]);
}
