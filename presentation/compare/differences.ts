import { countOf } from '../../core/notation/display.ts';
import { cellText, type TableCell, type TableRow, type TableView } from '../views/table-view.ts';
import { labelWithUnit } from '../charts/text.ts';
import { HOP_LENGTH } from '../../core/scenario/catalogue/optical.ts';
import { hopLengthKm } from '../../core/scenario/hop-length.ts';
import { modemTablesInUse } from '../../core/scenario/modem-tables.ts';
import {
  soundingIdsOf,
  UPPER_AIR_ID,
  type Hop,
  type Horizon,
  type Scenario,
} from '../../core/scenario/scenario.ts';
import { listSections, type Section } from '../../core/scenario/sections.ts';
import { alignLists } from '../views/align.ts';
import { inputCell, NONE, numberCell, unitOf } from '../views/cells.ts';
import { partName } from '../views/inputs.ts';
import { describeHorizons } from '../views/horizon.ts';
import { modemTableInputs } from '../views/modem-table.ts';
import { ownLimits } from '../views/limits.ts';
import { siteValueAt, SOURCE_LABELS } from '../views/sources.ts';
import { describeHop } from '../views/summary.ts';
import { matchParts, type ChainPart } from './matching.ts';

/** To a tenth of a metre on the usual hop. */
const LENGTH_DIGITS = 7;

/** A line of the table, in one scenario. A part that a scenario lacks takes the line that opens it, not one for each input. */
interface Entry {
  readonly key: string;
  readonly label: string;
  readonly cell: TableCell;
  /** The part that this line stands for. */
  readonly opens?: string;
  /** It is compared only among the scenarios that have this part. */
  readonly within?: string;
}

function fieldEntries({ fields }: Section, group: string, within: string | undefined, prefix = ''): Entry[] {
  return fields.map((field) => ({
    key: `${group}.${field.key}`,
    label: labelWithUnit({ label: prefix + field.parameter.label, unit: unitOf(field) }),
    cell: inputCell(field),
    within,
  }));
}

function sourceEntries(scenario: Scenario, section: Section): Entry[] {
  return section.fields.flatMap((field) => {
    const value = siteValueAt(scenario, section, field);
    if (!value) return [];
    const { key, parameter, source, basis } = value;
    const cell =
      source === 'mapped' && basis !== null ? `${SOURCE_LABELS.mapped}, ${basis}` : SOURCE_LABELS[source];
    return {
      key: `source.${key}`,
      label: `Source of the ${parameter.label.toLowerCase()}`,
      cell,
      within: section.title,
    };
  });
}

function sectionsOf(scenario: Scenario, id: string | null): Section[] {
  return listSections(scenario).filter(({ ownerId }) => ownerId === id);
}

function horizonOf({ nodes }: Scenario, part: ChainPart | undefined): Horizon | undefined {
  const node = nodes.find(({ id }) => id === part?.id);
  return node?.kind === 'ground' ? node.position?.horizon : undefined;
}

/** Masks are described together, so that unlike ones read differently. */
function withHorizons(
  scenarios: readonly Scenario[],
  parts: readonly (ChainPart | undefined)[],
  lists: readonly Entry[][],
): readonly Entry[][] {
  const cells = describeHorizons(scenarios.map((scenario, index) => horizonOf(scenario, parts[index])));
  return lists.map((list, index) =>
    list.length === 0
      ? list
      : [...list, { key: 'horizon', label: 'Horizon mask', cell: cells[index] ?? NONE, within: 'node' }],
  );
}

function nodeEntries(scenario: Scenario, { id, name }: ChainPart): Entry[] {
  return [
    { key: 'name', label: 'Name', cell: name, opens: 'node' },
    ...sectionsOf(scenario, id).flatMap((section) => {
      const title = section.hopName === undefined ? section.title : `${section.title} for ${section.hopName}`;
      const name = partName(scenario, section);
      if (section.path === id) return fieldEntries(section, title, 'node');
      return [
        { key: title, label: title, cell: name ?? 'Given', opens: title, within: 'node' },
        ...fieldEntries(
          section,
          title,
          title,
          name === undefined ? '' : `${section.hopName === undefined ? title.split(' ')[0]! : title}: `,
        ),
        ...sourceEntries(scenario, section),
      ];
    }),
  ];
}

function modemTableEntries(scenario: Scenario, { id, mode }: Hop): Entry[] {
  return modemTablesInUse(scenario)
    .filter(({ hopId }) => hopId === id)
    .flatMap(({ title, table }) => [
      { key: title, label: title, cell: table.name, opens: title, within: mode },
      ...modemTableInputs(table).map(({ label, unit, cell }) => ({
        key: `${title}.${label}`,
        label: labelWithUnit({ label: `${title}, ${label}`, unit }),
        cell,
        within: title,
      })),
    ]);
}

function hopEntries(scenario: Scenario, hop: Hop): Entry[] {
  const { id, kind, mode } = hop;
  const plannedLength = (): Entry => ({
    key: 'hop.distanceKm',
    label: labelWithUnit(HOP_LENGTH),
    cell: numberCell(hopLengthKm(scenario, hop), LENGTH_DIGITS),
    within: mode,
  });
  return [
    { key: 'kind', label: 'Kind', cell: describeHop(hop), opens: mode },
    ...(mode === 'planned' && kind === 'optical' ? [plannedLength()] : []),
    ...sectionsOf(scenario, id).flatMap((section) => fieldEntries(section, 'hop', mode)),
    ...modemTableEntries(scenario, hop),
  ];
}

function stateEntries(section: Section): Entry[] {
  const { path, title } = section;
  return fieldEntries(section, path, path, `${title}: `).map((entry) =>
    entry.key === `${path}.weight` ? { ...entry, opens: path, within: 'states' } : entry,
  );
}

const soundingSetOf = (scenario: Scenario): string => soundingIdsOf(scenario).toSorted().join();

function airEntries(scenario: Scenario, soundingSets: readonly string[]): Entry[] {
  const air = scenario.upperAir;
  if (air === undefined) return [];
  const madeOf =
    air.source === 'states'
      ? countOf(air.states.length, 'state')
      : `${countOf(air.soundingIds.length, 'sounding')}, set ${soundingSets.indexOf(soundingSetOf(scenario)) + 1}`;
  return [
    { key: 'name', label: 'Profile', cell: air.name, opens: 'air' },
    { key: 'source', label: 'Made of', cell: madeOf, opens: air.source, within: 'air' },
    ...sectionsOf(scenario, UPPER_AIR_ID).flatMap((section) =>
      air.source === 'states' ? stateEntries(section) : fieldEntries(section, 'air', air.source),
    ),
  ];
}

function rowsThatDiffer(heading: string, lists: readonly (readonly Entry[])[]): TableRow[] {
  const rows = alignLists(lists, ({ key }) => key).flatMap(({ first: { label, within }, items }) => {
    const cells = items.map((item) => item?.cell ?? NONE);
    const compared = cells.filter(
      (_, index) =>
        within === undefined ||
        items[index] !== undefined ||
        lists[index]!.some(({ opens }) => opens === within),
    );
    return new Set(compared.map(cellText)).size > 1 ? [{ cells: [label, ...cells] }] : [];
  });
  return rows.length === 0 ? [] : [{ cells: [heading], emphasis: 'heading' }, ...rows];
}

/** The inputs that differ, with a cell for each scenario, under a heading for each place in the chain. */
export function differenceRows(scenarios: readonly Scenario[]): TableRow[] {
  const soundingSets = [...new Set(scenarios.map(soundingSetOf).filter((set) => set !== ''))];
  const entriesOf = (part: ChainPart | undefined, index: number): Entry[] => {
    if (part === undefined) return [];
    const scenario = scenarios[index]!;
    return part.hop ? hopEntries(scenario, part.hop) : nodeEntries(scenario, part);
  };
  const goals = scenarios.map((scenario) =>
    sectionsOf(scenario, null).flatMap((section) => fieldEntries(section, 'goal', undefined)),
  );
  const airs = scenarios.map((scenario) => airEntries(scenario, soundingSets));
  return [
    ...rowsThatDiffer('Scenario', goals),
    ...matchParts(scenarios).flatMap(({ label, parts }) =>
      rowsThatDiffer(label, withHorizons(scenarios, parts, parts.map(entriesOf))),
    ),
    ...rowsThatDiffer('Upper air', airs),
  ];
}

export const REVISION_REASONS = { created: 'Created', edited: 'Edited', restored: 'Restored' } as const;

/** What restoring an earlier revision would change. It has no rows when nothing would. */
export function revisionDifferences(earlier: Scenario, now: Scenario): TableView {
  const notes =
    earlier.notes === now.notes ? [] : [{ cells: ['Notes', earlier.notes || NONE, now.notes || NONE] }];
  const [was, is] = [earlier, now].map(
    (scenario) =>
      ownLimits(scenario)
        .map(({ text }) => text)
        .sort()
        .join('; ') || NONE,
  );
  const limits = was === is ? [] : [{ cells: ['Limits on advice', was!, is!] }];
  return {
    title: 'What differs',
    columns: [{ label: 'Input' }, { label: 'This revision' }, { label: 'Now' }],
    rows: [...notes, ...limits, ...differenceRows([earlier, now])],
  };
}
