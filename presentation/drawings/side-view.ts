import {
  boxPath,
  circlePath,
  linePath,
  textBlock,
  type Point,
  type Shape,
  boxAround,
  roundedBoxPath,
} from '../charts/shapes.ts';
import { wrapText, shortName } from '../charts/text.ts';
import { formatNumber } from '../../core/notation/display.ts';
import { CAUSE_LABELS } from '../../core/engine/outage-result.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import { COLOURS } from './colours.ts';
import { ABOVE, BELOW, LabelPlacer, type Label } from '../charts/labels.ts';
import type { Size } from './map-view.ts';
import {
  MARKER_RADIUS,
  markerShapes,
  type RouteDrawing,
  type RouteOptions,
  type Targets,
} from './markers.ts';
import { drawNetwork } from './network.ts';
import type { RouteAir } from './route-air.ts';
import {
  fractions,
  hasSection,
  sectionOf,
  SectionScale,
  type DrawnNode,
  type DrawnHop,
  type VerticalSection,
} from './section.ts';
import {
  cloudShapes,
  distanceShapes,
  earthShapes,
  GROUND_DEPTH,
  rainShapes,
  skyShapes,
  SMALL_TEXT,
  type SideSheet,
} from './side-scenery.ts';
import { beamsOf, KEY_WIDTH, turbulenceShapes, type Beam } from './side-turbulence.ts';

const MARGIN = { left: 44, right: 10, bottom: 18 };
const CAPTION_LINE = 13;
/** A platform's name is cut to its share of the width, but not below this many letters. */
const LEAST_NAME = 8;
const LETTER_PIXELS = 8;

const isStatedLaser = ({ hop }: DrawnHop): boolean => hop.mode === 'stated' && hop.kind === 'optical';
const isUnderCloud = ({ hop, ray }: DrawnHop, air: RouteAir | undefined): boolean =>
  hop.kind === 'optical' && hop.mode === 'planned' && ray!.lowestAltitudeKm < (air?.cloudTops?.[1] ?? 0);

function caption(
  { spans, isProjected }: VerticalSection,
  scale: SectionScale,
  beams: readonly Beam[],
): string {
  const stretch = scale.upPixelsPerKm / scale.acrossPixelsPerKm;
  const states = [...new Set(beams.map(({ stateName }) => shortName(stateName)))];
  return [
    `Vertical scale ×${formatNumber(stretch, 2)}`,
    scale.curvatureShare < 1 && 'Earth flattened to fit, so rays sag',
    isProjected && 'Seen square to the route, with what would overlap moved apart',
    spans.some(({ ray }) => !ray) && 'Stated radio hops are not to scale',
    states.length > 0 && `Air: ${states.length > 2 ? 'as in each hop’s budget' : states.join(', ')}`,
  ]
    .filter(Boolean)
    .join(' · ');
}

function rayShapes(span: DrawnHop, isSelected: boolean, { scale, colours }: SideSheet): Shape[] {
  const { hop, from, to, ray, obstruction } = span;
  const path = linePath(fractions().map((fraction) => scale.onSpan(span, fraction)));
  const stroke = obstruction ? colours.bad : colours[hop.kind];
  const modelled = isStatedLaser(span)
    ? linePath(scale.level(ray!.heightKmAt(0), from.alongKm, to.alongKm))
    : path;
  return [
    ...(isSelected ? [{ path: modelled, stroke, strokeWidth: 12, opacity: 0.22 }] : []),
    ...(isStatedLaser(span) ? [{ path, stroke: colours.strong, strokeWidth: 1.3, dash: [5, 4] }] : []),
    { path: modelled, stroke, strokeWidth: 2.25, dash: obstruction ? [7, 5] : undefined },
  ].map((shape) => ({ ...shape, clipped: true }));
}

/** Of clear lasers over the same stretch, as a spare's are, only the lowest has a note. */
function notedSpans(spans: readonly DrawnHop[]): DrawnHop[] {
  const lasers = spans
    .filter(({ hop, ray, obstruction }) => hop.kind === 'optical' && ray && !obstruction)
    .sort((a, b) => a.ray!.lowestAltitudeKm - b.ray!.lowestAltitudeKm);
  const isAlongside = (one: DrawnHop, other: DrawnHop): boolean =>
    Math.abs(one.from.alongKm + one.to.alongKm - other.from.alongKm - other.to.alongKm) <
    Math.abs(one.to.alongKm - one.from.alongKm) / 4;
  const higher = lasers.filter((span, at) => lasers.slice(0, at).some((lower) => isAlongside(span, lower)));
  return spans.filter((span) => !higher.includes(span));
}

/** Marks a laser's lowest point, and says what is wrong with a ray that is blocked. */
function rayNotes(span: DrawnHop, air: RouteAir | undefined, { scale, placer, colours }: SideSheet): Shape[] {
  const { hop, from, to, ray, obstruction } = span;
  if (!ray) return [];
  const alarm = { ink: colours.background, paper: colours.bad, edge: colours.bad, size: SMALL_TEXT };
  const middleKm = (from.alongKm + to.alongKm) / 2;
  if (obstruction)
    return [
      ...(placer.beside(CAUSE_LABELS[obstruction], [scale.pixelOf(middleKm, 0)], 6, alarm)?.shapes ?? []),
    ];
  if (hop.kind === 'radio') return [];

  const at = scale.onSpan(span, ray.lowestFraction);
  const height = `${ray.lowestAltitudeKm.toFixed(1)} km`;
  const plain = { ink: colours.strong, size: SMALL_TEXT };
  const dot = {
    path: circlePath(at, 3),
    fill: colours.background,
    stroke: colours.strong,
    strokeWidth: 1.3,
    clipped: true,
  };
  if (isStatedLaser(span)) {
    const top = scale.pixelOf(middleKm, ray.heightKmAt(0));
    const modelled = `As modelled: level for ${formatNumber(ray.lengthKm)} km`;
    const isClear = ray.lowestAltitudeKm > 0;
    const labels = [
      placer.beside(modelled, [top], 6, { ...plain, ink: colours.optical }, ABOVE),
      isClear
        ? placer.beside(`A real ray dips to ${height}`, [at], 6, plain, BELOW)
        : placer.beside('A real ray meets the Earth', [scale.pixelOf(middleKm, 0)], 6, alarm),
    ];
    return [dot, ...labels.flatMap((label) => label?.shapes ?? [])];
  }
  const isRoomy = Math.abs(to.alongKm - from.alongKm) * scale.acrossPixelsPerKm > 150;
  const label = isUnderCloud(span, air)
    ? placer.beside(isRoomy ? `${height}, under the cloud top` : height, [at], 6, alarm, ABOVE)
    : placer.beside(isRoomy ? `Lowest ${height}` : height, [at], 6, plain, ABOVE);
  return [dot, ...(label?.shapes ?? [])];
}

/** A platform's plumb line, and its altitude band. */
function plumbLineShapes({ node, alongKm, heightKm }: DrawnNode, { scale, colours }: SideSheet): Shape[] {
  const plumb = linePath([scale.pixelOf(alongKm, 0), scale.pixelOf(alongKm, heightKm)]);
  const shapes: Shape[] = [{ path: plumb, stroke: colours.muted, strokeWidth: 0.8, dash: [1, 3] }];
  if (node.kind === 'ground' || !node.position) return shapes;
  const { sinkKm, climbKm } = node.position;
  const [x, top] = scale.pixelOf(alongKm, heightKm + climbKm);
  const width = 2 * MARKER_RADIUS + 16;
  const band = { left: x - width / 2, top, width, height: (sinkKm + climbKm) * scale.upPixelsPerKm };
  if (band.height === 0) return shapes;
  const path = roundedBoxPath(band, Math.min(2, band.height / 2));
  return [
    ...shapes,
    { path, fill: colours.selection, opacity: 0.16 },
    { path, stroke: colours.selection, opacity: 0.45 },
  ];
}

/** A station's name goes in the ground under it, sliding along if it must. */
function nameLabel(
  { node, at }: Targets['nodes'][number],
  { section, scale, placer, colours }: SideSheet,
): Label | undefined {
  const widthPerNode = scale.frame.width / section.drawnNodes.length;
  const most =
    node.kind === 'ground' ? undefined : Math.max(LEAST_NAME, Math.floor(widthPerNode / LETTER_PIXELS));
  const [name, style] = [shortName(node.name, most), { ink: colours.strong, bold: true }];
  const under = [0, 15, -15, 30, -30, 60, -60].map((shift): Point => [
    at[0] + shift,
    at[1] + MARKER_RADIUS + 8,
  ]);
  const inGround = node.kind === 'ground' ? placer.on(name, under, style) : undefined;
  return inGround ?? placer.beside(name, [at], MARKER_RADIUS + 3, style);
}

/** Without `air`, the cloud and the turbulence are left out. A network that has no places is drawn as a schematic. */
export function drawSideView(
  scenario: Scenario,
  air: RouteAir | undefined,
  options: RouteOptions & Size,
): RouteDrawing {
  if (!hasSection(scenario)) return drawNetwork(scenario, options);
  const { width, height, theme = 'light', selectedId } = options;
  const colours = COLOURS[theme];
  const section = sectionOf(scenario);
  const { drawnNodes, spans } = section;
  const top = 2 * CAPTION_LINE - 2;
  const frame = {
    left: MARGIN.left,
    top,
    width: width - MARGIN.left - MARGIN.right,
    height: height - top - GROUND_DEPTH - MARGIN.bottom,
  };
  const scale = new SectionScale(section, frame);
  const clip = { ...frame, height: frame.height + GROUND_DEPTH };
  const placer = new LabelPlacer(clip);
  const sheet = { section, scale, placer, colours };
  const nodes = drawnNodes.map(({ node, alongKm, heightKm }) => ({
    node,
    at: scale.pixelOf(alongKm, heightKm),
  }));
  const hops = spans.map((span) => ({
    id: span.hop.id,
    runs: [fractions(12).map((fraction) => scale.onSpan(span, fraction))],
  }));
  for (const { at } of nodes) placer.reserve(boxAround(at, 2 * MARKER_RADIUS));
  for (const { runs } of hops) placer.avoid(runs[0]!);

  const names = nodes.flatMap((marker) => nameLabel(marker, sheet)?.shapes ?? []);
  const notes = notedSpans(spans).flatMap((span) => rayNotes(span, air, sheet));
  const beams = air ? beamsOf(spans, air, scale) : [];
  const captionWidth = width - 20 - (beams.length > 0 ? KEY_WIDTH : 0);
  const captionLines = wrapText(caption(section, scale, beams), captionWidth, SMALL_TEXT);

  const shapes = [
    { path: boxPath({ left: 0, top: 0, width, height }), fill: colours.background },
    ...skyShapes(sheet),
    ...(air ? cloudShapes(air, sheet) : []),
    ...earthShapes(sheet),
    ...rainShapes(sheet),
    ...(spans.every(({ ray }) => ray) ? distanceShapes(sheet) : []),
    ...drawnNodes.flatMap((drawn) => plumbLineShapes(drawn, sheet)),
    ...spans.flatMap((span) => rayShapes(span, span.hop.id === selectedId, sheet)),
    ...turbulenceShapes(beams, [width - MARGIN.right, CAPTION_LINE], sheet),
    ...textBlock(captionLines, [10, CAPTION_LINE + 3 * (captionLines.length - 1)], {
      fill: colours.muted,
      size: SMALL_TEXT,
    }),
    ...nodes.flatMap(({ node, at }) => markerShapes(node, at, node.id === selectedId, colours)),
    ...notes,
    ...names,
  ];
  return { width, height, clip, shapes, nodes, hops };
}
