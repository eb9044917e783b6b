// The map is a globe seen from straight above its centre, so it has no seam at 180° and no trouble at the poles.
import { geoCentroid, geoDistance, geoOrthographic, type GeoProjection } from 'd3-geo';
import type { LabelPlacer } from '../charts/labels.ts';
import type { Point } from '../charts/shapes.ts';
import type { Coordinates } from '../../core/notation/coordinate.ts';
import { MEAN_EARTH_RADIUS_KM } from '../../core/geometry/wgs84.ts';
import { clamp } from '../../core/math/interpolate.ts';
import { toDegrees, toRadians } from '../../core/math/units.ts';
import type { Colours } from './colours.ts';

export interface Size {
  readonly width: number;
  readonly height: number;
}

export interface MapView {
  readonly centre: Coordinates;
  readonly pixelsPerKm: number;
  /** Anticlockwise from north up. Only panning near a pole turns the map. */
  readonly turnDeg: number;
}

/** What the layers of one map share. */
export interface MapSheet {
  readonly globe: Globe;
  readonly placer: LabelPlacer;
  readonly colours: Colours;
}

const MOST_PIXELS_PER_KM = 400;
const LEAST_FITTED_SPAN_KM = 30;
const POLAR_LATITUDE_DEG = 75;
/** Away from the poles, a pan of this many pixels takes out most of a turn. */
const RIGHTING_PIXELS = 120;
const EDGE_MARGIN = 8;
/** Less than the room that a fitted route has round it. */
const ALIKE_PIXELS = 16;

export const toLonLat = (place: Coordinates): [number, number] => [place.longitudeDeg, place.latitudeDeg];
export const fromLonLat = ([longitudeDeg, latitudeDeg]: Point): Coordinates => ({
  latitudeDeg,
  longitudeDeg,
});

export class Globe {
  readonly view: MapView;
  readonly size: Size;
  readonly radiusPixels: number;
  /** From the centre to the farthest place in view. */
  readonly reachRad: number;
  readonly projection: GeoProjection;
  readonly #kept = new WeakMap<object, unknown>();

  constructor(view: MapView, size: Size) {
    const { width, height } = size;
    this.view = view;
    this.size = size;
    this.radiusPixels = view.pixelsPerKm * MEAN_EARTH_RADIUS_KM;
    this.reachRad = Math.asin(Math.min(1, Math.hypot(width, height) / 2 / this.radiusPixels));
    this.projection = geoOrthographic()
      .rotate([-view.centre.longitudeDeg, -view.centre.latitudeDeg])
      .angle(view.turnDeg)
      .scale(this.radiusPixels)
      .translate([width / 2, height / 2])
      .clipExtent([
        [-EDGE_MARGIN, -EDGE_MARGIN],
        [width + EDGE_MARGIN, height + EDGE_MARGIN],
      ]);
  }

  /** Projects `subject` once for this view, which most edits leave as it is. */
  once<Projected>(subject: object, project: (globe: Globe) => Projected): Projected {
    if (!this.#kept.has(subject)) this.#kept.set(subject, project(this));
    return this.#kept.get(subject) as Projected;
  }

  /** Undefined on the far side. */
  pixelOf(place: Coordinates): Point | undefined {
    const lonLat = toLonLat(place);
    return geoDistance(lonLat, toLonLat(this.view.centre)) < Math.PI / 2
      ? this.projection(lonLat)!
      : undefined;
  }

  /** Undefined off the globe. */
  placeAt([x, y]: Point): Coordinates | undefined {
    const fromCentre = Math.hypot(x - this.size.width / 2, y - this.size.height / 2);
    return fromCentre < this.radiusPixels ? fromLonLat(this.projection.invert!([x, y])!) : undefined;
  }

  /** To no more decimals than it takes to tell one pixel from the next. */
  roundedPlaceAt(pixel: Point): Coordinates | undefined {
    const place = this.placeAt(pixel);
    if (!place) return undefined;
    const decimals = Math.max(1, Math.ceil(Math.log10(toRadians(this.radiusPixels))));
    const round = (degrees: number) => Number(degrees.toFixed(decimals));
    return { latitudeDeg: round(place.latitudeDeg), longitudeDeg: round(place.longitudeDeg) };
  }

  /** Whether another shows nearly the same, in a frame of the same size. */
  resembles(other: Globe): boolean {
    const { width, height } = this.size;
    if (width !== other.size.width || height !== other.size.height) return false;
    return [0.25, 0.75].every((share) => {
      const [x, y] = [share * width, share * height];
      const place = this.placeAt([x, y]);
      const there = place && other.pixelOf(place);
      return there !== undefined && Math.hypot(there[0] - x, there[1] - y) < ALIKE_PIXELS;
    });
  }

  /** The view that has one of this view's pixels at its centre, magnified by a factor. */
  recentred([x, y]: Point, factor = 1): MapView {
    const { view, size } = this;
    const centre = this.placeAt([x, y]) ?? view.centre;
    const pixelsPerKm = limitedScale(view.pixelsPerKm * factor, size);
    if (Math.abs(centre.latitudeDeg) < POLAR_LATITUDE_DEG) {
      const pannedPixels = Math.hypot(x - size.width / 2, y - size.height / 2);
      return { centre, pixelsPerKm, turnDeg: view.turnDeg * Math.exp(-pannedPixels / RIGHTING_PIXELS) };
    }
    // Keeping north up would spin the map round a pole, so there it stays as it lies.
    const here = this.projection(toLonLat(centre))!;
    const south = this.projection([centre.longitudeDeg, centre.latitudeDeg - 1e-4])!;
    return { centre, pixelsPerKm, turnDeg: toDegrees(Math.atan2(south[0] - here[0], south[1] - here[1])) };
  }

  /** The lines of a shape on the globe, cut to what is in view. */
  runsOf(line: readonly Coordinates[]): Point[][] {
    const runs: Point[][] = [];
    const ignore = () => undefined;
    const stream = this.projection.stream({
      lineStart: () => runs.push([]),
      point: (x, y) => runs.at(-1)!.push([x, y]),
      lineEnd: ignore,
      polygonStart: ignore,
      polygonEnd: ignore,
    });
    stream.lineStart();
    for (const place of line) stream.point(...toLonLat(place));
    stream.lineEnd();
    return runs;
  }
}

function limitedScale(pixelsPerKm: number, { width, height }: Size): number {
  const wholeGlobe = (0.45 * Math.min(width, height)) / MEAN_EARTH_RADIUS_KM;
  return clamp(pixelsPerKm, wholeGlobe, MOST_PIXELS_PER_KM);
}

/** North up, with every place in view and room around them for labels. */
export function fitView(places: readonly Coordinates[], size: Size): MapView {
  const mean = geoCentroid({ type: 'MultiPoint', coordinates: places.map(toLonLat) });
  const trialCentre = Number.isNaN(mean[0]) ? places[0]! : fromLonLat(mean);
  const trial = new Globe({ centre: trialCentre, pixelsPerKm: 1, turnDeg: 0 }, size);
  const points = places.map((place) => trial.projection(toLonLat(place))!);
  const along = (axis: 0 | 1, room: number) => {
    const values = points.map((point) => point[axis]);
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return { middle: (low + high) / 2, scale: room / Math.max(high - low, LEAST_FITTED_SPAN_KM) };
  };
  const across = along(0, Math.max(size.width / 2, size.width - 220));
  const down = along(1, Math.max(size.height / 2, 0.88 * size.height - 56));
  return {
    centre: trial.placeAt([across.middle, down.middle]) ?? trialCentre,
    pixelsPerKm: limitedScale(Math.min(across.scale, down.scale), size),
    turnDeg: 0,
  };
}
