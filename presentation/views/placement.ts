import { estimateNotes } from '../../core/engine/explain/sites.ts';
import { countOf, formatOutage, formatProbability, formatRequiredRate } from '../../core/notation/display.ts';
import { tableOf, type TableView } from './table-view.ts';
import { hopLengthKm } from '../../core/scenario/hop-length.ts';
import { hasPlannedHop, type Scenario, MAX_NAME_LENGTH } from '../../core/scenario/scenario.ts';
import { outageFields, outageFigure } from '../../core/engine/outage-result.ts';
import { OUTAGE, verdictOf } from '../../core/engine/metric.ts';
import { parseScenario } from '../../core/scenario/parse.ts';
import type { Assumption, Attempt, Placement } from '../../core/study/place.ts';
import type { Review } from '../../core/study/search/review.ts';
import { fixedCell, numberCell, numberColumn, outageCell, verdictCell } from './cells.ts';
import { describeReview } from './review.ts';

/** The counts before the chosen one, and after it, that are worth a row. */
const NEIGHBOURING_COUNTS = 3;

const ASSUMPTION_TEXTS: Readonly<Record<Assumption, string>> = {
  'stated-levels':
    'Each hop keeps the stated SNR, and any spot radius and jitter that are not set to grow with distance, though a shorter hop would do better.',
  'unlike-lasers': 'The lasers differed; all now follow the first.',
  'standard-terminal': 'The platforms were given the standard optical terminal.',
  'standard-air': 'The upper air was taken as a mid-latitude year.',
  'fixed-beams': 'Fixed beams keep their aim; the platforms were placed to suit it.',
  'any-rate':
    'No rate is required, so an adaptive hop counts as up in its slowest mode. Set a required rate to hold one.',
  'altitude-limits': 'The platforms were brought within your limits on altitude.',
  'layout-locks':
    'Placing lays out the platforms anew, so your limits on moving and inserting them do not apply.',
};

const attemptFields = ({ platformCount, figure }: Attempt) => ({ platformCount, ...outageFields(figure) });

/** A placement as the Planner answers it, with a name and notes for its scenario. */
export function placeAnswer(placement: Placement, review: Review) {
  const { platformCount, reached, scenario, attempts, assumptions } = placement;
  const suffix = `, ${countOf(platformCount, 'platform')}`;
  const stem = scenario.name.replace(/, \d+ platforms?$/, '').slice(0, MAX_NAME_LENGTH - suffix.length);
  const notes = `${reached ? 'The fewest platforms found to meet' : 'The closest layout found to'} an outage of ${formatOutage(scenario.targetOutage)}, placed from “${scenario.name}”.`;
  return {
    ...attemptFields(placement),
    reached,
    scenario: parseScenario({ ...scenario, name: stem.toWellFormed() + suffix, notes }),
    attempts: attempts.map(attemptFields),
    assumptions: assumptions.map((assumption) => ASSUMPTION_TEXTS[assumption]),
    estimateNotes: estimateNotes(scenario, review.warnings),
    ...describeReview(scenario, review),
  };
}

export type PlaceAnswer = ReturnType<typeof placeAnswer>;

export function placementSummary({ platformCount, outage, isBound, scenario, floor }: PlaceAnswer): string {
  const platforms = countOf(platformCount, 'platform');
  const { targetOutage, requiredRateMbps } = scenario;
  const atRate =
    requiredRateMbps !== null && hasPlannedHop(scenario) ? ` at ${formatRequiredRate(requiredRateMbps)}` : '';
  const [figure, target] = [formatOutage({ outage, isBound }), formatProbability(targetOutage) + atRate];
  return floor === null
    ? `The fewest found to meet the target of ${target}: ${platforms}, with an outage of ${figure}.`
    : `No number of platforms was found to meet the target of ${target}. The best is ${figure}, with ${platforms}. ${floor.sentence}`;
}

export function attemptsTable({ attempts, platformCount: chosen, scenario }: PlaceAnswer): TableView {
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

function onwardKm(scenario: Scenario, nodeId: string): number | null {
  const hop = scenario.hops.find(({ from }) => from === nodeId);
  if (hop?.kind !== 'optical') return null;
  return hop.mode === 'stated' ? hop.distanceKm : hopLengthKm(scenario, hop);
}

export function layoutTable({ scenario }: PlaceAnswer): TableView {
  const platforms = scenario.nodes.filter((node) => node.kind === 'platform');
  const isPlaced = platforms.some(({ position }) => position !== undefined);
  return tableOf('Platforms', platforms, [
    ['Name', ({ name }) => name],
    isPlaced && [numberColumn('Latitude', '°'), ({ position }) => fixedCell(position?.latitudeDeg, 4)],
    isPlaced && [numberColumn('Longitude', '°'), ({ position }) => fixedCell(position?.longitudeDeg, 4)],
    isPlaced && [numberColumn('Altitude', 'km'), ({ position }) => numberCell(position?.altitudeKm ?? null)],
    [numberColumn('Next laser', 'km'), ({ id }) => numberCell(onwardKm(scenario, id))],
  ]);
}
