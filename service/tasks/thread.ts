// What a worker thread keeps from one task to the next.
import { deserialize, serialize } from 'node:v8';
import { workerData } from 'node:worker_threads';
import { Engine } from '../../core/engine/engine.ts';
import { cancellation } from '../../core/failure.ts';
import { NO_SOUNDINGS, type Soundings } from '../../core/scenario/scenario.ts';
import { workspacePlaces } from '../places/workspace-places.ts';

/** In shared memory, so that a year of soundings is not copied for every task. */
export interface SharedSoundings {
  readonly id: string;
  readonly bytes: Uint8Array;
}

export function shareSoundings(soundings: Soundings): SharedSoundings {
  const serialised = serialize(soundings);
  const bytes = new Uint8Array(new SharedArrayBuffer(serialised.length));
  bytes.set(serialised);
  return { id: crypto.randomUUID(), bytes };
}

let opened: { readonly id: string; readonly soundings: Soundings } | undefined;

/** The same objects for each task, so that the engine knows them again. */
export function openSoundings(shared: SharedSoundings | undefined): Soundings {
  if (shared === undefined) return NO_SOUNDINGS;
  if (opened?.id !== shared.id) opened = { id: shared.id, soundings: deserialize(shared.bytes) as Soundings };
  return opened.soundings;
}

let isCancelled = (): boolean => false;

/** What a worker is started with. */
export interface ThreadSetup {
  readonly databasePath?: string;
}

export const threadPlaces = workspacePlaces((workerData as ThreadSetup | null | undefined)?.databasePath);

export const threadEngine = new Engine(() => {
  if (isCancelled()) throw cancellation();
}, threadPlaces);

/** Runs work on `threadEngine`, which stops at its next checkpoint once the answer is no longer wanted. */
export function unlessCancelled<Answer>(isUnwanted: () => boolean, work: () => Answer): Answer {
  if (isUnwanted()) throw cancellation();
  isCancelled = isUnwanted;
  try {
    return work();
  } finally {
    isCancelled = () => false;
  }
}
