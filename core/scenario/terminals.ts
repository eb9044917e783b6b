// What a terminal comes to, whichever way its data sheet gives it.
import { fromDb, toDb } from '../math/units.ts';
import { TRUNCATION_RATIOS } from '../optical/truncation.ts';
import { dishGainDbi } from '../radio/antenna.ts';
import { cascadeTemperatureK, GROUND_PICKUP_K, REFERENCE_TEMPERATURE_K } from '../radio/noise.ts';
import type { OpticalTerminal, RadioTerminal } from './scenario.ts';

export function antennaGainDbi(radio: RadioTerminal, frequencyGhz: number): number {
  return radio.antenna === 'dish'
    ? dishGainDbi(radio.dishDiameterM, radio.dishEfficiency, frequencyGhz)
    : radio.gainDbi;
}

/** On the axis, and of all polarisations together. `gainDbi` is the antenna's at the frequency that it sends. */
export function eirpDbmOf(radio: RadioTerminal, gainDbi: number): number {
  return radio.transmitGivenAs === 'eirp'
    ? radio.eirpDbw + 30
    : radio.radioPowerDbm - radio.radioLossDb + gainDbi;
}

/** At the receiver's input in clear sky. `skyK` is the sky along a station's path; a platform has null. */
export function systemTemperatureKOf(radio: RadioTerminal, gainDbi: number, skyK: number | null): number {
  switch (radio.receiveGivenAs) {
    case 'temperature':
      return radio.systemTemperatureK;
    case 'noise-figure': {
      const usualK = skyK === null ? REFERENCE_TEMPERATURE_K : skyK + GROUND_PICKUP_K;
      return cascadeTemperatureK(radio.antennaTemperatureK ?? usualK, radio.radioLossDb, radio.noiseFigureDb);
    }
    case 'g-over-t':
      return fromDb(gainDbi - radio.radioLossDb - radio.gOverTDbK);
  }
}

/** As a data sheet gives it, with the losses in it. */
export function gOverTDbKOf(radio: RadioTerminal, gainDbi: number, systemTemperatureK: number): number {
  return gainDbi - radio.radioLossDb - toDb(systemTemperatureK);
}

/** Infinite where the radius is typed: that beam is taken to leave whole. */
export function truncationRatioOf({ beamGivenAs, apertureConvention }: OpticalTerminal): number {
  return beamGivenAs === 'aperture' ? TRUNCATION_RATIOS[apertureConvention] : Infinity;
}

export function beamRadiusMOf(optical: OpticalTerminal): number {
  return optical.beamGivenAs === 'aperture'
    ? optical.transmitApertureM / (2 * truncationRatioOf(optical))
    : optical.beamRadiusM;
}
