import type { LineChart } from './chart.ts';
import { LabelPlacer } from './labels.ts';
import { lineProbe, type PlacedSeries } from './line-probe.ts';
import { colourOf, DASHES, type Palette } from './palette.ts';
import { ruleShape, type Curve, type Plot } from './plot.ts';
import { fitScale } from './scale.ts';
import {
  boxAround,
  boxBetween,
  boxPath,
  circlePath,
  plotPath,
  toPixels,
  type Box,
  type Point,
  type Shape,
} from './shapes.ts';

/** A series this short is a list of cases, so each is marked. */
const MOST_DOTS = 12;
const DOT_RADIUS = 4.5;

const isInside = (point: Point) => point.every((at) => at > -1e-9 && at < 1 + 1e-9);

/** Between two points the change may come anywhere, so the worse level is held all the way. */
function withSteps(points: readonly Point[], worse: (a: number, b: number) => number): Point[] {
  return points.flatMap((point, index) => {
    const [[along, level], next] = [point, points[index + 1]];
    const isBesideLevel = points[index - 1]?.[1] === level || points[index + 2]?.[1] === next?.[1];
    if (next === undefined || next[1] === level || !isBesideLevel) return [point];
    const held = worse(level, next[1]);
    return [point, [held === level ? next[0] : along, held]];
  });
}

export function linePlot(chart: LineChart, palette: Palette): Plot {
  const { series, references = [], bands = [], markers = [] } = chart;
  const orient = (x: number, y: number): Point => (chart.vertical ? [y, x] : [x, y]);
  const onAxis = (axis: 'x' | 'y', at: number, other: number) =>
    axis === 'x' ? orient(at, other) : orient(other, at);

  const fit = (axis: 'x' | 'y') =>
    fitScale(
      chart[axis],
      [
        ...series.map((one) => one[axis]),
        markers.map((marker) => marker[axis]),
        ...bands.filter((band) => band.axis === axis).map(({ from, to }) => [from, to]),
      ],
      {
        targets: references.filter((line) => line.axis === axis).map(({ value }) => value),
        rounded: axis === 'y',
      },
    );
  const scales = { x: fit('x'), y: fit('y') };

  // A curve held at the foot of the chart would read as an error floor, so it runs off instead.
  const placeLevel = scales.y.placeBeyond ?? scales.y.place;
  const placed = series.map((one, index): PlacedSeries => ({
    ...one,
    along: one.x.map(scales.x.place),
    level: one.x.map((_, point) => placeLevel(one.y[point] ?? NaN)),
    stroke: colourOf(one.colour ?? index, palette),
  }));
  const sampled = placed.map(({ along, level }) =>
    thinRuns(along, level).map((run) => run.map((index): Point => [along[index]!, level[index]!])),
  );
  const worse = chart.y.better === 'higher' ? Math.min : Math.max;
  const curves = placed.map(({ label, stroke, colour, dash, hasSteps }, index): Curve => ({
    label,
    colour: stroke,
    dash: dash && DASHES[dash],
    width: colour === 'strong' ? 2.25 : 1.75,
    runs: sampled[index]!.map((run) =>
      (hasSteps ? withSteps(run, worse) : run).map((point) => orient(...point)),
    ),
  }));

  const rules = references
    .map(({ axis, value, label }) => ({
      label,
      ends: [1, 0].map((end) => onAxis(axis, scales[axis].place(value), end)),
    }))
    .filter(({ ends }) => ends.every(isInside));
  const dots = markers
    .map(({ x, y, label, colour = 'strong' }) => ({
      label,
      colour: colourOf(colour, palette),
      point: orient(scales.x.place(x), scales.y.place(y)),
    }))
    .filter(({ point }) => isInside(point));
  const shades = bands.flatMap(({ axis, from, to, label }) => {
    const ends = [from, to].map(scales[axis].place);
    const [low, high] = [Math.max(0, Math.min(...ends)), Math.min(1, Math.max(...ends))];
    return low <= high ? [{ label, from: onAxis(axis, low, 0), to: onAxis(axis, high, 1) }] : [];
  });
  const labels = [
    ...dots.map(({ label, point }) => ({ label, ink: palette.strong, beside: [point] })),
    ...rules.map(({ label, ends }) => ({ label, ink: palette.muted, beside: ends })),
    ...shades.map(({ label, from, to }) => ({
      label,
      ink: palette.muted,
      beside: [[from[0], to[1]] as const, to, from],
    })),
  ].filter(({ label }) => label.trim() !== '');

  function labelShapes(frame: Box): readonly Shape[] {
    if (labels.length === 0) return [];
    const inPixels = (points: readonly Point[]) => points.map((point) => toPixels(frame, point));
    const placer = new LabelPlacer(frame);
    for (const { point } of dots) placer.reserve(boxAround(toPixels(frame, point), DOT_RADIUS));
    for (const line of [...curves.flatMap(({ runs }) => runs), ...rules.map(({ ends }) => ends)])
      placer.avoid(inPixels(line.filter((point) => point.every((at) => Math.abs(at) < 2))));
    const style = { paper: palette.background, mostWidth: 0.6 * frame.width, isRequired: true };
    return labels.flatMap(
      ({ label, ink, beside }) =>
        placer.beside(label, inPixels(beside), 6, { ...style, ink }, [1, -1])?.shapes ?? [],
    );
  }

  /** A point with a gap on both sides would otherwise not show. */
  function pointShapes(frame: Box): Shape[] {
    return curves.flatMap(({ colour }, index) => {
      const points = sampled[index]!.filter(
        (run) => run.length === 1 || series[index]!.x.length <= MOST_DOTS,
      ).flat();
      const path = points
        .filter(isInside)
        .map((point) => circlePath(toPixels(frame, orient(...point)), 2.5))
        .join('');
      return path ? [{ path, fill: colour }] : [];
    });
  }

  function fillShapes(frame: Box): Shape[] {
    return curves.flatMap(({ runs, colour }, index) => {
      const { fill } = series[index]!;
      const closing = (run: readonly Point[]): Point[] =>
        fill === 'under' ? [...run.slice(-1), ...run.slice(0, 1)].map(([across]) => [across, 0]) : [];
      const path = fill && runs.map((run) => `${plotPath(frame, ...run, ...closing(run))}Z`).join('');
      return path ? [{ path, fill: colour, opacity: 0.22 }] : [];
    });
  }

  return {
    across: chart.vertical ? scales.y : scales.x,
    up: chart.vertical ? scales.x : scales.y,
    curves,
    legend: curves.length > 1 || chart.alwaysNamed ? curves : [],
    footnotes: [...new Set([scales.x.footnote, scales.y.footnote]), ...(chart.footnotes ?? [])].filter(
      (note) => note !== undefined,
    ),
    rightMargin: 16,
    under: (frame) => [
      ...fillShapes(frame),
      ...shades.map(({ from, to }) => {
        const colour = colourOf(0, palette);
        return { path: boxPath(boxBetween(frame, from, to)), fill: colour, stroke: colour, opacity: 0.14 };
      }),
    ],
    over: (frame) => [
      ...rules.map(({ ends }) => ruleShape(frame, ends, palette)),
      ...pointShapes(frame),
      ...labelShapes(frame),
      ...dots.map(({ point, colour }) => ({
        path: circlePath(toPixels(frame, point), DOT_RADIUS),
        fill: colour,
        stroke: palette.background,
        strokeWidth: 1.5,
      })),
    ],
    probe: lineProbe(chart, placed, orient),
  };
}

/** Finer than the pixels of a screen or the dots that matter on a page. */
const SLICES = 1000;

/**
 * The unbroken runs of a series, as indices. Of consecutive points in one thin slice of the axis only the
 * first, lowest, highest and last are kept, so the line looks the same and no spike is lost.
 * `along` is from 0 to 1; NaN in either list breaks the line.
 */
export function thinRuns(along: ArrayLike<number>, values: ArrayLike<number>): number[][] {
  const isValid = (index: number) => index < along.length && !Number.isNaN(along[index]! + values[index]!);
  const slice = (index: number) => Math.floor(along[index]! * SLICES);
  const runs: number[][] = [];
  for (let first = 0; first < along.length; first++) {
    if (!isValid(first)) continue;
    if (first === 0 || !isValid(first - 1)) runs.push([]);
    let [last, lowest, highest] = [first, first, first];
    while (isValid(last + 1) && slice(last + 1) === slice(first)) {
      last++;
      if (values[last]! < values[lowest]!) lowest = last;
      if (values[last]! > values[highest]!) highest = last;
    }
    runs.at(-1)!.push(...new Set([first, Math.min(lowest, highest), Math.max(lowest, highest), last]));
    first = last;
  }
  return runs;
}
