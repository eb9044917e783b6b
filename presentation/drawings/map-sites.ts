// Evaluated sites on the map. A marker's shape is the verdict, so that it can be read without its colour.
import {
  boxAround,
  circlePath,
  holds,
  linePath,
  roundedBoxPath,
  roundPixel,
  textBlock,
  type Point,
  type Shape,
} from '../charts/shapes.ts';
import { textWidth } from '../charts/text.ts';
import { MEAN_RATE, RATE_AT_TARGET } from '../../core/engine/metric.ts';
import { VERDICT_LABELS } from '../../core/engine/outage-result.ts';
import { clamp } from '../../core/math/interpolate.ts';
import type { SiteStudy, StudiedSite } from '../../core/study/many-sites.ts';
import { MEASURE_LABELS } from '../views/coverage.ts';
import {
  BANDS,
  colourKeyShapes,
  elevationShading,
  outageShading,
  rateShading,
  TARGET_BAND,
  type KeyedLayer,
  type Shading,
} from './map-shading.ts';
import type { Globe, MapSheet } from './map-view.ts';

export const SITE_COLOURINGS = {
  verdict: 'Verdict',
  elevation: 'Elevation',
  availability: 'Availability',
  hopAvailability: 'Own hop’s availability',
  rateAtTarget: RATE_AT_TARGET.label,
  meanRate: MEAN_RATE.label,
} as const;

export type SiteColouring = keyof typeof SITE_COLOURINGS;

const polygon =
  (...corners: Point[]) =>
  ([x, y]: Point, radius: number): string =>
    `${linePath(corners.map(([right, down]) => [x + right * radius, y + down * radius]))}z`;

const cross = polygon(
  [-0.65, -1.05],
  [0, -0.4],
  [0.65, -1.05],
  [1.05, -0.65],
  [0.4, 0],
  [1.05, 0.65],
  [0.65, 1.05],
  [0, 0.4],
  [-0.65, 1.05],
  [-1.05, 0.65],
  [-0.4, 0],
  [-1.05, -0.65],
);

/** In the order of the key. Each has the colour of a band, for when no figure is chosen. */
const MARKERS = {
  met: { label: VERDICT_LABELS.met, band: 2, path: circlePath },
  'cannot-be-shown': {
    label: VERDICT_LABELS['cannot-be-shown'],
    band: TARGET_BAND,
    path: polygon([0, -1.3], [1.3, 0], [0, 1.3], [-1.3, 0]),
  },
  missed: {
    label: VERDICT_LABELS.missed,
    band: BANDS.length - 3,
    path: polygon([-1.25, -0.9], [1.25, -0.9], [0, 1.3]),
  },
  unseen: { label: 'Out of sight', band: BANDS.length - 1, path: cross },
} as const;

type Marker = (typeof MARKERS)[keyof typeof MARKERS];

interface MarkedSite {
  readonly site: StudiedSite;
  readonly marker: Marker;
  readonly band: number;
}

export interface SitesLayer {
  /** The worst come last, so that they are drawn on top. */
  readonly marks: readonly MarkedSite[];
  /** Absent where the colours are the verdicts'. */
  readonly figure?: KeyedLayer;
  readonly selected?: StudiedSite;
  /** Faded, since the inputs have changed. */
  readonly isStale?: boolean;
}

/** With more than this in view, the markers are small and have no names. */
const MOST_NAMED = 150;
const RADIUS = { named: 5, crowded: 3 };
const REACH_PIXELS = 9;
const TEXT_SIZE = 10;

function figureOf(
  { sites, targetOutage, requiredRateMbps }: SiteStudy,
  colouring: SiteColouring,
): (Shading & { title: string }) | undefined {
  if (colouring === 'verdict') return undefined;
  if (colouring === 'elevation')
    return { title: 'Own hop', ...elevationShading(sites.map(({ elevationDeg }) => elevationDeg)) };
  if (colouring === 'hopAvailability')
    return {
      title: 'Own hop',
      ...outageShading(
        sites.map(({ hop }) => hop.outage),
        targetOutage,
      ),
    };
  const title = MEASURE_LABELS.chain;
  if (colouring === 'availability')
    return {
      title,
      ...outageShading(
        sites.map(({ chain }) => chain.outage),
        targetOutage,
      ),
    };
  const [metric, key] =
    colouring === 'meanRate' ? [MEAN_RATE, 'meanMbps' as const] : [RATE_AT_TARGET, 'atTargetMbps' as const];
  const isCeiling = sites.some(({ rates }) => rates.isCeiling);
  return {
    title,
    ...rateShading(
      sites.map(({ rates }) => rates[key]),
      metric,
      requiredRateMbps,
      isCeiling,
    ),
  };
}

export function sitesLayer(study: SiteStudy, colouring: SiteColouring): SitesLayer {
  const figure = figureOf(study, colouring);
  const marks = study.sites.map((site, index) => {
    const marker = MARKERS[site.isInSight ? site.verdict : 'unseen'];
    return {
      site,
      marker,
      band: clamp(Math.floor(figure?.steps[index] ?? marker.band), 0, BANDS.length - 1),
    };
  });
  return { marks: marks.sort((a, b) => a.band - b.band), figure };
}

type PlacedMark = MarkedSite & { readonly at: Point };

/** Worked out once for each view of the globe. Of marks on the same spot, only the top one is drawn. */
function placedOn(globe: Globe, { marks }: SitesLayer) {
  return globe.once(marks, () => {
    const frame = { left: 0, top: 0, ...globe.size };
    const inView = marks.flatMap((mark): PlacedMark[] => {
      const at = globe.pixelOf(mark.site);
      return at && holds(frame, at) ? [{ ...mark, at }] : [];
    });
    const isCrowded = inView.length > MOST_NAMED;
    const radius = isCrowded ? RADIUS.crowded : RADIUS.named;
    const spotOf = ({ at }: PlacedMark) =>
      at.map((pixels) => Math.round(pixels / (2 * RADIUS.crowded))).join();
    const drawn = isCrowded ? [...new Map(inView.map((mark) => [spotOf(mark), mark])).values()] : inView;
    const paths = [...Map.groupBy(drawn, ({ band }) => band)]
      .sort(([a], [b]) => a - b)
      .map(([band, some]) => ({
        fill: BANDS[band],
        path: some.map(({ marker, at }) => marker.path(at, radius)).join(''),
      }));
    return { drawn, isCrowded, radius, paths };
  });
}

/** The site whose marker is nearest a point, if any is within reach. */
export function siteNear(layer: SitesLayer, globe: Globe, [x, y]: Point): StudiedSite | undefined {
  let nearest: { site?: StudiedSite; distance: number } = { distance: REACH_PIXELS };
  for (const { site, at } of placedOn(globe, layer).drawn) {
    const distance = Math.hypot(at[0] - x, at[1] - y);
    if (distance <= nearest.distance) nearest = { site, distance };
  }
  return nearest.site;
}

function selectedShapes({ selected, marks }: SitesLayer, { globe, placer, colours }: MapSheet): Shape[] {
  const mark = marks.find(({ site }) => site === selected);
  const at = mark && globe.pixelOf(mark.site);
  if (!at || !holds({ left: 0, top: 0, ...globe.size }, at)) return [];
  const ringRadius = RADIUS.named + 6;
  const style = {
    ink: colours.strong,
    paper: colours.background,
    edge: colours.selection,
    bold: true,
    isRequired: true,
  };
  placer.reserve(boxAround(at, 2 * ringRadius));
  return [
    {
      path: circlePath(at, ringRadius),
      fill: colours.background,
      stroke: colours.selection,
      strokeWidth: 2.5,
    },
    { path: mark.marker.path(at, RADIUS.named), fill: BANDS[mark.band], stroke: colours.strong },
    ...(placer.beside(mark.site.name, [at], ringRadius + 3, { ...style, mostWidth: 180 })?.shapes ?? []),
  ];
}

/** Call it after the route has taken its room. `under` goes beneath the route, and `over` on top of it. */
export function siteShapes(layer: SitesLayer, sheet: MapSheet): Record<'under' | 'over', Shape[]> {
  const { globe, placer, colours } = sheet;
  const { drawn, isCrowded, radius, paths } = placedOn(globe, layer);
  const named = isCrowded ? [] : drawn.filter(({ site }) => site !== layer.selected);
  for (const { at } of named) placer.reserve(boxAround(at, 2 * radius));
  const over = selectedShapes(layer, sheet);
  // A name that does not touch its marker could be read as a neighbour's, so it is left out instead.
  const names = named.flatMap(({ site: { name }, at: [x, y] }) => {
    const [across, down] = [textWidth(name, TEXT_SIZE) / 2 + radius + 3, TEXT_SIZE / 2 + radius + 3];
    const places: Point[] = [
      [x + across, y],
      [x - across, y],
      [x, y - down],
      [x, y + down],
    ];
    return placer.on(name, places, { ink: colours.strong, size: TEXT_SIZE })?.shapes ?? [];
  });
  const style = {
    stroke: colours.strong,
    strokeWidth: isCrowded ? 0.4 : 0.8,
    opacity: layer.isStale ? 0.3 : 1,
  };
  return { under: [...paths.map((shape) => ({ ...shape, ...style })), ...names], over };
}

/** The shapes that are in use, along the top, and the figure's colours, which stand beside any other layer's key. */
export function sitesKeyShapes(
  { marks, figure, isStale }: SitesLayer,
  sheet: MapSheet,
  other?: KeyedLayer,
): Shape[] {
  const { placer, colours } = sheet;
  const [size, top, height, markerWidth] = [TEXT_SIZE, 18, 20, 20];
  const y = top + height / 2;
  const used = Object.values(MARKERS).filter((marker) => marks.some((mark) => mark.marker === marker));
  let x = 14;
  const entries = used.flatMap(({ label, band, path }) => {
    const start = x;
    x = roundPixel(x + markerWidth + textWidth(label, size) + 6);
    return [
      {
        path: path([start + 9, y], 4),
        fill: figure ? colours.background : BANDS[band],
        stroke: colours.strong,
        strokeWidth: 0.8,
      },
      ...textBlock([label], [start + markerWidth, y], { fill: colours.strong, size }),
    ];
  });
  const remark = isStale ? 'Out of date' : '';
  const card = { left: 10, top, width: x - 8 + (isStale ? textWidth(remark, size) + 12 : 0), height };
  placer.reserve(card);
  return [
    { path: roundedBoxPath(card, 6), fill: colours.background, stroke: colours.axis },
    ...entries,
    ...(isStale ? textBlock([remark], [x + 4, y], { fill: colours.bad, size }) : []),
    ...(figure ? colourKeyShapes({ ...figure, isStale }, sheet, other && other.key.width + 16) : []),
  ];
}
