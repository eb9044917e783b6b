export interface Choice {
  /** What the Planner knows it by: an id, or what was typed. */
  readonly reference: string;
  /** What the field shows. */
  readonly name: string;
  /** Stands beside the label. */
  readonly aside?: string;
}

export interface Found<Chosen extends Choice = Choice> {
  readonly rows: readonly {
    readonly title: string;
    readonly summary: string;
    /** Undefined in the row for an empty field. */
    readonly choice: Chosen | undefined;
  }[];
  /** The index of the row that the text most likely means, or -1. */
  readonly best: number;
}
