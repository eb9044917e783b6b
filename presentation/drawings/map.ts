import { boxPath, levelPath, textBlock, type Box, type Shape, roundedBoxPath } from '../charts/shapes.ts';
import { drawingToSvg } from '../charts/svg.ts';
import type { Scenario } from '../../core/scenario/scenario.ts';
import type { Atlas } from './atlas.ts';
import { COLOURS } from './colours.ts';
import { countryShapes } from './countries.ts';
import { graticuleLines, graticuleNames, scaleBarShapes } from './graticule.ts';
import { LabelPlacer } from '../charts/labels.ts';
import { landShapes } from './land.ts';
import { coverageShapes, type CoverageLayer } from './map-coverage.ts';
import { routeLayer } from './map-route.ts';
import { colourKeyShapes } from './map-shading.ts';
import { siteShapes, sitesKeyShapes, type SitesLayer } from './map-sites.ts';
import { fitView, Globe, type MapSheet, type Size } from './map-view.ts';
import type { RouteDrawing, RouteOptions } from './markers.ts';
import { townsCreditShapes, townShapes } from './towns.ts';
import type { MapTown } from '../../core/places/map-towns.ts';
import { placedNodes, requirePlaces } from '../../core/scenario/places.ts';

export interface MapOptions extends RouteOptions {
  readonly coverage?: CoverageLayer;
  readonly sites?: SitesLayer;
  /** The largest first. */
  readonly towns?: readonly MapTown[];
  /** Says on the map itself where the towns come from. */
  readonly creditsTowns?: boolean;
  /** Kept clear of labels, for whatever lies over the map. */
  readonly covered?: readonly Box[];
}

/** The whole route in view. */
export function fitRoute(scenario: Scenario, { width, height }: Size): Globe {
  requirePlaces(scenario, 'map');
  const places = placedNodes(scenario).map(({ position }) => position);
  return new Globe(fitView(places, { width, height }), { width, height });
}

function keyShapes({ globe, placer, colours }: MapSheet, caption: string): Shape[] {
  const { width, height } = globe.size;
  const y = height - 14;
  const card = { left: width - 182, top: y - 9, width: 176, height: 18 };
  placer.reserve(card);
  const entry = (text: string, x: number, stroke: string): Shape[] => [
    { path: levelPath([x, y], 14), stroke, strokeWidth: 2.75 },
    ...textBlock([text], [x + 19, y], { fill: colours.strong, size: 10 }),
  ];
  return [
    { path: roundedBoxPath(card, 4), fill: colours.background, opacity: 0.8 },
    ...textBlock([caption], [width - 126, y], { fill: colours.muted, size: 10, anchor: 'end' }),
    ...entry('radio', width - 118, colours.radio),
    ...entry('laser', width - 60, colours.optical),
  ];
}

/** The part that only panning and zooming change. */
export function drawBasemap(
  globe: Globe,
  atlas: Atlas | undefined,
  { theme = 'light', coverage }: MapOptions,
): Shape[] {
  const colours = COLOURS[theme];
  const backdrop = { path: boxPath({ left: 0, top: 0, ...globe.size }), fill: colours.background };
  const { areas, lines } = landShapes(globe, atlas, colours);
  return [
    backdrop,
    ...areas,
    ...(coverage ? coverageShapes(coverage, globe) : []),
    ...lines,
    graticuleLines(globe, colours),
  ];
}

/** All that lies over the basemap. The towns go between the two, and are kept apart since few edits change them. */
export function drawOverlay(
  scenario: Scenario,
  globe: Globe,
  atlas: Atlas | undefined,
  options: MapOptions,
): RouteDrawing & { readonly towns: readonly Shape[] } {
  const clip = { left: 0, top: 0, ...globe.size };
  const sheet = { globe, placer: new LabelPlacer(clip), colours: COLOURS[options.theme ?? 'light'] };
  for (const box of options.covered ?? []) sheet.placer.reserve(box);
  const furniture = [
    ...scaleBarShapes(sheet),
    ...keyShapes(sheet, options.sites ? 'Hop by' : 'Outage of'),
    ...(options.coverage ? colourKeyShapes(options.coverage, sheet) : []),
    ...(options.sites ? sitesKeyShapes(options.sites, sheet, options.coverage) : []),
    ...(options.creditsTowns ? townsCreditShapes(sheet) : []),
  ];
  // The hops' outages would cover the sites, and be taken for theirs.
  const route = routeLayer(scenario, options.sites ? { ...options, result: undefined } : options, sheet);
  const sites = options.sites && siteShapes(options.sites, sheet);
  const graticule = graticuleNames(sheet);
  // Among a list's sites, a town's dot would be taken for one.
  const towns = options.towns && !options.sites ? townShapes(options.towns, route, sheet) : [];
  const shapes = [
    ...graticule,
    ...countryShapes(atlas?.countries ?? [], sheet),
    ...(sites?.under ?? []),
    ...route.shapes,
    ...(sites?.over ?? []),
    ...furniture,
  ];
  return { ...globe.size, ...route, clip, shapes, towns };
}

export function drawMap(
  scenario: Scenario,
  globe: Globe,
  atlas: Atlas | undefined,
  options: MapOptions,
): RouteDrawing {
  const { towns, ...overlay } = drawOverlay(scenario, globe, atlas, options);
  return { ...overlay, shapes: [...drawBasemap(globe, atlas, options), ...towns, ...overlay.shapes] };
}

/** Refuses a scenario that has no places: ask `hasPlaces` first. */
export function routeMapSvg(
  scenario: Scenario,
  atlas: Atlas,
  options: MapOptions & Size & { readonly fontFamily?: string },
): string {
  const drawing = drawMap(scenario, fitRoute(scenario, options), atlas, options);
  return drawingToSvg(drawing, `Map of ${scenario.name}`, options.fontFamily);
}
