// Mid-latitude aerosol models from the data tables of LOWTRAN 7 (US Air Force Geophysics Laboratory, revision 4.2).

export interface AerosolLayer {
  readonly heightsKm: readonly number[];
  /** At 550 nm and each height, in 1e-4 per km. */
  readonly extinction: Readonly<Record<'spring-summer' | 'autumn-winter', readonly number[]>>;
  /** Extinction at each of `AEROSOL_WAVELENGTHS_NM` over that at 550 nm, for the layer's kind of particle. */
  readonly wavelengthFactors: readonly number[];
}

export const AEROSOL_WAVELENGTHS_NM = [550, 850, 1064, 1550];

const STRATOSPHERIC_HEIGHTS_KM = [11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 30];

export const TROPOSPHERIC_AEROSOL: AerosolLayer = {
  heightsKm: [8, 9, 10],
  extinction: {
    'spring-summer': [33.7, 18.2, 11.4],
    'autumn-winter': [14.1, 9.8, 7.87],
  },
  wavelengthFactors: [1, 0.566, 0.351, 0.149],
};

/** The moderate profile has aged volcanic particles and the high one fresh ones. */
export const STRATOSPHERIC_AEROSOL = {
  background: {
    heightsKm: STRATOSPHERIC_HEIGHTS_KM,
    extinction: {
      'spring-summer': [
        7.99, 6.41, 5.17, 4.42, 3.95, 3.82, 4.25, 5.2, 5.81, 5.89, 5.02, 4.2, 3, 1.98, 1.31, 0.332,
      ],
      'autumn-winter': [
        7.14, 6.64, 6.23, 6.45, 6.43, 6.41, 6, 5.62, 4.91, 4.23, 3.52, 2.95, 2.42, 1.9, 1.5, 0.332,
      ],
    },
    wavelengthFactors: [1, 0.531, 0.3, 0.112],
  },
  'moderate-volcanic': {
    heightsKm: STRATOSPHERIC_HEIGHTS_KM,
    extinction: {
      'spring-summer': [
        21.2, 24.5, 28, 28.9, 29.2, 27.3, 24.6, 21, 17.1, 13.5, 10.9, 8.6, 6.6, 5.15, 4.09, 0.76,
      ],
      'autumn-winter': [
        17.9, 22.1, 27.5, 28.9, 29.2, 27.3, 24.6, 21, 17.1, 13.5, 10.9, 8.6, 6.6, 5.15, 4.09, 0.76,
      ],
    },
    wavelengthFactors: [1, 0.713, 0.528, 0.276],
  },
  'high-volcanic': {
    heightsKm: STRATOSPHERIC_HEIGHTS_KM,
    extinction: {
      'spring-summer': [21.2, 24.5, 28, 36, 52.3, 81.1, 120, 152, 153, 117, 70.9, 45, 24, 12.8, 7.76, 0.76],
      'autumn-winter': [23.1, 32.5, 45.2, 64, 78.1, 94.2, 107, 110, 86, 51, 27, 14.6, 8.9, 5.8, 4.09, 0.76],
    },
    wavelengthFactors: [1, 1.043, 1.059, 1.008],
  },
} satisfies Record<string, AerosolLayer>;
