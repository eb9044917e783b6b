import { circlePath, linePath, type Point, type Shape, boxAround, holds } from '../charts/shapes.ts';
import { formatOutage } from '../../core/notation/display.ts';
import { CAUSE_LABELS } from '../../core/engine/outage-result.ts';
import { isLimiting, type NominalResult } from '../../core/engine/result.ts';
import type { ChainNode, Scenario } from '../../core/scenario/scenario.ts';
import { twinsBefore } from '../../core/scenario/topology.ts';
import type { Label } from '../charts/labels.ts';
import { shortName } from '../charts/text.ts';
import type { Globe, MapSheet } from './map-view.ts';
import { MARKER_RADIUS, markerShapes, TWIN_GAP_PIXELS, type RouteOptions, type Targets } from './markers.ts';
import {
  placedHops,
  placedNodes,
  ringAround,
  stationKeepingKm,
  type PlacedHop,
} from '../../core/scenario/places.ts';

interface Marker {
  readonly node: ChainNode;
  readonly at: Point;
  /** Differs from `at` where the marker has stepped aside for another. */
  readonly place: Point;
}

const MARKER_SPACING = 2 * MARKER_RADIUS + 6;

/** Stations keep their places, and a platform that would cover another marker steps aside. */
function spreadMarkers(scenario: Scenario, globe: Globe): Marker[] {
  const frame = { left: 0, top: 0, ...globe.size };
  const markers: Marker[] = [];
  const nodes = placedNodes(scenario).sort((a, b) => a.node.kind.localeCompare(b.node.kind));
  for (const { node, position } of nodes) {
    const place = globe.pixelOf(position);
    if (!place || !holds(frame, place)) continue;
    const coveredAt = ([x, y]: Point) =>
      markers.find(({ at }) => Math.hypot(at[0] - x, at[1] - y) < MARKER_SPACING - 0.01)?.at;
    const covered = coveredAt(place);
    if (!covered) {
      markers.push({ node, at: place, place });
      continue;
    }
    const away = Math.atan2(place[1] - covered[1] - 1e-6, place[0] - covered[0]);
    const around = [1, 2].flatMap((ring) =>
      [0, 1, -1, 2, -2, 3].map((sixths): Point => {
        const angle = away + (sixths * Math.PI) / 3;
        const reach = ring * MARKER_SPACING;
        return [covered[0] + reach * Math.cos(angle), covered[1] + reach * Math.sin(angle)];
      }),
    );
    markers.push({ node, at: around.find((point) => !coveredAt(point)) ?? place, place });
  }
  return markers.sort((a, b) => scenario.nodes.indexOf(a.node) - scenario.nodes.indexOf(b.node));
}

/** Hops between the same two nodes are drawn side by side, each below the last. */
function steppedAside(run: readonly Point[], twinCount: number): readonly Point[] {
  if (twinCount === 0) return run;
  const angle = Math.atan((run.at(-1)![1] - run[0]![1]) / (run.at(-1)![0] - run[0]![0])) || 0;
  const gap = TWIN_GAP_PIXELS * twinCount;
  return run.map(([x, y]): Point => [x - gap * Math.sin(angle), y + gap * Math.cos(angle)]);
}

function middleOf(run: readonly Point[]): Point {
  const [before, after] = [run[Math.floor((run.length - 1) / 2)]!, run[Math.floor(run.length / 2)]!];
  return [(before[0] + after[0]) / 2, (before[1] + after[1]) / 2];
}

function hopLabel(
  { hop, obstruction, isBlocked }: PlacedHop,
  run: readonly Point[] | undefined,
  result: NominalResult | undefined,
  { placer, colours }: MapSheet,
): Label | undefined {
  const figure = result?.hops.find(({ id }) => id === hop.id);
  const outage = figure && formatOutage(figure, { digits: 3 });
  const isLimit = result !== undefined && isLimiting(result, hop.id);
  const text = obstruction
    ? CAUSE_LABELS[obstruction]
    : outage && (isLimit && result.limit.failures.length === 1 ? `${outage} · limiting` : outage);
  if (!run || text === undefined) return undefined;
  const tone = isBlocked || (isLimit && result.verdict === 'missed') ? colours.bad : colours[hop.kind];
  const style =
    isBlocked || isLimit
      ? { ink: colours.background, paper: tone, edge: tone }
      : { ink: tone, paper: colours.background, edge: tone };
  const middle = middleOf(run);
  return placer.on(text, [middle], style) ?? placer.beside(text, [middle], 6, style, [1, 0]);
}

/** The chain on the map: hops, station-keeping circles, markers and their labels. */
export function routeLayer(
  scenario: Scenario,
  { result, selectedId }: RouteOptions,
  sheet: MapSheet,
): Targets & { shapes: Shape[] } {
  const { globe, placer, colours } = sheet;
  const markers = spreadMarkers(scenario, globe);
  const lines = placedHops(scenario).map((hop) => ({
    ...hop,
    runs: globe.runsOf([hop.from, hop.to]).map((run) => steppedAside(run, twinsBefore(scenario, hop.hop))),
  }));
  for (const { at } of markers) placer.reserve(boxAround(at, 2 * MARKER_RADIUS));
  for (const { runs } of lines) for (const run of runs) placer.avoid(run);

  const circles = placedNodes(scenario)
    .filter(({ node }) => stationKeepingKm(node) * globe.view.pixelsPerKm > MARKER_RADIUS / 2)
    .flatMap(({ node, position }) => globe.runsOf(ringAround(position, stationKeepingKm(node))))
    .map((run) => ({ path: linePath(run), stroke: colours.strong, dash: [4, 3], opacity: 0.6 }));
  const strokes = lines.flatMap(({ hop, runs, isBlocked }) => {
    const path = runs.map(linePath).join('');
    const stroke = isBlocked ? colours.bad : colours[hop.kind];
    return [
      ...(hop.id === selectedId ? [{ path, stroke, strokeWidth: 13, opacity: 0.25 }] : []),
      { path, stroke: colours.background, strokeWidth: 5.5, opacity: 0.8 },
      { path, stroke, strokeWidth: 2.75, dash: isBlocked ? [7, 5] : undefined },
    ];
  });
  const stems = markers
    .filter(({ at, place }) => at !== place)
    .flatMap(({ at, place }) => [
      { path: linePath([place, at]), stroke: colours.strong },
      { path: circlePath(place, 2.2), fill: colours.strong },
    ]);

  const nameStyle = { ink: colours.strong, paper: colours.background, bold: true };
  const nameOf = ({ node, at }: Marker) => {
    const outwards: Point = [at[0] - globe.size.width / 2, at[1] - globe.size.height / 2];
    const side: Point = node.kind === 'ground' ? outwards : [-1, 1];
    return placer.beside(shortName(node.name), [at], MARKER_RADIUS + 5, nameStyle, side)?.shapes ?? [];
  };
  const labels = new Map<string, Label | undefined>();
  const labelHops = (chosen: typeof lines) => {
    for (const line of chosen) labels.set(line.hop.id, hopLabel(line, line.runs[0], result, sheet));
  };
  // In order of importance, since a crowded map has no room for the last.
  const isBlockedOrLimiting = ({ hop, isBlocked }: PlacedHop) =>
    isBlocked || (result !== undefined && isLimiting(result, hop.id));
  const stationNames = markers.filter(({ node }) => node.kind === 'ground').flatMap(nameOf);
  labelHops(lines.filter(isBlockedOrLimiting));
  const platformNames = markers.filter(({ node }) => node.kind === 'platform').flatMap(nameOf);
  labelHops(lines.filter((line) => !isBlockedOrLimiting(line)));

  return {
    nodes: markers,
    hops: lines.map(({ hop: { id }, runs }) => ({ id, runs, label: labels.get(id)?.box })),
    shapes: [
      ...[...circles, ...strokes].map((shape) => ({ ...shape, clipped: true })),
      ...stems,
      ...[...labels.values()].flatMap((label) => label?.shapes ?? []),
      ...stationNames,
      ...platformNames,
      ...markers.flatMap(({ node, at }) => markerShapes(node, at, node.id === selectedId, colours)),
    ],
  };
}
