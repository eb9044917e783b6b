import type { MessagePort } from 'node:worker_threads';
import type { Reply } from '../../core/failure.ts';
import type { OnProgress } from '../../core/progress.ts';
import { toReply } from './call.ts';

export type TaskTable = Readonly<Record<string, (input: never, onProgress: OnProgress) => unknown>>;

export interface TaskRequest {
  readonly name: string;
  readonly input: unknown;
  readonly progressPort?: MessagePort;
}

/** The worker's side of the pool. */
export function taskRunner(tasks: TaskTable): (request: TaskRequest) => Promise<Reply> {
  return ({ name, input, progressPort }) =>
    toReply(() => {
      const task = tasks[name];
      if (!task) throw new Error(`The worker has no task "${name}".`);
      return task(input as never, (progress) => progressPort?.postMessage(progress));
    });
}
