import type { LineChart, Series } from './chart.ts';
import { clampIndex, inputText, valueText, type Probe, type Spot } from './plot.ts';
import type { Point } from './shapes.ts';

export interface PlacedSeries extends Series {
  /** `x` and `y` from 0 to 1 along their axes. */
  readonly along: readonly number[];
  readonly level: readonly number[];
  readonly stroke: string;
}

/** With more series than this, only the chosen one is read out. */
const MOST_ROWS = 10;

function nearestIndex(along: readonly number[], at: number): number | undefined {
  let nearest: number | undefined;
  let least = Infinity;
  along.forEach((place, index) => {
    if (Math.abs(place - at) < least) [nearest, least] = [index, Math.abs(place - at)];
  });
  return nearest;
}

/** `orient` swaps the two coordinates of a vertical chart, so it converts in both directions. */
export function lineProbe(
  chart: LineChart,
  placed: readonly PlacedSeries[],
  orient: (x: number, y: number) => Point,
): Probe {
  const drawn = [...placed.keys()].filter((series) => placed[series]!.x.length > 0);

  return {
    nearest(point) {
      const [at, height] = orient(...point);
      let nearest: Spot | undefined;
      let least = Infinity;
      placed.forEach(({ along, level }, series) => {
        const index = nearestIndex(along, at);
        if (index === undefined) return;
        // A gap can be chosen, for its note, but only where no curve is close.
        const distance = Math.hypot(
          along[index]! - at,
          Number.isNaN(level[index]) ? 0.25 : level[index]! - height,
        );
        if (distance < least) [nearest, least] = [{ series, index }, distance];
      });
      return nearest;
    },

    step(from, right, up) {
      const [forward, sideways] = orient(right, up);
      const series =
        drawn.at((drawn.indexOf(from.series) - Math.sign(sideways)) % drawn.length) ?? from.series;
      const { along } = placed[series]!;
      const at = placed[from.series]!.along[from.index]!;
      const start = series === from.series ? from.index : (nearestIndex(along, at) ?? 0);
      const direction = along.at(-1)! < along[0]! ? -1 : 1;
      return { series, index: clampIndex(start + forward * direction, along.length) };
    },

    read({ series, index }) {
      const chosen = placed[series];
      const x = chosen?.x[index];
      if (chosen === undefined || x === undefined) return undefined;
      const [at, height] = [chosen.along[index]!, chosen.level[index]!];
      const alongside = placed.filter((other) => other.x[index] === x);
      return {
        pick: { series, index, x, y: chosen.y[index] ?? null },
        heading: inputText(x, chart.x),
        rows: (alongside.length > MOST_ROWS ? [chosen] : alongside).map((one) => ({
          label: one.label,
          text: valueText(one.y[index], { ...chart.y, isBound: one.isBound?.[index] }),
          colour: one.stroke,
          chosen: one === chosen,
        })),
        note: chosen.notes?.[index],
        region: [orient(at, 0), orient(at, 1)],
        point: height >= 0 && height <= 1 ? orient(at, height) : undefined,
      };
    },
  };
}
