import { countOf, formatOutage, formatProbability } from '../../core/notation/display.ts';
import type { TableView } from './table-view.ts';
import { hopLengthKm } from '../../core/scenario/hop-length.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { outageFigure } from '../../core/engine/result.ts';
import { OUTAGE, verdictOf } from '../../core/engine/metric.ts';
import type { Placement } from '../../core/study/place.ts';
import { NONE, numberCell, numberColumn, outageCell, verdictCell } from './cells.ts';

/** The counts before the chosen one, and after it, that are worth a row. */
const NEIGHBOURING_COUNTS = 3;

export function placementSummary({ platformCount, outage, isBound, scenario, floor }: Placement): string {
  const platforms = countOf(platformCount, 'platform');
  const [figure, target] = [formatOutage(outage, isBound), formatProbability(scenario.targetOutage)];
  return floor === null
    ? `The fewest found to meet the target of ${target}: ${platforms}, with an outage of ${figure}.`
    : `No number of platforms was found to meet the target of ${target}. The best is ${figure}, with ${platforms}. ${floor.sentence}`;
}

export function attemptsTable({ attempts, platformCount: chosen, scenario }: Placement): TableView {
  return {
    title: 'The best of each count',
    columns: [numberColumn('Platforms'), numberColumn('Outage'), { label: 'Verdict' }],
    rows: attempts
      .filter(({ platformCount }) => Math.abs(platformCount - chosen) <= NEIGHBOURING_COUNTS)
      .map((attempt) => ({
        cells: [
          numberCell(attempt.platformCount),
          outageCell(attempt),
          verdictCell(verdictOf(OUTAGE, outageFigure(attempt), scenario.targetOutage)),
        ],
        ...(attempt.platformCount === chosen && { emphasis: 'total' as const }),
      })),
  };
}

function onwardKm(scenario: Scenario, nodeIndex: number): number | null {
  const hop = scenario.hops[nodeIndex];
  if (hop?.kind !== 'optical') return null;
  return hop.mode === 'stated' ? hop.distanceKm : hopLengthKm(scenario, hop);
}

export function layoutTable({ scenario }: Placement): TableView {
  const platforms = scenario.nodes.filter((node) => node.kind === 'platform');
  const isPlaced = platforms.some(({ position }) => position !== undefined);
  const places = [
    numberColumn('Latitude', '°'),
    numberColumn('Longitude', '°'),
    numberColumn('Altitude', 'km'),
  ];
  return {
    title: 'Platforms',
    columns: [{ label: 'Name' }, ...(isPlaced ? places : []), numberColumn('Next laser', 'km')],
    rows: platforms.map((platform) => {
      const { name, position } = platform;
      const degrees = [position?.latitudeDeg, position?.longitudeDeg].map((value) =>
        value === undefined ? NONE : { text: value.toFixed(4), value },
      );
      const place = isPlaced ? [...degrees, numberCell(position?.altitudeKm ?? null)] : [];
      return { cells: [name, ...place, numberCell(onwardKm(scenario, scenario.nodes.indexOf(platform)))] };
    }),
  };
}
