import { createWorkspace } from './001-workspace.ts';

/** A workspace of format N has had the first N of these. Append; never edit one that has been released. */
export const MIGRATIONS: readonly string[] = [createWorkspace];
