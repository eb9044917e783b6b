import type { Snippet } from 'svelte';

export interface FieldProps {
  label: string;
  symbol?: string;
  unit?: string;
  /** The value in another unit, beside the label. */
  aside?: string;
  /** A small control between the label and the field, in a row. */
  mark?: Snippet;
  help?: string;
  error?: string;
  /** `row` puts the label beside the control, `stacked` above it; `bare` leaves it to screen readers. */
  layout?: 'row' | 'stacked' | 'bare';
}

/** Text that has been typed into a field and not taken yet. */
export interface Draft {
  /** Of its field. */
  readonly label: string;
  readonly isRefused: boolean;
  readonly isDiscardedByEscape: boolean;
  /** Passes the value on if the text is valid. Refused text stays, with its reason. */
  readonly finish: () => void;
  readonly discard: () => void;
}

export function firstRefused(drafts: Iterable<Draft>): Draft | undefined {
  return [...drafts].find(({ isRefused }) => isRefused);
}

/** What a field does with the text typed into it. `Editor.field` gives these for a part of a document. */
export interface DraftProps<Value> {
  /** On Enter, or on leaving the field, if its text is valid. It may throw to refuse the value after all. */
  onchange: (value: Value) => void;
  /** At each key: the value that the text stands for, or undefined once it stands for none. */
  onpreview?: (value: Value | undefined) => void;
  /** The field is listed here for as long as it holds a draft. */
  drafts?: Set<Draft>;
}

/** Ties a control to its label, help and error. */
export interface ControlAttributes {
  id: string;
  'aria-invalid': boolean;
  'aria-describedby': string;
}

export interface Option<Value> {
  readonly value: Value;
  readonly label: string;
}
