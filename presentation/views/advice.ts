import { countOf, formatNumber, formatProbability } from '../../core/notation/display.ts';
import type { TableCell, TableView } from './table-view.ts';
import type { Advice, Change, Remedy } from '../../core/study/advice.ts';
import { FAIR_STEP_NOTE } from '../../core/study/advice/input-levers.ts';
import { numberColumn, outageCell, worstCaseCell } from './cells.ts';

/** A table of changes with its footnotes. Row i is `changes[i]`. */
export interface AdviceView {
  readonly table: TableView;
  readonly changes: readonly Change[];
  readonly notes: readonly string[];
}

const MOST_EFFECTS_SHOWN = 12;
const CHANGE_COLUMNS = [{ label: 'What' }, { label: 'Change' }, numberColumn('Outage')];

const changeCells = (change: Change): TableCell[] => [change.subject, change.action, outageCell(change)];

/** The advice in a sentence or two, to go above its tables. */
export function adviceSummary({ verdict, targetOutage, fixes, partialSteps, floor }: Advice): string {
  const target = `target of ${formatProbability(targetOutage)}`;
  if (verdict === 'met') return `The ${target} is met, so nothing has to change.`;
  if (fixes.length > 0) {
    const subject = fixes.length === 1 ? 'One change' : `Any one of ${countOf(fixes.length, 'change')}`;
    return `${subject} would meet the ${target}.`;
  }
  const next = partialSteps.length > 0 ? ' Take one of the steps that come closest, then look again.' : '';
  return `No single change within practical bounds meets the ${target}. ${floor?.sentence ?? ''}${next}`;
}

function remedyView(title: string, remedies: readonly Remedy[], targetOutage: number): AdviceView {
  const hasWorstCase = remedies.some(({ worstCase }) => worstCase !== null);
  return {
    table: {
      title,
      columns: [...CHANGE_COLUMNS, ...(hasWorstCase ? [numberColumn('At worst positions')] : [])],
      rows: remedies.map((remedy) => ({
        cells: [
          ...changeCells(remedy),
          ...(hasWorstCase ? [worstCaseCell(remedy.worstCase, targetOutage)] : []),
        ],
      })),
    },
    changes: remedies,
    notes: remedies.flatMap(({ subject, cautions }) => cautions.map((caution) => `${subject}. ${caution}`)),
  };
}

function gainCell(ratio: number): TableCell {
  const text =
    ratio >= 2 ? `${formatNumber(ratio, 3)} times less` : `${formatNumber(100 * (1 - 1 / ratio), 2)} % less`;
  return { text, value: ratio };
}

function effectView({ effects, outage }: Advice): AdviceView {
  const changes = effects.slice(0, MOST_EFFECTS_SHOWN);
  const hidden = effects.length - changes.length;
  return {
    table: {
      title: 'What matters most',
      columns: [...CHANGE_COLUMNS, { ...numberColumn('Effect'), valueUnit: 'times less' }],
      rows: changes.map((change) => ({ cells: [...changeCells(change), gainCell(outage / change.outage)] })),
    },
    changes,
    notes: [FAIR_STEP_NOTE + (hidden > 0 ? ` Not shown: ${countOf(hidden, 'smaller effect')}.` : '')],
  };
}

/** The tables that have rows, in reading order. */
export function adviceViews(advice: Advice): AdviceView[] {
  return [
    remedyView('Changes that meet the target', advice.fixes, advice.targetOutage),
    remedyView('Steps that come closest', advice.partialSteps, advice.targetOutage),
    effectView(advice),
  ].filter(({ changes }) => changes.length > 0);
}
