// A network as a schematic: nodes in columns by their distance from one end, and each hop's label in the gap beside it.
import { isLimiting } from '../../core/engine/result.ts';
import { formatOutage } from '../../core/notation/display.ts';
import type { ChainNode, Hop, Scenario } from '../../core/scenario/scenario.ts';
import { endAt, endIdsOf, hopsAway } from '../../core/scenario/topology.ts';
import { LabelPlacer } from '../charts/labels.ts';
import { boxAround, boxPath, linePath, type Point } from '../charts/shapes.ts';
import { shortName } from '../charts/text.ts';
import { COLOURS } from './colours.ts';
import type { Size } from './map-view.ts';
import { MARKER_RADIUS, markerShapes, type RouteDrawing, type RouteOptions } from './markers.ts';

/** Each place is a share of the width between the first column and the last, and a share of the height. */
export interface NetworkLayout {
  readonly nodes: readonly { readonly node: ChainNode; readonly at: Point }[];
  /** From one node to the other. The label is at the second point. */
  readonly hops: readonly { readonly hop: Hop; readonly line: readonly [Point, Point, ...Point[]] }[];
  readonly gapCount: number;
  readonly mostNodesInColumn: number;
  readonly mostHopsInGap: number;
}

const shareDown = <Item>(item: Item, stack: readonly Item[]): number =>
  (stack.indexOf(item) + 0.5) / stack.length;

const longest = (stacks: readonly unknown[][]): number => Math.max(...stacks.map(({ length }) => length));

export function networkLayout(scenario: Scenario): NetworkLayout {
  const isLast = (id: string): boolean => endAt(scenario, id) === 'to';
  const inner = scenario.hops.filter(({ from, to }) => !isLast(from) && !isLast(to));
  const away = hopsAway({ hops: inner }, endIdsOf(scenario).from);
  const gapCount =
    Math.max(...away.values(), Number(scenario.nodes.some(({ id }) => !away.has(id) && !isLast(id)))) + 1;
  const columnOf = (id: string): number => (isLast(id) ? gapCount : (away.get(id) ?? gapCount - 1));
  const gapsOf = ({ from, to }: Hop): number[] => {
    const first = Math.min(columnOf(from), columnOf(to), gapCount - 1);
    return Array.from({ length: Math.abs(columnOf(to) - columnOf(from)) || 1 }, (_, step) => first + step);
  };
  // A hop that passes columns by has a lane of its own under their nodes.
  const columns = Array.from({ length: gapCount + 1 }, (_, column): (ChainNode | Hop)[] => [
    ...scenario.nodes.filter(({ id }) => columnOf(id) === column),
    ...scenario.hops.filter((hop) => gapsOf(hop).indexOf(column) > 0),
  ]);
  const inColumn = (part: ChainNode | Hop, column: number): Point => [
    column / gapCount,
    shareDown(part, columns[column]!),
  ];
  const nodes = scenario.nodes.map((node) => ({ node, at: inColumn(node, columnOf(node.id)) }));
  const placeOf = (nodeId: string): Point => nodes.find(({ node }) => node.id === nodeId)!.at;
  const depthOf = (hop: Hop): number =>
    1.01 * placeOf(hop.from)[1] + placeOf(hop.to)[1] + 3 * Number(gapsOf(hop).length > 1);
  const downwards = scenario.hops.toSorted((a, b) => depthOf(a) - depthOf(b));
  const gaps = columns.slice(1).map((_, gap) => downwards.filter((hop) => gapsOf(hop).includes(gap)));
  const hops = scenario.hops.map((hop) => {
    const [start, end] = [placeOf(hop.from), placeOf(hop.to)].sort((a, b) => a[0] - b[0]) as [Point, Point];
    const inGap = (gap: number): Point => [(gap + 0.5) / gapCount, shareDown(hop, gaps[gap]!)];
    const [first, ...later] = gapsOf(hop);
    const lane = later.flatMap((gap) => [inColumn(hop, gap), inGap(gap)]);
    return { hop, line: [start, inGap(first!), ...lane, end] as const };
  });
  return { nodes, hops, gapCount, mostNodesInColumn: longest(columns), mostHopsInGap: longest(gaps) };
}

const SIDE_ROOM_PX = 60;
const [NODE_ROW_PX, HOP_ROW_PX] = [52, 24];
const LETTER_PIXELS = 7;

export const networkHeightPx = ({ mostNodesInColumn, mostHopsInGap }: NetworkLayout): number =>
  Math.max(NODE_ROW_PX * mostNodesInColumn, HOP_ROW_PX * mostHopsInGap);

export function drawNetwork(
  scenario: Scenario,
  { width, height, theme = 'light', result, selectedId }: RouteOptions & Size,
): RouteDrawing {
  const colours = COLOURS[theme];
  const layout = networkLayout(scenario);
  const clip = { left: 0, top: 0, width, height };
  const placer = new LabelPlacer(clip);
  const pixelOf = ([across, down]: Point): Point => [
    SIDE_ROOM_PX + across * (width - 2 * SIDE_ROOM_PX),
    down * (height - 8),
  ];
  const nodes = layout.nodes.map(({ node, at }) => ({ node, at: pixelOf(at) }));
  for (const { at } of nodes) placer.reserve(boxAround(at, 2 * MARKER_RADIUS));
  const hops = layout.hops.map(({ hop, line }) => {
    const figures = result?.hops.find(({ id }) => id === hop.id);
    const tone = colours[hop.kind];
    const isLimit = result !== undefined && isLimiting(result, hop.id);
    const edge = isLimit && result.verdict === 'missed' ? colours.bad : tone;
    const [ink, paper] = isLimit ? [colours.background, edge] : [edge, colours.background];
    const text = figures ? formatOutage(figures, { digits: 3 }) : hop.kind === 'radio' ? 'Radio' : 'Laser';
    const [run, label] = [line.map(pixelOf), placer.on(text, [pixelOf(line[1])], { ink, paper, edge })];
    const path = linePath(run);
    const halo = hop.id === selectedId ? [{ path, stroke: tone, strokeWidth: 12, opacity: 0.22 }] : [];
    return { id: hop.id, run, label, strokes: [...halo, { path, stroke: tone, strokeWidth: 1.75 }] };
  });
  const mostLetters = Math.floor(Math.min(2 * SIDE_ROOM_PX, width / layout.gapCount) / LETTER_PIXELS);
  const names = nodes.flatMap(({ node, at }) => {
    const style = { ink: colours.strong, paper: colours.background, bold: true };
    return (
      placer.beside(shortName(node.name, mostLetters), [at], MARKER_RADIUS + 2, style, [0, 1])?.shapes ?? []
    );
  });
  const shapes = [
    { path: boxPath(clip), fill: colours.background },
    ...hops.flatMap(({ strokes }) => strokes),
    ...hops.flatMap(({ label }) => label?.shapes ?? []),
    ...names,
    ...nodes.flatMap(({ node, at }) => markerShapes(node, at, node.id === selectedId, colours)),
  ];
  return {
    width,
    height,
    clip,
    shapes,
    nodes,
    hops: hops.map(({ id, run, label }) => ({ id, runs: [run], label: label?.box })),
  };
}
