// Fits the regressions of core/places/climate-estimate.ts. `node test/places/fit-climate.ts` rewrites their coefficients.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { climateTerms, isIceCap, RAIN_OFFSET_MM_H } from '../../core/places/climate-estimate.ts';
import { estimateHeight } from '../../core/places/height-estimate.ts';
import { isOnLand } from '../../core/places/surface.ts';
import { shippedPlaceData as data } from '../../data/place-files.ts';
import { outsidePath, outsideRows, ROOT } from '../support/reference.ts';

const RIDGE = 0.3;
const GRID_WEIGHT = 0.5;

const sample = (site, known, weight) => ({ site, known, weight, terms: climateTerms(data, site) });

export const cities = () =>
  outsideRows('places/climate.csv').map((row) =>
    sample(
      { latitudeDeg: row.latitude_deg, longitudeDeg: row.longitude_deg, heightM: row.expected_height_m },
      {
        rainRateMmH: row.expected_r001_mm_h,
        rainHeightKm: row.expected_rain_height_km,
        temperatureC: row.expected_temperature_c,
        wetRefractivity: row.expected_n_wet,
      },
      1,
    ),
  );

function gridIn(bytes, name) {
  const files = unzipSync(bytes);
  if (!files[name]) return gridIn(Object.values(files)[0], name);
  return strFromU8(files[name])
    .trim()
    .split('\n')
    .map((line) => line.trim().split(/\s+/).map(Number));
}

/** The maps' own values at sea and on the ice caps, where there is no city. There is no map of the rain rate. */
export function seaAndIce(offsetDeg = 0) {
  const grid = (zip, name) => gridIn(readFileSync(outsidePath(`places/itu-maps/${zip}.zip`)), name);
  const [isotherm, kelvin, wet] = [
    grid('p839', 'h0.txt'),
    grid('p1510', 'T_Annual.TXT'),
    grid('p453', 'NWET_Annual_50.TXT'),
  ];
  const samples = [];
  for (let latitudeDeg = -90 + offsetDeg; latitudeDeg <= 90; latitudeDeg += 3) {
    for (let longitudeDeg = -180 + offsetDeg; longitudeDeg < 180; longitudeDeg += 6) {
      const place = { latitudeDeg, longitudeDeg };
      if (isOnLand(data, place) && !isIceCap(data, place)) continue;
      const at = (values) => values[(latitudeDeg + 90) / 0.75][(longitudeDeg + 180) / 0.75];
      const rainHeightKm = isotherm[(90 - latitudeDeg) / 1.5][((longitudeDeg + 360) % 360) / 1.5] + 0.36;
      const known = { rainHeightKm, temperatureC: at(kelvin) - 273.15, wetRefractivity: at(wet) };
      samples.push(sample({ ...place, heightM: estimateHeight(data, place).heightM }, known, GRID_WEIGHT));
    }
  }
  return samples;
}

/** Gauss-Jordan on rows that end with the right-hand side. The matrix is positive definite, so needs no pivoting. */
function solve(rows) {
  rows.forEach((pivot, k) => {
    for (const row of rows.filter((other) => other !== pivot)) {
      const factor = row[k] / pivot[k];
      pivot.forEach((value, column) => (row[column] -= factor * value));
    }
  });
  return rows.map((row, k) => row.at(-1) / row[k]);
}

const TARGETS = {
  logRain: ({ rainRateMmH }) => Math.log(rainRateMmH + RAIN_OFFSET_MM_H),
  rainHeightKm: ({ rainHeightKm }) => rainHeightKm,
  temperatureC: ({ temperatureC }) => temperatureC,
  logWetRefractivity: ({ wetRefractivity }) => Math.log(wetRefractivity),
};

/** The terms from here on are the weights of the knots of latitude. They sum to 1, so they carry the mean. */
const KNOTS = { first: 20, count: 6 };

function fit(samples, name) {
  const used = samples.filter(({ known }) => !Number.isNaN(TARGETS[name](known)));
  const mean = used.reduce((sum, { known }) => sum + TARGETS[name](known), 0) / used.length;
  const size = used[0].terms[name].length;
  const rows = Array.from({ length: size }, (_, row) => new Float64Array(size + 1).fill(RIDGE, row, row + 1));
  for (const { terms, known, weight } of used) {
    const values = [...terms[name], TARGETS[name](known) - mean];
    for (let row = 0; row < size; row++)
      if (values[row] !== 0)
        for (let column = 0; column <= size; column++)
          rows[row][column] += weight * values[row] * values[column];
  }
  const isKnot = (index) => index >= KNOTS.first && index < KNOTS.first + KNOTS.count;
  return solve(rows).map((value, index) => Number((value + (isKnot(index) ? mean : 0)).toFixed(4)));
}

export const fitClimate = (samples) =>
  Object.fromEntries(Object.keys(TARGETS).map((name) => [name, fit(samples, name)]));

if (import.meta.main) {
  const { format, resolveConfig } = await import('prettier');
  const path = join(ROOT, 'core/places/climate-fits.ts');
  const source = `// Written by test/places/fit-climate.ts, from the values of ITU-R P.837-7, P.839-4, P.1510-1 and P.453-14.
    // Each list is in the order of \`climateTerms\`.
    export const CLIMATE_FITS = ${JSON.stringify(fitClimate([...cities(), ...seaAndIce()]), null, 2)};

    export type ClimateFits = typeof CLIMATE_FITS;`;
  writeFileSync(path, await format(source, { ...(await resolveConfig(path)), filepath: path }));
}
