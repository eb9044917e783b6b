// Tidy tables: one header, one kind of thing to a row, and numbers as numbers.
import { InputError } from '../../core/errors.ts';
import type { CsvCell, CsvRow } from '../../formats/csv-writer.ts';
import { tableValues, type TableView } from '../views/table-view.ts';
import { MINUTES_PER_YEAR } from '../../core/math/units.ts';
import { OUTAGE_LENGTHS_S } from '../../core/engine/explain/contract.ts';
import type { GroundHopPeriods, Periods } from '../../core/engine/failure-result.ts';
import {
  CAUSE_LABELS,
  outageFields,
  outageFigure,
  VERDICT_LABELS,
  type Cause,
  type OutageFigure,
} from '../../core/engine/outage-result.ts';
import type { BitErrorsAndCapacity, Estimates, SlowShare } from '../../core/engine/result.ts';
import { RATE_GOAL } from '../../core/scenario/catalogue/goal.ts';
import { listInputs } from '../../core/scenario/inputs.ts';
import type { TargetPeriod } from '../../core/scenario/scenario.ts';
import type { SiteValue } from '../../core/scenario/site-values.ts';
import { NONE } from '../views/cells.ts';
import { wholeBudget } from '../views/hop.ts';
import { inputsTable } from '../views/inputs.ts';
import { siteValueAt } from '../views/sources.ts';
import { describeHop, warningPlace } from '../views/summary.ts';
import type { RateCurve, Rates } from '../../core/engine/rate-result.ts';
import type { CsvTableId } from './choices.ts';
import { SPECTRUM_HEADER, spectrumRows } from './spectrum-csv.ts';
import type { ReportedScenario, Subject } from './subject.ts';

interface TidyTable {
  readonly header: readonly string[];
  readonly rowsOf: (member: ReportedScenario) => CsvRow[];
}

const BUDGET_UNITS = ['dBm', 'dBi', 'dB', 'dB/K', 'K', 'MHz', 'Mbit/s', '%'];
const OUTAGE_HEADER = ['Outage', 'Upper bound', 'Plain-model outage', 'Availability (%)'];

const yesOrNo = (isSo: boolean): CsvCell => (isSo ? 'yes' : 'no');

function outageCells({ outage, isBound, plainOutage }: OutageFigure): CsvCell[] {
  return [outage, yesOrNo(isBound), plainOutage, 100 * (1 - outage)];
}

const causeLabel = (cause: Cause | null | undefined): CsvCell => (cause ? CAUSE_LABELS[cause] : null);

const periodLabel = (period: TargetPeriod): CsvCell => RATE_GOAL.targetPeriod.options[period];

const RATES_HEADER = [
  'Rate at the target (Mbit/s)',
  'Mean rate (Mbit/s)',
  'Top rate (Mbit/s)',
  'Rates: upper bound',
  'Latency (ms)',
];

function ratesCells(rates?: (Rates & { readonly latencyMs: number | null }) | null): CsvCell[] {
  if (!rates) return RATES_HEADER.map(() => null);
  return [rates.atTargetMbps, rates.meanMbps, rates.topMbps, yesOrNo(rates.isCeiling), rates.latencyMs];
}

const signalCells = (figures?: BitErrorsAndCapacity | null): CsvCell[] => [
  figures?.ber ?? null,
  figures?.capacityBpsHz ?? null,
];

const ESTIMATE_HEADER = [
  'Rests on estimates',
  'Verdict survives likely rain',
  'Outage at likely rain',
  'Outage at likely rain: upper bound',
];

function estimateCells(estimates: Estimates | null): CsvCell[] {
  const check = estimates?.rainCheck;
  const checked = check
    ? [yesOrNo(check.survives), check.outage, yesOrNo(check.isBound)]
    : [null, null, null];
  return [yesOrNo(estimates !== null), ...checked];
}

function curveRows(part: string, direction: string, { points, isCeiling }: RateCurve): CsvRow[] {
  return points.map(({ rateMbps, ...outage }) => [
    part,
    direction,
    rateMbps,
    ...outageCells(outageFields(outageFigure(outage))),
    yesOrNo(isCeiling),
  ]);
}

function resultRows({ result }: ReportedScenario): CsvRow[] {
  const { limit, targetOutage, verdict, worstCase, rate, rateCurves, chainMetrics } = result;
  const requiredMbps = rate?.requiredMbps ?? null;
  const period = periodLabel(result.targetPeriod);
  const figures = (figure: OutageFigure & SlowShare, downtimeMinutes: number): CsvCell[] => [
    ...outageCells(figure),
    downtimeMinutes,
    figure.slowShare,
  ];
  const hopRows = result.hops.map((hop) => {
    const cause = causeLabel(hop.outage > 0 ? hop.causes[0]?.cause : null);
    const bounds = [yesOrNo(hop.isSlowShareBound), null];
    return [
      hop.name,
      describeHop(hop),
      ...figures(
        hop,
        (result.contract?.hops.find(({ hopId }) => hopId === hop.id)?.year ?? hop).outage * MINUTES_PER_YEAR,
      ),
      hop.marginDb,
      cause,
      null,
      null,
      null,
      null,
      ...bounds,
      requiredMbps,
      ...ratesCells(rateCurves?.hops.find(({ hopId }) => hopId === hop.id)),
      ...signalCells(chainMetrics?.hops.find(({ hopId }) => hopId === hop.id)),
      ...ESTIMATE_HEADER.map(() => null),
      period,
    ];
  });
  const judgement = [limit.hopName, targetOutage, VERDICT_LABELS[verdict], worstCase?.outage ?? null];
  const bounds = [yesOrNo(result.isSlowShareBound), worstCase && yesOrNo(worstCase.isBound)];
  return [
    ...hopRows,
    [
      'End to end',
      result.network ? 'Network' : 'Chain',
      ...figures(result, result.downtimeMinutesPerYear),
      null,
      causeLabel(limit.cause),
      ...judgement,
      ...bounds,
      requiredMbps,
      ...ratesCells(rate),
      ...signalCells(chainMetrics),
      ...estimateCells(result.estimates),
      period,
    ],
  ];
}

/** A view's rows, with the heading that each stands under as a first column. */
function flattened(table: TableView): CsvRow[] {
  let part: CsvCell = null;
  return tableValues(table)
    .slice(1)
    .flatMap((cells, index) => {
      if (table.rows[index]!.emphasis !== 'heading')
        return [[part, ...cells.map((cell) => (cell === NONE ? null : cell))]];
      part = cells[0]!;
      return [];
    });
}

function inputRows({ scenario }: ReportedScenario): CsvRow[] {
  const sourced = new Map<CsvCell, SiteValue | undefined>(
    listInputs(scenario).map((input) => [input.path, siteValueAt(scenario, input.section, input)]),
  );
  return flattened(inputsTable(scenario)).map(
    ([part = null, input = null, value = null, unit = null, source = null, name = null]) => {
      const { basis = null, likelyRange } = sourced.get(name) ?? {};
      return [part, input, value, unit, name, source, basis, ...(likelyRange ?? [null, null])];
    },
  );
}

const TIDY_TABLES: Readonly<Record<Exclude<CsvTableId, 'differences'>, TidyTable>> = {
  results: {
    header: [
      ...['Hop', 'Kind', ...OUTAGE_HEADER],
      ...['Downtime (min a year)', 'Slow share', 'Margin (dB)', 'Main cause'],
      ...['Limiting hop', 'Target outage', 'Verdict', 'Outage at worst positions'],
      ...['Slow share: upper bound', 'Outage at worst positions: upper bound'],
      ...['Required rate (Mbit/s)', ...RATES_HEADER],
      ...['Bit error rate', 'Ergodic capacity (bit/s/Hz)'],
      ...ESTIMATE_HEADER,
      'Period',
    ],
    rowsOf: resultRows,
  },
  budget: {
    header: [
      'Hop',
      'Direction',
      'Upper-air state',
      'Line',
      'Role',
      ...BUDGET_UNITS.map((unit) => `Value (${unit})`),
      'Text',
      'Upper bound',
    ],
    rowsOf: ({ result }) =>
      result.hops.flatMap((hop) =>
        hop.directions.flatMap((direction) =>
          wholeBudget(direction).map(({ label, role, value, unit, text = null, isBound = false }) => [
            hop.name,
            direction.name,
            hop.budgetState,
            label,
            role,
            ...BUDGET_UNITS.map((each) => (each === unit ? value : null)),
            text,
            yesOrNo(isBound),
          ]),
        ),
      ),
  },
  rates: {
    header: ['Hop', 'Direction', 'Rate (Mbit/s)', ...OUTAGE_HEADER, 'Rate: upper bound'],
    rowsOf: ({ result: { rateCurves } }) =>
      (rateCurves
        ? [{ ...rateCurves.endToEnd, directions: rateCurves.directions }, ...rateCurves.hops]
        : []
      ).flatMap((part) => [
        ...curveRows(part.name, 'Both', part),
        ...part.directions.flatMap((direction) => curveRows(part.name, direction.name, direction)),
      ]),
  },
  modes: {
    header: [
      'Hop',
      'Direction',
      'Mode',
      'Rate (Mbit/s)',
      'Least C/N (dB)',
      'Sensitivity (dBm)',
      'Share of the year',
      'Rate: upper bound',
      'Period',
    ],
    rowsOf: ({ result: { rateCurves, targetPeriod } }) =>
      (rateCurves?.hops ?? []).flatMap((hop) =>
        hop.directions.flatMap(({ name, modes, isCeiling }) =>
          modes.map((mode) => {
            const thresholds = hop.kind === 'radio' ? [mode.thresholdDb, null] : [null, mode.thresholdDb];
            return [
              hop.name,
              name,
              mode.name,
              mode.rateMbps,
              ...thresholds,
              mode.share,
              yesOrNo(isCeiling),
              periodLabel(targetPeriod),
            ];
          }),
        ),
      ),
  },
  causes: {
    header: [
      ...['Hop', 'Rank', 'Cause', 'Outage of the hop', 'Outage left without it'],
      ...['Outage of the hop: upper bound', 'Outage left without it: upper bound'],
    ],
    rowsOf: ({ result }) =>
      result.hops.flatMap((hop) =>
        hop.causes.map(({ cause, outageWithout, isBound }, index) => [
          hop.name,
          index + 1,
          causeLabel(cause),
          hop.outage,
          outageWithout,
          yesOrNo(hop.isBound),
          outageWithout === null ? null : yesOrNo(isBound),
        ]),
      ),
  },
  lost: {
    header: [
      'Lost',
      'Kind',
      ...OUTAGE_HEADER,
      'Rate at the target (Mbit/s)',
      'Top rate (Mbit/s)',
      'Verdict',
      'Single point of failure',
    ],
    rowsOf: ({ result }) =>
      (result.failures?.lost ?? []).map((part) => [
        ...[part.name, part.kind, ...outageCells(part), part.atTargetMbps, part.topMbps],
        ...[VERDICT_LABELS[part.verdict], yesOrNo(part.isSinglePoint)],
      ]),
  },
  contract: {
    header: [
      ...['Hop', 'Outage in the average year', 'Outage in the worst month', 'Upper bound'],
      ...['Deviation between years', 'Outage one year in ten'],
      ...OUTAGE_LENGTHS_S.map((seconds) => `Outages a year over ${seconds} s`),
    ],
    rowsOf: ({ result: { contract } }) =>
      (contract ? [contract, ...contract.hops] : []).map(
        ({ name, year, worstMonth, spread, outages }: Periods & Partial<GroundHopPeriods>) => [
          ...[
            name ?? 'End to end',
            year.outage,
            worstMonth.outage,
            yesOrNo(year.isBound || worstMonth.isBound),
          ],
          ...[spread?.deviation ?? null, spread?.oneYearInTen ?? null],
          ...OUTAGE_LENGTHS_S.map((_, at) => outages?.[at]?.perYear ?? null),
        ],
      ),
  },
  values: {
    header: ['Hop', 'Direction', 'Quantity', 'Value', 'Unit'],
    rowsOf: ({ result }) =>
      result.hops.flatMap((hop) =>
        [{ name: 'Both', values: hop.values }, ...hop.directions].flatMap(({ name, values }) =>
          values.map(({ label, value, unit }) => [hop.name, name, label, value, unit]),
        ),
      ),
  },
  spectrum: { header: SPECTRUM_HEADER, rowsOf: spectrumRows },
  months: {
    header: ['Month', 'Soundings', ...OUTAGE_HEADER],
    rowsOf: ({ result: { soundings } }) =>
      // A row of its own shows that a scenario with no soundings was not overlooked.
      soundings?.months.map((month) => [month.month, month.count, ...outageCells(month)]) ?? [
        [null, 0, ...OUTAGE_HEADER.map(() => null)],
      ],
  },
  warnings: {
    header: ['Where', 'Code', 'Warning'],
    rowsOf: ({ result }) =>
      result.warnings.map(({ hopId, code, message }) => [warningPlace(result, hopId), code, message]),
  },
  inputs: {
    header: ['Part', 'Input', 'Value', 'Unit', 'Name', 'Source', 'Basis', 'Likely from', 'Likely to'],
    rowsOf: inputRows,
  },
};

/** The header, then the rows of every scenario. */
export function csvRows({ members, comparison }: Subject, table: CsvTableId): CsvRow[] {
  if (table === 'differences') {
    if (comparison === null) throw new InputError('The table of differences takes two or more scenarios.');
    return [['Part', 'Input', ...comparison.names], ...flattened(comparison.differences)];
  }
  if (table === 'months' && members.every(({ result }) => result.soundings === null)) {
    const [only, other] = members;
    throw new InputError(
      only && !other
        ? `“${only.name}” uses no soundings, so it has no months.`
        : 'None of these scenarios uses soundings, so they have no months.',
    );
  }
  if ((table === 'rates' || table === 'modes') && members.every(({ result }) => result.rate === null))
    throw new InputError('Stated hops have no bandwidth, and so no table of rates or modes.');
  if (table === 'lost' && members.every(({ result }) => !result.failures?.lost))
    throw new InputError('A plain chain is down with any one part lost, so it has no such table.');
  if (table === 'contract' && members.every(({ result }) => result.contract === null))
    throw new InputError('Only a planned hop to the ground has a worst month.');
  const { header, rowsOf } = TIDY_TABLES[table];
  return [
    ['Scenario', ...header],
    ...members.flatMap((member) => rowsOf(member).map((row) => [member.name, ...row])),
  ];
}
