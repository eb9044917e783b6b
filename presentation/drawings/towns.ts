import { LabelPlacer } from '../charts/labels.ts';
import {
  boxAround,
  circlePath,
  holds,
  textBlock,
  type Box,
  type Point,
  type Shape,
} from '../charts/shapes.ts';
import { shortName, textWidth } from '../charts/text.ts';
import { TOWN_SPACING_PIXELS, type MapExtent, type MapTown } from '../../core/places/map-towns.ts';
import type { Globe, MapSheet } from './map-view.ts';
import type { Targets } from './markers.ts';

export const TOWNS_CREDIT = 'Towns: GeoNames (CC BY 4.0).';

const NAME_SIZE = 10;
const LONGEST_NAME = 24;
const CITY_POPULATION = 1_000_000;
const DOT_RADIUS = { town: 1.7, city: 2.5 };
/** From the middle of a dot to its name. */
const GAP = 5;
/** Towns this far out of view are laid out too, since their names may reach into it or take another's place. */
const MARGIN_PIXELS = 200;

const grown = ({ size }: Globe, margin: number): Box =>
  boxAround([size.width / 2, size.height / 2], size.width + 2 * margin, size.height + 2 * margin);

/** All that a view needs of `mapTowns`. */
export function extentOf({ view: { centre, pixelsPerKm }, size, radiusPixels }: Globe): MapExtent {
  const reachPixels = Math.hypot(size.width, size.height) / 2 + MARGIN_PIXELS;
  const reachRad = Math.asin(Math.min(1, reachPixels / radiusPixels));
  return { centre, pixelsPerKm, radiusKm: (reachRad * radiusPixels) / pixelsPerKm };
}

function townsInView(towns: readonly MapTown[], globe: Globe) {
  const frame = grown(globe, MARGIN_PIXELS);
  return towns.flatMap((town) => {
    const at = town.leastPixelsPerKm <= globe.view.pixelsPerKm ? globe.pixelOf(town) : undefined;
    if (!at || !holds(frame, at)) return [];
    const text = shortName(town.name, LONGEST_NAME);
    const [x, y] = at;
    const across = GAP + textWidth(text, NAME_SIZE) / 2;
    const radius = DOT_RADIUS[town.population >= CITY_POPULATION ? 'city' : 'town'];
    const middles: Point[] = [
      [x + across, y],
      [x - across, y],
    ];
    return { name: town.name, text, at, radius, dot: boxAround(at, 2 * radius), middles };
  });
}

/**
 * Each name takes the side of its dot that larger towns and the hops leave free, so panning moves none.
 * A town is then left out if the sheet has anything else there.
 */
export function townShapes(
  towns: readonly MapTown[],
  route: Targets,
  { globe, placer, colours }: MapSheet,
): Shape[] {
  const layout = new LabelPlacer(grown(globe, 2 * MARGIN_PIXELS));
  for (const { runs } of route.hops) for (const run of runs) layout.avoid(run);
  const isNamedByStation = (name: string, [x, y]: Point): boolean =>
    route.nodes.some(
      ({ node, at }) => node.name === name && Math.hypot(at[0] - x, at[1] - y) < TOWN_SPACING_PIXELS,
    );
  const frame = grown(globe, 0);

  return globe
    .once(towns, () => townsInView(towns, globe))
    .flatMap(({ name, text, at, radius, dot, middles }) => {
      if (isNamedByStation(name, at) || !layout.isFree(dot)) return [];
      const box = layout.on(text, middles, { ink: colours.town, size: NAME_SIZE }, false)?.box;
      if (!box) return [];
      layout.reserve(dot);
      if (!holds(frame, at) || !placer.isFree(dot) || !placer.isFree(box)) return [];
      placer.reserve(dot);
      placer.reserve(box);
      const isRight = box.left > at[0];
      return [
        { path: circlePath(at, radius), fill: colours.town },
        ...textBlock([text], [at[0] + (isRight ? GAP : -GAP), at[1]], {
          fill: colours.town,
          size: NAME_SIZE,
          anchor: isRight ? 'start' : 'end',
        }),
      ];
    });
}

/** For a map that is saved, and so goes where the manual does not. */
export function townsCreditShapes({ globe: { size }, placer, colours }: MapSheet): readonly Shape[] {
  const style = { ink: colours.muted, paper: colours.background, size: 9 };
  return placer.on(TOWNS_CREDIT, [[size.width / 2, size.height - 14]], style)?.shapes ?? [];
}
