import { describe, expect, it } from 'vitest';
import { freezingHeightM, rmsWindMps, tropopauseHeightM } from '../../core/weather/sounding-features.ts';
import { gridValueAt, toGeopotentialM } from '../../core/weather/height-grid.ts';
import { soundingProfile } from '../../core/weather/sounding-profile.ts';
import { soundingSeries } from '../../core/weather/sounding-series.ts';

const valueAt = (grid, heightKm) => gridValueAt(grid, toGeopotentialM(heightKm));

const steps = (topM, stepM) => Array.from({ length: topM / stepM + 1 }, (_, index) => index * stepM);
const geometricKm = (geopotentialKm) => (6356.766 * geopotentialKm) / (6356.766 - geopotentialKm);

/** Cools by 6.5 K/km to 11 km and is isothermal above; a west wind gains 2 m/s per km. */
function idealSounding({
  airM = steps(25_000, 500),
  windM = steps(22_000, 500),
  temperatureC = (m) => 15 - 0.0065 * Math.min(m, 11_000),
  speedMps = (m) => 0.002 * m,
  directionDeg = () => 270,
} = {}) {
  return {
    station: null,
    time: null,
    position: null,
    air: {
      geopotentialHeightsM: airM,
      pressuresHpa: airM.map((m) => 1000 * Math.exp(-m / 7000)),
      temperaturesC: airM.map(temperatureC),
    },
    wind: {
      geopotentialHeightsM: windM,
      directionsDeg: windM.map(directionDeg),
      speedsMps: windM.map(speedMps),
    },
  };
}

/** Tatarski's relation by hand, for that atmosphere's pressure. */
const cn2ByHand = (heightM, kelvin, gradient, y) =>
  2.8 *
  (((79e-6 * 1000 * Math.exp(-heightM / 7000)) / kelvin ** 2) * (gradient + 0.0098)) ** 2 *
  0.1 ** (4 / 3) *
  10 ** y;

const noteKinds = (profile) => profile.notes.map((note) => note.kind);

describe('soundingProfile', () => {
  it.each([
    ['dewan', 8000, 236.15, -0.0065, 1.64 + 42 * 0.002],
    ['dewan', 20_000, 216.65, 0, 0.506 + 50 * 0.002],
    ['hmnsp99', 8000, 236.15, -0.0065, 0.362 + 16.728 * 0.002 + 192.347 * 0.0065],
    ['hmnsp99', 20_000, 216.65, 0, 0.757 + 13.819 * 0.002],
  ])('gives the %s Cn² at %i geopotential metres', (model, heightM, kelvin, gradient, y) => {
    const cn2 = soundingProfile(idealSounding(), model).cn2At(geometricKm(heightM / 1000));
    expect(cn2).toBeRelativelyCloseTo(cn2ByHand(heightM, kelvin, gradient, y), 1e-9);
  });

  it('takes shear from the wind vector, so that crossing north is a small turn', () => {
    const veering = idealSounding({ speedMps: () => 20, directionDeg: (m) => (m <= 15_000 ? 355 : 5) });
    const shear = (2 * 20 * Math.sin((5 * Math.PI) / 180)) / 500;
    expect(soundingProfile(veering, 'dewan').cn2At(geometricKm(15.2))).toBeRelativelyCloseTo(
      cn2ByHand(15_200, 216.65, 0, 0.506 + 50 * shear),
      1e-9,
    );
  });

  it('looks up air at geometric heights between grid points', () => {
    const profile = soundingProfile(idealSounding(), 'hmnsp99');
    expect(valueAt(profile.air.temperatureK, geometricKm(7.33))).toBeCloseTo(288.15 - 6.5 * 7.33, 9);
    expect(valueAt(profile.air.pressureHpa, geometricKm(17.25))).toBeRelativelyCloseTo(
      1000 * Math.exp(-17.25 / 7),
      3e-5,
    );
    expect(profile.tropopauseKm).toBeCloseTo(11.019, 3);
    expect(profile.notes).toEqual([]);
  });

  it('has values up to its stated ends and none beyond', () => {
    const { bottomKm, topKm, cn2Range, cn2At, air } = soundingProfile(idealSounding(), 'hmnsp99');
    expect([bottomKm, topKm]).toEqual([0, expect.closeTo(geometricKm(25), 9)]);
    expect(cn2Range).toEqual({
      bottomKm: expect.closeTo(geometricKm(1), 9),
      topKm: expect.closeTo(geometricKm(21.8), 9),
    });
    for (const [lookup, low, high] of [
      [(km) => valueAt(air.pressureHpa, km), bottomKm, topKm],
      [cn2At, cn2Range.bottomKm, cn2Range.topKm],
    ]) {
      expect([low, high].map((km) => lookup(km) > 0)).toEqual([true, true]);
      expect([low - 1e-6, high + 1e-6, NaN].map((km) => lookup(km))).toEqual([
        undefined,
        undefined,
        undefined,
      ]);
    }
  });

  it('gives Hufnagel-Valley for its own rms wind', () => {
    const profile = soundingProfile(idealSounding({ speedMps: () => 42 }), 'hufnagel-valley');
    const byHand = 0.00594 * (42 / 27) ** 2 * 0.15 ** 10 * Math.exp(-15) + 2.7e-16 * Math.exp(-10);
    expect(profile.cn2At(15)).toBeRelativelyCloseTo(byHand, 1e-9);
    expect(profile.cn2At(23)).toBeUndefined();
  });

  it.each([
    ['hufnagel-valley', steps(19_500, 500), 'no-rms-wind'],
    ['hmnsp99', [], 'no-winds'],
    ['dewan', [5000], 'no-winds'],
  ])('keeps the air but says why %s has no Cn²', (model, windM, kind) => {
    const profile = soundingProfile(idealSounding({ windM }), model);
    expect([profile.cn2Range, profile.cn2At(15), noteKinds(profile)]).toEqual([null, undefined, [kind]]);
    expect(valueAt(profile.air.temperatureK, 15)).toBeCloseTo(216.65, 9);
  });

  it('switches at 200 hPa and says so where there is no tropopause', () => {
    const profile = soundingProfile(idealSounding({ temperatureC: (m) => -0.003 * m }), 'dewan');
    expect(noteKinds(profile)).toEqual(['no-tropopause']);
    // 200 hPa is at 11,266 m.
    expect(profile.cn2At(geometricKm(11.2))).toBeRelativelyCloseTo(
      cn2ByHand(11_200, 239.55, -0.003, 1.724),
      1e-9,
    );
    expect(profile.cn2At(geometricKm(11.3))).toBeRelativelyCloseTo(
      cn2ByHand(11_300, 239.25, -0.003, 0.606),
      1e-9,
    );
  });

  it('caps shear and says where', () => {
    const profile = soundingProfile(idealSounding({ speedMps: (m) => (m <= 15_000 ? 5 : 35) }), 'dewan');
    expect(profile.cn2At(geometricKm(15.2))).toBeRelativelyCloseTo(cn2ByHand(15_200, 216.65, 0, 2.506), 1e-9);
    expect(profile.notes).toMatchObject([{ kind: 'shear-capped', bottomKm: expect.closeTo(15.05, 1) }]);
  });

  it('joins neighbouring gaps into one coarse band', () => {
    const windM = steps(22_000, 500).filter((m) => m <= 14_000 || m === 16_000 || m >= 18_000);
    expect(soundingProfile(idealSounding({ windM }), 'hmnsp99').notes).toEqual([
      {
        kind: 'coarse-levels',
        bottomKm: expect.closeTo(geometricKm(14), 9),
        topKm: expect.closeTo(geometricKm(18), 9),
      },
    ]);
  });

  it('doubts a layer that cools faster than air can', () => {
    const temperatureC = (m) => 15 - 0.0065 * Math.min(m, 11_000) - (m > 8000 ? 5 : 0);
    expect(noteKinds(soundingProfile(idealSounding({ temperatureC }), 'hmnsp99'))).toEqual([
      'superadiabatic',
    ]);
  });
});

describe('features of a sounding', () => {
  it('gives the Bufton wind its rms of 21.02 m/s', () => {
    const speedMps = (m) => 2.7767 + 30 * Math.exp(-(((m - 9400) / 4800) ** 2));
    expect(rmsWindMps(idealSounding({ windM: steps(21_000, 70), speedMps }))).toBeCloseTo(21.02, 2);
  });

  it('passes over a thin stable layer and a low inversion to the tropopause', () => {
    const cooledM = (m) => Math.min(Math.max(m, 3000), 7000) + Math.max(0, Math.min(m, 12_000) - 7500);
    expect(tropopauseHeightM(idealSounding({ temperatureC: (m) => 20 - 0.0065 * cooledM(m) }))).toBe(12_000);
  });

  it('needs 2 km of data above a tropopause', () => {
    expect(tropopauseHeightM(idealSounding({ airM: steps(12_500, 500) }))).toBeNull();
  });

  it('finds freezing above a frost at the ground, and none in a cold column', () => {
    const temperatureC = (m) => (m === 0 ? -2 : 15 - 0.0065 * m);
    expect(freezingHeightM(idealSounding({ temperatureC }))).toBeCloseTo(15 / 0.0065, 6);
    expect(freezingHeightM(idealSounding({ temperatureC: () => -5 }))).toBeNull();
  });
});

describe('soundingSeries', () => {
  it('plots measured levels and the whole Cn² grid at geometric heights', () => {
    const { temperatureC, windSpeedMps, cn2 } = soundingSeries(idealSounding(), 'dewan');
    expect([temperatureC.heightsKm[40], temperatureC.values[40]]).toEqual([expect.closeTo(20.063, 3), -56.5]);
    expect(windSpeedMps.values.at(-1)).toBe(44);
    expect(cn2.heightsKm).toHaveLength(209);
    expect(cn2.values[190]).toBeRelativelyCloseTo(cn2ByHand(20_000, 216.65, 0, 0.606), 1e-9);
  });

  it('keeps a dry-adiabatic layer on a logarithmic axis', () => {
    const adiabatic = idealSounding({ temperatureC: (m) => 30 - 0.0098 * Math.min(m, 11_000) });
    expect(soundingSeries(adiabatic, 'dewan').cn2.values[20]).toBe(1e-22);
  });
});
