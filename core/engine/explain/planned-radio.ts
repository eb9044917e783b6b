import { formatNumber } from '../../notation/display.ts';
import { groundDistanceKm } from '../../geometry/geodesic.ts';
import { toDb } from '../../math/units.ts';
import { weatherFade } from '../../radio/weather-fade.ts';
import type { PlannedRadioDirection, PlannedRadioLink } from '../links/planned-radio.ts';
import type { BudgetLine, NamedValue } from '../result.ts';
import { Budget, named, type Explanation } from './explanation.ts';

const QUOTED_PERCENTS = [1, 0.1, 0.01];

function budgetOf(direction: PlannedRadioDirection): BudgetLine[] {
  const { isUplink, transmitter, receiver, offAxisDb, fadePath } = direction;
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
    .lossIfAny(offAxis, isUplink ? 0 : offAxisDb)
    .subtotal('EIRP')
    .loss('Free space', direction.freeSpaceDb)
    .loss('Gases', fadePath.gasDb)
    .gain('Receive antenna gain', direction.receiveGainDbi, 'dBi')
    .lossIfAny(offAxis, isUplink ? offAxisDb : 0)
    .lossIfAny('Receive pointing and polarisation', receiver.pointingLossDb)
    .loss('Receive losses', receiver.radioLossDb)
    .subtotal('Received in clear sky')
    .against('Noise plus required SNR', direction.noiseDbm + direction.thresholdDb, 'Clear-sky margin');
}

function valuesOf(direction: PlannedRadioDirection): NamedValue[] {
  const { fadePath, receiveGainDbi, receivedDbm, noiseDbm, kLinear, tabulated } = direction;
  const meritDbK = receiveGainDbi - toDb(direction.systemTemperatureK);
  const inSight = tabulated?.lineOfSightProbability;
  const fade = weatherFade(fadePath);
  const rare = fade.partsAt(0.01);
  // Rarer than its peak, the rain model gives only the least that the fade can be.
  const at = (percent: number): string => `${percent} %${percent < fade.peakPercent ? ', at least' : ''}`;
  return [
    named('frequencyGhz', 'Frequency', fadePath.frequencyGhz, 'GHz', 'f'),
    named('gainOverTemperatureDbK', 'Figure of merit', meritDbK, 'dB/K', 'G/T'),
    named('noiseDbm', 'Noise power', noiseDbm, 'dBm', 'N'),
    named('clearSkySnrDb', 'Clear-sky SNR', receivedDbm - noiseDbm, 'dB', 'C/N'),
    named('kDb', 'Rician factor', toDb(kLinear), 'dB', 'K'),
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
      budget: budgetOf(direction),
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
