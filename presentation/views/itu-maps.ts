// ITU's maps, and what they would change, in words and tables.
import type { Verdict } from '../../core/engine/outage-result.ts';
import { countOf, formatCount } from '../../core/notation/display.ts';
import type { MappedChange } from '../../core/scenario/map-updates.ts';
import { SITE_INPUTS } from '../../core/scenario/site-values.ts';
import { labelWithUnit } from '../charts/text.ts';
import { NONE, numberCell, numberColumn, verdictCell, periodCells } from './cells.ts';
import { tableOf, type TableCell, type TableView } from './table-view.ts';

export const MAP_STATES = { added: 'Added', absent: 'Not added', damaged: 'Damaged' };

export const VALUES_STAY = 'Values that came from it stay as they are.';
export const ENTERED_VALUES_STAY = 'Entered values stay.';

interface AddedMap {
  readonly title: string;
  readonly gives: string;
  readonly foundIn: readonly string[];
  readonly rows: number;
  readonly columns: number;
  readonly meetsExamples: boolean;
  readonly examplesOf: string;
}

export const describeTrail = (foundIn: readonly string[]): string => foundIn.toReversed().join(' in ');

export function describeAdded({ title, gives, foundIn, rows, columns, ...check }: AddedMap): string {
  const shape = `${formatCount(rows)} × ${formatCount(columns)} values`;
  const outcome = check.meetsExamples
    ? 'which meet ITU’s examples'
    : `which are near the examples of ${check.examplesOf} but not the same`;
  return `Added ${title} (${gives.toLowerCase()}) from ${describeTrail(foundIn)}: ${shape}, ${outcome}.`;
}

export const describePassedOver = (names: readonly string[]): string =>
  `Passed over ${names.join(', ')}: only the map beside ${names.length > 1 ? 'them' : 'it'} is needed.`;

interface Saved {
  readonly kind: 'scenario' | 'station';
  readonly name: string;
}

/** "2 saved scenarios and 14 library stations". */
export function countSaved(saved: readonly Saved[]): string {
  const { scenario, station } = Object.groupBy(saved, ({ kind }) => kind);
  const counts = [
    scenario && countOf(scenario.length, 'saved scenario'),
    station && countOf(station.length, 'library station'),
  ];
  return counts.filter(Boolean).join(' and ') || 'nothing';
}

export const describeOffer = (saved: readonly Saved[]): string =>
  `${countSaved(saved)} ${saved.length > 1 ? 'hold' : 'holds'} estimates that the maps can replace.`;

export function describeUpdated(
  action: 'Updated' | 'Put back',
  { made, leftAlone }: Readonly<Record<'made' | 'leftAlone', readonly Saved[]>>,
): string {
  const rest = leftAlone.length > 0 ? ` Left ${countSaved(leftAlone)} alone, as changed meanwhile.` : '';
  return `${action} ${countSaved(made)}.${rest}`;
}

interface Standing {
  readonly outcome: { readonly outage: number; readonly isBound: boolean; readonly verdict: Verdict } | null;
  readonly isUnfinished: boolean;
}

interface Effect {
  readonly name: string;
  readonly outcomes?: Readonly<Record<'before' | 'after', Standing>>;
}

const availabilityOf = (standing?: Standing): TableCell =>
  standing?.outcome ? periodCells(standing.outcome)[0] : NONE;

function verdictOf(standing?: Standing): TableCell {
  if (standing?.outcome) return verdictCell(standing.outcome.verdict);
  return standing?.isUnfinished ? 'Unfinished' : NONE;
}

export function mapEffectsTable(effects: readonly Effect[]): TableView {
  const availability = (label: string) => ({ ...numberColumn(label), valueUnit: '%' });
  return tableOf('Effect of the maps', effects, [
    ['Scenario', ({ name }) => name],
    [availability('Availability now'), ({ outcomes }) => availabilityOf(outcomes?.before)],
    ['Verdict now', ({ outcomes }) => verdictOf(outcomes?.before)],
    [availability('With the maps'), ({ outcomes }) => availabilityOf(outcomes?.after)],
    ['Verdict then', ({ outcomes }) => verdictOf(outcomes?.after)],
  ]);
}

const LABELS = new Map(SITE_INPUTS.map(({ key, parameter }) => [key, labelWithUnit(parameter)]));

export function mappedChangesTable(title: string, changes: readonly MappedChange[]): TableView {
  return tableOf(title, changes, [
    ['Station', ({ station }) => station],
    ['Input', ({ key }) => LABELS.get(key) ?? key],
    [numberColumn('Estimate'), ({ before }) => numberCell(before, 3)],
    [numberColumn('Mapped'), ({ after }) => numberCell(after, 3)],
    ['From', ({ basis }) => basis],
  ]);
}
