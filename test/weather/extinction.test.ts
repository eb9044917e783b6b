import { describe, expect, it } from 'vitest';
import { sphericalRay } from '../../core/geometry/ray.ts';
import { DB_PER_E_FOLD } from '../../core/math/units.ts';
import { weightedSum } from '../../core/optical/path-rule.ts';
import { samplePath } from '../../core/optical/planned-path.ts';
import { aerosolProfile, rayleighPerKm } from '../../core/weather/extinction.ts';
import { referenceAtmosphere } from '../../core/weather/reference-atmosphere.ts';

const WAVELENGTHS_NM = [850, 1064, 1550];

function lossDb(lengthKm, perKmAt) {
  const path = samplePath(sphericalRay(lengthKm, 20, 20));
  return DB_PER_E_FOLD * lengthKm * weightedSum(path.weights, path.heightsKm.map(perKmAt));
}

describe('Rayleigh scattering', () => {
  it.each([
    [1013.25, 273.15, [2.075e-3, 8.403e-4, 1.856e-4]],
    [356.5, 236.2, [8.44e-4, 3.42e-4, 7.55e-5]],
    [55.3, 216.7, [1.43e-4, 5.78e-5, 1.28e-5]],
  ])('gives the worked values at %d hPa', (pressureHpa, temperatureK, expected) => {
    WAVELENGTHS_NM.forEach((nm, index) => {
      expect(rayleighPerKm(nm, pressureHpa, temperatureK)).toBeRelativelyCloseTo(expected[index], 4e-3);
    });
  });
});

describe('loss between two platforms at 20 km', () => {
  it.each([
    [18, [0.245, 0.099, 0.022], [0.408, 0.23, 0.086], 0.7, 20.6],
    [15, [0.543, 0.22, 0.049], [0.517, 0.292, 0.109], 1.5, 21.5],
    [12, [0.976, 0.395, 0.087], [0.753, 0.425, 0.159], 1.94, 17.5],
  ])('gives the worked values down to %d km', (lowestKm, rayleighDb, backgroundDb, moderateDb, highDb) => {
    const lengthKm = 2 * Math.sqrt(6391 ** 2 - (6371 + lowestKm) ** 2);
    const aerosolDb = (level, nm) => lossDb(lengthKm, aerosolProfile(level, 'spring-summer', nm));
    WAVELENGTHS_NM.forEach((nm, index) => {
      const rayleighAt = (heightKm) => {
        const { pressureHpa, temperatureK } = referenceAtmosphere(heightKm);
        return rayleighPerKm(nm, pressureHpa, temperatureK);
      };
      expect(lossDb(lengthKm, rayleighAt)).toBeCloseTo(rayleighDb[index], 3);
      expect(aerosolDb('background', nm)).toBeCloseTo(backgroundDb[index], 3);
    });
    expect(aerosolDb('moderate-volcanic', 1550)).toBeCloseTo(moderateDb, 2);
    expect(aerosolDb('high-volcanic', 1550)).toBeCloseTo(highDb, 1);
    expect(aerosolDb('none', 1550)).toBe(0);
  });
});

describe('aerosol', () => {
  const winter = (nm) => aerosolProfile('high-volcanic', 'autumn-winter', nm);

  it('scales each row for its particles before interpolating the logarithm', () => {
    expect(winter(1550)(10.5)).toBeRelativelyCloseTo(Math.sqrt(7.87e-4 * 0.149 * 23.1e-4 * 1.008), 1e-12);
  });

  it('is linear in wavelength between the columns', () => {
    expect(winter(1307)(9)).toBeRelativelyCloseTo(9.8e-4 * 0.25, 1e-12);
  });

  it('errs towards more loss outside its tables', () => {
    expect(winter(550)(40)).toBeRelativelyCloseTo(0.76e-4, 1e-12);
    expect(winter(550)(5)).toBeRelativelyCloseTo(14.1e-4 * Math.E ** 2, 1e-12);
    expect(winter(550)(-30)).toBe(winter(550)(0));
    expect(winter(2000)(9)).toBeRelativelyCloseTo(9.8e-4 * 0.149, 1e-12);
    expect(winter(275)(9)).toBeRelativelyCloseTo(9.8e-4 * Math.sqrt(8), 1e-12);
  });
});
