/** About a tenth of the value's order of magnitude, so that 1.7e-14 steps as usefully as 21 does. */
function naturalStep(value: number): number {
  if (value === 0) return 1;
  const order = Math.floor(Math.log10(Math.abs(value)));
  return Number(`1e${order - 1}`);
}

/** Moves by a number of steps, without the binary residue that turns 0.2 + 0.1 into 0.30000000000000004. */
export function stepNumber(value: number, steps: number, step = naturalStep(value)): number {
  const change = steps * step;
  const moved = value + change;
  return Math.abs(moved) < Math.abs(change) * 1e-9 ? 0 : Number(moved.toPrecision(13));
}
