// What a scenario states. A view that has nothing to show is null.
import { countOf } from '../../core/notation/display.ts';
import type { TableCell, TableRow, TableView } from './table-view.ts';
import { labelWithUnit } from '../charts/text.ts';
import type { HopResult, Result } from '../../core/engine/result.ts';
import { soundingIdsOf, toPosition, type Scenario } from '../../core/scenario/scenario.ts';
import { listSections, type Section } from '../../core/scenario/sections.ts';
import { alignLists } from './align.ts';
import { inputCell, NONE, numberCell, numberColumn, unitOf } from './cells.ts';

/** To about a metre. */
const COORDINATE_DECIMALS = 5;

const coordinateCell = (value: number): TableCell => ({ text: value.toFixed(COORDINATE_DECIMALS), value });

export function sitesTable({ nodes }: Scenario): TableView | null {
  const rows = nodes.flatMap(({ name, kind, position }) => {
    if (position === undefined) return [];
    const { latitudeDeg, longitudeDeg, altitudeKm } = toPosition(position);
    const what = kind === 'ground' ? 'Ground station' : 'Platform';
    return [
      {
        cells: [
          name,
          what,
          coordinateCell(latitudeDeg),
          coordinateCell(longitudeDeg),
          numberCell(altitudeKm, 5),
        ],
      },
    ];
  });
  if (rows.length === 0) return null;
  return {
    title: 'Sites',
    columns: [
      { label: 'Site' },
      { label: 'Kind' },
      numberColumn('Latitude', '°'),
      numberColumn('Longitude', '°'),
      numberColumn('Altitude', 'km'),
    ],
    rows,
  };
}

const GEOMETRY_COLUMNS = {
  rangeKm: numberColumn('Length', 'km'),
  elevationDeg: numberColumn('Elevation', '°'),
  azimuthDeg: numberColumn('Azimuth', '°'),
  lowestAltitudeKm: numberColumn('Lowest point', 'km'),
};

/** The planned hops. Angles are seen from a radio hop's station, and from an optical hop's start. */
export function geometryTable({ hops }: Result): TableView | null {
  const cellsOf = ({ values }: HopResult): TableCell[] =>
    Object.keys(GEOMETRY_COLUMNS).map((wanted) =>
      numberCell(values.find(({ key }) => key === wanted)?.value ?? null),
    );
  const rows = hops
    .filter(({ mode }) => mode === 'planned')
    .map((hop) => ({ cells: [hop.name, ...cellsOf(hop)] }));
  if (rows.length === 0) return null;
  return { title: 'Geometry', columns: [{ label: 'Hop' }, ...Object.values(GEOMETRY_COLUMNS)], rows };
}

/** The name of the terminal or climate that a section describes. */
export function partName(
  { nodes }: Scenario,
  { location: [root, index, part] }: Section,
): string | undefined {
  const node = root === 'nodes' ? nodes[Number(index)] : undefined;
  if (part === 'radio') return node?.radio?.name;
  if (part === 'optical' && node?.kind === 'platform') return node.optical?.name;
  return part === 'climate' && node?.kind === 'ground' ? node.climate?.name : undefined;
}

/** More would not fit across a page. */
const MOST_TERMINAL_COLUMNS = 4;

function terminalTables(scenario: Scenario, part: string, title: string): TableView[] {
  const sections = listSections(scenario).filter(({ location }) => location[2] === part);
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
  const detail = soundingCount > 0 ? countOf(soundingCount, 'sounding') : name;
  return [
    { cells: [`${ownerName}: ${title}${detail === undefined ? '' : ` (${detail})`}`], emphasis: 'heading' },
    ...fields.map((field) => ({
      cells: [
        field.parameter.label,
        inputCell(field),
        unitOf(field),
        path === '' ? field.key : `${path}.${field.key}`,
      ],
    })),
  ];
}

/** Every input in effect, under a heading for each section, with the name that the command line knows it by. */
export function inputsTable(scenario: Scenario): TableView {
  return {
    title: 'Inputs',
    columns: [{ label: 'Input' }, numberColumn('Value'), { label: 'Unit' }, { label: 'Name' }],
    rows: listSections(scenario).flatMap((section) => sectionRows(scenario, section)),
  };
}
