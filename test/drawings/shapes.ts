export const textsOf = ({ shapes }) => shapes.flatMap(({ text }) => text ?? []);

/** The points of a path made of straight lines. */
export const ringsOf = (path) =>
  path
    .split('M')
    .slice(1)
    .map((ring) =>
      ring
        .replace(/z/i, '')
        .split('L')
        .map((point) => point.split(/[ ,]/).map(Number)),
    );

/** By the non-zero rule, as a canvas fills it. */
export function isInside(path, [x, y]) {
  let winding = 0;
  for (const ring of ringsOf(path)) {
    ring.forEach(([toX, toY], index) => {
      const [fromX, fromY] = ring.at(index - 1);
      if (fromY > y !== toY > y && fromX + ((y - fromY) * (toX - fromX)) / (toY - fromY) > x)
        winding += Math.sign(toY - fromY);
    });
  }
  return winding !== 0;
}
