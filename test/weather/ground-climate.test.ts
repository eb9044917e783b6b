import { describe, expect, it } from 'vitest';
import { surfaceHumidity, toSeaLevelVapourDensityGM3 } from '../../core/weather/humidity.ts';
import { defaultRainHeightKm, RAIN_ZONE_RATES_MM_H } from '../../core/weather/rain-climate.ts';
import { referenceAtmosphere, refractivity } from '../../core/weather/reference-atmosphere.ts';
import { hasOutsideData, outsideRows } from '../support/reference.ts';

describe.skipIf(!hasOutsideData)("ITU-R's tables", () => {
  it('P.835: the reference atmosphere', () => {
    for (const row of outsideRows('itu/p835-reference-atmosphere.csv')) {
      const air = referenceAtmosphere(row.height_km);
      expect(air.temperatureK).toBeRelativelyCloseTo(row.temperature_k, 1e-8);
      expect(air.pressureHpa).toBeRelativelyCloseTo(row.pressure_hpa, 1e-8);
      expect(air.vapourPressureHpa).toBeRelativelyCloseTo(row.vapour_pressure_hpa, 1e-8);
      expect(refractivity(air)).toBeRelativelyCloseTo(row.refractivity_n, 1e-8);
    }
  });

  it('P.453: vapour from humidity', () => {
    for (const row of outsideRows('itu/p453-vapour-pressure.csv')) {
      const humidity = surfaceHumidity({
        temperatureC: row.temperature_k - 273.15,
        relativeHumidityPercent: row.humidity_percent,
        pressureHpa: row.pressure_hpa,
      });
      expect(humidity.vapourPressureHpa).toBeRelativelyCloseTo(row.vapour_pressure_hpa, 1e-8);
      expect(humidity.vapourDensityGM3).toBeRelativelyCloseTo(row.vapour_density_g_m3, 1e-8);
    }
  });

  it('P.837: rain zones', () => {
    const row = outsideRows('itu/p837-rain-zones.csv').find(({ p_percent }) => p_percent === 0.01);
    expect({ p_percent: 0.01, ...RAIN_ZONE_RATES_MM_H }).toEqual(row);
  });
});

it.each([11, 20, 32, 47])(
  'the atmosphere is continuous at a geopotential height of %s km',
  (geopotentialKm) => {
    const heightKm = (6356.766 * geopotentialKm) / (6356.766 - geopotentialKm);
    const [below, above] = [heightKm - 1e-9, heightKm + 1e-9].map((km) => referenceAtmosphere(km));
    expect(above.temperatureK).toBeCloseTo(below.temperatureK, 6);
    expect(above.pressureHpa).toBeRelativelyCloseTo(below.pressureHpa, 5e-5);
  },
);

it('gives N_wet for a mild day', () => {
  const weather = { temperatureC: 15, relativeHumidityPercent: 60, pressureHpa: 1013.25 };
  expect(surfaceHumidity(weather).wetRefractivity).toBeCloseTo(48.964, 3);
});

it('carries vapour density down to sea level, but never up to it', () => {
  expect(toSeaLevelVapourDensityGM3(5, 2)).toBeCloseTo(5 * Math.E, 12);
  expect(toSeaLevelVapourDensityGM3(5, -0.4)).toBe(5);
});

it.each([
  [90, 0],
  [51.5, 2.8625],
  [23, 5],
  [-21, 5],
  [-30, 4.1],
  [-80, 0],
])('rain at latitude %s reaches %s km', (latitudeDeg, heightKm) => {
  expect(defaultRainHeightKm(latitudeDeg)).toBeCloseTo(heightKm, 12);
});
