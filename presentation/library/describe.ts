import { countOf, formatNumber } from '../../core/notation/display.ts';
import { describePlace } from '../../core/notation/coordinate.ts';
import { apartKm } from '../../core/scenario/hop-length.ts';
import { highestCloudTopKm } from '../../core/library/new-route.ts';
import type { Item } from '../../core/library/item.ts';
import { describeModemTable } from '../views/modem-table.ts';

/** One line that tells an item from its neighbours in a list. */
export function describeItem({ kind, document }: Item): string {
  switch (kind) {
    case 'station':
      return `${describePlace(document.position)}, ${formatNumber(document.position.heightM)} m`;
    case 'platform':
      return `${describePlace(document.position)}, ${formatNumber(document.position.altitudeKm)} km`;
    case 'pair': {
      const [first, second] = document.platforms;
      return `${formatNumber(apartKm(first, second), 3)} km from ${first.name} to ${second.name}`;
    }
    case 'radio': {
      const antenna =
        document.antenna === 'dish' ? `${document.dishDiameterM} m dish` : `${document.gainDbi} dBi`;
      const sent =
        document.transmitGivenAs === 'eirp'
          ? `EIRP ${document.eirpDbw} dBW`
          : `${document.radioPowerDbm} dBm`;
      const noise = {
        temperature: `${document.systemTemperatureK} K`,
        'noise-figure': `noise figure ${document.noiseFigureDb} dB`,
        'g-over-t': `G/T ${document.gOverTDbK} dB/K`,
      }[document.receiveGivenAs];
      return `${sent}, ${antenna}, ${noise}`;
    }
    case 'optical':
      return `${document.wavelengthNm} nm, ${document.laserPowerDbm} dBm, ${document.divergenceUrad} µrad`;
    case 'climate': {
      const rain =
        document.rainSource === 'rate' ? `${document.rainRateMmH} mm/h` : `zone ${document.rainZone}`;
      return `Rain ${rain}, ${document.temperatureC} °C, ${document.humidityPercent} % humidity`;
    }
    case 'modem':
      return describeModemTable(document);
    case 'upper-air': {
      if (document.source === 'soundings') return countOf(document.soundingIds.length, 'sounding');
      const topKm = highestCloudTopKm(document);
      return `${countOf(document.states.length, 'state')}, ${topKm > 0 ? `cloud to ${topKm} km` : 'no cloud'}`;
    }
  }
}

export function describeImport({
  added,
  alreadyHeld,
  renamed,
}: Record<'added' | 'alreadyHeld' | 'renamed', number>): string {
  return [
    `Added ${countOf(added, 'item')} to the library.`,
    ...(renamed > 0 ? [`A number was added to ${countOf(renamed, 'name')} already in use.`] : []),
    ...(alreadyHeld > 0 ? [`Left out ${countOf(alreadyHeld, 'item')} that it already holds.`] : []),
  ].join(' ');
}
