import { expect, it } from 'vitest';
import { loadFourierGrids } from '../../core/math/fourier-grid.ts';

const SIZE = 32;
const turn = (cycles) => (2 * Math.PI * cycles) / SIZE;

/** A wave of 3 cycles down and -5 across. */
async function planeWave() {
  const grid = (await loadFourierGrids())(SIZE);
  for (let row = 0; row < SIZE; row++)
    for (let column = 0; column < SIZE; column++)
      grid.values.set(
        [Math.cos, Math.sin].map((part) => part(turn(3 * row - 5 * column))),
        row * grid.stride + 2 * column,
      );
  const at = (row, column) => [0, 1].map((part) => grid.values[row * grid.stride + 2 * column + part]);
  return { grid, at };
}

it('finds a plane wave at its frequency, with rows and columns exchanged, and brings it back', async () => {
  const { grid, at } = await planeWave();
  grid.transform('forward');
  expect(at(SIZE - 5, 3)[0]).toBeCloseTo(SIZE ** 2, 2);
  expect(grid.values.filter((value) => Math.abs(value) > 1e-3)).toHaveLength(1);
  grid.transform('inverse');
  expect(at(7, 2)[1] / SIZE ** 2).toBeCloseTo(Math.sin(turn(21 - 10)), 5);
});

it('moves each row by a phase that is straight in the frequency', async () => {
  const { grid, at } = await planeWave();
  const before = at(4, 9);
  grid.turnRowSpectra((frequency) => -turn(2 * frequency));
  expect(at(4, 11)).toEqual(before.map((value) => expect.closeTo(value, 5)));
});
