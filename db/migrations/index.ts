import { createWorkspace } from './001-workspace.ts';
import { addChecksums, viewsWithChecksums } from './002-checksums.ts';

/** A workspace of format N has had the first N of these. Append; never edit one that has been released. */
export const MIGRATIONS: readonly string[] = [createWorkspace, addChecksums];

/** Queries, by the name of the table that each stands in for. */
export type Views = Readonly<Record<string, string>>;

/** By older format: how to read a file as the latest when it cannot be upgraded, being read-only or damaged. */
export const VIEWS_OF_FORMAT: Readonly<Partial<Record<number, Views>>> = { 1: viewsWithChecksums };
