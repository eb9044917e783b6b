// What a scenario states. A view that has nothing to show is null.
import { countOf } from '../../core/notation/display.ts';
import { tableOf, type TableRow, type TableView } from './table-view.ts';
import { labelWithUnit } from '../charts/text.ts';
import type { HopResult, Result } from '../../core/engine/result.ts';
import { modemTablesInUse, type HeldTable } from '../../core/scenario/modem-tables.ts';
import { placedNodes } from '../../core/scenario/places.ts';
import { soundingIdsOf, type Scenario } from '../../core/scenario/scenario.ts';
import {
  listSections,
  terminalIn,
  terminalKindOf,
  withoutIdleFailures,
  type Section,
} from '../../core/scenario/sections.ts';
import { isGroundSite } from '../../core/scenario/site-values.ts';
import { alignLists } from './align.ts';
import { fixedCell, inputCell, NONE, numberCell, numberColumn, unitOf } from './cells.ts';
import { describeHorizon } from './horizon.ts';
import { modcodsTable, modemTableInputs } from './modem-table.ts';
import { siteValueAt, SOURCE_LABELS } from './sources.ts';

/** To about a metre. */
const COORDINATE_DECIMALS = 5;

export function sitesTable(scenario: Scenario): TableView | null {
  const sites = placedNodes(scenario);
  if (sites.length === 0) return null;
  return tableOf('Sites', sites, [
    ['Site', ({ node }) => node.name],
    ['Kind', ({ node }) => (node.kind === 'ground' ? 'Ground station' : 'Platform')],
    [numberColumn('Latitude', '°'), ({ position }) => fixedCell(position.latitudeDeg, COORDINATE_DECIMALS)],
    [numberColumn('Longitude', '°'), ({ position }) => fixedCell(position.longitudeDeg, COORDINATE_DECIMALS)],
    [numberColumn('Altitude', 'km'), ({ position }) => numberCell(position.altitudeKm, 5)],
  ]);
}

/** The planned hops. Angles are seen from a radio hop's station, and from an optical hop's start. */
export function geometryTable({ hops }: Result): TableView | null {
  const planned = hops.filter(({ mode }) => mode === 'planned');
  if (planned.length === 0) return null;
  const valueAt = (wanted: string) => (hop: HopResult) =>
    numberCell(hop.values.find(({ key }) => key === wanted)?.value ?? null);
  return tableOf('Geometry', planned, [
    ['Hop', ({ name }) => name],
    [numberColumn('Length', 'km'), valueAt('rangeKm')],
    [numberColumn('Elevation', '°'), valueAt('elevationDeg')],
    [numberColumn('Azimuth', '°'), valueAt('azimuthDeg')],
    [numberColumn('Lowest point', 'km'), valueAt('lowestAltitudeKm')],
  ]);
}

/** The name of the terminal or climate that a section describes. */
export function partName({ nodes }: Scenario, section: Section): string | undefined {
  const [root, index, part] = section.location;
  const node = root === 'nodes' ? nodes[Number(index)] : undefined;
  const kind = terminalKindOf(section);
  if (node && kind) return terminalIn(node, kind, section)?.name;
  return part === 'climate' && node?.kind === 'ground' ? node.climate?.name : undefined;
}

/** More would not fit across a page. */
const MOST_TERMINAL_COLUMNS = 4;

function terminalTables(scenario: Scenario, part: string, title: string): TableView[] {
  const sections = withoutIdleFailures(listSections(scenario)).filter(
    (section) => terminalKindOf(section) === part,
  );
  const pageCount = Math.ceil(sections.length / MOST_TERMINAL_COLUMNS);
  const startOf = (page: number): number => Math.ceil((page * sections.length) / pageCount);
  return Array.from({ length: pageCount }, (_, page) => {
    const shown = sections.slice(startOf(page), startOf(page + 1));
    const rows = alignLists(
      shown.map(({ fields }) => fields),
      ({ key }) => key,
    ).map(({ first, items }) => ({
      cells: [
        labelWithUnit({ label: first.parameter.label, unit: unitOf(first) }),
        ...items.map((field) => (field ? inputCell(field) : NONE)),
      ],
    }));
    return {
      title: page === 0 ? title : `${title}, continued`,
      columns: [{ label: 'Input' }, ...shown.map(({ ownerName }) => numberColumn(ownerName))],
      rows: [
        { cells: ['Terminal', ...shown.map((section) => partName(scenario, section) ?? NONE)] },
        ...rows,
      ],
    };
  });
}

/** Terminals side by side; none for a chain of stated hops. */
export function equipmentTables(scenario: Scenario): TableView[] {
  return [
    ...terminalTables(scenario, 'radio', 'Radio terminals'),
    ...terminalTables(scenario, 'optical', 'Optical terminals'),
  ];
}

function sectionRows(scenario: Scenario, section: Section): TableRow[] {
  const { ownerName, title, fields, path, location } = section;
  const name = partName(scenario, section);
  const soundingCount = location[0] === 'upperAir' ? soundingIdsOf(scenario).length : 0;
  const node = location[2] === 'position' ? scenario.nodes[Number(location[1])] : undefined;
  const horizon = node?.kind === 'ground' ? node.position?.horizon : undefined;
  const detail = soundingCount > 0 ? countOf(soundingCount, 'sounding') : name;
  return [
    { cells: [`${ownerName}: ${title}${detail === undefined ? '' : ` (${detail})`}`], emphasis: 'heading' },
    ...fields.map((field) => {
      const source = siteValueAt(scenario, section, field)?.source;
      const fullName = path === '' ? field.key : `${path}.${field.key}`;
      return {
        cells: [
          field.parameter.label,
          inputCell(field),
          unitOf(field),
          source ? SOURCE_LABELS[source] : '',
          fullName,
        ],
      };
    }),
    ...(horizon
      ? [
          {
            cells: [
              'Horizon mask',
              describeHorizon(horizon),
              '',
              SOURCE_LABELS[horizon.terrain ? 'mapped' : 'entered'],
              '',
            ],
          },
        ]
      : []),
  ];
}

/** A table that several hops share is given once. */
export function modemTables(scenario: Scenario): TableView[] {
  const alike = Map.groupBy(modemTablesInUse(scenario), ({ table }) =>
    JSON.stringify([table.name, table.rollOff, table.modcods]),
  );
  return [...alike.values()].map((held) => {
    const { table } = held[0]!;
    const users = held.map(({ hopName, title }) => `${hopName}: ${title.toLowerCase()}`);
    return modcodsTable(`${table.name} (${users.join('; ')})`, table);
  });
}

function modemTableRows({ hopName, title, table }: HeldTable, withModcods: boolean): TableRow[] {
  const inputs = modemTableInputs(withModcods ? table : { ...table, modcods: [] });
  return [
    { cells: [`${hopName}: ${title} (${table.name})`], emphasis: 'heading' },
    ...inputs.map(({ label, unit, cell }) => ({ cells: [label, cell, unit, '', ''] })),
  ];
}

/** Every input in effect, under a heading for each section, with the name that the command line knows it by. */
export function inputsTable(scenario: Scenario, { withModcods = true } = {}): TableView {
  const held = modemTablesInUse(scenario);
  const source = { label: scenario.nodes.some(isGroundSite) ? 'Source' : '' };
  return {
    title: 'Inputs',
    columns: [{ label: 'Input' }, numberColumn('Value'), { label: 'Unit' }, source, { label: 'Name' }],
    rows: withoutIdleFailures(listSections(scenario)).flatMap((section) => [
      ...sectionRows(scenario, section),
      ...held
        .filter(({ hopId }) => hopId === section.path)
        .flatMap((each) => modemTableRows(each, withModcods)),
    ]),
  };
}
