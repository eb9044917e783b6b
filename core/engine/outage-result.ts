// The words that every part of a result uses: an outage, a verdict and a cause.
import { isBound, type Figure } from '../math/figure.ts';

/** An outage's `Figure` under the names that JSON gives it. */
export interface OutageFigure {
  /** The safe bound, which verdicts and solvers use. */
  readonly outage: number;
  /** The models' own value. It is lower where the rain model ends or scintillation saturates. */
  readonly plainOutage: number;
  /** The two differ by more than 10 %, so `outage` is shown with "≤". */
  readonly isBound: boolean;
}

export function outageFields(figure: Figure): OutageFigure {
  return { outage: figure.bound, plainOutage: figure.estimate, isBound: isBound(figure) };
}

export function outageFigure({ outage, plainOutage }: Omit<OutageFigure, 'isBound'>): Figure {
  return { estimate: plainOutage, bound: outage };
}

export type Verdict = 'met' | 'missed' | 'cannot-be-shown';

export const VERDICT_LABELS: Readonly<Record<Verdict, string>> = {
  met: 'Target met',
  missed: 'Target missed',
  'cannot-be-shown': 'Cannot be shown',
};

export const CAUSE_LABELS = {
  horizon: 'No line of sight',
  ridge: 'A ridge in the way',
  'low-elevation': 'Too little elevation',
  'low-ray': 'Rain in the way',
  'too-slow': 'Too little capacity',
  'weak-signal': 'Too little signal',
  rain: 'Rain',
  cloud: 'Cloud',
  scintillation: 'Scintillation',
  multipath: 'Multipath fading',
  turbulence: 'Turbulence',
  pointing: 'Pointing error',
  extinction: 'Extinction',
  'high-cloud': 'High cloud',
  sun: 'The Sun',
  equipment: 'Equipment failure',
  'relayed-noise': 'Amplified noise',
} as const;

export type Cause = keyof typeof CAUSE_LABELS;
