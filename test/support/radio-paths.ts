import * as fc from 'fast-check';

/** Spread evenly over the range, ends included; `fc.double` would crowd its values around 0. */
export const between = (min, max) =>
  fc.integer({ min: 0, max: 1e6 }).map((step) => min + (max - min) * (step / 1e6));

export const KA_DOWNLINK = {
  frequencyGhz: 28,
  elevationDeg: 35,
  tiltDeg: 45,
  latitudeDeg: 48,
  stationAltitudeKm: 0.2,
  rainHeightKm: 3.1,
  rainRateMmH: 32,
  gasDb: 0.4,
  cloudDb: 0.5,
  wetRefractivity: 50,
  dishDiameterM: 1.2,
  dishEfficiency: 0.6,
  groundSystemTemperatureK: 250,
};

/** Its rain fade peaks at 0.00531 %. */
export const TROPICAL_UPLINK = {
  ...KA_DOWNLINK,
  frequencyGhz: 47,
  elevationDeg: 14,
  latitudeDeg: 5,
  stationAltitudeKm: 0,
  rainHeightKm: 5,
  rainRateMmH: 95,
  groundSystemTemperatureK: null,
};

export const anyFadePath = fc.record({
  frequencyGhz: between(1, 55),
  elevationDeg: between(0, 90),
  tiltDeg: between(0, 90),
  latitudeDeg: between(-90, 90),
  stationAltitudeKm: between(-0.5, 3),
  rainHeightKm: between(0, 6),
  rainRateMmH: between(0, 250),
  gasDb: between(0, 10),
  cloudDb: between(0, 3),
  wetRefractivity: between(0, 200),
  dishDiameterM: between(0, 10),
  dishEfficiency: between(0.3, 1),
  groundSystemTemperatureK: fc.option(between(30, 2000)),
});
