// Which terminal serves a hop, and what it comes to, whichever way its data sheet gives it.
import { fromDb, toDb } from '../math/units.ts';
import { TRUNCATION_RATIOS } from '../optical/truncation.ts';
import { beamwidthFromGainDeg, dishGainDbi } from '../radio/antenna.ts';
import { cascadeTemperatureK, GROUND_PICKUP_K, REFERENCE_TEMPERATURE_K } from '../radio/noise.ts';
import type { ChainNode, OpticalTerminal, RadioTerminal } from './scenario.ts';

export interface Terminals {
  readonly radio: RadioTerminal;
  readonly optical: OpticalTerminal;
}

/** The one that a node has for this hop alone, if any. */
export function ownTerminal<Kind extends keyof Terminals>(
  node: ChainNode,
  kind: Kind,
  hopId: string,
): Terminals[Kind] | undefined {
  const own = node.kind === 'platform' ? node[`${kind}For`] : undefined;
  return own && Object.hasOwn(own, hopId) ? (own[hopId] as Terminals[Kind]) : undefined;
}

export function terminalOn<Kind extends keyof Terminals>(
  node: ChainNode,
  kind: Kind,
  hopId: string,
): Terminals[Kind] | undefined {
  return ownTerminal(node, kind, hopId) ?? (node as Partial<Terminals>)[kind];
}

/** As problems and inputs name it. */
export const terminalPath = (node: ChainNode, kind: keyof Terminals, hopId: string): string =>
  ownTerminal(node, kind, hopId) ? `${node.id}.${kind}For.${hopId}` : `${node.id}.${kind}`;

/** Full, at half power. With no efficiency known, it is the widest beam that could have this gain. */
export function beamwidthDegOf(radio: RadioTerminal, gainDbi: number): number {
  if (radio.steering === 'fixed') return radio.beamwidthDeg;
  return beamwidthFromGainDeg(gainDbi, radio.antenna === 'dish' ? radio.dishEfficiency : 1);
}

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
