// What failures cost, and what a contract asks beyond the average year.
import { OUTAGE_LENGTHS_S } from '../../core/engine/explain/contract.ts';
import type {
  Contract,
  Failures,
  GroundHopPeriods,
  LostPart,
  Periods,
  Resilience,
} from '../../core/engine/failure-result.ts';
import type { NominalResult } from '../../core/engine/result.ts';
import {
  capitalised,
  formatAvailability,
  formatNumber,
  formatRate,
  listOf,
} from '../../core/notation/display.ts';
import { SPREAD_SHARE_RANGE, USUAL_CLIMATIC_RATIO } from '../../core/radio/variability.ts';
import {
  availabilityLabel,
  NONE,
  numberCell,
  numberColumn,
  outageCell,
  periodCells,
  periodColumns,
  verdictCell,
} from './cells.ts';
import { rateColumn } from './rate.ts';
import { tableOf, type TableCell, type TableView } from './table-view.ts';

export interface NotedTable {
  readonly table: TableView;
  readonly notes: readonly string[];
}

type Goal = Pick<NominalResult, 'targetOutage' | 'targetPeriod'>;

export function singlePointsSentence(failures: Failures | null): string {
  if (!failures?.lost) return 'In a plain chain, every node and hop is a single point of failure.';
  const names = failures.lost.filter(({ isSinglePoint }) => isSinglePoint).map(({ name }) => name);
  if (names.length === 0) return 'There is no single point of failure.';
  return `${names.length > 1 ? 'The single points of failure are' : 'The single point of failure is'} ${listOf(names)}.`;
}

function lostTable(lost: readonly LostPart[], goal: Goal): NotedTable {
  const rateCell = (rateMbps: number | null): TableCell =>
    rateMbps === null ? NONE : { text: formatRate(rateMbps), value: rateMbps };
  const hasRate = lost.some(({ topMbps }) => topMbps !== null);
  const verdictOf = ({ isSinglePoint, verdict }: LostPart): TableCell =>
    isSinglePoint ? { text: 'Single point of failure', tone: 'bad' } : verdictCell(verdict);
  const table = tableOf('With one part lost', lost, [
    ['Lost', ({ name }) => name],
    [
      { ...numberColumn(availabilityLabel(goal.targetPeriod)), valueUnit: '%' },
      (part) => periodCells(part)[0],
    ],
    [numberColumn('Outage'), outageCell],
    hasRate && [
      rateColumn(`Rate at ${formatAvailability(goal.targetOutage)}`),
      ({ atTargetMbps }) => rateCell(atTargetMbps),
    ],
    hasRate && [rateColumn('Top rate'), ({ topMbps }) => rateCell(topMbps)],
    ['Verdict', verdictOf],
  ]);
  return {
    table,
    notes: ['Each row is as if that part were gone for good. Switching to another path takes no time.'],
  };
}

function costliestTable({ costliest, units }: Failures, goal: Goal): NotedTable {
  const [, outage, downtime] = periodColumns(goal.targetPeriod);
  const table = tableOf('The failures that cost most', costliest, [
    ['Down at once', ({ phrase }) => capitalised(phrase)],
    [outage!, outageCell],
    [downtime!, (set) => periodCells(set, goal)[2]],
  ]);
  const never = 'No node or terminal has an MTBF, so none of them fails here.';
  return { table, notes: [`They overlap, so they do not add up.${units.length === 0 ? ` ${never}` : ''}`] };
}

function unitsTable({ units }: Failures): NotedTable {
  const table = tableOf('Equipment that fails', units, [
    ['Equipment', ({ name }) => name],
    [numberColumn('MTBF', 'h'), ({ mtbfHours }) => numberCell(mtbfHours, 7)],
    [numberColumn('MTTR', 'h'), ({ mttrHours }) => numberCell(mttrHours, 7)],
    [numberColumn('Outage'), ({ outage }) => outageCell(outage)],
  ]);
  return {
    table,
    notes: ['Each fails by itself, whatever the weather. A hop’s own outage leaves its equipment out.'],
  };
}

const lengthLabel = (seconds: number): string => (seconds < 60 ? `${seconds} s` : `${seconds / 60} min`);

function contractTable(contract: Contract): NotedTable {
  const { hops, hasJointRain } = contract;
  const rows: (Periods & Partial<GroundHopPeriods>)[] = [contract, ...hops];
  const availability = (label: string) => ({ ...numberColumn(label), valueUnit: '%' });
  const countCell = (perYear?: number): TableCell =>
    perYear === undefined ? NONE : { text: formatNumber(perYear, 2), value: perYear };
  const table = tableOf(
    'Worst month, single years and outages a year',
    rows,
    [
      ['Part', ({ name }) => name ?? 'End to end'],
      [availability('Average year'), ({ year }) => periodCells(year)[0]],
      [availability('Worst month'), ({ worstMonth }) => periodCells(worstMonth)[0]],
      [
        availability('One year in ten'),
        ({ spread }) => (spread ? periodCells(spread.oneYearInTen)[0] : NONE),
      ],
      ...OUTAGE_LENGTHS_S.map(
        (seconds, at) =>
          [
            numberColumn(`Over ${lengthLabel(seconds)}`),
            ({ outages }: Partial<GroundHopPeriods>) => countCell(outages?.[at]?.perYear),
          ] as const,
      ),
    ],
    (row) => row === contract,
  );
  const { min, max } = SPREAD_SHARE_RANGE;
  const uncounted = [...Map.groupBy(hops, (hop) => hop.uncounted)].flatMap(([reason, alike]) =>
    reason === null ? [] : ` None for ${listOf(alike.map(({ name }) => name))}: ${reason}.`,
  );
  const notes = [
    `The worst month is by ITU-R P.841. Only the weather on ground hops is worse in it: lasers, the Sun and equipment are as in the year.${hasJointRain ? ' For gateways that share their rain it is only an estimate.' : ''}`,
    `One year in ten is worse than the figure in that column, by ITU-R P.678 with a climatic ratio of ${USUAL_CLIMATIC_RATIO}. It holds where that weather takes ${100 * min} to ${100 * max} % of the year${hasJointRain ? ', and not for gateways that share their rain' : ''}.`,
    `The counts are of outages a year that last longer than that, on one ground hop alone, by ITU-R P.1623.${uncounted.join('')}`,
  ];
  return { table, notes };
}

/** In the order to read them; none if there is nothing to say. */
export function resilienceTables({ failures, contract }: Resilience, goal: Goal): NotedTable[] {
  return [
    failures && failures.costliest.length > 0 && costliestTable(failures, goal),
    failures?.lost && lostTable(failures.lost, goal),
    failures && failures.units.length > 0 && unitsTable(failures),
    contract && contractTable(contract),
  ].flatMap((part) => part || []);
}
