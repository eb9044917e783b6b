import { describe, expect, it } from 'vitest';
import { integrate } from '../../core/math/quadrature.ts';
import { clearOneCn2, hufnagelValleyCn2 } from '../../core/weather/turbulence-presets.ts';

describe('turbulence presets', () => {
  it.each([
    [10, 1.67e-17, 5.07e-18],
    [15, 6.35e-18, 5.84e-18],
    [17, 3.0e-18, 4.0e-18],
    [20, 7.59e-19, 1.31e-18],
    [25, 4.76e-20, 3.33e-19],
    [30, 1.99e-21, 1.4e-19],
  ])('give the worked values at %d km', (heightKm, hufnagelValley, clearOne) => {
    expect(hufnagelValleyCn2(heightKm, 21)).toBeRelativelyCloseTo(hufnagelValley, 4e-3);
    expect(clearOneCn2(heightKm)).toBeRelativelyCloseTo(clearOne, 4e-3);
  });

  it('give Hufnagel-Valley 5/7 the 5 cm and 7 µrad of its name', () => {
    const moment = (power) =>
      ((2 * Math.PI) / 500e-9) ** 2 *
      integrate((m) => hufnagelValleyCn2(m / 1000, 21) * m ** power, 0, 50_000);
    expect((0.423 * moment(0)) ** -0.6).toBeCloseTo(0.0496, 4);
    expect(1e6 * (2.914 * moment(5 / 3)) ** -0.6).toBeCloseTo(6.89, 1);
  });

  it.each([2.13, 10.34])('join the pieces of CLEAR I at %d km', (heightKm) => {
    expect(clearOneCn2(heightKm + 1e-9)).toBeRelativelyCloseTo(clearOneCn2(heightKm), 0.01);
  });

  it('hold their lowest value below their range', () => {
    expect(clearOneCn2(0)).toBe(clearOneCn2(1.23));
    expect(hufnagelValleyCn2(-100, 21)).toBeRelativelyCloseTo(1.727e-14, 1e-12);
  });
});
