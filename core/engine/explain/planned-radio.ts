import { formatNumber } from '../../notation/display.ts';
import { groundDistanceKm } from '../../geometry/geodesic.ts';
import { toDb } from '../../math/units.ts';
import { weatherFade } from '../../radio/weather-fade.ts';
import type { PlannedRadioDirection, PlannedRadioLink } from '../links/planned-radio.ts';
import type { RadioLevel } from '../links/radio-level.ts';
import type { BudgetLine, NamedValue } from '../result.ts';
import { Budget, named, type Explanation } from './explanation.ts';

const QUOTED_PERCENTS = [1, 0.1, 0.01];

export function radioBudget(direction: RadioLevel): BudgetLine[] {
  const { transmitter, receiver } = direction;
  const offAxis = 'Off the fixed beam’s axis';
  const source =
    transmitter.transmitGivenAs === 'eirp'
      ? new Budget('Stated EIRP', direction.eirpDbm, 'dBm')
      : new Budget('Transmit power', transmitter.radioPowerDbm, 'dBm')
          .loss('Transmit losses', transmitter.radioLossDb)
          .gain('Transmit antenna gain', direction.transmitGainDbi, 'dBi');
  return source
    .lossIfAny('Shared by two polarisations', direction.powerSplitDb)
    .lossIfAny('Transmit pointing and polarisation', transmitter.pointingLossDb)
    .lossIfAny(offAxis, direction.transmitOffAxisDb)
    .subtotal('EIRP')
    .loss('Free space', direction.freeSpaceDb)
    .loss('Gases', direction.gasDb)
    .gain('Receive antenna gain', direction.receiveGainDbi, 'dBi')
    .lossIfAny(offAxis, direction.receiveOffAxisDb)
    .lossIfAny('Receive pointing and polarisation', receiver.pointingLossDb)
    .loss('Receive losses', receiver.radioLossDb)
    .subtotal('Received in clear sky')
    .against('Noise plus required SNR', direction.noiseDbm + direction.thresholdDb, 'Clear-sky margin');
}

export function clearSkyValues(direction: RadioLevel & { readonly kLinear: number }): NamedValue[] {
  const { frequencyGhz, receiveGainDbi, receivedDbm, noiseDbm, kLinear } = direction;
  const meritDbK = receiveGainDbi - toDb(direction.systemTemperatureK);
  return [
    named('frequencyGhz', 'Frequency', frequencyGhz, 'GHz', 'f'),
    named('gainOverTemperatureDbK', 'Figure of merit', meritDbK, 'dB/K', 'G/T'),
    named('noiseDbm', 'Noise power', noiseDbm, 'dBm', 'N'),
    named('clearSkySnrDb', 'Clear-sky SNR', receivedDbm - noiseDbm, 'dB', 'C/N'),
    named('kDb', 'Rician factor', toDb(kLinear), 'dB', 'K'),
  ];
}

function valuesOf(direction: PlannedRadioDirection): NamedValue[] {
  const { fadePath, tabulated } = direction;
  const inSight = tabulated?.lineOfSightProbability;
  const fade = weatherFade(fadePath);
  const rare = fade.partsAt(0.01);
  // Rarer than its peak, the rain model gives only the least that the fade can be.
  const at = (percent: number): string => `${percent} %${percent < fade.peakPercent ? ', at least' : ''}`;
  return [
    ...clearSkyValues(direction),
    ...(inSight ? [named('lineOfSightProbability', 'Line-of-sight probability (3GPP)', inSight)] : []),
    named('cloudDb', 'Cloud loss, held all year', rare.cloudDb, 'dB'),
    named('rainDb', `Rain fade at ${at(0.01)}`, rare.rainDb, 'dB'),
    named('scintillationDb', 'Scintillation fade at 0.01 %', rare.scintillationDb, 'dB'),
    named('noiseRiseDb', `Sky-noise rise at ${at(0.01)}`, rare.noiseRiseDb, 'dB'),
    ...QUOTED_PERCENTS.map((percent) =>
      named(
        `dropDbAt${formatNumber(percent)}Percent`,
        `Whole drop in SNR at ${at(percent)}`,
        fade.dropDb(percent),
        'dB',
      ),
    ),
  ];
}

export function explainPlannedRadio(link: PlannedRadioLink): Explanation {
  const { station, platform, look, offAxisDeg } = link;
  const { rainRateMmH, rainHeightKm, wetRefractivity, seaLevelVapourDensityGM3 } = station.climate;
  const groundKm = groundDistanceKm(station.position, platform.position);
  return {
    directions: link.directions.map((direction) => ({
      budget: radioBudget(direction),
      values: valuesOf(direction),
    })),
    values: [
      named('rangeKm', 'Slant range', look.rangeKm, 'km'),
      named('groundDistanceKm', 'Ground distance', groundKm, 'km'),
      named('elevationDeg', 'Elevation from the station', look.elevationDeg, '°'),
      named('azimuthDeg', 'Azimuth from the station', look.azimuthDeg, '°'),
      ...(offAxisDeg === null ? [] : [named('offAxisDeg', 'Station off the beam’s axis', offAxisDeg, '°')]),
      named('rainRateMmH', 'Rain rate at 0.01 %', rainRateMmH, 'mm/h'),
      named('rainHeightKm', 'Rain height', rainHeightKm, 'km'),
      named('wetRefractivity', 'Wet refractivity', wetRefractivity, 'N-units'),
      named('seaLevelVapourDensityGM3', 'Water vapour at sea level', seaLevelVapourDensityGM3, 'g/m³'),
    ],
  };
}
