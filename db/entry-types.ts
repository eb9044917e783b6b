/** What a list shows of a scenario or a library item. */
export interface EntryInfo<Summary> {
  readonly id: string;
  readonly kind: string;
  /** Unique within its kind, whatever the case. It overrides any name inside the document. */
  readonly name: string;
  /** Rises with each change to the document; a rename leaves it alone. */
  readonly revision: number;
  /** Of the document. After a restore, it can differ where the revision does not. */
  readonly checksum: string;
  readonly summary: Summary | null;
  readonly createdAt: number;
  readonly updatedAt: number;
}

export interface Entry<Summary> extends EntryInfo<Summary> {
  readonly document: unknown;
}

export interface Content<Summary> {
  /** Anything that JSON can hold. */
  readonly document: unknown;
  readonly summary?: Summary | null;
}

export interface NewEntry<Summary> extends Content<Summary> {
  /** Becomes "Name (2)" if it is taken. */
  readonly name: string;
}

export interface Change<Summary> extends Content<Summary> {
  readonly id: string;
  /** The revision that the change was made to. */
  readonly expectedRevision: number;
  /** That revision's checksum, without which a restored document of the same revision would be overwritten. */
  readonly expectedChecksum?: string;
}

export type SaveOutcome<Summary> =
  | { readonly status: 'saved'; readonly saved: EntryInfo<Summary> }
  | {
      readonly status: 'conflict';
      /** A new entry, "Name (conflict copy)", that holds the stale change. */
      readonly saved: EntryInfo<Summary>;
      /** The version saved elsewhere, untouched; undefined if it was deleted there. */
      readonly current: Entry<Summary> | undefined;
    };

export interface ListQuery {
  /** Words that the name must all contain, whatever their case and accents. No character is a wildcard. */
  readonly search?: string;
  /** By name, unless the most recently changed are wanted first. */
  readonly order?: 'name' | 'recent';
  readonly offset?: number;
  /** Everything, if left out. */
  readonly limit?: number;
}

export interface Page<Item> {
  readonly items: Item[];
  /** How many match, on all pages together. */
  readonly total: number;
}
