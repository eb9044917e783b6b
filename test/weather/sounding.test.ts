import { describe, expect, it } from 'vitest';
import { soundingId } from '../../core/weather/sounding-id.ts';
import { soundingSchema } from '../../core/weather/sounding.ts';

const sounding = {
  station: 'OAX',
  time: '2014-06-16T19:00:00Z',
  position: { latitudeDeg: 41.32, longitudeDeg: -96.37 },
  air: { geopotentialHeightsM: [350, 610.5], pressuresHpa: [965, 936.87], temperaturesC: [27.8, 25.51] },
  wind: { geopotentialHeightsM: [350], directionsDeg: [150], speedsMps: [11.832] },
};
const withAir = (change) => ({ ...sounding, air: { ...sounding.air, ...change } });

describe('soundingId', () => {
  it('is fixed for all time', () => {
    // From sha256sum of the values as nested JSON arrays.
    expect(soundingId(sounding)).toBe('6f953c2683cdd560c868eeb6ae6ffdd4');
  });

  it('ignores the order of keys but no value', () => {
    expect(soundingId(Object.fromEntries(Object.entries(sounding).reverse()))).toBe(soundingId(sounding));
    expect(soundingId(withAir({ temperaturesC: [27.8, 25.52] }))).not.toBe(soundingId(sounding));
  });
});

describe('soundingSchema', () => {
  it('accepts a sounding unchanged', () => {
    expect(soundingSchema.parse(sounding)).toEqual(sounding);
  });

  it.each([
    ['an unknown key', { ...sounding, file: 'a.txt' }],
    ['a local time', { ...sounding, time: '2014-06-16T19:00:00+02:00' }],
    ['lists of different lengths', withAir({ temperaturesC: [27.8] })],
    ['a repeated height', withAir({ geopotentialHeightsM: [350, 350] })],
    ['kelvins', withAir({ temperaturesC: [301, 298] })],
    ['a single level', withAir({ geopotentialHeightsM: [350], pressuresHpa: [965], temperaturesC: [27.8] })],
  ])('refuses %s', (_, value) => {
    expect(soundingSchema.safeParse(value).success).toBe(false);
  });
});
