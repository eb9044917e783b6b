/** A point or direction on Earth-centred axes: x to 0° E on the equator, y to 90° E, z to the North Pole. */
export interface Vector {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export const dot = (a: Vector, b: Vector): number => a.x * b.x + a.y * b.y + a.z * b.z;
export const norm = (a: Vector): number => Math.sqrt(dot(a, a));
export const subtract = (a: Vector, b: Vector): Vector => ({ x: a.x - b.x, y: a.y - b.y, z: a.z - b.z });

export function addScaled(start: Vector, step: Vector, scale: number): Vector {
  return { x: start.x + scale * step.x, y: start.y + scale * step.y, z: start.z + scale * step.z };
}
