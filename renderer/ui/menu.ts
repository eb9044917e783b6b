import type { IconName } from './icons.ts';

export interface MenuItem {
  readonly label: string;
  /** If it fails, a toast gives the reason. */
  readonly onselect: () => unknown;
  readonly icon?: IconName;
  /** A shortcut or other short note, at the right. */
  readonly hint?: string;
  readonly danger?: boolean;
  readonly disabled?: boolean;
  /** Starts a new group, under a line. */
  readonly separated?: boolean;
}

export type CsvDialect = 'comma' | 'semicolon';

export const csvItems = (save: (dialect: CsvDialect) => unknown): MenuItem[] => [
  { label: 'CSV', onselect: () => save('comma') },
  { label: 'CSV with semicolons and decimal commas', onselect: () => save('semicolon') },
];
