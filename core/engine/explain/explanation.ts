import type { BudgetLine, NamedValue, StateResult } from '../result.ts';

export interface DirectionExplanation {
  readonly budget: readonly BudgetLine[];
  readonly values: readonly NamedValue[];
}

export interface HopWarning {
  readonly code: string;
  readonly message: string;
}

/** A link's workings, for people. */
export interface Explanation {
  readonly directions: readonly DirectionExplanation[];
  readonly values: readonly NamedValue[];
  readonly states?: readonly StateResult[];
  readonly budgetState?: string;
}

export function named(
  key: string,
  label: string,
  value: number | null,
  unit = '',
  symbol?: string,
): NamedValue {
  return { key, label, ...(symbol !== undefined && { symbol }), value, unit };
}

/** One warning if it applies, to spread into a list. */
export function warnIf(applies: boolean, code: string, message: string): HopWarning[] {
  return applies ? [{ code, message }] : [];
}

/** Writes a budget line by line and keeps the running level. */
export class Budget {
  readonly #lines: BudgetLine[] = [];
  readonly #unit: 'dB' | 'dBm';
  #level: number;

  constructor(label: string, level: number, unit: 'dB' | 'dBm') {
    this.#unit = unit;
    this.#level = level;
    this.subtotal(label);
  }

  gain(label: string, value: number, unit: 'dB' | 'dBi' = 'dB'): this {
    this.#level += value;
    this.#lines.push({ role: 'change', label, value, unit });
    return this;
  }

  loss(label: string, lossDb: number): this {
    // Negating would give -0 for no loss.
    return this.gain(label, 0 - lossDb);
  }

  /** For a line that most links do not have. */
  lossIfAny(label: string, lossDb: number): this {
    return lossDb > 0 ? this.loss(label, lossDb) : this;
  }

  subtotal(label: string): this {
    this.#lines.push({ role: 'level', label, value: this.#level, unit: this.#unit });
    return this;
  }

  against(thresholdLabel: string, threshold: number, marginLabel: string): BudgetLine[] {
    return [
      ...this.#lines,
      { role: 'threshold', label: thresholdLabel, value: threshold, unit: this.#unit },
      { role: 'margin', label: marginLabel, value: this.#level - threshold, unit: 'dB' },
    ];
  }
}
