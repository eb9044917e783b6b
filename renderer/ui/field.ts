export interface FieldProps {
  label: string;
  symbol?: string;
  unit?: string;
  help?: string;
  error?: string;
  /** `row` puts the label beside the control, `stacked` above it; `bare` leaves it to screen readers. */
  layout?: 'row' | 'stacked' | 'bare';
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
  readonly disabled?: boolean;
}
