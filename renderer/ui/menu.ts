import type { IconName } from './icons.ts';

export interface MenuItem {
  readonly label: string;
  readonly onselect: () => unknown;
  readonly icon?: IconName;
  /** A shortcut or other short note, at the right. */
  readonly hint?: string;
  readonly danger?: boolean;
  readonly disabled?: boolean;
  /** Starts a new group, under a line. */
  readonly separated?: boolean;
}
