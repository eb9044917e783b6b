import type { TableView } from '../../views/table-view.ts';
import type { Comparison } from '../../compare/comparison.ts';
import { NO_DIFFERENCES_NOTE } from '../../views/notes.ts';
import {
  charts,
  chunks,
  headed,
  notes,
  pairedCharts,
  paragraphs,
  retitled,
  tables,
  type Block,
} from '../report.ts';
import type { ReportedScenario } from '../subject.ts';

export type BlocksOf = (member: ReportedScenario, index: number) => Block[];

/** More would not be readable across a page. */
const MOST_SCENARIO_COLUMNS = 4;

/** A table with a column for each scenario, in as many parts as it takes. Each part repeats the first column. */
function sideBySide({ columns, rows }: TableView): Block[] {
  const places = columns.map((_, index) => index).slice(1);
  const partCount = Math.ceil(places.length / MOST_SCENARIO_COLUMNS);
  const parts = chunks(places, Math.ceil(places.length / partCount));
  return tables(
    ...parts.map((part) => ({
      title: partCount === 1 ? '' : `Scenarios ${part[0]} to ${part.at(-1)}`,
      columns: [0, ...part].map((place) => columns[place]!),
      rows: rows.map((row) => ({ ...row, cells: [0, ...part].map((place) => row.cells[place] ?? '') })),
    })),
  );
}

/** A table or a figure may fall on a later page than its scenario's heading. */
function labelled(blocks: readonly Block[], name: string): Block[] {
  return blocks.flatMap((block, place) => {
    if (block.kind === 'table')
      return tables(retitled(block.table, [block.table.title, name].filter(Boolean).join(' · ')));
    return block.kind === 'figures' && place > 0 ? [block, ...notes(`Above: ${name}`)] : block;
  });
}

/** Each scenario's blocks under its name. Those that are alike, in their key or else their blocks, are shown once. */
export function blocksOfEach(
  members: readonly ReportedScenario[],
  blocksOf: BlocksOf,
  keyOf?: (member: ReportedScenario) => unknown,
): Block[] {
  const groups = new Map<string, { names: string[]; blocks: Block[] }>();
  members.forEach((member, index) => {
    const blocks = blocksOf(member, index);
    const key = JSON.stringify(keyOf?.(member) ?? blocks);
    if (!groups.has(key)) groups.set(key, { names: [], blocks });
    groups.get(key)!.names.push(member.name);
  });
  return [...groups.values()].flatMap(({ names: [first, ...others], blocks }) => {
    if (blocks.length === 0 || others.length === 0) return headed(first!, labelled(blocks, first!));
    const alike = groups.size === 1 ? 'every scenario' : others.map((name) => `“${name}”`).join(', ');
    const caveat = keyOf ? ', apart from the outages shown' : '';
    return headed(first!, [...paragraphs(`The same for ${alike}${caveat}.`), ...labelled(blocks, first!)]);
  });
}

export function differenceBlocks({ differences }: Comparison): Block[] {
  return differences.rows.length === 0 ? paragraphs(NO_DIFFERENCES_NOTE) : sideBySide(differences);
}

export function comparedOutageBlocks({ names, hops, rates, curves }: Comparison): Block[] {
  // A long legend would leave a half-width chart no room.
  const hopCharts = names.length > MOST_SCENARIO_COLUMNS ? charts(...curves.hops) : pairedCharts(curves.hops);
  return [
    ...sideBySide(hops),
    ...(rates ? charts(rates.chart) : []),
    ...charts(curves.endToEnd),
    ...hopCharts,
  ];
}
