// Starting points. The equipment and the weights of the upper air are our own assumptions, not any product's or place's.
import { OPTICAL_TERMINAL } from './catalogue/optical.ts';
import { RADIO_TERMINAL } from './catalogue/radio.ts';
import { AIR_STATE, GROUND_CLIMATE } from './catalogue/weather.ts';
import { defaultsOf, type Group, type Values } from './parameter.ts';
import type { AirState, GroundClimate, OpticalTerminal, PresetAir, RadioTerminal } from './scenario.ts';

const illustrative = (name: string) => ({ name: `${name} (illustrative)` });

const preset = <G extends Group>(group: G, name: string, values: Partial<Values<G>>) => ({
  ...illustrative(name),
  ...defaultsOf(group),
  ...values,
});
const radio = (name: string, values: Partial<RadioTerminal>) => preset(RADIO_TERMINAL, name, values);
const optical = (name: string, values: Partial<OpticalTerminal>) => preset(OPTICAL_TERMINAL, name, values);
const climate = (name: string, values: Partial<GroundClimate>) => preset(GROUND_CLIMATE, name, values);
const state = (id: string, name: string, values: Partial<AirState>): AirState => ({
  id,
  name,
  ...defaultsOf(AIR_STATE),
  ...values,
});
const air = (name: string, states: AirState[]): PresetAir => ({
  source: 'states',
  ...illustrative(name),
  states,
});

export const RADIO_PRESETS = {
  gateway: radio('Gateway, 1.2 m dish', {
    radioPowerDbm: 33,
    dishDiameterM: 1.2,
    radioLossDb: 1.5,
    systemTemperatureK: 250,
  }),
  mobile: radio('Mobile, 0.45 m dish', {
    radioPowerDbm: 33,
    dishDiameterM: 0.45,
    radioLossDb: 2,
    systemTemperatureK: 300,
  }),
  tracking: radio('Platform, 0.2 m tracking dish', {
    radioPowerDbm: 30,
    dishDiameterM: 0.2,
    radioLossDb: 2,
    systemTemperatureK: 650,
  }),
  horn: radio('Platform, fixed 60° beam', {
    radioPowerDbm: 37,
    antenna: 'gain',
    gainDbi: 9,
    systemTemperatureK: 600,
    steering: 'fixed',
    beamwidthDeg: 60,
  }),
  crosslink: radio('Platform, 0.3 m E-band dish', {
    radioPowerDbm: 30,
    dishDiameterM: 0.3,
    radioLossDb: 2,
    systemTemperatureK: 1000,
  }),
  // A power class 3 phone, whose linear antenna loses 3 dB to a circular wave.
  handheld: radio('Handheld, 23 dBm', {
    radioPowerDbm: 23,
    antenna: 'gain',
    gainDbi: 0,
    radioLossDb: 0,
    pointingLossDb: 3,
    receiveGivenAs: 'noise-figure',
    noiseFigureDb: 7,
    antennaTemperatureK: 290,
  }),
  baseStation: radio('Platform, 17 dBi base station', {
    radioPowerDbm: 37,
    antenna: 'gain',
    gainDbi: 17,
    receiveGivenAs: 'noise-figure',
    noiseFigureDb: 4,
  }),
};

export const OPTICAL_PRESETS = {
  standard: optical('1 W, 20 cm aperture', {}),
  compact: optical('0.5 W, 8 cm aperture', {
    laserPowerDbm: 27,
    beamRadiusM: 0.015,
    divergenceUrad: 120,
    apertureDiameterM: 0.08,
    jitterUrad: 10,
    sunKeepOutDeg: 2,
  }),
  longRange: optical('4 W, 30 cm aperture', {
    laserPowerDbm: 36,
    beamRadiusM: 0.04,
    divergenceUrad: 45,
    apertureDiameterM: 0.3,
    jitterUrad: 3,
  }),
};

/** The rain rates are those of London, Rome and Kuala Lumpur in ITU-R's validation examples, and of zone A. */
export const CLIMATE_PRESETS = {
  temperate: climate('Temperate', { rainRateMmH: 26, temperatureC: 11, humidityPercent: 75 }),
  mediterranean: climate('Mediterranean', {
    rainRateMmH: 34,
    temperatureC: 16,
    humidityPercent: 65,
    cloudWaterKgM2: 0.2,
  }),
  tropical: climate('Wet tropical', {
    rainRateMmH: 99,
    temperatureC: 27,
    humidityPercent: 80,
    cloudWaterKgM2: 0.3,
  }),
  desert: climate('Desert', { rainRateMmH: 8, temperatureC: 24, humidityPercent: 25, cloudWaterKgM2: 0.1 }),
};

export const UPPER_AIR_PRESETS = {
  midLatitude: air('Mid-latitude year', [
    state('calm', 'Light winds', { weight: 0.35, windMps: 14, cloudTopKm: 11 }),
    state('usual', 'Usual winds', { weight: 0.5, windMps: 21, cloudTopKm: 11 }),
    state('jet', 'Jet stream', { weight: 0.15, windMps: 32, season: 'autumn-winter', cloudTopKm: 12 }),
  ]),
  tropical: air('Tropical year', [
    state('clear', 'Clear above 14 km', { weight: 0.7, windMps: 12, cloudTopKm: 14 }),
    state('cirrus', 'Tropopause cirrus', { weight: 0.29, windMps: 14, cloudTopKm: 16.5 }),
    state('storm', 'Storm tops', { weight: 0.01, windMps: 18, cloudTopKm: 18 }),
  ]),
  volcanic: air('After an eruption', [
    state('aged', 'Aged veil', { weight: 0.8, aerosol: 'moderate-volcanic', cloudTopKm: 11 }),
    state('fresh', 'Fresh veil', { weight: 0.2, aerosol: 'high-volcanic', cloudTopKm: 11 }),
  ]),
  standard: {
    source: 'states',
    name: 'Hufnagel-Valley 5/7, no cloud',
    states: [state('standard', 'Standard', {})],
  },
  clearOne: {
    source: 'states',
    name: 'CLEAR I night, no cloud',
    states: [state('night', 'Desert night', { turbulence: 'clear-1' })],
  },
} satisfies Record<string, PresetAir>;
