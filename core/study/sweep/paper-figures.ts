import type { SweepAxis } from './axis.ts';

const OPTICAL_SNR: SweepAxis = { name: 'opticalSnrDb', from: 40, to: 90, count: 51, spacing: 'linear' };

/** The figures of Michailidis et al. 2018, as sweeps of its default case. */
export const PAPER_FIGURES: readonly { readonly name: string; readonly axes: readonly SweepAxis[] }[] = [
  {
    name: 'Figure 2: radio SNR and Rician K',
    axes: [
      { name: 'rfSnrDb', from: 0, to: 50, count: 51, spacing: 'linear' },
      { name: 'kDb', values: [0, 5, 10, 15] },
    ],
  },
  {
    name: 'Figure 3: optical SNR, distance and wind',
    axes: [
      OPTICAL_SNR,
      { name: 'distanceKm', values: [300, 400, 500] },
      { name: 'windMps', values: [10, 30] },
    ],
  },
  {
    name: 'Figure 4: optical SNR and jitter',
    axes: [OPTICAL_SNR, { name: 'jitterM', values: [0.15, 0.3, 0.45, 0.6], inApertureRadii: true }],
  },
];
