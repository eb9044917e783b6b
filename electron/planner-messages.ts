import type { Reply } from '../core/failure.ts';
import type { WindowFile } from '../service/hosting/remote-calls.ts';

/** What the main process has the Planner's process do. Only the main process can name a path. */
export type Job =
  | { readonly kind: 'call'; readonly request: string }
  | { readonly kind: 'stage'; readonly path: string }
  | { readonly kind: 'write'; readonly path: string; readonly content: WindowFile['content'] };

export type ToPlanner =
  | (Job & { readonly ticket: number })
  | { readonly kind: 'cancel'; readonly callId: string }
  | { readonly kind: 'close' };

/** Any number of progress reports for a job, then one reply. */
export type FromPlanner = { readonly ticket: number } & ({ readonly progress: string } | Reply);
