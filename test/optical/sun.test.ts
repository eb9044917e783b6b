import { describe, expect, it } from 'vitest';
import { sunOutageShare } from '../../core/optical/sun.ts';
import { referenceRows } from '../support/reference.ts';

describe('the Sun', () => {
  it('agrees with a plain average over two million moments of the year', () => {
    for (const row of referenceRows('optical-paths/sun.csv')) {
      expect(sunOutageShare(row.declination_deg, row.keep_out_deg)).toBeRelativelyCloseTo(
        row.expected_share,
        1e-6,
      );
    }
  });

  it('costs the two ends of an east-west hop 9.8e-4 with 2° of keep-out', () => {
    expect(2 * sunOutageShare(0, 2)).toBeCloseTo(9.8e-4, 5);
  });

  it.each([
    ['no keep-out angle', 0, 0, 0],
    ['a line of sight that the Sun never nears', 45, 2, 0],
    ['a line of sight along the axis', 90, 2, 0],
    ['half the sky about the axis', -90, 90, 0.5],
    ['the whole sky', 30, 180, 1],
  ])('handles %s', (_, declinationDeg, keepOutDeg, share) => {
    expect(sunOutageShare(declinationDeg, keepOutDeg)).toBeRelativelyCloseTo(share, 1e-12);
  });
});
