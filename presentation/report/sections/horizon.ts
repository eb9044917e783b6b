import { platformsSeenFrom, stationsInUse } from '../../../core/scenario/horizon.ts';
import type { Scenario } from '../../../core/scenario/scenario.ts';
import {
  describeSight,
  horizonChart,
  horizonNote,
  isWorthDrawing,
  sightsOf,
  writeMask,
} from '../../views/horizon.ts';
import { charts, notes, type Block } from '../report.ts';

export function horizonBlocks(scenario: Scenario): Block[] {
  return stationsInUse(scenario).flatMap((station) => {
    const platforms = platformsSeenFrom(scenario, station.id);
    if (!isWorthDrawing(station.position, platforms)) return [];
    const sentences = [
      ...sightsOf(station.position, platforms).map(describeSight),
      horizonNote(station.position),
    ];
    return [...charts(horizonChart(station, platforms)), ...notes(sentences.join(' '))];
  });
}

/** Every point, for the list of inputs. */
export function maskBlocks(scenario: Scenario): Block[] {
  return stationsInUse(scenario).flatMap(({ name, position: { horizon } }) =>
    notes(
      horizon &&
        `Horizon mask of ${name}, as azimuth and elevation in degrees: ${writeMask(horizon.mask, '; ')}.`,
    ),
  );
}
