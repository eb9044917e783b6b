import { fromDb } from '../../math/units.ts';
import { fullDivergence } from '../../optical/beam.ts';
import { BINOCULAR_GAIN, hazardDistanceM, permissibleExposureWM2 } from '../../optical/eye-safety.ts';
import { emissionOf, regionsOf } from '../../scenario/hop-spectrum.ts';
import type { PlannedRadioHop } from '../../scenario/scenario.ts';
import { beamwidthDegOf } from '../../scenario/terminals.ts';
import type { LinkDirection } from '../../spectrum/bands.ts';
import { bandFit, occupiedRange } from '../../spectrum/fit.ts';
import { maskMargin, offNadirDeg, type DownlinkBeam } from '../../spectrum/flux-density.ts';
import { masksOver } from '../../spectrum/masks.ts';
import { isGroundLink, type Link } from '../links/link-cache.ts';
import type { PlannedRadioDirection, PlannedRadioLink } from '../links/planned-radio.ts';
import { modemInputsOf } from '../links/radio-modem.ts';
import { nameOf, type LaserEnd } from '../network.ts';
import type { BandUse, FluxResult, LaserHazard, RadioSpectrum, SpectrumResult } from '../spectrum-result.ts';

const DBM_OF_A_WATT = 30;

function knownBeamwidthDeg({ transmitter, transmitGainDbi }: PlannedRadioDirection): number | null {
  // With both of these the antenna is no part of the budget, so it may never have been described.
  const isStated = transmitter.transmitGivenAs === 'eirp' && transmitter.receiveGivenAs === 'g-over-t';
  return isStated && transmitter.steering === 'tracking'
    ? null
    : beamwidthDegOf(transmitter, transmitGainDbi);
}

/** A shaped carrier is as dense at its centre as if its power were spread over the symbol rate alone. */
function downlinkRollOff(hop: PlannedRadioHop): number {
  const { modem, rollOff, modemTable } = modemInputsOf(hop, false);
  if (modem === 'table') return modemTable?.rollOff ?? 0;
  return modem === 'dvb-s2' || modem === 'dvb-s2-fixed' ? rollOff : 0;
}

function fluxOf({ hop, station, platform, look, directions }: PlannedRadioLink): FluxResult | null {
  const downlink = directions.find(({ isUplink }) => !isUplink);
  const [platformAltitudeKm, groundAltitudeKm] = [platform.position.altitudeKm, station.position.altitudeKm];
  if (downlink === undefined || platformAltitudeKm <= groundAltitudeKm) return null;
  const heights = { platformAltitudeKm, groundAltitudeKm };
  const isTracking = downlink.transmitter.steering === 'tracking';
  const beam: DownlinkBeam = {
    ...heights,
    eirpDbw: downlink.eirpDbm - DBM_OF_A_WATT,
    spreadMhz: downlink.bandwidthMhz / (1 + downlinkRollOff(hop)),
    aimOffNadirDeg: isTracking
      ? offNadirDeg(heights, look.elevationDeg)
      : downlink.transmitter.aimOffNadirDeg,
    beamwidthDeg: knownBeamwidthDeg(downlink),
  };
  const masks = masksOver(occupiedRange(emissionOf(hop, 'down')))
    .map((mask) => maskMargin(beam, mask))
    .sort((a, b) => a.marginDb - b.marginDb);
  return { beam, isTracking, leastMarginDb: masks[0]?.marginDb ?? null, masks };
}

function radioSpectrum(link: PlannedRadioLink): RadioSpectrum {
  const { hop, station, platform } = link;
  const regions = regionsOf(hop, station.position);
  function bandUse(direction: LinkDirection): BandUse {
    const emission = emissionOf(hop, direction);
    const { misfit, bands } = bandFit(emission, regions);
    return { ...emission, fits: misfit === null, misfit, bands };
  }
  return {
    hopId: hop.id,
    stationName: station.name,
    platformName: platform.name,
    platformAltitudeKm: platform.position.altitudeKm,
    regions,
    uplink: bandUse('up'),
    downlink: bandUse('down'),
    flux: fluxOf(link),
  };
}

function laserHazard(hopId: string, from: LaserEnd, to: LaserEnd): LaserHazard {
  const { wavelengthNm, laserPowerDbm, opticsLossDb, beamRadiusM, divergenceUrad, divergenceConvention } =
    from.optical;
  const powerW = fromDb(laserPowerDbm - opticsLossDb - DBM_OF_A_WATT);
  const beam = {
    powerW,
    beamRadiusM,
    divergenceRad: 1e-6 * fullDivergence(divergenceUrad, divergenceConvention),
  };
  const limitWM2 = permissibleExposureWM2(wavelengthNm);
  const distanceM = (gain: number) => (limitWM2 === null ? null : hazardDistanceM(beam, limitWM2 / gain));
  return {
    hopId,
    name: nameOf({ from, to }),
    wavelengthNm,
    powerW,
    permissibleExposureWM2: limitWM2,
    hazardDistanceM: distanceM(1),
    binocularHazardDistanceM: distanceM(BINOCULAR_GAIN),
  };
}

/** Null for a chain of stated hops. */
export function explainSpectrum(links: readonly Link[]): SpectrumResult | null {
  const planned = links.filter((link) => link.mode === 'planned');
  if (planned.length === 0) return null;
  return {
    radios: links.filter(isGroundLink).map(radioSpectrum),
    lasers: planned
      .filter((link) => link.kind === 'optical')
      .flatMap(({ hop, from, to }) => [laserHazard(hop.id, from, to), laserHazard(hop.id, to, from)]),
  };
}
