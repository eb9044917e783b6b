import { expect, it } from 'vitest';
import { Engine } from '../../core/engine/engine.ts';
import { mapTowns } from '../../core/places/map-towns.ts';
import { shippedPlaceData } from '../../data/place-files.ts';
import { textWidth } from '../../presentation/charts/text.ts';
import { Globe } from '../../presentation/drawings/map-view.ts';
import { drawOverlay, fitRoute } from '../../presentation/drawings/map.ts';
import { extentOf } from '../../presentation/drawings/towns.ts';
import { example } from '../scenario/build.ts';

const SIZE = { width: 900, height: 600 };
const texts = (shapes) => shapes.filter((shape) => 'text' in shape);

function drawn(scenario, globe, result) {
  return drawOverlay(scenario, globe, undefined, {
    result,
    towns: mapTowns(shippedPlaceData, extentOf(globe)),
  });
}

function boxOf({ text, at: [x, y], size, anchor = 'start' }) {
  const width = textWidth(text, size);
  const left = x - { start: 0, middle: 0.5, end: 1 }[anchor] * width;
  return { text, left, right: left + width, top: y - 0.8 * size, bottom: y + 0.2 * size };
}

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;

it.each(['route', 'tropical', 'dateline'])(
  'keeps the towns of %s off each other, its labels and its markers',
  (name) => {
    const scenario = example(name);
    const { towns, shapes, nodes } = drawn(
      scenario,
      fitRoute(scenario, SIZE),
      new Engine().evaluate(scenario),
    );
    const boxes = texts(towns).map(boxOf);
    const markers = nodes.map(({ at: [x, y] }) => ({
      left: x - 10,
      right: x + 10,
      top: y - 10,
      bottom: y + 10,
    }));
    const all = [...boxes, ...texts(shapes).map(boxOf), ...markers];
    expect(boxes.length).toBeGreaterThan(1);
    expect(boxes.filter((box) => all.some((other) => other !== box && overlap(box, other)))).toEqual([]);
    expect(boxes.map(({ text }) => text)).not.toContain(scenario.nodes[0].name);
  },
);

it('moves each name with the land as the map is panned', () => {
  const scenario = example('route');
  const before = new Globe(
    { centre: { latitudeDeg: 50, longitudeDeg: 9 }, pixelsPerKm: 3, turnDeg: 0 },
    SIZE,
  );
  const after = new Globe(before.recentred([SIZE.width / 2 + 70, SIZE.height / 2]), SIZE);
  const [was, is] = [before, after].map((globe) => texts(drawn(scenario, globe).towns));
  const inner = was.filter(({ at: [x, y] }) => x > 250 && x < 750 && y > 60 && y < 540);
  expect(inner.length).toBeGreaterThan(10);
  for (const { text, anchor, at } of inner) {
    const moved = is.find((shape) => shape.text === text);
    expect(moved?.anchor, text).toBe(anchor);
    expect(Math.hypot(moved.at[0] + 70 - at[0], moved.at[1] - at[1])).toBeLessThan(3);
  }
});
